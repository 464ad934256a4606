using SrcCheck.Checking.Model;
using SrcCheck.Checking.Tests.Frames;
using SrcCheck.Codes;
using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Seismic;
using SrcCheck.Codes.Seismic.Braced;
using static SrcCheck.Checking.Tests.Seismic.Braced.BracedFrames;
using static SrcCheck.Checking.Tests.Seismic.Moment.SteelFrames;

namespace SrcCheck.Checking.Tests.Seismic.Braced;

/// <summary>Eccentric frames in both editions. See <see cref="BracedFrames"/> for the frame and the source of the expected values.</summary>
internal sealed class EccentricFrameTests
{
    /// <summary>One brace, and a link of 80 cm to the face of column B.</summary>
    public static Structure LinkAtColumn(SteelEdition edition) => SplitK(edition).Without(id => id == "R1")
        .Replacing("L1", Strut("L1", (0, 0), (690, 1)).In("EBF")).Changing("G1", beam => beam.WithLink(690, 770));

    [Test]
    public void The_frames_pass()
    {
        SplitK(Draft).Given(given => given.With(LinkInputs.HasCompositeSlab, true)).AssertAllPass();
        InPieces(InForce, "BH400x300x24x32").Made("brace", Sn("BH300x300x16x22")).AssertAllPass();
    }

    // E3: with d as the link's length, as printed, the ratio would be 0.265.
    [Test]
    public void The_link_yields_in_shear_whether_or_not_it_is_a_member()
    {
        SplitK(Draft).Checked("G1").Has("link-shear", 0.56297);
        SplitK(InForce).Checked("G1").Has("link-shear", 0.50104);
        SplitK(Draft).InAsd().Checked("G1").Has("link-shear", 0.7 * 50e3 * 1.67 / 98683.2);
        InPieces(Draft).Checked("Link").Has("link-shear", 0.56297);
        Assert.That(InPieces(Draft).Checked("G1").Checks("link-shear"), Is.False);
        SplitK(Draft).Made("beam", Sn("BH400x200x7x22")).Checked("G1").Has("link-shear", 2 * 0.56297);
        SplitK(Draft).Given(given => given.With(LinkInputs.Length, 240)).Checked("G1").Has("link-shear", 50e3 / 0.9 / 57936.3);
    }

    [Test]
    public void A_link_without_a_station_is_incomplete() =>
        SplitK(Draft).Changing("G1", beam => beam.Loaded(1e3)).Checked("G1").Shows("link-shear", Status.Incomplete, "link-without-forces");

    [TestCase(Draft, 0.59015, 80 / 94.6235)]
    [TestCase(InForce, 0.52523, 80 / 59.7522)]
    public void An_axial_force_weakens_the_link_and_limits_its_length(SteelEdition edition, double shear, double length)
    {
        var link = SplitK(edition).Changing("G1", beam => beam.WithLink(360, 440, axial: 136461.6)).Checked("G1");
        link.Has("link-shear", shear);
        link.Has("link-length", length);
    }

    [TestCase(80, 0.006, 0.06 / 0.08)]
    [TestCase(80, 0.009, 0.09 / 0.08)]
    [TestCase(150, 0.006, 0.032 / 0.048252)]
    [TestCase(240, 0.009, 0.03 / 0.02)]
    public void The_rotation_follows_from_the_drift(double length, double drift, double ratio) => SplitK(Draft)
        .Given(given => given.With(LinkInputs.Length, length).With(SeismicInputs.DriftRatio, drift)).Checked("G1").Has("link-rotation", ratio);

    [Test]
    public void Stiffeners_are_held_to_the_rotation()
    {
        const double Allowed = (52 - 22 * 4.0 / 6) * 1.4 - 8;
        SplitK(Draft).Checked("G1").Has("link-stiffener-spacing", 30 / Allowed);
        SplitK(InForce).Given(given => given.With(LinkInputs.Spacing, 50)).Checked("G1").Has("link-stiffener-spacing", 50 / Allowed);
        SplitK(Draft).Given(given => given.With(LinkInputs.EndThickness, 1)).Checked("G1").Has("link-stiffener-size", 1.05);
        SplitK(Draft).Given(given => given.With(LinkInputs.Width, 8)).Checked("G1").Has("link-stiffener-size", 8.6 / 8);
        SplitK(Draft).Given(given => given.With(LinkInputs.Length, 240).With(LinkInputs.First, 33)).Checked("G1").Has("link-stiffener-spacing", 1.1);
        SplitK(Draft).Given(given => given.With(LinkInputs.Spacing, null)).Checked("G1")
            .Shows("link-stiffener-spacing", Status.Incomplete, "link-needs-most");
        var undrifted = SplitK(Draft).Given(given => given.With(SeismicInputs.DriftRatio, null)).Checked("G1");
        undrifted.Has("link-stiffener-spacing", 30 / 64.8, Status.Incomplete, "no-drift");
        undrifted.Shows("link-rotation", Status.Incomplete, "no-drift");
    }

