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

/// <summary>Concentric frames in both editions. See <see cref="BracedFrames"/> for the frame and the source of the expected values.</summary>
internal sealed class ConcentricFrameTests
{
    [TestCase(InForce, "SCBF")]
    [TestCase(Draft, "SCBF")]
    public void The_frame_passes(SteelEdition edition, string system) => Chevron(edition, system).AssertAllPass();

    [Test]
    public void A_special_brace_reports_its_expected_strengths()
    {
        var brace = Chevron(Draft).Checked("L1");
        brace.Requires("brace-tension", 333274);
        brace.Requires("brace-compression", 197023);
        brace.Requires("brace-moment", 1420265);
        brace.Has("brace-slenderness", 112.293 / 200);
        Chevron(Draft).InAsd().Checked("L1").Requires("brace-tension", 333274 / 1.5);
    }

    [Test]
    public void Without_the_length_between_its_gussets_a_brace_may_push_harder_than_is_known()
    {
        var frame = Chevron(Draft).Given(given => given.With(BracedInputs.BraceLength, null));
        var brace = frame.Checked("L2");
        brace.Requires("brace-compression", 203717);
        Assert.That(brace.Requirements.Where(each => each.Lack is not null).Select(each => each.Id.Name), Is.EqualTo(["brace-compression"]));
        frame.Checked("G2").Shows("mechanism", Status.Incomplete, "no-brace-length");
        frame.Checked("A1").Shows("mechanism", Status.Incomplete, "no-brace-length");

        // A stocky brace yields first, whatever its length.
        frame.Made("brace", Sn("BOX400x400x28")).Checked("A1").Shows("mechanism", Status.Pass, null);
    }

    [Test]
    public void The_floor_without_the_braces_takes_the_load_factors_of_the_run()
    {
        static Structure Light(SteelEdition edition) => Chevron(edition).Made("beam", Sn("BOX200x200x16"));
        Light(Draft).Checked("G2").Has("without-braces", 1.45494);
        Light(Draft).Given(given => given.With(Codes.SteelDraft2021.LoadInputs.ReducedDead, true)).Checked("G2").Has("without-braces", 1.32268);
        Light(Draft).InAsd().Checked("G2").Has("without-braces", 1.49099);
        Light(InForce).Checked("G2").Has("without-braces", 1.32268);
    }

    [Test]
    public void A_brace_in_pieces_buckles_over_its_whole_length()
    {
        var frame = Chevron(Draft).Replacing("L2", Strut("L2", (0, 1), (200, 1.5)).In("SCBF"), Strut("L2'", (200, 1.5), (400, 2)).In("SCBF"));
        frame.Checked("L2").Has("brace-slenderness", 112.293 / 200);
        frame.Checked("L2").Shows("brace-layout", Status.Incomplete, "brace-in-pieces");
        frame.Checked("G2").Shows("mechanism", Status.Incomplete, "brace-in-pieces");
        frame.Setting("L2", own => own with { Kx = 2, Ky = 2 }).Checked("L2").Shows("brace-layout", Status.Pass, null);
        Bay(Draft, "SCBF", 1, _ => [Strut("L", (400, 0.5), (0, 0)), Strut("L'", (400, 0.5), (800, 1)), Strut("R", (800, 0), (0, 1))])
            .Checked("L").Shows("brace-layout", Status.Pass, null);
    }

    [Test]
    public void A_strut_in_pieces_buckles_over_its_whole_span() => TwoStoreyX(Draft).Made("beam", Sn("BOX250x250x20"))
        .Replacing("G2", Level("G2", 0, 400, 2).In("SCBF"), Level("G2'", 400, 800, 2).In("SCBF")).Checked("G2").Has("mechanism", 0.706897);

    [Test]
    public void The_code_in_force_asks_a_beams_connections_to_carry_the_braces() =>
        TwoStoreyX(InForce).Checked("G2").Requires("connection-axial", 277728 * Math.Sqrt(0.5));

