using System.Collections.Concurrent;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using SrcCheck.Checking.Frames;

namespace SrcCheck.Revit.Reading;

/// <summary>
/// The part of a result's fingerprint that stands for the frame around its member. It lists the members that the check looked at, and sums a
/// digest of each one's input and of what touches it. So it changes when one of them is edited, or a member joins or leaves them.
/// </summary>
internal sealed class Surroundings
{
    private const char Separator = '+';

    /// <summary>In characters. Two members that share a tag both count, which only makes a result stale more often.</summary>
    private const int TagLength = 6;

    private readonly Lazy<Layout> _layout;
    private readonly Lazy<Dictionary<string, string>> _fingerprints;
    private readonly ConcurrentDictionary<string, ulong> _digests = new();
    private readonly object _layoutKey;

    /// <param name="fingerprints">Of each element's own input.</param>
    public Surroundings(ModelReading reading, Lazy<Dictionary<string, string>> fingerprints, Surroundings? earlier)
    {
        (_fingerprints, _layoutKey) = (fingerprints, reading.Layout);
        _layout = earlier?._layoutKey == reading.Layout ? earlier._layout : new(() => new Layout(reading));
    }

    /// <summary>Of the members that a fingerprint has been extended by.</summary>
    public static IEnumerable<string> TagsIn(string? fingerprint) => fingerprint?.Split(Separator) is [_, _, var tags]
        ? Enumerable.Range(0, tags.Length / TagLength).Select(index => tags.Substring(index * TagLength, TagLength))
        : [];

    public static string TagOf(string id) => Convert.ToBase64String(Hash(id), 0, TagLength)[..TagLength].Replace(Separator, '-');

    /// <summary>An element's own fingerprint, extended by these members. Those that only the files have count with the files.</summary>
    public string Extend(string own, IEnumerable<string> ids) =>
        Extended(own, [.. ids.Select(id => _layout.Value.Tags.GetValueOrDefault(id)).OfType<string>().Distinct().Order(StringComparer.Ordinal)]);

    /// <summary>The same by the members of an earlier fingerprint.</summary>
    public string ExtendLike(string own, string? earlier) => Extended(own, [.. TagsIn(earlier)]);

    /// <summary>The tags of the members that touch this one.</summary>
    public IEnumerable<string> Touching(string id) => _layout.Value.Touching(id);

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));

    private string Extended(string own, List<string> tags)
    {
        var sum = tags.Aggregate(0UL, (total, tag) => unchecked(total + _digests.GetOrAdd(tag, Digest)));
        return tags.Count == 0 ? own : string.Join(Separator, own, sum.ToString("X16", CultureInfo.InvariantCulture), string.Concat(tags));
    }

    private ulong Digest(string tag) => BitConverter.ToUInt64(Hash(string.Join(
        ' ',
        _layout.Value.Ids[tag].SelectMany(id => Touching(id).Concat(_layout.Value.Splices(id)).Prepend(_fingerprints.Value[id])).Prepend(tag))));

    /// <summary>What overrides cannot change.</summary>
    private sealed class Layout
    {
        private readonly JointFinder _joints;
        private readonly Dictionary<string, int> _indices = [];
        private readonly List<string> _tags = [];

        public Layout(ModelReading reading)
        {
            _joints = new JointFinder(reading.Structure);
            foreach (var member in reading.Structure.Members)
            {
                _indices[member.Id] = _tags.Count;
                _tags.Add(Tags[member.Id] = TagOf(member.Id));
            }

            Ids = Tags.OrderBy(entry => entry.Key, StringComparer.Ordinal).ToLookup(entry => entry.Value, entry => entry.Key);
        }

        public Dictionary<string, string> Tags { get; } = [];

        public ILookup<string, string> Ids { get; }

        public IEnumerable<string> Touching(string id) => _indices.TryGetValue(id, out var index)
            ? _joints.BerthsOf(index).SelectMany(berth => berth.Contacts).Select(contact => _tags[contact.Other]).Order(StringComparer.Ordinal)
            : [];

        /// <summary>Which of its ends may run on into another piece. That can change while the same members touch it.</summary>
        public IEnumerable<string> Splices(string id) =>
            _joints.BerthsOf(_indices[id]).Where(_joints.MayBeSplice).Select(berth => berth.Share == 0 ? "start" : "end");
    }
}
