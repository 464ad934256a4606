using Newtonsoft.Json.Linq;
using SrcCheck.Testing;

namespace SrcCheck.Cli.Tests.Verification;

/// <summary>Expected values: the publications and programs that docs/verification.md names.</summary>
internal sealed class VerificationTests
{
    [Test]
    public void Points_of_the_peer_program_agree()
    {
        Assert.That(OtherPrograms.Peer().ToList(), Has.Count.EqualTo(3).And.All.Matches<Agreement>(peer => peer is { Points: 25, Worst: < 0.01 }));
    }

    [Test]
    public void Points_of_StructurePoint_agree()
    {
        Assert.That(OtherPrograms.StructurePoint().ToList(), Has.Count.EqualTo(4).And.All.Matches<Agreement>(example => example.Worst < 0.5));
    }

    [TestCase("SP-tied-16x16-grade60")]
    [TestCase("SP-spiral-d20")]
    public void Control_points_are_those_of_StructurePoint(string id)
    {
        var example = OtherPrograms.Read("published.json")["cases"]!.Single(entry => (string?)entry["id"] == id);
        var ours = OtherPrograms.Column(example).Run("section", "S", "--json").Json
            .SelectTokens("controlPoints[?(@.about == 'x' && @.sign == 1 && @.name != 'axial-cap')]").ToList();

        Assert.That(
            ours.Select(point => (string?)point["name"]),
            Is.EqualTo(new[] { "compression", "zero-stress", "half-yield", "balanced", "tension-controlled", "pure-bending", "tension" }));
        foreach (var (point, printed) in ours.Zip(example["points"]!.Select(point => (JObject)point["printed"]!)))
        {
            // There the block's edge cuts two bars. StructurePoint deducts them whole, and we leave the 0.189 in² of each that lies outside.
            var undeducted = id == "SP-spiral-d20" && (string?)point["name"] == "tension-controlled" ? 0.9 * 0.85 * 5 * 2 * 0.189 : 0;
            var axial = (double?)printed["phiPnMax"] ?? (double?)printed["phiPn"] ?? 0;
            Assert.That((double)point["phiPn"]!, Is.EqualTo(axial + undeducted).Within(0.5).Percent);
            Assert.That((double)point["phiMn"]!, Is.EqualTo((double?)printed["phiMn"] ?? 0).Within(0.5).Percent);
        }
    }

    [Test]
    public void Table_1_of_the_NewRC_paper_is_reproduced()
    {
        Assert.That(NewRcColumns.All, Has.Count.EqualTo(18));
        foreach (var column in NewRcColumns.All)
            Assert.That(column.Difference, Is.LessThanOrEqualTo(column.Name == "E5" ? 0.06 : 0.02), column.Name);
    }

    [Test]
    public void Means_of_its_table_2_are_reproduced()
    {
        foreach (var (name, paper, ours) in NewRcColumns.Means)
            Assert.That(ours, Is.EqualTo(paper).Within(0.015), name);
    }

    [TestCase(0, "pass")]
    [TestCase(600, "fail")]
    public void Its_example_is_safe_only_under_the_first_load(double my, string status) =>
        Assert.That(NewRcColumns.Example(my).Status, Is.EqualTo(status));

    [TestCase(560, 1.00)]
    [TestCase(700, 0.97)]
    [TestCase(1000, 0.90)]
    public void Its_stress_block_costs_what_the_paper_says(double fc, double kept) =>
        Assert.That(NewRcColumns.LeastStrengthKept(fc), Is.EqualTo(kept).Within(0.005));

    [Test]
    public void Peaks_of_the_SRC_beams_agree_with_the_thesis_and_the_tests()
    {
        Assert.That(SrcBeams.All, Has.Count.EqualTo(12));
        foreach (var beam in SrcBeams.All)
            Assert.That(beam.Peak, Is.EqualTo(beam.Thesis["peakThesis"]).Within(7).Percent, beam.Thesis.Name);

        var (mean, deviation) = SrcBeams.Statistics(beam => beam.Thesis["peakTest"] / beam.Peak);
        Assert.That(mean, Is.InRange(0.93, 1.03));
        Assert.That(deviation, Is.LessThanOrEqualTo(0.05));
    }

    [TestCase("S1-T1", "S1-T2")]
    [TestCase("D1", "D1-T2")]
    public void Closer_ties_give_more_ductility(string wide, string close) => AssertMoreDuctile(SrcBeams.Named(close), SrcBeams.Named(wide));

    [Test]
    public void Cover_plates_give_more_ductility()
    {
        AssertMoreDuctile(SrcBeams.Named("S4"), SrcBeams.Named("S1"));
        foreach (var name in new[] { "S4", "S5", "S6", "D2" })
            AssertMoreDuctile(SrcBeams.Named(name), SrcBeams.WithoutPlates(name));
    }

    [Test]
    public void The_page_says_what_the_product_gives() => Generated.AssertCurrent("docs/verification.md", VerificationPage.Text());

    private static void AssertMoreDuctile(TestedBeam more, TestedBeam less) =>
        Assert.That(more.KeptAt(SrcBeams.LargeCurvature), Is.GreaterThan(less.KeptAt(SrcBeams.LargeCurvature)), more.Thesis.Name);
}