    [TestCase(InForce, Status.Fail, "link-needs-pairs")]
    [TestCase(Draft, Status.Pass, null)]
    public void A_deep_link_needs_stiffeners_on_both_sides(SteelEdition edition, Status status, string? reason) => SplitK(edition)
        .Made("beam", Sn("BH620x200x14x22")).Given(given => given.With(LinkInputs.ArePaired, false)).Checked("G1")
        .Shows("link-stiffener-size", status, reason);

    // E1 and E2: as printed the adjusted shear is 1.25 Vn, without Ry, and does not reach the columns.
    [Test]
    public void The_adjusted_shear_loads_braces_beams_and_columns()
    {
        var frame = SplitK(Draft, 2);
        frame.Checked("G2").Requires("adjusted-link-shear", 148025);
        frame.Checked("L1").Requires("brace-compression", 221274);
        frame.Checked("L1").Has("mechanism", 0.94277);
        frame.Checked("G2").Has("mechanism", 1.01738);
        frame.Given(given => given.With(LinkInputs.HasCompositeSlab, true)).Checked("G2").Has("mechanism", 0.89529);
        frame.Checked("A2").Requires("splice-compression", 16447.2);
        frame.Checked("A1").Requires("splice-tension", 131578);
        frame.Made("brace", Sn("BH200x200x12x16")).Checked("L1").Shows("mechanism", Status.Fail, "overstressed");
        frame.Made("column", Sn("BOX120x120x9")).Checked("A1").Shows("mechanism", Status.Fail, "overstressed");
    }

    [Test]
    public void The_code_in_force_takes_one_and_a_half_times_the_strength()
    {
        var frame = SplitK(InForce, 2);
        frame.Checked("L1").Requires("brace-compression", 248623);
        frame.Checked("G2").Has("mechanism", 1.38543);
        frame.Checked("G2").Requires("hinge-brace", 0.06 * 3300 * 20 * 2.2);
        frame.Checked("A1").Requires("splice-tension", 147840);
        frame.Made("beam", new Sections.SectionSpec { Steel = Sn("BH400x200x14x22").Steel! with { Fy = 4000 } }).Checked("G1")
            .Has("seismic-material", 4 / 3.7);
    }

    // E9: as printed Ry might raise any strength of the same limit state.
    [Test]
    public void Only_a_beam_of_the_links_own_section_gains_its_expected_strength()
    {
        InPieces(Draft).Checked("G1").Has("mechanism", 1.01738);
        Assert.That(InPieces(Draft, "BH400x201x14x22").Checked("G1").Row("mechanism").Ratio, Is.GreaterThan(1.19));
    }

    [Test]
    public void A_brace_with_rigid_ends_takes_its_share_of_the_moment()
    {
        var frame = SplitK(Draft).Every(member => member.Type != MemberType.Brace ? member : member.Unloaded()
            .Under("D", default, default).Under("L", default, default).Under("E", new Forces(74742), new Forces(74742, 4e5)));
        frame.Checked("L1").Requires("brace-moment", 4e5 * 148025 / 50e3);
        frame.Checked("G1").Has("mechanism", 1.01738 - 0.2 * 8 / 9 * 148025 * 40 / (0.9 * 1.2 * 6952361));
    }

    [Test]
    public void A_link_at_a_column_bends_it()
    {
        var frame = LinkAtColumn(Draft);
        frame.Checked("L1").Requires("brace-compression", 313227);
        frame.Checked("B1").Requires("splice-compression", 148025);
        frame.Checked("B1").Has("mechanism", 0.256765);
        frame.Checked("G1").Requires("connection-shear", 1.2 * 98683.2);
        frame.Changing("G1", beam => beam with { Releases = new EndReleases(default, new(true, false)) }).Checked("G1")
            .Shows("brace-layout", Status.Fail, "link-released");
    }

    [Test]
    public void A_brace_whose_piece_at_the_link_is_in_no_system_has_no_force_from_statics() => LinkAtColumn(Draft)
        .Replacing("L1", Strut("L1", (0, 0), (345, 0.5), 1e3).In("EBF"), Strut("L1'", (345, 0.5), (690, 1), 1e3))
        .Checked("L1").Shows("mechanism", Status.Incomplete, "brace-without-one-link");

