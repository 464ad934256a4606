using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Seismic.Braced;

/// <summary>A place between two columns where braces meet a beam.</summary>
/// <param name="Back">The beam's arm towards the start of the span.</param>
/// <param name="Side">+1 when every brace leaves towards the end of the span, −1 towards its start, and 0 when they leave both ways.</param>
internal sealed record BraceNode(double Position, Arm Back, IReadOnlyList<BraceEnd> Braces, int Side)
{
    public double BeamDepth => Back.Member.Reach(Point3.Up) + Back.Member.Reach(-1 * Point3.Up);
}

/// <summary>A beam from one column to the next, with the braces that meet it on the way. Positions run from the first column's axis.</summary>
internal sealed class BracedSpan
{
    /// <summary>The sine of the steepest slope at which a beam is taken as level.</summary>
    public const double Level = 0.1;

    private readonly Point3 _origin;

    private BracedSpan(Arm start, List<Arm> onward)
    {
        (Start, End, Direction) = (start, onward[^1], start.Direction.InPlan());
        _origin = ColumnPoint(Start);
        Length = PositionOf(ColumnPoint(End));
        Members = [.. onward.Select(arm => arm.Member).Distinct()];
        Nodes = [.. onward.SkipLast(1).Select(NodeAt).OfType<BraceNode>()];
        IsContinuous = !onward.SkipLast(1).SelectMany(arm => arm.Joint.Seats)
            .Any(seat => Members.Contains(seat.Member) && seat.IsReleased(Bending(seat.Member)));
    }

    /// <summary>The beam's arm at the first column.</summary>
    public Arm Start { get; }

    /// <summary>Its arm at the second, which points back.</summary>
    public Arm End { get; }

    /// <summary>The unit direction in plan.</summary>
    public Point3 Direction { get; }

    public double Length { get; }

    public IReadOnlyList<FrameMember> Members { get; }

    public IReadOnlyList<BraceNode> Nodes { get; }

    /// <summary>False when it is released between the columns.</summary>
    public bool IsContinuous { get; }

    /// <summary>Null unless a column of the braced frame at one of its ends stands on a beam, which the statics here do not follow.</summary>
    public Message? Transfer => new[] { Start.Joint, End.Joint }.Any(joint => (Nodes.Count > 0 || BraceEnd.At(joint).Any()
        || joint.ArmsOf(MemberType.Column).Any(arm => arm.Member.Systems().Any(SeismicSystems.IsBracedFrame))) && joint.StandsOnBeam())
        ? BracedTexts.Get("column-on-beam")
        : null;

    /// <summary>The braces of its plane that leave its columns towards its level, from as far as the next beam above and below.</summary>
    public IEnumerable<BraceEnd> BracesOfNextFloors => new[] { Start, End }.SelectMany(beam => beam.Joint.ArmsOf(MemberType.Column)
        .SelectMany(column => column.Beyond().TakeThrough(back => back.Joint.ArmsOf(MemberType.Beam).Any(arm => arm.Direction.IsInPlane(Direction))))
        .SelectMany(back => BraceEnd.At(back.Joint)
            .Where(brace => brace.Pull.Z * back.Direction.Z > 0 && brace.Pull.InPlan().Dot(beam.Direction) > Arm.InLine)));

    public double StartFace => PositionOf(Start.Seat.Point) + (Start.DistanceToFace(MemberType.Column) ?? 0);

    public double EndFace => PositionOf(End.Seat.Point) - (End.DistanceToFace(MemberType.Column) ?? 0);

    /// <summary>Each part of the beam that lies between two braces that lean away from it, or between one and a column.</summary>
    public IReadOnlyList<Link> Links => field ??= [.. Nodes.Prepend(null).Zip(Nodes.Append(null))
        .Where(pair => pair is not (null, null) && pair.First?.Side is null or -1 && pair.Second?.Side is null or 1)
        .Select(pair => new Link(this, pair.First, pair.Second))];

    /// <summary>The places away from the columns where it takes the braces' unbalanced load.</summary>
    public IEnumerable<BraceNode> Apexes => Nodes.Where(node => !IsBesideColumn(node));

    public bool HasApex => Apexes.Any();

    /// <summary>From a beam's arm at a column; null when the beam reaches no other.</summary>
    public static BracedSpan? From(Arm start) =>
        start.Beyond().TakeThrough(arm => arm.Joint.Has(MemberType.Column)).ToList() is [.., var last] onward && last.Joint.Has(MemberType.Column)
            ? new BracedSpan(start, onward)
            : null;

    /// <summary>From a beam's arm between two columns.</summary>
    public static BracedSpan? Around(Arm beam) =>
        beam.Beyond().FirstOrDefault(arm => arm.Joint.Has(MemberType.Column)) is { } start ? From(start) : null;

    /// <summary>The axis about which a beam bends in its vertical plane.</summary>
    public static Axis Bending(FrameMember beam) => beam.Axis is null ? Axis.X : FramingBraces.BendingOf(beam, Point3.Up);

    public double PositionOf(Point3 point) => (point - _origin).Dot(Direction);

    /// <summary>The station of one of its members at a position, which may be off that member.</summary>
    public double StationOf(FrameMember member, double position)
    {
        double start = PositionOf(member.Axis!.Start), end = PositionOf(member.Axis.End);
        return (position - start) / (end - start) * member.Length;
    }

    public bool IsBesideColumn(BraceEnd brace) => Nodes.Any(node => node.Braces.Contains(brace) && IsBesideColumn(node));

    /// <summary>True when a brace misses every other brace and both columns by more than the beam's depth.</summary>
    public bool IsEccentric(BraceEnd brace) => Nodes.FirstOrDefault(node => node.Braces.Contains(brace)) is { Side: not 0 } own
        && !IsBesideColumn(own) && !Nodes.Any(other => other != own && Math.Abs(other.Position - own.Position) <= own.BeamDepth);

    /// <summary>The sagging moment of the simple span at a position, under the braces' tensions and moments at its ends.</summary>
    public double Moment(double at, Func<BraceEnd, double> tensionOf, (double Start, double End) ends) =>
        ends.Start + (ends.End - ends.Start) * at / Length + Nodes.Sum(node => node.Braces.Sum(brace => -brace.Pull.Z * tensionOf(brace))
            * Math.Min(node.Position, at) * (Length - Math.Max(node.Position, at)) / Length);

    private static Point3 ColumnPoint(Arm beam) => (beam.Joint.ColumnBelow() ?? beam.Joint.ArmsOf(MemberType.Column).First()).Seat.Point;

    private bool IsBesideColumn(BraceNode node) => Math.Min(node.Position, Length - node.Position) <= node.BeamDepth;

    private BraceNode? NodeAt(Arm back)
    {
        var braces = BraceEnd.At(back.Joint).ToList();
        return braces.Count == 0 ? null : new BraceNode(
            braces.Average(brace => PositionOf(brace.AtLevel(back.Seat.Point.Z))), back, braces,
            braces.Select(brace => Math.Sign(brace.Pull.Dot(Direction))).Distinct().ToList() is [var side] ? side : 0);
    }
}
