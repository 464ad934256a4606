using System.Globalization;

namespace SrcCheck.Cli.Tests.Verification;

/// <summary>The text of docs/verification.md.</summary>
internal static class VerificationPage
{
    private const string Introduction = """
        # Verification

        How the [section analysis](sections.md) compares with other programs and with published tests. Every section goes in as a project
        file. The tests hold the limits stated here, and hold this page to the product's output. To write it again:

        ```
        UPDATE_GENERATED=1 dotnet test tests/SrcCheck.Cli.Tests --filter VerificationTests
        ```

        The codes' worked examples are not on this page: they are tests, in `tests/SrcCheck.Codes.Tests`.
        """;

    public static string Text() =>
        string.Join("\n\n", Introduction, Programs(), Columns(), Peaks(), Yields(), Trends()).ReplaceLineEndings("\n") + "\n";

    private static string Programs() => $"""
        ## Other programs

        Nominal points from concreteproperties, asked for with `section --at`. The difference is a share of the section's largest moment,
        and the limit is 0.01 %.

        {Table("Section | Points | Greatest difference", OtherPrograms.Peer().Select(Row))}

        StructurePoint's examples to ACI 318, as other projects quote them. The difference is the printed point's distance from our surface
        along its ray, and the limit is 0.5 %. Taken alone, one small φPn differs by more: 28.0 kip against 26.6 at the spiral column's
        tension-controlled limit, where the edge of the stress block cuts two bars and we deduct only the parts inside it.

        {Table("Example | Points | Greatest difference", OtherPrograms.StructurePoint().Select(Row))}
        """;

    private static string Columns() => $"""
        ## High-strength columns

        Eighteen tests from table 1 of 歐昱辰 and 蔡東均 (Ou and Tsai), *NewRC-PM*. Each cell is ours, then the paper's. The bars lie evenly
        round the perimeter. The first two ratios use measured strengths along the test's ray; the others use nominal strengths at the
        test's axial force, in Pb too. The limit is 0.02, and 0.06 for E5, whose bar layout the paper does not give.

        {Table("Column | Lexp/Ln | Lexp/L0.85 | Mexp/Mpr1 | Mexp/Mpr2 | Mexp/(ΩM Mn) | Greatest difference", NewRcColumns.All.Select(Row))}

        The means of table 2; the limit is 0.015.

        {Table("Ratio | Ours | Paper", NewRcColumns.Means.Select(mean => new[] { mean.Name, Fixed(mean.Ours, 3), Fixed(mean.Paper, 2) }))}

        The paper's 100 cm column, here with 48 D25 bars, under P = 1500 tf:

        {Table("Case | Ours | Paper", [
            ["2.4, Mx = 600 tf-m", Verdict(NewRcColumns.Example(0)), "safe"],
            ["2.4, Mx = My = 600 tf-m", Verdict(NewRcColumns.Example(600)), "unsafe"],
            ["4.1, greatest loss from α1 at f'c = 700", Loss(700), "3 %"],
            ["4.1, greatest loss from α1 at f'c = 1000", Loss(1000), "10 %"]])}
        """;

    private static string Peaks() => $"""
        ## SRC beams

        Twelve beams tested by 陳正誠 and 陳建中 (2001), as analysed by 吳俞燐 (Wu, NCTU, 2009). Moments are in kN·m and curvatures in 1/m.
        The drawings of the bars were not available, so one rule builds every beam:

        - The clear cover to the ties is 40 mm, and the steel is centred and has no fillets.
        - Four bottom bars lie in two layers of two, 25 mm clear, the larger outside. Fewer lie in one layer.
        - All bars have the fy and fu of the bottom bars, averaged by area. A double hoop counts as four legs each way.

        ### Peak (table 4.2)

        {Table("Beam | M, ours | Thesis | Test | Ours/thesis | Test/ours | Curvature, ours | Thesis | Test", SrcBeams.All.Select(PeakRow))}

        Test/ours has {Spread(beam => beam.Thesis["peakTest"] / beam.Peak)}.
        The limits are 7 % from the thesis for each beam, a mean of 0.93 to 1.03, and a standard deviation of 0.05.
        A mean below 1 says that the analysis is a little stronger than the tests, as the thesis's is.

        ### Hand methods, and shares of the peak (table 4.3)

        Shares are in per cent: ours, then the thesis's.

        {Table("Beam | Test | Superposition | ACI | Full plastic | Outer tension bars | Bottom flange", SrcBeams.All.Select(HandRow))}
        """;

    private static string Yields() => $"""
        ### First yield (table 4.1)

        {Table("Beam | First to yield | M, ours | Thesis | Test | Curvature, ours | Thesis | Test", SrcBeams.All.Select(YieldRow))}

        For the yield moment, ours/thesis has {Spread(beam => beam["yield.moment"] / beam.Thesis["yieldThesis"])}.
        Test/ours has {Spread(beam => beam.Thesis["yieldTest"] / beam["yield.moment"])}: **the tested beams yielded well before either
        analysis says**. The thesis puts that down to residual stress and slip. In its analysis the bottom flange is always first to yield.
        """;

