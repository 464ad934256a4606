using System.Runtime.InteropServices;
using SrcCheck.Revit.Reading;

namespace SrcCheck.Revit.Staleness;

/// <summary>Finds the elements whose results rest on a member, without looking at the others.</summary>
internal sealed class StampIndex
{
    private readonly Dictionary<string, string> _fingerprints = [];
    private readonly Dictionary<string, HashSet<string>> _byTag = [];

    public bool IsEmpty => _fingerprints.Count == 0;

    /// <param name="fingerprint">That of the element's stamp; null when it has none, or is gone.</param>
    public void Set(string id, string? fingerprint)
    {
        var known = _fingerprints.GetValueOrDefault(id);
        if (known == fingerprint)
            return;

        _fingerprints.Remove(id);
        foreach (var tag in Surroundings.TagsIn(known))
            _byTag[tag].Remove(id);
        foreach (var tag in Surroundings.TagsIn(fingerprint))
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(_byTag, tag, out _) ??= []).Add(id);
            _fingerprints[id] = fingerprint!;
        }
    }

    /// <summary>The unique ids of those that rest on the member with this <see cref="Surroundings.TagOf"/>.</summary>
    public IEnumerable<string> RestingOn(string tag) => _byTag.GetValueOrDefault(tag) ?? [];
}
