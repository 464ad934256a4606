using SrcCheck.Codes.Frames;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Seismic;

/// <param name="Moment">Positive when it compresses the face that was asked for.</param>
internal readonly record struct DiagramPoint(double Position, double Moment, double Shear);

/// <summary>
/// The load on a span under one combination, were it simply supported at its first and last stations. Statics recovers it whatever the
/// earthquake added: it gives the shear less the slope of the line between the end moments.
/// </summary>
/// <param name="Points">In order, with sagging positive.</param>
/// <param name="Reaction">At the first station.</param>
internal sealed record SpanGravity(string Combination, List<DiagramPoint> Points, double Reaction, double FarReaction)
{
    /// <summary>Of the span: its stations must reach at least this far apart.</summary>
    private const double LeastCover = 0.5;

    /// <summary>Of the forces: what rounding, and a shear reported to three figures, can leave.</summary>
    private const double Noise = 0.02;

    private const double SameStation = 0.11;

    /// <summary>Between the first and last stations.</summary>
    public double Length => Points[^1].Position - Points[0].Position;

    /// <summary>False when the span sags more than its end shears can explain, as where the shears were left out.</summary>
    public bool ExplainsMoments
    {
        get
        {
            var slack = 2 * Noise * Points.Max(point => Math.Abs(point.Moment));
            return Points.TrueForAll(point => Sag(point) <= slack + 1.1 * Math.Min(Reaction * Run(point), FarReaction * (Length - Run(point))));
        }
    }

    private double Slope => (Points[^1].Moment - Points[0].Moment) / Length;

    private bool IsUniform => Reaction + FarReaction is var total && Points.Count > 2 && Math.Abs(Reaction - FarReaction) <= Noise * total
        && Points.TrueForAll(point => Math.Abs(total / Length * Run(point) * (Length - Run(point)) / 2 - Sag(point)) <= Noise * total * Length / 8);

    /// <summary>The simple-span shear at a distance from the middle of the span. It is less than the reaction only under an even load.</summary>
    public double ShearAt(double fromMiddle) => Reaction * (2 * fromMiddle / Length is var share && (share >= 1 || IsUniform) ? share : 1);

    /// <summary>The most shear at a position that can flow to one end, where the supports are a clear span apart.</summary>
    public double ShearTowards(bool isStart, double position, double clear)
    {
        // Stations that stop short of the supports leave out the load beyond them.
        var atEnd = (isStart ? Reaction : FarReaction) * Math.Max(clear / Length, 1);

        // Shear falls away from a support, so the mean over the last interval that was passed bounds it.
        var passed = Points.Zip(Points.Skip(1), (from, to) => (From: from, To: to))
            .Where(step => step.To.Position - step.From.Position > 1)
            .Where(step => isStart ? step.To.Position < position + SameStation : step.From.Position > position - SameStation).ToList();
        if (passed.Count == 0)
            return atEnd;
        var (from, to) = isStart ? passed[^1] : passed[0];
        return Math.Clamp((isStart ? 1 : -1) * (Sag(to) - Sag(from)) / (to.Position - from.Position), 0, atEnd);
    }

    /// <summary>True when several sets of forces stand at each station, as in an envelope, and so make no diagram.</summary>
    public static bool IsEnvelope(FactoredForces load) => load.Stations is [var first, var second, ..]
        && (first.Station == second.Station || load.Stations[^1].Station == load.Stations[^2].Station);

    /// <summary>Null when a piece of the span lacks the combination, its stations are too few, or no downward load explains its forces.</summary>
    /// <param name="loadsOf">Gives the combinations of each piece of the span.</param>
    public static SpanGravity? Of(Stretch span, string combination, Func<FrameMember, IEnumerable<FactoredForces>> loadsOf) =>
        Diagram(span, combination, loadsOf) is [var near, .., var far] points && far.Position - near.Position >= LeastCover * span.Length
            ? Of(combination, points)
            : null;

    /// <summary>Null when no downward load explains the forces at the two ends.</summary>
    public static SpanGravity? Of(string combination, List<DiagramPoint> points)
    {
        // Tables differ in the sign of shear and some give only its size, so the end where the moments add to it is read first.
        var (first, last) = (points[0], points[^1]);
        var slope = (last.Moment - first.Moment) / (last.Position - first.Position);
        var (loaded, relieved) = slope >= 0 ? (first.Shear, last.Shear) : (last.Shear, first.Shear);
        double sway = Math.Abs(slope), near = Math.Abs(loaded) - sway, opposed = sway + Math.Abs(relieved), aligned = sway - Math.Abs(relieved);
        var slack = Noise * Math.Max(sway, Math.Max(Math.Abs(loaded), Math.Abs(relieved)));
        if (near < -slack)
            return null;

        // Where the signs do not tell, the load is shared as evenly as it can be without lifting an end.
        var far = loaded * relieved < 0 || aligned < -slack || Math.Abs(opposed - near) < Math.Abs(aligned - near) ? opposed : aligned;
        (near, far) = (Math.Max(near, 0), Math.Max(far, 0));
        return slope >= 0 ? new SpanGravity(combination, points, near, far) : new SpanGravity(combination, points, far, near);
    }

    private double Run(DiagramPoint point) => point.Position - Points[0].Position;

    private double Sag(DiagramPoint point) => point.Moment - Points[0].Moment - Slope * Run(point);

    /// <summary>By distance from the near seat, with sagging positive and the shear's size.</summary>
    private static List<DiagramPoint>? Diagram(Stretch span, string combination, Func<FrameMember, IEnumerable<FactoredForces>> loadsOf)
    {
        List<DiagramPoint> points = [];
        var offset = 0.0;
        foreach (var (member, from, to) in span.Pieces)
        {
            if (loadsOf(member).FirstOrDefault(load => load.Name == combination) is not { } load || IsEnvelope(load))
                return null;

            var up = member.Axis!.InSection(Point3.Up);
            var bending = FramingBraces.BendingOf(member, Point3.Up);
            var rows = load.Stations.Where(at => at.Station > Math.Min(from, to) - SameStation && at.Station < Math.Max(from, to) + SameStation);
            points.AddRange((from < to ? rows : rows.Reverse()).Select(at => new DiagramPoint(
                offset + Math.Abs(at.Station - from),
                Math.Sign(bending.Pick(up.Y, up.X)) * at.Forces.Moment(bending),
                Math.Abs(at.Forces.Shear(bending)))));
            offset += Math.Abs(to - from);
        }

        // Where a beam runs on through a column, the outer of two rows belongs to the next span.
        if (points is [var first, var second, _, ..] && Math.Abs(second.Position - first.Position) < 2 * SameStation)
            points.RemoveAt(0);
        if (points is [.., _, var inner, var outer] && Math.Abs(outer.Position - inner.Position) < 2 * SameStation)
            points.RemoveAt(points.Count - 1);
        return points;
    }
}