    [Test]
    public void The_collector_of_an_ordinary_frame_takes_the_overstrength_load_although_a_brace_would_buckle() => Chevron(Draft, "OCBF")
        .Every(member => member.Type == MemberType.Brace ? member.Loaded(100e3, 250 * Math.Sqrt(2)) : member)
        .Adding(Level("H", 800, 1600, 2).In("OCBF"), Upright("C1", 1600, 1), Upright("C2", 1600, 2))
        .Checked("H").Requires("connection-axial", 199990);

    [Test]
    public void The_beam_takes_the_unbalanced_load_and_its_floor_without_the_braces()
    {
        var beam = Chevron(Draft).Checked("G2");
        beam.Requires("unbalanced-load", 193865);
        beam.Has("mechanism", 0.52803);
        beam.Has("without-braces", 0.0424912);
        Chevron(Draft).Checked("G1").Requires("connection-moment", 121499782);
        Chevron(Draft).InAsd().Checked("G2").Has("mechanism", 0.78419);
        Chevron(InForce).Checked("G2").Has("mechanism", 0.47988);
        Chevron(InForce).Checked("G2").Requires("unbalanced-load", 175318);
    }

    [TestCase(InForce, "SCBF")]
    [TestCase(Draft, "SCBF")]
    [TestCase(Draft, "OCBF")]
    public void A_beam_that_relies_on_the_braces_fails(SteelEdition edition, string system)
    {
        var beam = Chevron(edition, system).Made("beam", Sn("BOX200x200x16")).Checked("G2");
        beam.Shows("interaction", Status.Pass, null);
        beam.Shows("without-braces", Status.Fail, "overstressed");
        beam.Shows("mechanism", Status.Fail, "overstressed");
    }

    [Test]
    public void A_beam_in_two_pieces_is_checked_as_one_span_and_must_be_continuous()
    {
        Member Half(string id, double from) => Level(id, from, 400, 2).In("SCBF").Unloaded().Under("E", default, default, default)
            .Under("D", new Forces(), new(Mx: 2e5), new(Mx: -4e5)).Under("L", new Forces(), new(Mx: 1e5), new(Mx: -2e5));
        var frame = Chevron(Draft).Replacing("G2", Half("G2", 0), Half("G2'", 800)).Setting("G2'", own => own with { Ky = 2 });
        frame.Checked("G2'").Has("mechanism", 0.52803);
        frame.Changing("G2", beam => beam with { Releases = new EndReleases(default, new(true, false)) }).Checked("G2'")
            .Shows("brace-layout", Status.Fail, "beam-not-continuous");
    }

    [Test]
    public void The_apex_must_be_braced()
    {
        static Structure Free(SteelEdition edition, double[]? points) => Chevron(edition).Given(given => given.With(FrameInputs.Bottom, points));
        Free(InForce, null).Checked("G1").Shows("bracing-at-braces", Status.Incomplete, "flange-free-at-braces");
        Free(InForce, [200, 600]).Checked("G1").Shows("bracing-at-braces", Status.Fail, "flange-free-at-braces");
        Free(Draft, [200, 600]).Checked("G1").Shows("bracing-at-braces", Status.Incomplete, "flange-free-at-braces");
        Chevron(Draft).Made("beam", Sn("BH900x150x30x30")).Checked("G1").Shows("seismic-bracing", Status.Fail, "limit-exceeded");
    }

    [Test]
    public void Columns_sum_the_mechanism_down_from_the_roof()
    {
        var frame = Chevron(Draft);
        frame.Checked("A2").Requires("splice-compression", 110533);
        var column = frame.Checked("B1");
        column.Has("mechanism", 0.100864);
        column.Requires("splice-compression", 262860);
        column.Requires("base-compression", 402177);
        column.Requires("splice-moment", 31099200);
        column.Requires("splice-shear", 4 * 31099200 / (400 - 45.0));
        frame.InAsd().Checked("A1").Has("mechanism", 0.148599);
        frame.Made("column", Sn("BOX180x180x14")).Checked("A1").Shows("mechanism", Status.Fail, "overstressed");
    }

