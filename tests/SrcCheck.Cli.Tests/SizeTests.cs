using Newtonsoft.Json.Linq;

namespace SrcCheck.Cli.Tests;

/// <summary>
/// Ties of Fy = 2500 kgf/cm² need 0.9 × 2.5 tf for each cm². In a separate calculation from the catalogue's dimensions, with
/// A = 2 b tf + (d − 2 tf) tw + (4 − π) r², the lightest sizes for 300 tf (133.33 cm²) are given in each test.
/// </summary>
internal sealed class SizeTests : CommandTest
{
    private static readonly string[] Shapes = ["BH300x300x10x15", "BH300x300x10x18", "BH300x300x10x20", "BH400x300x10x18", "BH300x300x10x17"];

    [Test]
    public void A_failing_group_gets_the_lightest_rolled_shape_that_passes_and_the_weight_that_it_adds()
    {
        var group = Size(Project(("A", 300), ("B", 10))).Json["groups"]!.Single();

        Assert.That(((string?)group["section"], (string?)group["outcome"]), Is.EqualTo(("RH300x305x15x15", "change")));
        Assert.That((double)group["ratio"]!, Is.EqualTo(300 / (0.9 * 2.5 * 133.45)).Within(1e-4));
        Assert.That((double)group["weightChange"]!, Is.EqualTo(2 * 350.5 * (133.45 - 117) * 7850e-6).Within(0.1));
        Assert.That(
            group["sections"]!.Select(row => $"{row["role"]} {row["status"]}"),
            Is.EqualTo(["present fail", "alternative fail", "alternative fail", "proposed pass", "alternative pass", "alternative pass"]));
    }

    [TestCase("RH482x300x11x15", "--min-depth", "35")]
    [TestCase("RH440x300x11x18", "--min-depth", "350 mm", "--max-depth", "44")]
    public void Depth_limits_are_kept(string lightest, params string[] options) =>
        Assert.That(Sections(Size(Project(("A", 300)), options)), Is.EqualTo([lightest]));

    [Test]
    public void Nothing_is_sized_unless_it_fails_or_is_asked_for()
    {
        var project = Project(("A", 260), ("B", 200));
        var list = Folder.Write("shapes.txt", "BH300x300x10x12\r\n\r\nBH300x300x10x20\r\n");

        Assert.That(Sections(Size(project)), Is.Empty);
        Assert.That((string?)Size(project, "--all", "--candidates", list).Json["groups"]![0]!["outcome"], Is.EqualTo("keep"));

        // 99.6 cm² carries 224.1 tf.
        Assert.That(Sections(Size(project, "--all", "--each", "--candidates", list)), Is.EqualTo(["S", "BH300x300x10x12"]));
        Assert.That(Sections(Size(project, "--member", "1F/B", "--candidates", list)), Is.EqualTo(["BH300x300x10x12"]));
        Assert.That(Sections(Size(project, "--group", "both=A, 1F/B", "--candidates", list)), Is.EqualTo(["S"]));
    }

    // Of the five, 134.4, 144.4 and 146 cm² pass; the second is 40 cm deep.
    [Test]
    public void The_project_file_gives_candidates_groups_and_limits()
    {
        Folder.Write("office.csv", "Name,Shape\n" + string.Concat(Shapes.Select((shape, index) => $"T{index},{shape}\n")));
        var project = WithSizing(
            """{ "lists": ["office.csv"], "groups": [ { "name": "deep", "members": ["B"], "minDepth": 35 }, """
            + """{ "name": "named", "members": ["C"], "candidates": ["T2", "T0"] } ] }""",
            ("A", 300), ("B", 300), ("C", 300));

        var groups = Size(project).Json["groups"]!.Select(group => $"{group["name"]} {group["section"]}");

        Assert.That(groups, Is.EqualTo(["deep T3", "named T2", "S T1"]));
        Assert.That(Outcome.Of("check", project, "--json").Json["members"]!.Select(row => (string?)row["section"]), Is.All.EqualTo("S"));
    }

    [Test]
    public void With_no_passing_candidate_nothing_is_proposed_and_the_nearest_are_shown()
    {
        var run = Size(Project(("A", 900)), "--candidates", Folder.Write("shapes.txt", string.Join('\n', Shapes))).Json;

        Assert.That(((string?)run["groups"]![0]!["outcome"], (string?)run["notPassing"]![0]), Is.EqualTo(("none", "A")));
        Assert.That(run["groups"]![0]!["sections"]!.Skip(1).Select(row => (string?)row["name"]), Is.EqualTo([Shapes[1], Shapes[3], Shapes[2]]));
    }

