using System.CommandLine;
using SrcCheck.Checking.Analysis;
using SrcCheck.Checking.Model;
using SrcCheck.Checking.Sections;
using SrcCheck.Cli.Views;
using SrcCheck.Codes.Text;
using SrcCheck.Files;
using SrcCheck.Reports;
using SrcCheck.Reports.Analysis;
using SrcCheck.Reports.Plots;

namespace SrcCheck.Cli.Commands;

/// <summary>What <c>section</c> and <c>curvature</c> share: finding the section, and giving out the report.</summary>
internal abstract class AnalysisCommand(Terminal terminal, CancellationToken cancellation)
{
    private readonly Argument<string> _project = new("PROJECT") { Description = terminal.Render(CliTexts.Get("help-project")) };
    private readonly Argument<string> _name = new("NAME") { Description = terminal.Render(CliTexts.Get("help-section-name")) };
    private readonly Option<string> _folder = new("--out") { Description = terminal.Render(CliTexts.Get("help-plots-out")), HelpName = "DIR" };
    private readonly Option<bool> _json = Parameters.Json(terminal);
    private readonly Option<string> _zone = new Option<string>("--zone")
    {
        Description = terminal.Render(CliTexts.Get("help-zone")),
        HelpName = "start|middle|end",
    }.AcceptOnlyFromAmong("start", "middle", "end");

    protected static Option<double?> NumberOption(string name, string form, string description) => new(name)
    {
        Description = description,
        HelpName = form,
        CustomParser = result => Parameters.Number(result.Tokens[0].Value) ?? Refused<double?>(result),
    };

    /// <summary><see cref="UsageErrors"/> words the error, from the option's name and form.</summary>
    protected static T? Refused<T>(System.CommandLine.Parsing.ArgumentResult result)
    {
        result.AddError(result.Argument.Name);
        return default;
    }

    protected Command Create(string name, Message help, params Option[] own)
    {
        var command = new Command(name, terminal.Render(help)) { _project, _name };
        foreach (var option in (Option[])[.. own, _zone, _folder, _json])
            command.Add(option);
        command.SetAction(line => (int)Run(line));
        return command;
    }

    /// <returns>The report, or else why there is none.</returns>
    protected abstract (AnalysisReport? Report, Message? Refusal) Analyse(ParseResult line, SectionAnalysis analysis, PlotStyle style);

    private ExitStatus Run(ParseResult line)
    {
        var (path, name) = (line.GetRequiredValue(_project), line.GetRequiredValue(_name));
        var structure = StructureLoader.Load([path], cancellation: cancellation);
        var shown = terminal with { Units = structure.Units };

        Member? member = null;
        var unknown = CliTexts.Get("unknown-section-or-member", name, MemberChoice.Few(structure.Sections.Keys));
        if (!structure.Sections.ContainsKey(name) && !MemberChoice.TryFind(structure, name, unknown, out member, out var refusal))
            return shown.Refuse(refusal);
        if ((member is null ? name : member.Section) is not { } section || !structure.Sections.TryGetValue(section, out var spec))
            return shown.Refuse(CliTexts.Get("member-without-section", name));

        var resolved = SectionResolver.Resolve(section, spec);
        if (resolved.Problem is { } problem)
            return shown.Refuse(CliTexts.Get("section-unusable", path, section, problem.Reason));

        // An end without bars of its own has the middle's.
        var (zones, asked) = (SectionAnalysis.Of(structure, resolved, member), line.GetValue(_zone));
        var analysis = zones.FirstOrDefault(zone => asked is not null && zone.Zone?.Key() == asked)
            ?? zones.First(zone => zone.Zone is null or MemberZone.Middle);
        var (report, obstacle) = Analyse(line, analysis, new PlotStyle(terminal.Language, structure.Units, PlotPalette.Light));
        if (report is null)
            return shown.Refuse(obstacle!);

        List<Message> warnings = [.. structure.Warnings];
        if (asked is null && zones.Count > 1)
            warnings.Add(CliTexts.Get("other-zones", section));
        var written = line.GetValue(_folder) is { } folder ? OutputFolder.Write(folder, report.Files, structure.Sources, cancellation) : [];
        shown.Warn(warnings);
        if (line.GetValue(_json))
            report.WriteJson(terminal.Out, warnings);
        else
            AnalysisView.Show(shown, report, written);
        return ExitStatus.Completed;
    }
}