    [Test]
    public void A_column_through_two_storeys_takes_the_same_force()
    {
        ForceRow[] Rows(string load, double weight) =>
        [
            new(load, 0, new(550 * weight)), new(load, 400, new(550 * weight)),
            new(load, 400, new(150 * weight)), new(load, 800, new(150 * weight)),
        ];
        ForceRow[] rows = [.. Rows("D", 20), .. Rows("L", 10), .. Rows("E", 0)];
        var frame = Chevron(Draft).Without(id => id == "A2").Changing("A1", column => column with { End = new(0, 0, 800), Forces = rows });
        frame.Checked("A1").Requires("splice-compression", 262860);
        frame.Reversed().Checked("A1").Requires("splice-compression", 262860);
    }

    [TestCase(90)]
    [TestCase(60)]
    public void A_corner_column_takes_both_of_its_frames(double degrees)
    {
        var other = Chevron(Draft).Turned(degrees).Members.Where(member => member.Id[0] != 'A')
            .Select(member => member with { Id = $"{member.Id}y" });
        var frame = Chevron(Draft).Adding([.. other]).Changing("A1", column => column.Loaded(0, 2 * 1.375 * 400));
        frame.Checked("A1").Requires("splice-compression", 2 * 262860);
    }

    // E6: as printed, a column that is shared with a special moment frame is exempt.
    [TestCase("SMF", 67598)]
    [TestCase("OMF", 0)]
    public void A_moment_frame_across_the_bay_yields_with_it(string system, double shear)
    {
        var cross = Buildings.Beam("Cross", "cross", new(0, 0, 400), new(0, 600, 400)).Loaded(0).In(system);
        var frame = Chevron(Draft).Made("cross", Sn("BH600x250x12x20")).Adding(cross, Upright("C1", 0, 1, y: 600));
        frame.Checked("A1").Requires("splice-compression", 262860 + shear);
    }

    [Test]
    public void A_two_storey_X_cancels_the_unbalanced_load_and_squeezes_the_roof_beam()
    {
        var frame = TwoStoreyX(Draft);
        Assert.That(frame.Checked("G1").Requirements.Single(each => each.Id.Name == "unbalanced-load").Value, Is.Zero.Within(1e-3));
        frame.Checked("G2").Requires("connection-axial", 333274 * Math.Sqrt(0.5));
        frame.Checked("A1").Requires("splice-compression", 333274 * Math.Sqrt(0.5));
        frame.Checked("A1").Requires("splice-tension", 197023 * Math.Sqrt(0.5));
    }

    [Test]
    public void A_crossing_shortens_the_length_of_the_expected_compression()
    {
        var frame = Bay(Draft, "SCBF", 1, _ => [Strut("L", (0, 0), (800, 1)), Strut("R", (800, 0), (0, 1), -30e3)]);
        frame.Given(given => given.With(BracedInputs.BraceLength, 0.8 * Math.Sqrt(8e5))).Checked("L").Requires("brace-compression", 250884);
    }

    [Test]
    public void Without_load_cases_the_mechanism_alone_gives_the_ratio()
    {
        var frame = Chevron(Draft).Every(member => member.Unloaded().Under("U", new Forces(1e3), new Forces(1e3))) with
        {
            Loads = new Dictionary<string, LoadDefinition>(),
        };
        frame.Checked("A1").Has("mechanism", 0.100864 * (262860 - 27200) / 262860, Status.Incomplete, "no-gravity-cases");
        frame.Checked("L1").Has("brace-share", 0.5 / 0.7, Status.Incomplete, "no-brace-seismic-cases");
        frame.Made("beam", Sn("BOX400x400x30")).Checked("G2").Shows("mechanism", Status.Fail, "overstressed");
    }

