using SrcCheck.Checking.Model;
using SrcCheck.Checking.Results;
using SrcCheck.Checking.Sections;
using SrcCheck.Codes.Inputs;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Service;
using static SrcCheck.Checking.Tests.Frames.Buildings;

namespace SrcCheck.Checking.Tests;

/// <summary>Expected values are the closed forms of beam theory, with I from the plates: (20 × 50³ − 19 × 47³)/12.</summary>
internal sealed class DeflectionTests
{
    private const double Span = 800;
    private const double Load = 10;
    private const double Rigidity = 2_040_000.0 * (20 * 50 * 50 * 50 - 19 * 47 * 47 * 47) / 12.0;
    private const double Unit = Load * Span * Span * Span * Span / Rigidity;

    // The end moments are shares of wL². The propped beam's 1/184.6 is its greatest deflection, at 0.4215 L from the pin.
    [TestCase(0, 0, 5 / 384.0)]
    [TestCase(-1 / 12.0, -1 / 12.0, 1 / 384.0)]
    [TestCase(-1 / 8.0, 0, 1 / 184.634)]
    public void A_uniform_load_gives_the_closed_form(double start, double end, double factor)
    {
        foreach (var stations in (double[][])[[0, 0.5, 1], [0, 1], [0.04, 0.5, 0.96]])
        {
            var result = Checked(stations, share => Uniform(share, start, end));
            Assert.That(result.Row("deflection-live").Demand, Is.EqualTo(factor * Unit).Within(0.01).Percent);
            Assert.That(result.Row("deflection-total").Demand, Is.EqualTo(3 * factor * Unit).Within(0.01).Percent);
            Assert.That((result.Row("deflection-live").Capacity, result.Row("deflection-total").Capacity), Is.EqualTo((Span / 360, Span / 240)));
        }
    }

    [Test]
    public void Too_much_deflection_fails_the_beam_until_it_is_cambered()
    {
        var limits = InputValues.None.With(DeflectionInputs.Total, 600);
        Assert.That(Checked([0, 0.5, 1], share => Uniform(share, 0, 0), limits).Row("deflection-total").Status, Is.EqualTo(Status.Fail));
        var cambered = Checked([0, 0.5, 1], share => Uniform(share, 0, 0), limits.With(DeflectionInputs.Camber, 1)).Row("deflection-total");
        Assert.That((cambered.Status, cambered.Demand), Is.EqualTo((Status.Pass, 3 * 5 / 384.0 * Unit - 1)).Within(1e-6));
    }

    // A tenth of the load acts sideways, where Iy is (3 × 20³ + 47)/12. The camber exceeds the whole sag.
    [Test]
    public void Camber_takes_nothing_off_a_movement_sideways()
    {
        static Forces Leaning(double share) => Uniform(share, 0, 0) is var at ? at with { My = 0.1 * at.Mx, Vx = 0.1 * at.Vy } : default;
        var limits = InputValues.None.With(DeflectionInputs.Total, 240).With(DeflectionInputs.Camber, 5);
        var sideways = 3 * 5 / 384.0 * 0.1 * Unit * Rigidity / (2_040_000.0 * (3 * 8000 + 47) / 12.0);
        var row = Checked([0, 0.5, 1], Leaning, limits).Row("deflection-total");
        Assert.That((row.Status, row.Demand), Is.EqualTo((Status.Fail, sideways)).Within(0.01).Percent);
    }

    [Test]
    public void A_cantilever_is_incomplete_with_its_ratio_on_a_rigid_support([Values] bool isReversed)
    {
        var row = Checked([0, 0.5, 1], share => isReversed ? Uniform(share, 0, -0.5) : Uniform(share, -0.5, 0), scale: 0.1).Row("deflection-live");
        Assert.That((row.Reason?.Code, row.Demand), Is.EqualTo(("deflection-cantilever", 0.1 * Unit / 8)).Within(1e-6));
    }

    [Test]
    public void Two_spans_in_one_member_are_each_held_to_their_own_limit()
    {
        // Each half is a propped beam of half the span under four times the load. The support has a row for each side.
        Forces Half(double share) => Uniform(share, 0, -1 / 8.0) is var at ? at with { Vy = 2 * at.Vy } : default;
        Forces Other(double share) => Half(1 - share) is var at ? at with { Vy = -at.Vy } : default;
        var side = 0;
        var result = Checked([0, 0.25, 0.5, 0.5, 0.75, 1], share => side++ % 6 < 3 ? Half(2 * share) : Other(2 * share - 1));
        Assert.That(result.Row("deflection-live").Demand, Is.EqualTo(4 * Unit / 16 / 184.634).Within(0.01).Percent);
        Assert.That(result.Row("deflection-live").Capacity, Is.EqualTo(Span / 2 / 360));
    }

    [Test]
    public void A_support_between_two_equal_rows_still_parts_the_spans()
    {
        // The rows stop at the faces of the support, 8 cm either side of it.
        Forces At(double share) => Uniform(2 * Math.Min(share, 1 - share), 0, -1 / 8.0) is var at
            ? new Forces(Mx: Math.Round(at.Mx), Vy: (share < 0.5 ? 2 : -2) * at.Vy)
            : default;
        Assert.That(Checked([0, 0.25, 0.49, 0.51, 0.75, 1], At).Row("deflection-live").Capacity, Is.EqualTo(0.49 * Span / 360).Within(1e-9));
    }

