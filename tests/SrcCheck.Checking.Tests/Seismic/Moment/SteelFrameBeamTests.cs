using SrcCheck.Checking.Model;
using SrcCheck.Checking.Tests.Frames;
using SrcCheck.Codes;
using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Seismic;
using SrcCheck.Codes.Seismic.Steel.Moment;
using static SrcCheck.Checking.Tests.Seismic.Moment.SteelFrames;

namespace SrcCheck.Checking.Tests.Seismic.Moment;

/// <summary>The beams of moment frames. Expected values are from the separate calculation of <see cref="SteelFrames"/>.</summary>
internal sealed class SteelFrameBeamTests
{
    private const string Slender = "seismic-width-thickness";
    private const string Shear = "capacity-shear";

    [TestCase(InForce, "SMF", "BH600x300x12x25", 0.7802)]
    [TestCase(InForce, "SMF", "BH600x300x12x18", 1.0836)]
    [TestCase(Draft, "SMF", "BH600x300x12x25", 0.82786)]
    [TestCase(Draft, "SMF", "BH600x300x12x18", 1.1498)]
    [TestCase(Draft, "IMF", "BH600x300x12x18", 0.91985)]
    [TestCase(Draft, "IMF", "BH600x300x12x16", 1.0348)]
    public void The_flange_is_held_to_its_class(SteelEdition edition, string system, string shape, double ratio) =>
        Frame(edition, system).Made("beam", shape).Checked("AB1").Has(Slender, ratio);

    // With the small flange compressed, the plastic axis is (181.6/2 - 40)/1.2 cm from it.
    [Test]
    public void The_web_of_an_unequal_H_counts_with_its_plastic_depth() => Frame(InForce, "SMF").Made("beam", "BH600x300x12x25+200x20")
        .Checked("AB1").Has(Slender, 2 * 50.8 / 1.2 / 1.2 / (138 / Math.Sqrt(3.3141)));

    [TestCase(InForce, "SMF", 250, 0.67507)]
    [TestCase(InForce, "SMF", 400, 1.0801)]
    [TestCase(Draft, "SMF", 250, 0.7106)]
    [TestCase(Draft, "SMF", 400, 1.137)]
    [TestCase(Draft, "IMF", 400, 0.56848)]
    [TestCase(Draft, "IMF", null, 1.137)]
    public void Braces_are_close_enough(SteelEdition edition, string system, double? spacing, double ratio) =>
        Frame(edition, system).Changing("AB1", beam => beam.Braced(spacing)).Checked("AB1").Has("seismic-bracing", ratio);

    [Test]
    public void A_beam_that_shows_no_braces_is_told_how_to_give_them() => Assert.That(
        Frame(Draft).Changing("AB1", beam => beam.Braced(null)).Checked("AB1").Row("seismic-bracing").Reason?.ToString(),
            Does.Contain("bracing.bottom"));

    // Gravity flattens the moment beside a sagging hinge, and a pin at the far end halves its slope beside either.
    [TestCase(2000, 100, 250, false, 0.76103)]
    [TestCase(2000, 250, 250, false, 1.1476)]
    [TestCase(1200, 100, 320, false, 0.8641)]
    [TestCase(1200, 100, 320, true, 1.0479)]
    public void A_long_span_is_held_to_Lpd(double span, double top, double bottom, bool isPinned, double ratio) => Spanning(InForce, "SMF", span)
        .Changing("G", beam => beam with
        {
            Parameters = beam.Parameters with { UnbracedTop = top, UnbracedBottom = bottom },
            Releases = new EndReleases(default, new(isPinned, false)),
        })
        .Checked("G").Has("seismic-bracing", ratio);

    [TestCase(InForce, 1.9418)]
    [TestCase(Draft, 3.2605)]
    public void A_box_on_its_side_has_its_wide_walls_for_flanges(SteelEdition edition, double ratio) =>
        Frame(edition).Made("beam", "BOX600x300x12").Changing("AB1", beam => beam with { Rotation = 90 }).Checked("AB1").Has(Slender, ratio);

    [TestCase("BH600x300x12x25", 0.8473)]
    [TestCase("BH600x160x20x20", 1.2914)]
    public void The_flanges_carry_most_of_the_moment(string shape, double ratio) =>
        Frame(InForce).Made("beam", shape).Checked("AB1").Has("flange-share", ratio);

    [TestCase(InForce, "SMF", 65625, 172.99e5)]
    [TestCase(InForce, "IMF", 65625, 172.99e5)]
    [TestCase(Draft, "SMF", 86198, 249.11e5)]
    [TestCase(Draft, "IMF", 80587, 228.35e5)]
    [TestCase(Draft, "OMF", 80587, 228.35e5)]
    public void The_connection_is_told_the_forces_of_the_mechanism_with_or_without_load_cases(
        SteelEdition edition, string system, double shear, double moment)
    {
        foreach (var frame in new[] { Frame(edition, system).Given(given => given.With(SeismicInputs.ReductionFactor, null)),
            Frame(edition, system).Factored() })
        {
            var result = frame.Checked("AB1");
            result.Requires("connection-shear", shear);
            result.Requires("connection-moment", moment);
            Assert.That((result.Row(Shear).Status, result.Row(Shear).Demand), Is.EqualTo((Status.Pass, shear)).Within(2));
        }
    }

    [Test]
    public void The_code_in_force_caps_the_shear_at_that_of_the_amplified_load()
    {
        Frame(InForce).Factored().Checked("AB1").Has(Shear, 0.50931);
        Frame(InForce).Checked("AB1").Requires("connection-shear", 51 * 400 + 1.4 * 2.5 * 3750);
    }

