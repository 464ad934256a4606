using System.CommandLine;
using SrcCheck.Checking.Comparing;
using SrcCheck.Cli.Views;
using SrcCheck.Files.Results;
using SrcCheck.Reports;
using SrcCheck.Reports.Comparing;

namespace SrcCheck.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal, CancellationToken cancellation)
    {
        var old = new Argument<string>("OLD") { Description = terminal.Render(ComparingTexts.Get("help-old")) };
        var now = new Argument<string>("NEW") { Description = terminal.Render(ComparingTexts.Get("help-new")) };
        var least = new Option<string>("--tolerance") { Description = terminal.Render(ComparingTexts.Get("help-tolerance")), HelpName = "RATIO" };
        var folder = new Option<string>("--out") { Description = terminal.Render(ComparingTexts.Get("help-out")), HelpName = "DIR" };
        var json = Parameters.Json(terminal);
        var strict = Parameters.Flag("--strict", terminal.Render(ComparingTexts.Get("help-strict")));
        var command = new Command("compare", terminal.Render(ComparingTexts.Get("help-compare"))) { old, now, least, folder, json, strict };
        command.SetAction(line =>
        {
            if (Tolerance(line.GetValue(least)) is not { } tolerance)
                return (int)terminal.Refuse(ComparingTexts.Get("needs-zero-or-more", least.Name, line.GetValue(least)!));

            string[] inputs = [line.GetRequiredValue(old), line.GetRequiredValue(now)];
            var comparison = Comparison.Of(ResultsReader.Read(inputs[0], cancellation), ResultsReader.Read(inputs[1], cancellation), tolerance);
            var written = line.GetValue(folder) is { } path
                ? OutputFolder.Write(path, ComparisonFiles.Of(comparison, terminal.Language, terminal.Units), inputs, cancellation)
                : [];
            Show(terminal, comparison, written, line.GetValue(json));
            return (int)(line.GetValue(strict) && comparison.Members.Any(change => change.IsWorse) ? ExitStatus.NotAllPassed : ExitStatus.Completed);
        });
        return command;
    }

    private static double? Tolerance(string? text) =>
        text is null ? Comparison.DefaultTolerance : Parameters.Number(text) is >= 0 and var number ? number : null;

    private static void Show(Terminal terminal, Comparison comparison, IReadOnlyList<string> written, bool isJson)
    {
        terminal.Warn(comparison.Warnings);
        if (isJson)
        {
            ComparisonJson.Write(terminal.Out, comparison, terminal.Language, terminal.Units);
            return;
        }

        ComparisonView.Show(terminal, comparison);
        terminal.Say(written.Count > 0 ? CliTexts.Get("wrote", written) : ComparingTexts.Get("hint-out"));
    }
}
