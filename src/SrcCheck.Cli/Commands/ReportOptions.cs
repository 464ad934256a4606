using System.CommandLine;
using SrcCheck.Checking.Model;
using SrcCheck.Codes.Text;
using SrcCheck.Reports.Report;

namespace SrcCheck.Cli.Commands;

/// <summary>The options of <c>check</c> that shape <c>report.html</c>.</summary>
internal sealed class ReportOptions(Terminal terminal)
{
    private readonly Option<string> _sheets = Parameters.Valued<string>("--sheets", "governing|all|none", terminal.Render(CliTexts.Get("help-sheets")))
        .AcceptOnlyFromAmong("governing", "all", "none");
    private readonly Option<string[]> _members = Parameters.Valued<string[]>("--member", "ID", terminal.Render(CliTexts.Get("help-sheet-member")));
    private readonly Option<string> _title = Parameters.Valued<string>("--title", "TEXT", terminal.Render(CliTexts.Get("help-title")));
    private readonly Option<string> _engineer = Parameters.Valued<string>("--engineer", "TEXT", terminal.Render(CliTexts.Get("help-engineer")));

    public List<Option> All => [_sheets, _members, _title, _engineer];

    /// <summary>What is wrong with a line that has no <c>--out</c>; null when it asks nothing of the report.</summary>
    public Message? WithoutFolder(ParseResult line) =>
        All.Find(option => line.GetResult(option) is not null) is { } given ? CliTexts.Get("needs-out", given.Name) : null;

    /// <exception cref="InputException">A name is that of no member, or of several.</exception>
    public CalculationReport Apply(ParseResult line, CalculationReport report) => report with
    {
        Project = line.GetValue(_title),
        Engineer = line.GetValue(_engineer),
        Sheets = new SheetChoice(Enum.Parse<SheetScope>(line.GetValue(_sheets) ?? nameof(SheetScope.Governing), ignoreCase: true))
        {
            Chosen = (line.GetValue(_members) ?? []).Select(name => IdOf(report.Structure, name)).ToHashSet(),
        },
    };

    private string IdOf(Structure structure, string name) =>
        MemberChoice.TryFind(structure, name, out var member, out var refusal) ? member.Id : throw new InputException(_members.Name, null, refusal);
}
