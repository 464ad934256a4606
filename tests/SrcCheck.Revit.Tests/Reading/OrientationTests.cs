using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;
using SrcCheck.Codes.Members;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Testing;
using static SrcCheck.StandIn.ModelBuilder;

namespace SrcCheck.Revit.Tests.Reading;

/// <summary>Turned, mirrored and reversed elements, alone and as steel inside concrete.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class OrientationTests
{
    private static readonly (XYZ, XYZ) Forward = (At(0, 0, 4000), At(6000, 0, 4000));
    private static readonly (XYZ, XYZ) Backward = (Forward.Item2, Forward.Item1);

    private readonly Portal _portal = new();

    [TestCase(180, 0)]
    [TestCase(150, -30)]
    public void The_top_of_a_beam_is_the_side_that_faces_up(double degrees, double expected) =>
        Assert.That(_portal.Read(Steel(Forward, degrees)), Has.Property("Rotation").EqualTo(expected).And.Property("Doubts").Empty);

    [Test]
    public void Only_an_unsymmetric_shape_minds_being_mirrored([Values("RT200x200x8x13", "H400x200x8x13")] string name, [Range(0, 3)] int how)
    {
        var beam = _portal.Model.Along("B1", _portal.Model.Type(name), _portal.Steel, Forward, _portal.Second, degrees: how == 0 ? 180 : 0);
        (beam.Mirrored, beam.HandFlipped, beam.FacingFlipped) = (how == 1, how == 2, how == 3);
        Assert.That(_portal.Read(beam).Doubts.SingleOrDefault()?.Code, Is.EqualTo(name[0] == 'H' ? null : "section-mirrored"));
    }

    [Test]
    public void A_reflected_transform_gives_the_same_depth()
    {
        var column = _portal.Model.Column("C1", _portal.H400, _portal.Steel, At(0, 0, 0), _portal.Ground, _portal.Second, degrees: 30);
        column.Transform = new Transform(-1 * column.Transform.BasisX, column.Transform.BasisY, XYZ.BasisZ);
        Assert.That(_portal.Read(column).Rotation, Is.EqualTo(120));
    }

    [TestCase(90, 90, null)]
    [TestCase(30, -30, null)]
    [TestCase(0, 180, null)]
    [TestCase(0, 90, "rotation-unsure")]
    public void The_rotation_parameter_must_agree_with_the_geometry(double geometry, double parameter, string? doubt)
    {
        var beam = Steel(Forward, geometry);
        beam.BuiltInValues[BuiltInParameter.STRUCTURAL_BEND_DIR_ANGLE] = double.DegreesToRadians(parameter);
        Assert.That(_portal.Read(beam).Doubts.SingleOrDefault()?.Code, Is.EqualTo(doubt));
    }

    [Test]
    public void A_beam_on_its_side_has_no_top() =>
        Assert.That(_portal.Read(_portal.Model.Fill(Steel(Forward, 90), ("SRC_UnbracedTop", "0"))).Doubts.Single().Code, Is.EqualTo("top-unknown"));

    [TestCase("bracing.top = 2 m, 4 m", 90, "top-unknown")]
    [TestCase("bracing.top = 3 m; bracing.bottom = none", 90, "top-unknown")]
    [TestCase("bracing.top = 3 m; bracing.bottom = 300 cm", 90, null)]
    [TestCase("bracing.top = 2 m, 4 m", 0, null)]
    public void Nor_can_brace_points_name_its_top(string design, double degrees, string? reason)
    {
        using var folder = new ScratchFolder();
        var beam = _portal.Model.Fill(Steel(Forward, degrees), ("SRC_Design", design));
        _portal.Import(folder.Forces(("B1", 3)), folder.Project());
        _portal.Edit(inputs => inputs.SetSettings(new() { AxesConfirmed = true }));
        Assert.That(_portal.ResultOf(beam).Reason?.Code, Is.EqualTo(reason));
    }

    [TestCase("bracing.top = 2 m, 4 m", false, null)]
    [TestCase("bracing.top = 2 m", false, "direction-matters")]
    [TestCase("taper.endDepth = 60 cm", false, "direction-matters")]
    [TestCase("taper.endDepth = 60 cm", true, null)]
    public void A_force_table_cannot_tell_which_end_is_deep_or_braced(string design, bool isConfirmed, string? reason)
    {
        using var folder = new ScratchFolder();
        var beam = _portal.Model.Fill(Steel(Forward, 0), ("SRC_Design", design));
        _portal.Import(folder.Forces(("B1", 3)), folder.Project());
        _portal.Edit(inputs => inputs.SetSettings(new() { AxesConfirmed = isConfirmed }));
        Assert.That(_portal.ResultOf(beam).Reason?.Code, Is.EqualTo(reason));
    }

    [TestCase("H400x200x8x13", 0, false)]
    [TestCase("H400x200x8x13", 180, false)]
    [TestCase("H400x200x8x13", 90, true)]
    [TestCase("H400x200x8x13", 20, true)]
    [TestCase("BOX400x200x12", 90, true)]
    [TestCase("BOX300x300x12", 90, false)]
    public void A_force_table_cannot_vouch_for_a_turned_beam(string name, double degrees, bool isDoubted)
    {
        using var folder = new ScratchFolder();
        var beam = _portal.Model.Along("B1", _portal.Model.Type(name), _portal.Steel, Forward, _portal.Second, degrees: degrees);
        _portal.Import(folder.Forces(("B1", 3)), folder.Project());
        Assert.That(_portal.Read(beam).Doubts.SingleOrDefault()?.Code, Is.EqualTo(isDoubted ? "axes-unknown" : null));

        _portal.Edit(inputs => inputs.SetSettings(new() { AxesConfirmed = true }));

        Assert.That(_portal.Read(beam).Doubts, Is.Empty);
    }

    [Test]
    public void A_column_states_the_direction_of_its_depth_and_a_turn_changes_its_fingerprint()
    {
        using var folder = new ScratchFolder();
        var column = _portal.Model.Column("C1", _portal.H400, _portal.Steel, At(0, 0, 0), _portal.Ground, _portal.Second);
        _portal.Import(
            folder.Write("forces.csv", "Story,Column,Load,Loc,P,V2,V3,T,M2,M3\n2F,C1,U1,0,-9,0,0,0,0,1\n2F,C1,U1,4,-9,0,0,0,0,1\n"),
            folder.Project());
        string Direction() => _portal.Read(column).Assumptions.Single(text => text.Code == "assumed-depth-direction").ToString();
        var before = ModelCheck.Read(_portal.Document).Fingerprints[column.UniqueId];
        Assert.That((Direction().Contains("at 90°", StringComparison.Ordinal), _portal.ResultOf(column).Status), Is.EqualTo((true, Status.Pass)));

        column.Transform = new Transform(XYZ.BasisY, -1 * XYZ.BasisX, XYZ.BasisZ);

        Assert.That(Direction(), Does.Contain("at 0°"));
        Assert.That(ModelCheck.Read(_portal.Document).Fingerprints[column.UniqueId], Is.Not.EqualTo(before));
    }

    // The concrete's middle is 350 below the level, and the steel's 100 + 200.
    [Test]
    public void Steel_hung_inside_concrete_is_one_member_with_its_offset([Values] bool isReversed)
    {
        var (concrete, steel) = (Hung(Concrete()), Hung(Steel(isReversed ? Backward : Forward), -100));
        _portal.Model.Fill(steel, ("SRC_Kx", "1.5"));

        var member = _portal.Structure.Members.Single();

        Assert.That((member.Id, member.CompanionIds.Single(), member.Label), Is.EqualTo((concrete.UniqueId, steel.UniqueId, "B1")));
        Assert.That((member.Obstacle, member.Doubts.Count, member.Parameters.Kx), Is.EqualTo(((object?)null, 0, 1.5)));
        Assert.That(_portal.SectionOf(steel).Steel!.Offset, Is.EqualTo(new Point2(0, 5)));
    }

    [Test]
    public void Overrides_that_contradict_the_other_element_are_doubted_as_soon_as_they_are_typed()
    {
        using var folder = new ScratchFolder();
        var concrete = _portal.Model.Fill(Concrete(), ("SRC_Ties", "D13@10cm"), ("SRC_TieGrade", "SD420W"), ("SRC_Kx", "1"));
        var steel = Steel(Forward);
        _portal.Import(folder.Forces(("B1", 3)), folder.Project());
        var snapshot = ModelCheck.Read(_portal.Document);
        string Typed(string kx)
        {
            snapshot = snapshot.Refresh(_portal.Document, [_portal.Model.Fill(steel, ("SRC_Kx", kx)).Id]);
            var result = snapshot.Check().Results.Members.Single();
            return $"{result.Status} {result.Reason?.Code}".TrimEnd();
        }

        Assert.That(Typed("1"), Is.EqualTo("Pass"));
        Assert.That(Typed("2"), Is.EqualTo("Incomplete src-parameters-differ"));
        Assert.That(snapshot.Fingerprints[concrete.UniqueId], Is.EqualTo(ModelCheck.Read(_portal.Document).Fingerprints[concrete.UniqueId]));
        Assert.That(Typed(""), Is.EqualTo("Pass"));
    }

    [Test]
    public void Steel_on_its_side_in_the_concrete_is_not_checked_as_upright()
    {
        var (concrete, steel) = (Concrete(), Steel(Forward, 90));
        Assert.That(new[] { concrete, steel }.Select(element => _portal.ResultOf(element).Status), Is.All.EqualTo(Status.NotChecked));
        Assert.That(_portal.Structure.Members.Select(member => member.Obstacle?.Code), Is.All.EqualTo("src-turned"));
    }

    [TestCase(50, null)]
    [TestCase(0, "place-unsure")]
    public void A_sideways_shift_is_trusted_only_when_both_have_it(double steelShift, string? doubt)
    {
        var (concrete, steel) = (Concrete(), Steel(Forward));
        concrete.BuiltInValues[BuiltInParameter.Y_OFFSET_VALUE] = Mm(50);
        steel.BuiltInValues[BuiltInParameter.Y_OFFSET_VALUE] = Mm(steelShift);
        Assert.That(_portal.Read(steel).Doubts.SingleOrDefault()?.Code, Is.EqualTo(doubt));
    }

    [Test]
    public void Ends_justified_apart_leave_the_steels_place_unsure()
    {
        Concrete();
        var steel = Steel(Forward);
        steel.BuiltInValues[BuiltInParameter.YZ_JUSTIFICATION] = (int)YZJustificationOption.Independent;
        Assert.That(_portal.Read(steel).Doubts.Single().Code, Is.EqualTo("place-unsure"));
    }

    [Test]
    public void Slanted_columns_pair_whichever_way_each_was_drawn()
    {
        var (foot, head) = (At(0, 0, 0), At(900, 600, 4000));
        var concrete = Concrete((foot, head), StructuralType.Column);
        var steel = _portal.Model.Along("B1", _portal.H400, _portal.Steel, (head, foot), _portal.Second, StructuralType.Column);
        Assert.That((_portal.Read(steel).Id, _portal.Read(steel).Obstacle), Is.EqualTo((concrete.UniqueId, (object?)null)));
    }

    private FamilyInstance Steel((XYZ, XYZ) line, double degrees = 0) =>
        _portal.Model.Along("B1", _portal.H400, _portal.Steel, line, _portal.Second, degrees: degrees);

    private FamilyInstance Concrete((XYZ, XYZ)? line = null, StructuralType use = StructuralType.Beam) => _portal.Model.Fill(
        _portal.Model.Along("B1", _portal.Model.Rectangle("G1", 550, 700), _portal.Model.Concrete("C28", 28), line ?? Forward, _portal.Second, use),
        ("SRC_Bars", "2x2-D25"), ("SRC_Cover", "4 cm"), ("SRC_BarGrade", "SD420W"));
}