    [Test]
    public void A_short_beam_fails_in_shear([Values] SteelEdition edition, [Values("OMF", "IMF", "SMF")] string system) =>
        Assert.That(Spanning(edition, system, 250).Factored().Checked("G").Row(Shear).Status, Is.EqualTo(Status.Fail));

    [Test]
    public void Moments_without_shears_do_not_show_the_span_s_load([Values] SteelEdition edition)
    {
        var frame = Frame(edition).Changing(
            "AB1", beam => beam with { Forces = beam.Forces.ToArray().Select(row => row with { Forces = new(Mx: row.Forces.Mx) }).ToArray() });

        // With Fu, the code in force caps the shear at that of the amplified load, which is then missing too.
        foreach (var each in new[] { frame, frame.Given(given => given.With(SeismicInputs.ReductionFactor, null)) })
            each.AssertStatus("AB1", Shear, Status.Incomplete, "span-gravity-unknown");
    }

    [Test]
    public void A_beam_in_two_pieces_has_the_shear_of_the_whole_and_no_brace_between_them()
    {
        static Forces At(double x) => new(Mx: 51 * x * (800 - x) / 2 - 3e6, Vy: 51 * (400 - x));
        var frame = Frame(Draft).Factored().Without(id => id == "AB1").Adding(
            Buildings.Beam("near", "beam", new(0, 0, 400), new(300, 0, 400)).In("SMF").Under("U", At(0), At(300)),
            Buildings.Beam("far", "beam", new(800, 0, 400), new(300, 0, 400)).In("SMF").Under("U", At(800), At(300)));
        frame.Checked("near").Requires("connection-shear", 86198);
        frame.Checked("far").Requires("connection-shear", 86198);
        Assert.That(frame.Checked("near").Row("seismic-bracing").Demand, Is.EqualTo(800));
        var braced = frame.Given(given => given.With(FrameInputs.Top, [100, 200, 300]).With(FrameInputs.Bottom, [100, 200, 300]));
        Assert.That(braced.Checked("near").Row("seismic-bracing").Reason?.Code, Is.EqualTo("beam-end-not-held"));
    }

    // The span, and so the ratio, is that of the first case of the test of Lpd.
    [Test]
    public void A_middle_piece_has_the_Lpd_of_its_span()
    {
        var frame = Spanning(InForce, "SMF", 2000);
        var whole = frame.Members.Single(member => member.Id == "G").Braced(250);
        Forces At(double load, double x) => new(Mx: load * (x * (2000 - x) / 2 - 2000 * 2000 / 12.0), Vy: load * (1000 - x));
        Member Piece(double from, double to) =>
            (whole with { Id = $"G{from}", Start = whole.Start!.Value with { X = from }, End = whole.End!.Value with { X = to }, Forces = default })
            .Under("D", At(30, from), At(30, to)).Under("L", At(15, from), At(15, to)).Under("EX", new Forces(), new Forces());
        frame.Without(id => id == "G").Adding(Piece(0, 800), Piece(800, 1200), Piece(1200, 2000)).Checked("G800").Has("seismic-bracing", 1.1476);
    }

    [Test]
    public void A_cut_section_must_carry_a_sideways_moment_too() => Cut(Frame(Draft).Factored(), 7.5)
        .Changing("AB1", beam => (beam with { Forces = default }).Under("U", [.. Spread(0, 800, 80e5).Select(at => at with { My = 3e5 })]))
        .Checked("AB1").Has("reduced-section", 1.0563);

    [Test]
    public void A_cut_hinges_at_its_probable_moment_in_every_system([Values("OMF", "IMF", "SMF")] string system) =>
        Cut(Frame(Draft, system), 4).Checked("AB1").Has("face-moment", 1.0815);

    [TestCase("SMF", "OMF", false)]
    [TestCase("OMF", "SMF", true)]
    [TestCase(null, "SMF", true)]
    public void A_beam_says_when_its_column_is_not_in_its_system_that_way(string? strong, string weak, bool isSaid) => Assert.That(
        Frame(Draft).Columns(column => column with { Parameters = column.Parameters with { SeismicSystemX = strong, SeismicSystemY = weak } })
            .Checked("AB1").Assumptions.Any(each => each.Code == "assumed-joint-unchecked"),
        Is.EqualTo(isSaid));

    [Test]
    public void A_cut_without_a_place_or_a_beam_without_a_column_is_incomplete()
    {
        var unplaced = Frame(Draft).Given(given => given.With(MomentInputs.CutDepth, 5));
        Assert.That(unplaced.Checked("AB1").Row(Shear).Reason?.Code, Is.EqualTo("cut-unusable"));
        Assert.That(Frame(Draft).Without(id => id != "AB1").Checked("AB1").Row(Shear).Reason?.Code, Is.EqualTo("no-moment-connection"));
    }

    [Test]
    public void The_braces_are_told_their_forces()
    {
        Frame(InForce).Checked("AB1").Requires("lateral-brace", 4971.1);
        Frame(Draft).Checked("AB1").Requires("hinge-brace", 21662);
        Frame(Draft).InAsd().Checked("AB1").Requires("hinge-brace", 21662 / 1.5);
    }

    private static Structure Spanning(SteelEdition edition, string system, double span) => Frame(edition, system).Without(id => id != "A1")
        .Adding(Post("far", span, 0, 1), Girder("G", (0, 0), (span, 0), 1).In(system));
}
