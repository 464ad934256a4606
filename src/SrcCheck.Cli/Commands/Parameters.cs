using System.CommandLine;
using System.Globalization;

namespace SrcCheck.Cli.Commands;

/// <summary>The arguments and options that several commands take.</summary>
internal static class Parameters
{
    public static Argument<string[]> Inputs(Terminal terminal) => new("INPUT")
    {
        Description = terminal.Render(CliTexts.Get("help-inputs")),
        Arity = ArgumentArity.OneOrMore,
    };

    public static Option<bool> Json(Terminal terminal) => Flag("--json", terminal.Render(CliTexts.Get("help-json")));

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<T> Valued<T>(string name, string value, string description) => new(name) { Description = description, HelpName = value };

    /// <summary>Null unless the text is one finite number, in any culture's eyes.</summary>
    public static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;

    /// <summary>As it is typed: <c>--out DIR</c>.</summary>
    public static string Form(Option option) => $"{option.Name} {option.HelpName}".TrimEnd();

    /// <summary>A command to suggest, quoted so that it can be pasted into a shell.</summary>
    public static string Suggest(params IEnumerable<string> words) => string.Join(' ', words.Prepend(Application.Name).Select(Quoted));

    private static string Quoted(string word)
    {
        var isWindows = OperatingSystem.IsWindows();
        if (word.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.' or '/' or ':' || (isWindows && letter == '\\')))
            return word;
        return isWindows
            ? $"\"{word.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }
}