    [Test]
    public void An_incomplete_check_is_no_pass()
    {
        var project = JObject.Parse(File.ReadAllText(Project(("A", 300))));
        project["members"]![0]!["doubts"] = new JArray("Unsure");

        Assert.That(Sections(Size(Folder.Write("doubted.json", project.ToString()))), Is.EqualTo(new string?[] { null }));
    }

    [Test]
    public void A_member_without_forces_keeps_its_section_and_is_named()
    {
        var group = Size(Project(("A", 300), ("B", null))).Json["groups"]!.Single();

        Assert.That(group["members"]!.Values<string>(), Is.EqualTo(["A"]));
        Assert.That(group["notes"]!.Values<string>(), Has.Some.Contains("cannot be checked: 1F/B"));
    }

    [Test]
    public void The_sized_project_passes_warns_of_its_old_forces_and_is_never_written_over_as_an_input()
    {
        var project = Project(("=1+2", 300));
        var before = File.ReadAllBytes(project);
        var sized = Path.Combine(Out, "sized-project.json");

        Assert.That(Outcome.Of("size", project, "--out", Out).Out, Does.Contain("Run the analysis again"));
        var check = Outcome.Of("check", sized, "--strict");
        var written = Outputs();

        Assert.That((check.Status, check.Error.Contains("forces are still those of the old", StringComparison.Ordinal)), Is.EqualTo((0, true)));
        Assert.That(File.ReadAllText(Path.Combine(Out, "sizing.csv")), Does.Contain("'=1+2").And.Not.Contain(",=1+2"));
        Assert.That(Outcome.Of("size", sized, "--all", "--out", Out).Status, Is.EqualTo(2));
        Assert.That(Outputs(), Is.EqualTo(written));
        Assert.That(File.ReadAllBytes(project), Is.EqualTo(before));
    }

    [TestCase("no member \"Z\"", "--member", "Z")]
    [TestCase("no group or section \"Z\"", "--group", "Z")]
    [TestCase("needs a name and members", "--group", "Z=")]
    [TestCase("is in both", "--group", "S", "--member", "A")]
    [TestCase("takes a depth", "--max-depth", "0")]
    [TestCase("takes a depth", "--max-depth", "5 tf")]
    [TestCase("least depth exceeds", "--max-depth", "30", "--min-depth", "40")]
    public void A_request_that_cannot_be_met_is_refused(string cause, params string[] options) =>
        AssertRefused(Size(Project(("A", 300)), options), cause);

    [TestCase("""{ "shapes": ["RH5O0x200"] }""", "sizing.shapes[0]")]
    [TestCase("""{ "groups": [ { "name": "G" } ] }""", "has no members")]
    [TestCase("""{ "groups": [ { "name": "G", "sections": ["X"] } ] }""", "which no member has")]
    [TestCase("""{ "groups": [ { "name": "G", "members": ["A"], "candidates": ["X"] } ] }""", "not a listed candidate")]
    [TestCase("""{ "lists": ["gone.csv"] }""", "gone.csv")]
    public void A_bad_sizing_key_is_refused(string sizing, string cause) => AssertRefused(Size(WithSizing(sizing, ("A", 300))), cause);

    [TestCase("BH300x300x10x20\nBH300x300", "line 2")]
    [TestCase("Name,Shape\nA,BH300", "list.csv, section \"A\": \"BH300\" is not a possible steel shape")]
    [TestCase("Name,Shape,Grde\nA,BH300x300x10x20,SN490B", "list.csv: These columns are not known: Grde.")]
    [TestCase("Name,Shape,Grade\nA,BH300x300x10x20,SN490B\nB", "list.csv: It holds notes")]
    [TestCase("nothing here", "lists no candidates")]
    public void A_bad_list_is_refused(string list, string cause) =>
        AssertRefused(Size(Project(("A", 300)), "--candidates", Folder.Write("list.csv", list)), cause);

    private static Outcome Size(string project, params string[] options) => Outcome.Of(["size", project, "--json", .. options]);

    private static IEnumerable<string?> Sections(Outcome run) => run.Json["groups"]!.Select(group => (string?)group["section"]);

    private static void AssertRefused(Outcome run, string cause)
    {
        Assert.That(run.Error, Does.Contain(cause));
        Assert.That((run.Status, run.Out), Is.EqualTo((2, "")));
    }

    private string WithSizing(string sizing, params (string Id, double? Tension)[] members)
    {
        var project = JObject.Parse(File.ReadAllText(Project(members)));
        project["sizing"] = JObject.Parse(sizing);
        return Folder.Write("project.json", project.ToString());
    }
}