    [Test]
    public void A_link_at_each_column_halves_the_rotation()
    {
        var frame = SplitK(Draft).Without(id => id is "L1" or "R1")
            .Adding(Strut("L1", (400, 0), (110, 1), 1e3).In("EBF"), Strut("R1", (400, 0), (690, 1), -1e3).In("EBF"));
        frame.Checked("G1").Has("link-rotation", 0.03 / 0.08);
        frame.Checked("L1").Requires("brace-compression", (148025 + 2 * 6257125 / 580.0) * Math.Sqrt(290 * 290 + 400 * 400) / 400);
    }

    [Test]
    public void The_shorter_of_two_links_turns_further() => SplitK(Draft).Without(id => id is "L1" or "R1")
        .Adding(Strut("L1", (400, 0), (90, 1), 1e3).In("EBF"), Strut("R1", (400, 0), (650, 1), -1e3).In("EBF"))
        .Checked("G1").Has("link-rotation", 0.006 * 400 / 60 / 0.08);

    [TestCase(InForce, 60, Status.Fail, "working-point-outside-link")]
    [TestCase(InForce, 100, Status.Pass, null)]
    [TestCase(Draft, 60, Status.Pass, null)]
    public void The_code_in_force_keeps_the_working_points_within_the_link(SteelEdition edition, double length, Status status, string? reason) =>
        SplitK(edition).Given(given => given.With(LinkInputs.Length, length)).Checked("G1").Shows("brace-layout", status, reason);

    [Test]
    public void A_link_at_a_column_may_differ_from_the_model_by_one_depth() => LinkAtColumn(Draft).Given(given => given.With(LinkInputs.Length, 130))
        .Checked("G1").Shows("brace-layout", Status.Incomplete, "link-length-differs");

    // E5: with the symbols as printed, a tall and narrow box would pass.
    [Test]
    public void A_box_link_must_be_stiff_out_of_plane_and_hardens_more()
    {
        var link = SplitK(Draft).Made("beam", Sn("BOX400x200x20")).Given(given => given.With(LinkInputs.Length, 40)).Checked("G1");
        link.Has("link-section", 0.67 / 0.323417);
        link.Requires("adjusted-link-shear", 479002);
        SplitK(Draft).Made("beam", Sn("BOX400x400x28")).Checked("G1").Has("link-section", 0.67);
        SplitK(Draft).Made("beam", Sn("PIPE400x20")).Checked("G1").Shows("link-section", Status.Fail, "link-shape");
    }

    [Test]
    public void Both_ends_of_a_link_must_be_braced()
    {
        static Structure Held(params double[] points) =>
            SplitK(Draft).Setting("G1", own => own with { UnbracedBottom = null }).Given(given => given.With(FrameInputs.Bottom, points));
        Held(360, 440).Checked("G1").Shows("bracing-at-braces", Status.Pass, null);
        Held(360).Checked("G1").Shows("bracing-at-braces", Status.Fail, "flange-free-at-braces");
    }

    [Test]
    public void The_layout_must_suit_the_system()
    {
        Chevron(Draft, "EBF").Checked("L1").Shows("brace-layout", Status.Fail, "brace-without-link");
        SplitK(Draft).Given(given => given.With(LinkInputs.Length, 800)).Checked("G1")
            .Shows("brace-layout", Status.Incomplete, "link-length-differs");
        Chevron(Draft, "EBF").Checked("A1").Shows("mechanism", Status.Incomplete, "brace-without-one-link");
        SplitK(Draft).Every(member => member.In("SCBF")).Checked("L1").Shows("brace-layout", Status.Incomplete, "brace-eccentric");
    }

    private static Structure InPieces(SteelEdition edition, string outside = "BH400x200x14x22")
    {
        Member Piece(string id, double from, double to, params Forces[] seismic) => Level(id, from, to, 1).In("EBF").Unloaded()
            .Under("D", default, default).Under("L", default, default).Under("E", seismic).Braced(0)
            .Given(given => given.With(FrameInputs.Top, []).With(FrameInputs.Bottom, []));
        Member Outside(string id, double from, double to) => Piece(id, from, to, new Forces(), new Forces(Mx: 2e6)) with { Section = "outside" };
        return SplitK(edition).Made("outside", Sn(outside)).Replacing(
            "G1", Outside("G1", 0, 360), Piece("Link", 360, 440, new Forces(Mx: 2e6, Vy: 50e3), new Forces(Mx: -2e6, Vy: 50e3)),
                Outside("G1'", 800, 440))
            .Setting("G1", own => own with { Ky = 200.0 / 360, Inputs = own.Inputs.With(Codes.Steel.SteelInputs.TwistLength, 100) });
    }
}
