using System.CommandLine;
using SrcCheck.Checking.Analysis;
using SrcCheck.Codes.Text;
using SrcCheck.Reports.Analysis;
using SrcCheck.Reports.Plots;

namespace SrcCheck.Cli.Commands;

internal sealed class SectionCommand(Terminal terminal, CancellationToken cancellation) : AnalysisCommand(terminal, cancellation)
{
    private readonly Option<double?> _axial = NumberOption("--axial", "P", terminal.Render(CliTexts.Get("help-slice-axial")));
    private readonly Option<double?> _direction = NumberOption("--direction", "ANGLE", terminal.Render(CliTexts.Get("help-direction")));
    private readonly Option<(double Axial, double Angle)[]> _points = new("--at")
    {
        Description = terminal.Render(CliTexts.Get("help-at")),
        HelpName = "P,ANGLE",
        CustomParser = result => [.. result.Tokens.Select(token =>
            token.Value.Split(',').Select(Parameters.Number).ToList() is [{ } axial, { } angle] ? (axial, angle) : Refused<(double, double)>(result))],
    };

    public Command Create() => Create("section", CliTexts.Get("help-section"), _points, _axial, _direction);

    protected override (AnalysisReport? Report, Message? Refusal) Analyse(ParseResult line, SectionAnalysis analysis, PlotStyle style)
    {
        var (surface, unit) = (analysis.Surface, style.Units.Force.Size);
        static Quantity Force(double value) => new(value, Dimension.Force);
        Message Beyond(double force) =>
            CliTexts.Get("axial-out-of-range", Force(force), Force(surface.Nominal.PureTension.P), Force(surface.Nominal.PureCompression.P));

        List<AskedPoint> points = [];
        foreach (var (force, angle) in line.GetValue(_points) ?? [])
        {
            if (surface.At(force * unit, angle) is not { } point)
                return (null, Beyond(force * unit));
            points.Add(new AskedPoint(force * unit, angle, point));
        }

        var axial = line.GetValue(_axial) * unit;
        return axial is { } level && surface.At(level, 0) is null
            ? (null, Beyond(level))
            : (new SectionReport(analysis, style, points, axial, line.GetValue(_direction)), null);
    }
}
