using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.DB;
using SrcCheck.Checking.Model;
using SrcCheck.Checking.Running;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Text;
using SrcCheck.Revit;
using SrcCheck.Revit.Staleness;
using static SrcCheck.Benchmarks.Targets.SpeedTargets;

namespace SrcCheck.Benchmarks.Targets;

/// <summary>
/// An edit to one SRC column of a stand-in document with 10,000 members and 1.2 million rows, and the check of it with the members at its
/// joints. The add-in's figures take the pane's steps: follow the edit, read, check and write. Revit's share and the pane's drawing are not in them.
/// </summary>
internal sealed class OneEdit
{
    private const int Elements = 12_500;
    private const int Combinations = 40;

    private readonly Document _document = Frame.Of(Elements, Combinations);
    private readonly StaleTracker _tracker;
    private readonly Member _column;
    private readonly HashSet<string> _ids;
    private ModelSnapshot _snapshot;
    private bool _isFollowing;
    private int _edits;

    private OneEdit()
    {
        var revit = _document.Application;
        var events = new ControlledApplication(revit);
        _tracker = revit.InApiContext(() => new StaleTracker(events, _ => { }, error => throw error));
        _snapshot = ModelCheck.Read(_document);
        var whole = CheckAndWrite(null);
        var columns = whole.Structure.Members.Where(member => member.Type == MemberType.Column).ToList();
        _column = columns[columns.Count / 2 + 22];
        _ids = [_column.Id, .. whole.Checker.NeighboursOf(_column).Select(member => member.Id)];
        revit.InApiContext(() =>
        {
            events.DocumentChanged += (_, change) =>
                _snapshot = _isFollowing ? _snapshot.Refresh(_document, change.GetModifiedElementIds(), _tracker.LatestOf(_document)) : _snapshot;
            return true;
        });
    }

    public static void Measure()
    {
        var session = new OneEdit();
        session.MeasureEngine();
        session.MeasureAddIn();
    }

    private static double MedianOf(int runs, Action work) => Median(Enumerable.Range(0, runs).Select(_ => Seconds(work)));

    private void MeasureEngine()
    {
        var structure = _snapshot.Build();
        var checker = new Checker(structure);
        var full = MedianOf(5, () => (checker = new Checker(structure)).Run());
        var one = MedianOf(500, () =>
        {
            var edited = _column with { Parameters = new DesignParameters { Kx = NextK() } };
            structure = structure with { Members = [.. structure.Members.Select(member => member.Id == edited.Id ? edited : member)] };
            checker = new Checker(structure, checker);
            checker.Run([edited, .. checker.NeighboursOf(edited)], null, default);
        });
        Show($"Checker alone: all {structure.Members.Count} members", 1e3 * full, "ms");
        Show($"Checker alone: made again for an edit, and run on {_ids.Count} members", 1e3 * one, "ms");
        AtMost("Share of the full run", 100 * one / full, 1, "%");
    }

    private void MeasureAddIn()
    {
        var full = MedianOf(3, () =>
        {
            _snapshot = ModelCheck.Read(_document);
            CheckAndWrite(null);
        });
        Show("Add-in: read, parse the forces, check and write all", 1e3 * full, "ms");

        var inputs = new ModelInputs(_document, Language.English);
        var overridden = MedianOf(200, () => Recheck(() =>
            _document.Application.InApiContext(() => inputs.SetOverrides(_column, new DesignParameters { Kx = NextK() }))));
        Show("Add-in: after a change of K", 1e3 * overridden, "ms");
        AtMost("Share of the full run", 100 * overridden / full, 1, "%");

        var steel = (FamilyInstance)_document.GetElement(_column.CompanionIds[0])!;
        var other = new FilteredElementCollector(_document).OfClass(typeof(FamilySymbol)).Single(type => type.Name == Frame.OtherShape);
        void Swap() => (steel.Symbol, other) = ((FamilySymbol)other, steel.Symbol);
        void Retype() => _document.Edit(Swap, undo: Swap, steel);
        var retyped = MedianOf(21, () => Recheck(() => _document.UserEdit(Retype)));
        Show("Add-in: after a change of type", 1e3 * retyped, "ms");
        AtMost("Share of the full run", 100 * retyped / full, 1, "%");
    }

    private double NextK() => 1 + 1e-4 * ++_edits;

    private void Recheck(Action edit)
    {
        var before = _snapshot.Fingerprints[_column.Id];
        _isFollowing = true;
        edit();
        _isFollowing = false;
        _snapshot = _snapshot.Reread(_document, _ids);
        var results = CheckAndWrite(_ids).Results.Members;
        if (_snapshot.Fingerprints[_column.Id] == before || results.Count(result => result.Ratio > 0) != _ids.Count)
            throw new InvalidOperationException("The edit was not followed, or a member was not checked.");
    }

    private CheckedModel CheckAndWrite(IReadOnlySet<string>? ids)
    {
        var run = _snapshot.Check(ids);
        _document.Application.InApiContext(() => _tracker.Write(_document, _snapshot, run.Results.Members, Language.English));
        return run;
    }
}
