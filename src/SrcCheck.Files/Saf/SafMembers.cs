using SrcCheck.Checking.Model;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Text;
using SrcCheck.Files.Frames;
using SrcCheck.Files.Reading;
using SrcCheck.Files.Tables;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Files.Saf;

/// <summary>Members, with their local axes turned into our rotation.</summary>
internal sealed class SafMembers(SafWorkbook workbook, PartialModel model, DepthAxis depth)
{
    private readonly Dictionary<string, TableRow> _nodes = workbook.By(SafWorkbook.Nodes, "Name");
    private readonly ILookup<string, TableRow> _hinges = workbook[SafWorkbook.Hinges].ToLookup(row => row.RequiredText("Member"));
    private readonly SafSections _sections = new(workbook, model);
    private readonly FrameList _frames = new(model);
    private readonly Func<Point3, Point3> _zUp = workbook.Setting<Func<Point3, Point3>>(
        "Global coordinate system",
        ("Z vertical", p => p), ("minus Z vertical", p => new(p.X, -p.Y, -p.Z)),
        ("Y vertical", p => new(p.X, -p.Z, p.Y)), ("minus Y vertical", p => new(p.X, p.Z, -p.Y)),
        ("X vertical", p => new(p.Y, p.Z, p.X)), ("minus X vertical", p => new(p.Y, -p.Z, -p.X)));

    public void Read()
    {
        _frames.SetLevels(workbook[SafWorkbook.Storeys].Select(row => (row.RequiredText("Name"), Length(row, "Height level"))));
        foreach (var row in workbook[SafWorkbook.Members])
            _frames.Add(Member(row), row);
        foreach (var row in workbook[SafWorkbook.Ribs])
            model.Warnings.Add(FrameTexts.Get("rib-not-read", model.File, row.RequiredText("Name")));

        var held = workbook[SafWorkbook.Supports].Concat(workbook[SafWorkbook.Surfaces]).SelectMany(row => List(row.Text("Nodes|Node")));
        _frames.Held.AddRange(held.Where(_nodes.ContainsKey).Select(name => Point(_nodes[name])));
        _frames.Finish();
    }

    private static string[] List(string? text) => text?.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    // A name of a type may be anything, and exporters call every member a column or "General", so the slope decides but for bracing.
    private static MemberType? TypeOf(TableRow row, MemberType bySlope) => Header.Key(row.Text("Type") ?? "") switch
    {
        var type when type.Contains("BRAC", StringComparison.Ordinal) => MemberType.Brace,
        var type when type.Contains("COLUMN", StringComparison.Ordinal) && bySlope != MemberType.Beam => MemberType.Column,
        "BEAM" or "RAFTER" when bySlope != MemberType.Column => MemberType.Beam,
        _ => null,
    };

    private Member Member(TableRow row)
    {
        var name = row.RequiredText("Name");
        var nodes = Array.ConvertAll(List(row.RequiredText("Nodes")), node =>
            Point(_nodes.GetValueOrDefault(node) ?? throw row.Error("Nodes", FileTexts.Get("point-missing", node))));
        if (nodes is not [var start, .., var end])
            throw row.Error("Nodes", FrameTexts.Get("line-too-short"));

        var along = FrameGeometry.Along(start, end);
        var isStraight = Array.TrueForAll(List(row.Text("Segments")), segment => Header.Key(segment) == "LINE")
            && Array.TrueForAll(nodes, node => (node - start).Cross(along).Length < 0.1);
        var member = _frames.New(name, start, end, TypeOf(row, FrameGeometry.TypeOf(start, end)));
        var rotation = isStraight ? Rotation(row, member, along) : 0;
        var isTruss = Header.Key(row.Text("Behaviour in analysis") ?? "Standard") != "STANDARD";
        string Fixity(TableRow hinge, Axis axis) => Header.Key(hinge.RequiredText(axis == Axis.X != depth.IsY ? "fiy" : "fiz"));
        PerAxis<bool> Released(string end) => Axes.Each(axis => isTruss || _hinges[name].Any(hinge =>
            Header.Key(hinge.Text("Position") ?? "") is var position && (position == end || position == "BOTH")
            && Fixity(hinge, axis) == "FREE"));
        bool HasSpring(Axis axis) => _hinges[name].Any(hinge => Fixity(hinge, axis) is not ("RIGID" or "FREE"));
        return member with
        {
            Section = row.Text("Cross section") is { } section ? _sections.Use(section) : null,
            Rotation = rotation ?? 0,
            HasFixedEnds = Axes.Each(axis => !isTruss && _hinges[name].All(hinge => Fixity(hinge, axis) == "RIGID")),
            Releases = new(Released("BEGIN"), Released("END")) { HasSpring = isTruss ? default : Axes.Each(HasSpring) },
            Obstacle = !isStraight ? FrameTexts.Get("member-curved")
                : row.Text("Arbitrary definition") is not null ? FrameTexts.Get("member-not-prismatic")
                : null,
            Doubts = rotation is null ? [FrameTexts.Get("axes-undefined")] : [],
        };
    }

    private double? Rotation(TableRow row, Member member, Point3 along)
    {
        var system = Header.Key(row.RequiredText("LCS"));
        if (system is not ("YBYVECTOR" or "ZBYVECTOR" or "YBYPOINT" or "ZBYPOINT"))
            throw row.Error("LCS", FileTexts.Get("unknown-value", row.RequiredText("LCS"), "Y by vector, Z by vector, Y by point, Z by point"));

        var given = system.EndsWith("POINT", StringComparison.Ordinal) ? Point(row) - member.Start!.Value : Point(row);
        var (y, z) = system[0] == 'Y' ? (given, along.Cross(given)) : (given.Cross(along), given);
        return FrameGeometry.Rotation(member, depth.Sign * (depth.IsY ? y : z)) + (row.Number("LCS Rotation") ?? 0) is { } degrees
            ? Math.IEEERemainder(degrees, 360) + 0
            : null;
    }

    private Point3 Point(TableRow row) => _zUp(new Point3(Length(row, "Coordinate X"), Length(row, "Coordinate Y"), Length(row, "Coordinate Z")));

    private double Length(TableRow row, string column) =>
        row.Quantity(column, Dimension.Length, workbook.Unstated?.Length) ?? throw row.Empty(column);
}
