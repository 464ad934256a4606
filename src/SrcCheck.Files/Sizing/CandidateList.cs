using SrcCheck.Checking.Catalogues;
using SrcCheck.Checking.Model;
using SrcCheck.Checking.Sizing;
using SrcCheck.Codes.Text;
using SrcCheck.Files.Reading;
using SrcCheck.Files.Tables;

namespace SrcCheck.Files.Sizing;

/// <summary>A file of an office's candidates: steel shapes one to a line, or a list of sections as a check reads it.</summary>
internal static class CandidateList
{
    /// <exception cref="InputException">The file is bad, or lists nothing.</exception>
    public static List<ListedCandidate> Read(string path, CancellationToken cancellation) =>
        Read(new InputFiles { Cancellation = cancellation }.Add(path));

    public static List<ListedCandidate> Read(InputFile list) => list.Read(file =>
    {
        if (!file.IsWorkbook && ShapeNames.Parse(file.Head.TrimStart().Split('\r', '\n')[0]) is not null)
            return Shapes(file);

        var model = new TableFileReader().Read(file, new ReadContext(null, file.Cancellation));
        if (model is not { Sections.Count: > 0 })
            throw file.Error(SizingTexts.Get("not-a-candidate-list"));

        // A column that was passed over would leave the present section's value in its place.
        if (model.UnreadColumns.Count > 0)
            throw file.Error(SizingTexts.Get("list-columns-unknown", FileTexts.Some(model.UnreadColumns)));
        if (model.Warnings.Count > 0)
            throw file.Error(SizingTexts.Get("list-not-plain"));
        return model.Sections.Select(section => Fault(section.Value.Steel?.Shape) is { } fault
            ? throw new InputException(file.Name, FileTexts.Get("at-section", section.Key), fault)
            : new ListedCandidate(section.Key, section.Value)).ToList();
    });

    /// <summary>Null for no shape or a sound one.</summary>
    public static Message? Fault(string? shape) =>
        shape is null || ShapeNames.Parse(shape) is { IsValid: true } ? null : SizingTexts.Get("not-a-shape", shape);

    private static List<ListedCandidate> Shapes(InputFile file) =>
    [
        .. TextLines.Of(file, file.Cancellation).Select(line => (line.Number, Text: line.Text.Trim())).Where(line => line.Text.Length > 0)
            .Select(line => Fault(line.Text) is { } fault
                ? throw new InputException(file.Name, FileTexts.Get("at-line", line.Number), fault)
                : ListedCandidate.OfShape(line.Text)),
    ];
}