    private static string Trends() => $"""
        ### Ductility

        Closer ties and cover plates both leave more of the peak at a curvature of {Fixed(SrcBeams.LargeCurvature, 2)}.
        A ratio marked ≥ belongs to a curve that ends at a strain limit while still above 80 % of its peak, so it does not rank the beams.
        Only these trends are verified: the thesis tabulates no ductility.

        {Table("Beam | Ties | Cover plates | Moment kept | Curvature ductility", TrendBeams().Select(TrendRow))}
        """;

    private static IEnumerable<TestedBeam> TrendBeams()
    {
        string[] plain = ["S1-T1", "S1-T2", "D1", "D1-T2", "S1"], plated = ["S4", "S5", "S6", "D2"];
        return plain.Select(SrcBeams.Named).Concat(plated.SelectMany(name => new[] { SrcBeams.WithoutPlates(name), SrcBeams.Named(name) }));
    }

    private static string Fixed(double value, int decimals) => value.ToString($"F{decimals}", CultureInfo.InvariantCulture);

    private static string Table(string headings, IEnumerable<string[]> rows) => string.Join('\n', rows
        .Select(row => $"| {string.Join(" | ", row)} |")
        .Prepend(string.Concat(Enumerable.Repeat("|---", headings.Split('|').Length)) + "|").Prepend($"| {headings} |"));

    private static string Verdict((string Status, double Ratio) result) => $"`{result.Status}`, ratio {Fixed(result.Ratio, 3)}";

    private static string Loss(double fc) => $"{Fixed(100 * (1 - NewRcColumns.LeastStrengthKept(fc)), 1)} %";

    private static string Spread(Func<TestedBeam, double> valueOf)
    {
        var (mean, deviation) = SrcBeams.Statistics(valueOf);
        return $"a mean of {Fixed(mean, 3)} and a standard deviation of {Fixed(deviation, 3)}";
    }

    private static string[] Row(Agreement agreement) => [agreement.Name, Fixed(agreement.Points, 0), $"{Fixed(agreement.Worst, 4)} %"];

    private static string[] Row(TestedColumn column) =>
        [column.Name, .. column.Ours.Zip(column.Paper, (ours, paper) => $"{Fixed(ours, 3)} / {Fixed(paper, 2)}"), Fixed(column.Difference, 3)];

    private static string[] Moments(TestedBeam beam, string point) =>
        [Fixed(beam[$"{point}.moment"], 0), beam.Thesis.Text($"{point}Thesis"), beam.Thesis.Text($"{point}Test")];

    private static string[] Curvatures(TestedBeam beam, string point) =>
        [Fixed(beam[$"{point}.curvature"], 4), Fixed(beam.Thesis[$"{point}CurvatureThesis"], 4), Fixed(beam.Thesis[$"{point}CurvatureTest"], 4)];

    private static string[] PeakRow(TestedBeam beam) =>
    [
        beam.Thesis.Name, .. Moments(beam, "peak"), Fixed(beam.Peak / beam.Thesis["peakThesis"], 3), Fixed(beam.Thesis["peakTest"] / beam.Peak, 3),
        .. Curvatures(beam, "peak"),
    ];

    private static string[] YieldRow(TestedBeam beam) =>
        [beam.Thesis.Name, ((string)beam.Ours["yield"]!["part"]!).Replace('-', ' '), .. Moments(beam, "yield"), .. Curvatures(beam, "yield")];

    private static string[] HandRow(TestedBeam beam) =>
    [
        beam.Thesis.Name,
        beam.Thesis.Text("peakTest"),
        .. beam.Ours.SelectTokens("handMethods.*").Select(moment => Fixed((double)moment, 0)),
        $"{Fixed(beam.Share("outer-tension-bars"), 1)} / {Fixed(beam.Thesis["outerBarsShare"], 1)}",
        $"{Fixed(beam.Share("bottom-flange"), 1)} / {Fixed(beam.Thesis["bottomFlangeShare"], 1)}",
    ];

    private static string[] TrendRow(TestedBeam beam) =>
    [
        beam.Thesis.Name,
        $"{beam.Thesis.Text("hoops")} #3 at {beam.Thesis.Text("spacing")} mm",
        beam.Ours.SelectToken("shares[?(@.part == 'top-plate')]") is not null ? "yes" : beam.Thesis.Text("plateWidth") == "" ? "no" : "taken off",
        $"{Fixed(100 * beam.KeptAt(SrcBeams.LargeCurvature), 1)} %",
        ((string?)beam.Ours["ductility"]!["limit"] == "end-of-curve" ? "≥ " : "") + Fixed(beam.Ductility, 1),
    ];
}
