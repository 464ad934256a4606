using SrcCheck.Checking.Cancelling;
using SrcCheck.Checking.Model;
using SrcCheck.Codes.Text;
using SrcCheck.Files.E2k;
using SrcCheck.Files.ForceTables;
using SrcCheck.Files.Frames;
using SrcCheck.Files.Ifc;
using SrcCheck.Files.Merging;
using SrcCheck.Files.Midas;
using SrcCheck.Files.Project;
using SrcCheck.Files.Reading;
using SrcCheck.Files.Saf;
using SrcCheck.Files.Sap;
using SrcCheck.Files.Sizing;
using SrcCheck.Files.Tables;

namespace SrcCheck.Files;

/// <summary>What the files of a run say. Beside a host it never changes, so it can be laid over each new state of that host's model.</summary>
internal sealed class ParsedInputs
{
    /// <summary>The first that recognises a file reads it.</summary>
    private static readonly IInputReader[] Readers = [new E2kReader(), new S2kReader(), new MgtReader(), new SafReader(), new TableFileReader()];

    private readonly ProjectFile _project;
    private readonly List<PartialModel> _parts = [];
    private readonly List<Message> _warnings;
    private readonly List<string> _sources;
    private readonly Limits _limits;
    private readonly Origin _origin;
    private readonly AnalysisSide? _side;

    private ParsedInputs(InputFiles files, IEnumerable<string> paths, Structure? model, IfcInputs ifc)
    {
        (_limits, var cancellation) = (files.Limits, files.Cancellation);
        foreach (var path in paths)
            files.Add(path);

        var projectFile = files.All.FirstOrDefault(ProjectReader.Recognises);
        var project = projectFile is null ? new ProjectFile() : projectFile.Read(ProjectReader.Read);
        Admission.RequireMembers(project.Members.Count, _limits, new Origin(projectFile?.Name ?? ""));
        foreach (var (path, origin) in project.Inputs)
            files.Add(path, origin);
        var forceFile = project.ForceFile is { } named ? files.Add(named.Path) : null;
        project = forceFile?.Read(file => project.ForceFile!.ReadInto(project, file, cancellation)) ?? project;

        var lists = project.CandidateLists.Select(path => files.Add(path)).ToList();
        var candidates = project.Sizing.Candidates.Concat(lists.SelectMany(CandidateList.Read)).ToList();
        _project = project with { Sizing = project.Sizing with { Candidates = candidates } };

        var context = new ReadContext(project.TableUnits, cancellation) { Conventions = project.ForceTables, Limits = _limits };
        foreach (var file in files.All.Where(file => file != projectFile && file != forceFile).Except(lists))
        {
            cancellation.ThrowIfCancellationRequested();
            if (ProjectReader.Recognises(file))
                throw file.Error(FileTexts.Get("second-project", projectFile!.Name));
            _parts.Add(Readers.Prepend(ifc).Select(reader => file.Read(input => reader.Read(input, context))).FirstOrDefault(part => part is not null)
                ?? throw file.Error(file.EncodingWarning is null ? FileTexts.Get("not-recognised") : FileTexts.Get("not-recognised-encoding")));
            Admission.RequireMembers(Math.Max(_parts[^1].Members.Count, _parts[^1].Entries.Count), _limits, file);
        }

        _parts.InsertRange(0, ifc.Remarks);
        _warnings = [.. files.All.Select(file => file.EncodingWarning).OfType<Message>()];
        _sources = [.. files.All.Select(file => file.FullPath)];
        _origin = new Origin(string.Join(", ", files.All.Select(file => file.Name)));
        _side = (model ?? ifc.Host) is { } host ? new AnalysisSide(host, _parts, _project, cancellation) : null;
    }

    /// <summary>For a single use.</summary>
    /// <param name="files">Empty. It gives the limits and the cancellation.</param>
    public static (Structure Structure, IfcDocument? Ifc) Once(InputFiles files, IEnumerable<string> paths, Structure? model)
    {
        var ifc = new IfcInputs(hasHost: model is not null);
        return (new ParsedInputs(files, paths, model, ifc).Merge(model ?? ifc.Host, files.Cancellation), ifc.Document);
    }

    /// <summary>From memory, for <see cref="Over"/>.</summary>
    /// <exception cref="InputException">A file is bad.</exception>
    public static ParsedInputs Beside(Structure model, IReadOnlyList<StoredFile> files, CancellationToken cancellation) => Abandonable.Run(
        () => new ParsedInputs(new InputFiles(files) { Cancellation = cancellation }, files.Select(file => file.Name), model, new(hasHost: true)),
        cancellation);

    /// <param name="model">It defines the same loads as the one that the files were read beside.</param>
    /// <exception cref="InputException">The files do not go with the model.</exception>
    public Structure Over(Structure model, CancellationToken cancellation) =>
        Abandonable.Run(() => Merge(model, cancellation), cancellation) with { Sources = model.Sources };

    private Structure Merge(Structure? host, CancellationToken cancellation)
    {
        var structure = StructureBuilder.Build(host is null ? null : (host, _side!), _parts, _project, cancellation);
        Admission.RequireMembers(structure.Members.Count, _limits, _origin);
        structure = SignDoubts.Apply(Segments.Join(structure, _parts, _project.Joins), _parts.SelectMany(part => part.ForceTables));
        return structure with
        {
            Warnings = [.. _warnings, .. structure.Warnings],
            Sizing = _project.Sizing,
            Sources = [.. structure.Sources.Union(_sources)],
        };
    }
}
