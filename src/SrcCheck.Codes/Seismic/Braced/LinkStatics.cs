using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Seismic.Steel;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Seismic.Braced;

/// <summary>The statics of a span whose links have yielded, with its braces and its other ends pinned.</summary>
internal sealed class LinkStatics(BracedRules rules, Mechanism mechanism)
{
    private readonly Dictionary<Link, LinkForces> _forces = [];

    /// <summary>Those that braces of an eccentric frame bound.</summary>
    public static IEnumerable<Link> Of(BracedSpan span) => span.Links.Where(link => link.Braces.Any(Mechanism.IsEccentric));

    public LinkForces ForcesOf(Link link)
    {
        if (_forces.TryGetValue(link, out var forces))
            return forces;
        if (mechanism.SteelOf(link.Member) is { } steel && rules.StrengthOf(steel, link.Length) is { } strength)
            forces = rules.ForcesOf(steel, strength, link.IsAtColumn);
        else
            mechanism.Doubt(BracedTexts.Get("link-shape", link.Member.Name));
        mechanism.Doubt(forces.Lack);
        return _forces[link] = forces;
    }

    /// <summary>The size of the force in a brace. Where two meet one end of a link, they share its load as they do in the analysis.</summary>
    public double BraceForce(Diagonal diagonal)
    {
        var links = diagonal.Links.ToList();
        var forces = links.ConvertAll(each =>
        {
            var node = each.Link.Nodes.First(node => node.Braces.Contains(each.End));
            double Vertical(BraceEnd brace) => node.Braces.Count == 1 ? 1 : Math.Abs(brace.Pull.Z) * brace.Arm.Member.SeismicAxial();
            if (node.Braces.Count > 1 && !node.Braces.All(brace => brace.Arm.Member.Loads.HasSeismicCases && Vertical(brace) > 0))
                mechanism.Doubt(BraceLoads.NoSeismicCases);
            var share = node.Braces.Sum(Vertical) is > 0 and var sum ? Vertical(each.End) / sum : 1.0 / node.Braces.Count;
            return share * LoadAt(each.Link.Span, node) / Math.Abs(each.End.Pull.Z);
        });
        if (forces is not [>= 0])
            mechanism.Doubt(BracedTexts.Get("brace-without-one-link", diagonal.Members.First().Name));
        return forces.Append(0).Max();
    }

    /// <summary>The sagging moments at the axes of the two columns.</summary>
    public (double Start, double End) EndMoments(BracedSpan span, Point3 sway)
    {
        var (diagram, sense) = (Diagram(span), Math.Sign(sway.Dot(span.Direction)));
        return (sense * diagram[0].Moment, sense * diagram[^1].Moment);
    }

    /// <summary>The size of the moment that a link at the start of a span puts on the axis of its column.</summary>
    public double ColumnMoment(BracedSpan span) =>
        Of(span).Where(link => link.First is null).Sum(link => ForcesOf(link).AtColumn + ForcesOf(link).Shear.Value * link.InColumn);

    /// <summary>A member's forces with the seismic cases scaled up until a link reaches its adjusted shear.</summary>
    public IReadOnlyList<FactoredForces> Scaled(FrameMember member, Link link, SeismicFactors factors)
    {
        if (ElasticShear(link) is var (shear, _) && member.Loads.HasSeismicCases)
            return member.Loads.WithEarthquake(factors.Dead, factors.Live, factors.Mechanism * ForcesOf(link).Shear.Value / shear);
        mechanism.Doubt(BraceLoads.NoSeismicCases);
        return [];
    }

    /// <summary>The greatest shear that the seismic cases put in a link, with that case; null without them.</summary>
    public static (double Shear, string Case)? ElasticShear(Link link) =>
        link.Member.Loads.SeismicCases.SelectMany(load => link.Within(link.Member, load).Select(at => (Shear: Math.Abs(at.Forces.Vy), load.Name)))
            .Where(each => each.Shear > 0).ToList() is [_, ..] shears ? shears.MaxBy(each => each.Shear) : null;

    /// <summary>The share of the links' end moments that the beam takes: all, less what the analysis gives to braces with rigid ends.</summary>
    public static double BeamShare(BracedSpan span) => Of(span).SelectMany(link => link.Nodes.Select(node =>
    {
        if (ElasticShear(link) is not var (shear, name))
            return 1;
        var normal = span.Direction.Cross(Point3.Up);
        double InPlane(BraceEnd brace, Forces forces) =>
            brace.Arm.Member.Axis!.InSection(normal) is var axis ? Math.Abs(forces.Mx * axis.X - forces.My * axis.Y) : 0;
        var inBraces = node.Braces.Sum(brace => brace.Arm.Member.Loads.SeismicCases.Where(load => load.Name == name)
            .SelectMany(load => load.On(brace.Arm)).Min(at => (double?)InPlane(brace, at.Forces)) ?? 0);
        return 1 - Math.Min(inBraces / (shear * (link.To - link.From) / 2), 0.5);
    })).DefaultIfEmpty(1).Max();

    // When the frame leans towards the span's end, each link sags at its first end and hogs at its second.
    private List<(double Position, double Moment)> Diagram(BracedSpan span)
    {
        SortedList<double, double> diagram = new() { [0] = 0, [span.Length] = 0 };
        foreach (var link in Of(span))
        {
            var forces = ForcesOf(link);
            var whole = forces.Shear.Value * (link.To - link.From);
            var atBrace = link.IsAtColumn ? forces.AtBrace + forces.Shear.Value * Math.Max(link.ModelledLength - link.Length, 0) : whole / 2;
            diagram[link.From] = link.First is null ? whole - atBrace : atBrace;
            diagram[link.To] = diagram[link.From] - whole;
        }

        return [.. diagram.Select(point => (point.Key, point.Value))];
    }

    private double LoadAt(BracedSpan span, BraceNode node)
    {
        var diagram = Diagram(span);
        double Slope(int from) => (diagram[from + 1].Moment - diagram[from].Moment) / (diagram[from + 1].Position - diagram[from].Position);
        var index = diagram.FindIndex(point => point.Position == node.Position);
        return index > 0 && index < diagram.Count - 1 ? Math.Abs(Slope(index - 1) - Slope(index)) : double.NaN;
    }
}