    [Test]
    public void A_mullion_under_its_tip_leaves_a_cantilever_a_cantilever()
    {
        Member[] others = [Column("Mullion", "H", Span, 0, -400, 0), Beam("Below", "H", new(0, 0, -400), new(Span, 0, -400))];
        var row = Checked([0, 0.5, 1], share => Uniform(share, -0.5, 0), scale: 0.1, others: others).Row("deflection-live");
        Assert.That((row.Reason?.Code, row.Demand), Is.EqualTo(("deflection-cantilever", 0.1 * Unit / 8)).Within(1e-6));
    }

    [Test]
    public void Half_a_span_or_a_lack_of_cases_is_no_pass()
    {
        Assert.That(
            Checked([0, 0.5, 1], share => Uniform(share, 0, 0.5), scale: 0.1).Row("deflection-live").Reason?.Code, Is.EqualTo("deflection-part-of-span"));
        Assert.That(Checked([0.5], share => Uniform(share, 0, 0)).Row("deflection-live").Reason?.Code, Is.EqualTo("deflection-needs-cases"));
    }

    // The first half of a cantilever of twice the span: its end moves w a² (6 L² − 4 L a + a²)/24 EI, which is 17/24 of the unit.
    [Test]
    public void The_root_piece_of_a_cantilever_is_measured_from_its_root([Values] bool hasTipPiece)
    {
        Member[] tip = hasTipPiece ? [Beam("Tip", "H", new(Span, 0, 0), new(2 * Span, 0, 0))] : [];
        var row = Checked([0, 0.5, 1], share => Uniform(share, -2, -0.5), scale: 0.01, others: tip).Row("deflection-live");
        Assert.That((row.Status, row.Demand), Is.EqualTo((Status.Incomplete, 0.01 * 17 / 24 * Unit)).Within(1e-6));
    }

    // Between its points of inflection a fixed beam looks like a simple span. Only the next piece shows that nothing holds it up there.
    [TestCase(-1, Status.Incomplete)]
    [TestCase(0, Status.Pass)]
    public void An_end_in_line_with_another_beam_is_supported_only_if_both_bear_on_it(double farMoment, Status status)
    {
        Forces[] Next(double scale) => [.. ((double[])[0, 0.5, 1]).Select(share => scale * Uniform(share, 0, farMoment))];
        var next = Beam("Next", "H", new(Span, 0, 0), new(2 * Span, 0, 0)).Under("D", Next(2)).Under("L", Next(1));
        Assert.That(Checked([0, 0.5, 1], share => Uniform(share, 0, 0), others: [next]).Row("deflection-live").Status, Is.EqualTo(status));
    }

    [Test]
    public void A_chord_is_known_by_its_axial_force() => Assert.That(
        Checked([0, 0.5, 1], share => Uniform(share, 0, 0) with { P = -30e3 }).Row("deflection-live").Reason?.Code, Is.EqualTo("deflection-truss"));

    [TestCase(true, "deflection-truss")]
    [TestCase(false, null)]
    public void A_diagonal_to_another_chord_makes_a_truss_and_one_to_the_ground_does_not(bool hasChord, string? reason)
    {
        Member[] chord = hasChord ? [Beam("Chord", "H", new(-Span, 0, -300), new(Span, 0, -300))] : [];
        Member[] others = [Brace("Web", "H", new(Span / 2, 0, 0), new(0, 0, -300)), .. chord];
        Assert.That(Checked([0, 0.5, 1], share => Uniform(share, 0, 0), others: others).Row("deflection-live").Reason?.Code, Is.EqualTo(reason));
    }

    private static Forces Uniform(double share, double start, double end) => new(
        Mx: Load * Span * Span * (share * (1 - share) / 2 + double.Lerp(start, end, share)), Vy: Load * Span * (0.5 - share + end - start));

    // The dead load is twice the live load.
    private static MemberResult Checked(
        double[] shares, Func<double, Forces> live, InputValues? limits = null, double scale = 1, Member[]? others = null)
    {
        ForceRow[] rows = [.. new[] { ("D", 2), ("L", 1) }
            .SelectMany(load => shares.Select(share => new ForceRow(load.Item1, share * Span, scale * load.Item2 * live(share))))];
        return new Structure
        {
            Members = [Beam("B", "H", new(0, 0, 0), new(Span, 0, 0)) with { Forces = rows }, .. others ?? []],
            Sections = new Dictionary<string, SectionSpec> { ["H"] = new() { Steel = new() { Shape = "BH500x200x10x15", Fy = 3300 } } },
            Loads = new Dictionary<string, LoadDefinition> { ["D"] = new(LoadType.Dead), ["L"] = new(LoadType.Live) },
            Design = new() { Inputs = limits ?? InputValues.None.With(DeflectionInputs.Live, 360).With(DeflectionInputs.Total, 240) },
        }.Checked("B");
    }
}