    [TestCase(InForce)]
    [TestCase(Draft)]
    public void A_line_of_braces_must_lean_both_ways_unless_they_stay_elastic(SteelEdition edition)
    {
        var single = Bay(edition, "SCBF", 1, _ => [Strut("L", (0, 0), (800, 1))]);
        single.Checked("L").Has("brace-share", 1 / 0.7);
        single.Given(given => given.With(BracedInputs.LineShare, 0.4)).Checked("L").Has("brace-share", 0.6 / 0.7);
        single.Changing("L", brace => brace.Loaded(5e3)).Checked("L").Shows("brace-share", Status.Pass, null);

        var paired = single.Adding(Level("H", 800, 1600, 1), Level("I", 1600, 2400, 1), Upright("C", 1600, 1), Upright("D", 2400, 1));
        paired.Adding(Strut("R", (2400, 0), (1600, 1), 20e3).In("SCBF")).Checked("L").Has("brace-share", 0.6 / 0.7);
        paired.Adding(Strut("R", (2400, 0), (1600, 1), 10e3).In("SCBF")).Checked("L").Has("brace-share", 0.75 / 0.7);
    }

    [Test]
    public void What_rests_on_a_brace_whose_compressive_strength_is_in_doubt_is_incomplete([Values] SteelEdition edition)
    {
        static Structure Paired(Structure frame, string id) =>
            frame.Made("pair", Sn("2L150x150x22+10")).Changing(id, brace => brace with { Section = "pair" });
        var leaning = Bay(edition, "SCBF", 1, _ => [Strut("L", (0, 0), (800, 1), 5e3), Strut("R", (800, 0), (1600, 1), 5e3)])
            .Adding(Level("H", 800, 1600, 1), Upright("C", 1600, 1));
        var (line, chevron) = (Paired(leaning, "R"), Paired(Chevron(edition), "R2"));
        using var scope = Assert.EnterMultipleScope();
        line.Checked("L").Shows("brace-share", Status.Incomplete, "braced-neighbour-unknown");
        chevron.Checked("G2").Shows("mechanism", Status.Incomplete, "braced-neighbour-unknown");
        line.Given(given => given.With(Codes.Steel.BuiltUpInputs.Spacing, 100)).Checked("L").Shows("brace-share", Status.Pass, null);
        chevron.Given(given => given.With(Codes.Steel.BuiltUpInputs.Spacing, 100)).Checked("G2").Shows("mechanism", Status.Pass, null);
    }

    [Test]
    public void Braces_are_held_to_their_limits()
    {
        Chevron(Draft).Setting("L1", own => own with { Ky = 1.8 }).Checked("L1").Has("brace-slenderness", 1.8 * 112.293 / 200);
        Chevron(InForce).Setting("L1", own => own with { Ky = 1.3 }).Checked("L1").Has("brace-slenderness", 1.3 * 112.293 / 145.878);
        Chevron(Draft, "OCBF").Checked("L1").Has("brace-slenderness", 112.293 / 99.453);
        Chevron(Draft).Setting("L1", own => own with { NetAreaRatio = 0.9 }).Checked("L1").Has("brace-net-area", 1 / 0.9);
        Chevron(InForce).Setting("L1", own => own with { NetAreaRatio = 0.75 }).Checked("L1").Has("brace-net-area", 0.792 / 0.75);
        var unknown = Chevron(InForce).Setting("L1", own => own with { NetAreaRatio = null });
        unknown.Checked("L1").Has("brace-net-area", 0.792, Status.Incomplete, "no-bolted-net-area");
        unknown.Given(given => given.With(BracedInputs.IsWelded, true)).AssertAllPass();
        Chevron(Draft).Given(given => given.With(BracedInputs.IsTensionOnly, true)).Checked("L1").Shows("brace-layout", Status.Fail, "tension-only");
    }

    // The flanges' b/t is 100/12, against 0.32 and 0.40 times 22.697, and 14/√3.3.
    [TestCase(Draft, "SCBF", 1.14736)]
    [TestCase(Draft, "OCBF", 0.91789)]
    [TestCase(InForce, "SCBF", 1.08130)]
    public void A_brace_has_the_ductility_of_its_system(SteelEdition edition, string system, double ratio) =>
        Chevron(edition, system).Made("brace", Sn("BH200x200x12x12")).Checked("L1").Has("seismic-width-thickness", ratio);

