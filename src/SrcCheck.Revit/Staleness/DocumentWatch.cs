using Autodesk.Revit.DB;
using SrcCheck.Checking.Results;
using SrcCheck.Revit.Reading;
using SrcCheck.Revit.Writing;

namespace SrcCheck.Revit.Staleness;

/// <summary>Keeps one document's input up to date, and knows which results no longer fit it.</summary>
internal sealed class DocumentWatch(Document document, Action<Exception> log)
{
    private readonly StampIndex _stamps = new();

    /// <summary>Those whose parameters still show what is out of date.</summary>
    private readonly HashSet<string> _unmarked = [];
    private ModelSnapshot? _now;

    /// <summary>The model as it was last read, perhaps within an edit that was then rolled back.</summary>
    public ModelSnapshot? Latest { get; private set; }

    public bool HasUnmarked => _unmarked.Count > 0;

    /// <summary>Whether Revit's undo list holds an edit of the user's.</summary>
    public bool HasBeenEdited { get; set; }

    /// <summary>Marking waits for the next edit or save.</summary>
    public bool IsHeld { get; set; }

    /// <param name="edit">Null to read the whole model again.</param>
    public void Judge(Edit? edit)
    {
        var before = _now;
        _now = After(edit);
        Judge(Suspects(before, _now, edit));
    }

    /// <summary>The model as it is, with the elements of these results read again.</summary>
    public ModelSnapshot? Before(IEnumerable<MemberResult> results)
    {
        Judge(new Edit([.. Elements(IdsOf(results)).Select(element => element.Id)], []));
        return _now;
    }

    /// <summary>Looks at what the elements hold once these results have been written.</summary>
    public void Follow(ModelSnapshot basis, IEnumerable<MemberResult> results) => Judge(IdsOf(results).Concat(basis.LeftOut));

    /// <summary>Inside the edit's transaction, which may yet be rolled back, so no verdict is remembered.</summary>
    public void MarkWithin(Edit edit)
    {
        if (!ParameterBinder.IsBound(document))
            return;
        var after = After(edit);
        var outdated = Elements(Suspects(_now, after, edit))
            .Where(element => NeedsMark(element, after) && CannotFailTheEdit(element));
        new VerdictWriter(document, TimeProvider.System).Apply([.. outdated.Select(element => (element, Verdict.Stale))]);
    }

    /// <summary>In a transaction of its own. What Revit refuses is tried again at the next edit or save.</summary>
    public WriteReport Mark(string transactionName)
    {
        var report = new VerdictWriter(document, TimeProvider.System)
            .Commit([.. Elements(_unmarked).Select(element => (element, Verdict.Stale))], transactionName);
        Judge([.. _unmarked]);
        return report;
    }

    private static IEnumerable<string> IdsOf(IEnumerable<MemberResult> results) => results.SelectMany(result => ModelReading.IdsOf(result.Member));

    // A member that is left out has no fingerprint, and may say only that it is not checked.
    private static bool IsOutdated(Element element, ModelSnapshot? model) =>
        ResultParameters.TextOf(element, ResultParameters.Status) is { Length: > 0 } status
        && (model?.Fingerprints.ContainsKey(element.UniqueId) != true
            ? status != Verdict.NotChecked.Status
            : status == Verdict.Stale.Status || !Stamp.HoldsIn(model, element));

    private static bool NeedsMark(Element element, ModelSnapshot? model) =>
        IsOutdated(element, model) && new ElementUpdate(element, Verdict.Stale).IsNeeded;

    // A refusal here would roll back the user's own edit, and the cache of who owns what can lag.
    private bool CannotFailTheEdit(Element element) => element.GroupId == ElementId.InvalidElementId
        && (!document.IsWorkshared || WorksharingUtils.GetCheckoutStatus(document, element.Id) == CheckoutStatus.OwnedByCurrentUser);

    private IEnumerable<Element> Elements(IEnumerable<string> ids) => ids.Select(id => document.GetElement(id)).OfType<Element>();

    // A model that cannot be read vouches for no result.
    private ModelSnapshot? After(Edit? edit)
    {
        try
        {
            return Latest = _now is null || edit is null
                ? ModelCheck.Read(document)
                : _now.Refresh(document, edit.Present.Concat(edit.Deleted), Latest);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            log(exception);
            return null;
        }
    }

    /// <summary>Those whose input or whose parameters may have changed.</summary>
    private HashSet<string> Suspects(ModelSnapshot? before, ModelSnapshot? after, Edit? edit)
    {
        var edited = (edit?.Present ?? []).Select(id => document.GetElement(id)?.UniqueId).OfType<string>();
        if (before is null || after is null || edit is null)
            return [.. before?.Fingerprints.Keys ?? [], .. after?.Fingerprints.Keys ?? [], .. after?.LeftOut ?? [], .. _unmarked, .. edited];
        var changed = after.ChangedSince(before);
        return [.. changed, .. RestingOn(changed, before, after), .. edited];
    }

    private IEnumerable<string> RestingOn(List<string> changed, ModelSnapshot before, ModelSnapshot after) => _stamps.IsEmpty
        ? []
        : changed.SelectMany(id => before.Surroundings.Touching(id).Concat(after.Surroundings.Touching(id)).Append(Surroundings.TagOf(id)))
            .Distinct().SelectMany(_stamps.RestingOn);

    private void Judge(IEnumerable<string> ids)
    {
        foreach (var id in ids)
        {
            var element = document.GetElement(id);
            if (element is not null && NeedsMark(element, _now))
                _unmarked.Add(id);
            else
                _unmarked.Remove(id);

            // An undo brings back a stamp with its element, which is then judged again.
            _stamps.Set(id, element is null ? null : Stamp.FingerprintOn(element));
        }
    }
}
