using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;
using SrcCheck.Checking.Model;
using SrcCheck.Checking.Results;
using SrcCheck.Codes.Inputs;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Text;
using SrcCheck.Revit.Reading;
using SrcCheck.Revit.Storage;
using SrcCheck.Testing;
using static SrcCheck.StandIn.ModelBuilder;

namespace SrcCheck.Revit.Tests.Reading;

/// <summary>Scopes and fingerprints, on an SRC beam with rebar and a steel beam beside it.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class SnapshotTests : IDisposable
{
    private readonly Portal _portal = new();
    private readonly ScratchFolder _folder = new();
    private readonly FamilyInstance _concrete;
    private readonly FamilyInstance _steel;
    private readonly FamilyInstance _other;

    public SnapshotTests()
    {
        _concrete = _portal.Beam("B1", _portal.Model.Rectangle("G1", 500, 700), _portal.Model.Concrete("C28", 28));
        _steel = _portal.Beam("B1", _portal.Model.Type("H400x200x8x13"));
        _other = _portal.Model.Along("B2", _portal.H400, _portal.Steel, (At(0, 5000, 4000), At(6000, 5000, 4000)), _portal.Second);
        Bars(3715);
        _portal.Import(_folder.Forces(("B1", 3), ("B2", 3)), _folder.Project());
    }

    public void Dispose() => _folder.Dispose();

    [Test]
    public void A_scope_takes_the_whole_of_each_member_that_it_touches()
    {
        var view = new ElementId(5);
        _concrete.HiddenIn.Add(view);
        _other.HiddenIn.Add(view);
        IEnumerable<string> Ids(ModelScope scope) =>
            ModelCheck.Read(_portal.Document, scope).Check().Results.Members.Select(result => result.Member.Id);

        Assert.That(Ids(ModelScope.OfView(view)), Is.EqualTo([_concrete.UniqueId]));
        Assert.That(Ids(ModelScope.Of([_other.Id, _portal.Roof.Id])), Is.EqualTo([_other.UniqueId]));
        Assert.That(Ids(ModelScope.Of([])), Is.Empty);
        Assert.That(Ids(ModelScope.Whole), Is.EqualTo([_concrete.UniqueId, _other.UniqueId]));
    }

    [Test]
    public void An_edit_changes_the_fingerprints_of_its_own_member_only(
        [Values("type", "size", "material", "move", "mark", "override", "fill", "new bars", "no bars", "no steel", "demolish", "copy")] string edit)
    {
        var before = ModelCheck.Read(_portal.Document);
        Assert.That(before.Fingerprints, Has.Count.EqualTo(3));
        var changed = Apply(edit);

        var after = before.Refresh(_portal.Document, [changed.Id]);

        Assert.That(after.Fingerprints[_concrete.UniqueId], Is.Not.EqualTo(before.Fingerprints[_concrete.UniqueId]));
        Assert.That(after.Fingerprints[_other.UniqueId], Is.EqualTo(before.Fingerprints[_other.UniqueId]));
        Assert.That(after.Fingerprints, Is.EquivalentTo(ModelCheck.Read(_portal.Document).Fingerprints));
    }

    [Test]
    public void The_hash_of_overrides_covers_the_values_of_their_inputs()
    {
        var input = DesignInputs.All.OfType<FlagInput>().First();
        string Hash(bool value) => PlainJson.Hash(new DesignParameters { Inputs = InputValues.None.With(input, value) });
        Assert.That(Hash(true), Is.Not.EqualTo(Hash(false)));
    }

    [Test]
    public void Forces_and_settings_concern_every_member_and_the_display_none()
    {
        var snapshot = ModelCheck.Read(_portal.Document);
        int Changed()
        {
            var before = snapshot.Fingerprints;
            snapshot = snapshot.Refresh(_portal.Document, []);
            return before.Count(entry => snapshot.Fingerprints[entry.Key] != entry.Value);
        }

        Assert.That(snapshot.Refresh(_portal.Document, [_portal.Roof.Id]), Is.SameAs(snapshot));
        _portal.Edit(inputs => inputs.SetSettings(new ModelSettings { Language = Language.English, Units = UnitSet.Internal }));
        Assert.That(Changed(), Is.Zero);
        _portal.Edit(inputs => inputs.SetSettings(new ModelSettings { IsSecondOrder = false }));
        Assert.That((Changed(), snapshot.Build().Analysis.IsSecondOrder), Is.EqualTo((3, false)));
        _portal.Import(_folder.Forces(("B1", 3), ("B2", 4)));
        Assert.That(Changed(), Is.EqualTo(3));
    }

    [Test]
    public void Under_the_buckling_method_a_column_concerns_its_storey()
    {
        var column = _portal.Model.Column("C1", _portal.H400, _portal.Steel, At(0, 0, 0), _portal.Ground, _portal.Second);
        _portal.Import(_folder.Write("project.json", """
            { "format": "srccheck/1", "tableUnits": { "length": "m", "force": "tf" }, "stories": [ { "name": "2F", "method": "buckling" } ] }
            """));
        var before = ModelCheck.Read(_portal.Document);
        Assert.That(before.Fingerprints, Has.Count.EqualTo(4));

        var after = before.Refresh(_portal.Document, [_portal.Model.Fill(column, ("SRC_Kx", "3")).Id]);

        Assert.That(after.Fingerprints[_other.UniqueId], Is.Not.EqualTo(before.Fingerprints[_other.UniqueId]));
        Assert.That(after.Fingerprints, Is.EquivalentTo(ModelCheck.Read(_portal.Document).Fingerprints));
    }

    [Test]
    public void A_column_concerns_a_storey_that_it_runs_through([Values] bool runsThrough)
    {
        _portal.Model.Column("C1", _portal.H400, _portal.Steel, At(0, 0, 0), _portal.Ground, _portal.Second);
        var before = ModelCheck.Read(_portal.Document);
        var foot = runsThrough ? _portal.Ground : _portal.Second;
        var column = _portal.Model.Column("C2", _portal.H400, _portal.Steel, At(9000, 0, 0), foot, _portal.Roof);

        var added = before.Refresh(_portal.Document, [column.Id]);
        Assert.That(added.ChangedSince(before).Contains(_other.UniqueId), Is.EqualTo(runsThrough));

        var overridden = added.Refresh(_portal.Document, [_portal.Model.Fill(_other, ("SRC_Kx", "3")).Id]);
        Assert.That(overridden.Fingerprints, Is.EquivalentTo(ModelCheck.Read(_portal.Document).Fingerprints));
    }

    [Test]
    public void An_override_is_checked_on_the_forces_already_parsed()
    {
        var snapshot = ModelCheck.Read(_portal.Document);
        var before = snapshot.Check().Results.Members[1];
        _portal.Edit(inputs => inputs.SetOverrides(before.Member, new DesignParameters { UnbracedTop = 0, UnbracedBottom = 0 }));

        var after = snapshot.Refresh(_portal.Document, [_other.Id]).Check(new HashSet<string> { _other.UniqueId }).Results.Members.Single();

        Assert.That((after.Ratio < before.Ratio, after.Member.Forces.Equals(before.Member.Forces)), Is.EqualTo((true, true)));
    }

    [Test]
    public void An_edited_model_is_laid_over_the_forces_already_parsed([Values("type", "size", "material", "move", "mark", "no steel")] string edit)
    {
        var snapshot = ModelCheck.Read(_portal.Document);
        var before = snapshot.Check().Results.Members[1].Member;

        var after = snapshot.Refresh(_portal.Document, [Apply(edit).Id]).Check().Results;

        static object Outcome(RunResults run) => (
            string.Join('\n', run.Warnings),
            string.Join('\n', run.Members.Select(result => (result.Member.Id, result.Status, result.Ratio, string.Join(' ', result.Assumptions)))));
        Assert.That(Outcome(after), Is.EqualTo(Outcome(ModelCheck.Read(_portal.Document).Check().Results)));
        Assert.That(after.Members.Single(result => result.Member.Id == before.Id).Member.Forces.Equals(before.Forces));
    }

    [Test]
    public void A_twin_lends_its_reading_only_when_it_has_the_model_as_it_is([Values("type", "override")] string edit, [Values] bool isAstray)
    {
        var (own, twin) = (ModelCheck.Read(_portal.Document), ModelCheck.Read(_portal.Document));
        if (isAstray)
        {
            twin = twin.Refresh(_portal.Document, [_portal.Model.Fill(_other, ("SRC_Kx", "3")).Id]);
            _portal.Model.Fill(_other, ("SRC_Kx", ""));
        }

        ElementId[] changed = [Apply(edit).Id];
        twin = twin.Refresh(_portal.Document, changed);

        var after = own.Refresh(_portal.Document, changed, twin);

        Assert.That(after.Reading == twin.Reading, Is.EqualTo(!isAstray));
        Assert.That(after.Fingerprints, Is.EquivalentTo(ModelCheck.Read(_portal.Document).Fingerprints));
        Assert.That(after.ChangedSince(own), Is.EquivalentTo(ModelReading.IdsOf(after.Reading.MemberOf(_concrete.UniqueId)!)));
    }

    private Rebar Bars(double z) =>
        _portal.Model.Bars(_concrete, _portal.Model.BarType("D25", 25.4, _portal.Steel), 2, At(0, 370, 0), At(0, -185, z), At(6000, -185, z));

    private Element Apply(string edit)
    {
        switch (edit)
        {
            case "size":
                _concrete.Symbol.FamilyValues[0] = ("b", SpecTypeId.Length, Mm(501));
                return _concrete.Symbol;
            case "new bars":
                return Bars(4285);
            case "copy":
                return _portal.Model.Along("B1", _steel.Symbol, _portal.Steel, (At(0, 9000, 4000), At(6000, 9000, 4000)), _portal.Second);
            case "no bars" or "no steel":
                Element gone = edit == "no bars" ? _concrete.HostedRebar[0] : _steel;
                _portal.Document.Remove(gone);
                return gone;
            case "mark":
                _concrete.BuiltInValues[BuiltInParameter.ALL_MODEL_MARK] = "B9";
                return _concrete;
            case "override" or "fill":
                return _portal.Model.Fill(_steel, edit == "fill" ? ("SRC_Fill", "28 MPa") : ("SRC_Cb", "1.1"));
            case "type":
                _steel.Symbol = _portal.Model.Type("H300x150x6.5x9");
                break;
            case "material":
                _steel.StructuralMaterialId = _portal.Model.Steel("SN400B", 235, 400).Id;
                break;
            case "move":
                _steel.BuiltInValues[BuiltInParameter.Z_OFFSET_VALUE] = Mm(10);
                break;
            default:
                _steel.DemolishedPhaseId = new ElementId(7);
                break;
        }

        return _steel;
    }
}