    [Test]
    public void A_flat_bar_has_no_class([Values] SteelEdition edition) =>
        Chevron(edition, "SCBF").Made("brace", Sn("FLAT200x40")).Checked("L1").Shows("seismic-width-thickness", Status.Incomplete, "bar-not-classed");

    [Test]
    public void Beams_and_columns_of_a_special_frame_are_highly_ductile()
    {
        var frame = Chevron(Draft).Made("beam", Sn("BOX900x500x28")).Made("column", Sn("BOX600x600x32"));
        frame.Checked("G1").Has("seismic-width-thickness", 444.0 / 28 / (0.65 * 22.697));
        frame.Checked("A1").Has("seismic-width-thickness", 536.0 / 32 / (0.65 * 22.697));
    }

    [TestCase(InForce)]
    [TestCase(Draft)]
    public void A_pair_of_shapes_needs_close_stitches_and_two_at_least(SteelEdition edition)
    {
        var frame = Chevron(edition).Made("brace", Sn("2L150x150x22+10"));
        frame.Checked("L1").Shows("brace-stitches", Status.Incomplete, "steel-input-missing");
        frame.Given(given => given.With(Codes.Steel.BuiltUpInputs.Spacing, 100)).Checked("L1").Shows("brace-stitches", Status.Pass, null);
        frame.Given(given => given.With(Codes.Steel.BuiltUpInputs.Spacing, 200)).Checked("L1")
            .Shows("brace-stitches", Status.Fail, "limit-exceeded");
        frame.Given(given => given.With(Codes.Steel.BuiltUpInputs.Spacing, 160)).Setting("L1", own => own with { Kx = 1.5 }).Checked("L1")
            .Has("brace-stitches", 160 / (450 / 3.0));
    }

    [Test]
    public void An_ordinary_frame_takes_the_overstrength_load_up_to_the_expected_strength()
    {
        var frame = Chevron(Draft, "OCBF");
        frame.Every(member => member with { Parameters = member.Parameters with { Ky = 0.8 } }).AssertAllPass();
        frame.Checked("L1").Requires("brace-tension", 77636);
        frame.Checked("L1").Requires("brace-compression", 96021);
        frame.Checked("G2").Requires("unbalanced-load", 30092);
        frame.Changing("L1", brace => brace.Loaded(150e3)).Checked("L1").Requires("brace-compression", 190068);
        frame.Changing("G1", beam => beam.Loaded(1.1e6)).Checked("G1").Shows("overstrength", Status.Fail, "overstressed");
        frame.Given(given => given.With(SeismicInputs.ReductionFactor, null)).Checked("G1")
            .Shows("mechanism", Status.Incomplete, "no-reduction-factor");
    }

    // E10: as printed, 1.5 is added to E.
    [Test]
    public void The_tiers_of_an_ordinary_frame_take_one_and_a_half_times_the_overstrength_load()
    {
        var frame = Chevron(Draft, "OCBF").Changing("A1", column => column.Loaded(100e3)).Given(given => given.With(BracedInputs.IsMultiTier, true));
        frame.Checked("L1").Requires("brace-tension", 119636);
        Assert.That(frame.Checked("A1").Row("seismic-compression").Demand, Is.EqualTo(1.5 * 2.8 * 100e3).Within(1));
    }

    [Test]
    public void The_code_in_force_has_no_ordinary_frame_but_spares_a_low_building()
    {
        var frame = Chevron(InForce, "OCBF");
        frame.Checked("L1").Shows("seismic-system", Status.Incomplete, "ocbf-not-in-force");
        var low = frame.Given(given => given.With(BracedInputs.IsLowRise, true));
        low.AssertAllPass();
        low.Checked("L1").Has("overstrength", 96021 / 99300.8);
        low.Given(given => given.With(SeismicInputs.ReductionFactor, 4)).Checked("L1").Has("overstrength", (96021 + 21000) / 99300.8);
    }

    private static Structure TwoStoreyX(SteelEdition edition) =>
        Bay(edition, "SCBF", 2, storey => storey == 1 ? [Strut("L", (0, 0), (800, 2)), Strut("R", (800, 0), (0, 2), -30e3)] : []);
}
