using System.CommandLine;
using SrcCheck.Checking.Model;
using SrcCheck.Checking.Sizing;
using SrcCheck.Cli.Views;
using SrcCheck.Codes.Text;
using SrcCheck.Files;
using SrcCheck.Files.Project;
using SrcCheck.Files.Sizing;
using SrcCheck.Reports;
using SrcCheck.Reports.Sizing;

namespace SrcCheck.Cli.Commands;

internal sealed class SizeCommand(Terminal terminal, CancellationToken cancellation)
{
    private const string ProjectName = "sized-project.json";

    private readonly Argument<string[]> _inputs = Parameters.Inputs(terminal);
    private readonly Option<string[]> _members = Parameters.Valued<string[]>("--member", "ID", terminal.Render(SizingTexts.Get("help-member")));
    private readonly Option<string[]> _groups = Parameters.Valued<string[]>("--group", "NAME", terminal.Render(SizingTexts.Get("help-group")));
    private readonly Option<bool> _all = Parameters.Flag("--all", terminal.Render(SizingTexts.Get("help-all")));
    private readonly Option<bool> _each = Parameters.Flag("--each", terminal.Render(SizingTexts.Get("help-each")));
    private readonly Option<string[]> _lists = Parameters.Valued<string[]>("--candidates", "FILE", terminal.Render(SizingTexts.Get("help-candidates")));
    private readonly Option<string> _least = Parameters.Valued<string>("--min-depth", "DEPTH", terminal.Render(SizingTexts.Get("help-min-depth")));
    private readonly Option<string> _most = Parameters.Valued<string>("--max-depth", "DEPTH", terminal.Render(SizingTexts.Get("help-max-depth")));
    private readonly Option<string> _folder = Parameters.Valued<string>("--out", "DIR", terminal.Render(SizingTexts.Get("help-out")));
    private readonly Option<bool> _json = Parameters.Json(terminal);

    public Command Create()
    {
        var command = new Command("size", terminal.Render(SizingTexts.Get("help-size")))
        {
            _inputs, _members, _groups, _all, _each, _lists, _least, _most, _folder, _json,
        };
        command.SetAction(line =>
        {
            try
            {
                return (int)Run(line);
            }
            catch (SizingException exception)
            {
                return (int)terminal.Refuse(exception.Reason);
            }
        });
        return command;
    }

    private static double? Depth(ParseResult line, Option<string> option, Unit usual)
    {
        if (line.GetValue(option) is not { } text)
            return null;
        var figures = text.TakeWhile(letter => !char.IsLetter(letter)).Count();
        var unit = figures == text.Length ? usual : Units.Find(text[figures..], Dimension.Length);
        return Parameters.Number(text[..figures]) * unit?.Size is > 0 and var depth
            ? depth
            : throw new SizingException(SizingTexts.Get("needs-depth", option.Name, usual.Name, text));
    }

    private ExitStatus Run(ParseResult line)
    {
        var isJson = line.GetValue(_json);
        var (result, written) = terminal.IsErrorOnScreen && !isJson ? ProgressBar.During(terminal, stages => Work(line, stages)) : Work(line, null);
        var shown = terminal with { Units = result.Before.Units };
        shown.Warn(result.Before.Warnings);
        if (isJson)
        {
            SizingFiles.WriteJson(terminal.Out, result, terminal.Language);
            return ExitStatus.Completed;
        }

        SizingView.Show(shown, result);
        if (written.Count > 0 || result.Proposals.Any(proposal => proposal.IsChange))
            shown.Say(written.Count > 0 ? CliTexts.Get("wrote", written) : SizingTexts.Get("hint-out"));
        return ExitStatus.Completed;
    }

    private (SizingResult Result, IReadOnlyList<string> Written) Work(ParseResult line, IStages? stages)
    {
        stages?.Begin(CliTexts.Get("stage-reading"));
        var structure = StructureLoader.Load(line.GetRequiredValue(_inputs), cancellation: cancellation);
        if (structure.Members.Count == 0)
            throw new SizingException(CliTexts.Get("no-members"));
        var lists = line.GetValue(_lists) ?? [];
        if (lists.Length > 0)
        {
            var candidates = lists.SelectMany(list => CandidateList.Read(list, cancellation));
            structure = structure with { Sizing = structure.Sizing with { Candidates = [.. candidates] } };
        }

        var depth = new DepthLimits(Depth(line, _least, structure.Units.Length), Depth(line, _most, structure.Units.Length));
        if (depth.Least > depth.Most)
            throw new SizingException(SizingTexts.Get("depths-crossed"));
        var asked = new GroupChoice(structure).Of(line.GetValue(_members) ?? [], line.GetValue(_groups) ?? []);
        var groups = (asked.Count > 0 ? asked : DesignGroup.All(structure))
            .SelectMany(group => line.GetValue(_each) ? group.Members.Select(group.Only) : [group])
            .Select(group => group with { Depth = depth.Over(group.Depth) }).ToList();

        stages?.Begin(SizingTexts.Get("stage-sizing"), groups.Count);
        var result = Sizer.Run(structure, groups, onlyFailing: asked.Count == 0 && !line.GetValue(_all), stages, cancellation);
        if (line.GetValue(_folder) is not { } folder)
            return (result, []);

        // A group that names sections would no longer find them, so the project is written without its groups.
        stages?.Begin(CliTexts.Get("stage-writing"));
        var project = new ProjectWriter(result.Resized with { Sizing = structure.Sizing with { Groups = [] } }).Files(ProjectName);
        List<OutputFile> files = [.. SizingFiles.Of(result, terminal.Language), .. project.Select(file => new OutputFile(file.Name, file.Write))];
        return (result, OutputFolder.Write(folder, files, [.. structure.Sources, .. lists], cancellation));
    }
}
