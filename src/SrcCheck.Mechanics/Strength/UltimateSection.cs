using MathNet.Numerics.RootFinding;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Mechanics.Strength;

/// <summary>A point of the nominal strength surface, with the strain plane that gives it.</summary>
/// <param name="Normal">The unit direction from the neutral axis towards the compressed side.</param>
/// <param name="Depth">Of the neutral axis below the extreme fibre; infinite under uniform compression.</param>
/// <param name="TensileStrain">In the steel farthest from that fibre, positive in tension; 0 without steel.</param>
internal readonly record struct StrengthPoint(Load Strength, Point2 Normal, double Depth, double TensileStrain);

/// <summary>A section whose extreme fibre has reached the crushing strain. Integration is exact: there is no mesh.</summary>
internal class UltimateSection
{
    private readonly StressBlock[] _blocks;
    private readonly YieldingRegion[] _steel;
    private readonly BarSet? _bars;

    /// <param name="outline">The region whose extreme fibre is at the crushing strain.</param>
    public UltimateSection(
        Region outline,
        double crushingStrain,
        IEnumerable<StressBlock> blocks,
        YieldingBars? bars,
        YieldingRegion? steel,
        YieldingRegion? plates = null)
    {
        Outline = outline;
        CrushingStrain = crushingStrain;
        _blocks = [.. blocks];
        _steel = [.. new[] { steel, plates }.OfType<YieldingRegion>()];
        _bars = bars is { Bars.Count: > 0 } ? new BarSet(bars) : null;

        Load concrete = default, tension = default, compression = default;
        foreach (var block in _blocks)
            concrete += block.Stress * Whole(block.Region);
        foreach (var bar in bars?.Bars ?? [])
        {
            var unit = bar.Area * new Load(1, bar.Centre.Y, bar.Centre.X);
            tension -= bars!.Fy * unit;
            compression += (Math.Min(bars.Fy, bars.Es * crushingStrain) - _blocks[0].Stress) * unit;
        }

        foreach (var part in _steel)
        {
            tension -= part.Fy * Whole(part.Region);
            compression += Math.Min(part.Fy, part.Es * crushingStrain) * Whole(part.Region);
        }

        PureTension = tension;
        PureCompression = concrete + compression;
    }

    public Region Outline { get; }

    public double CrushingStrain { get; }

    /// <summary>All steel yielding in tension.</summary>
    public Load PureTension { get; }

    /// <summary>The crushing strain over the whole section.</summary>
    public Load PureCompression { get; }

    public bool HasSteel => _bars is not null || _steel.Length > 0;

    public StrengthPoint At(Point2 normal, double depth) => PointAt(normal, Outline.Reach(normal), depth);

    /// <summary>The point at which the farthest steel has a given tensile strain, such as the balanced point.</summary>
    public StrengthPoint AtTensileStrain(Point2 normal, double strain) =>
        At(normal, (Outline.Reach(normal) + SteelReach(-normal)) * CrushingStrain / (CrushingStrain + strain));

    /// <summary>The point with a given neutral-axis direction and axial force; null when the section cannot carry that force.</summary>
    public StrengthPoint? AtAxialForce(Point2 normal, double p)
    {
        var top = Outline.Reach(normal);
        var height = top + Outline.Reach(-normal);
        var range = PureCompression.P - PureTension.P;
        double Excess(double share) => (Resultant(normal, top, DepthAt(share, height)).P - p) / range;

        // A search that gives up throws. Null would be read as no strength, which understates what a hinge asks of its neighbours.
        return Excess(0) * Excess(1) <= 0 ? PointAt(normal, top, DepthAt(Brent.FindRoot(Excess, 0, 1, 1e-12, 300), height)) : null;
    }

    /// <summary>Maps 0 to 1 onto every neutral-axis depth, from zero to infinity.</summary>
    public static double DepthAt(double share, double height) => height * share / (1 - share);

    /// <summary>Another way to integrate can be put under the same searches by overriding this, as the benchmark's baseline does.</summary>
    /// <param name="top">The outline's reach along the normal.</param>
    public virtual Load Resultant(Point2 normal, double top, double depth)
    {
        if (depth <= 0)
            return PureTension;
        if (double.IsPositiveInfinity(depth))
            return PureCompression;

        var sum = default(Load);
        foreach (var block in _blocks)
        {
            // No block reaches below the outline; a line far beyond it would only cost precision.
            var edge = top - block.Beta1 * depth;
            if (edge < -top)
                edge = Math.Max(edge, -Outline.Reach(-normal));
            sum += block.Stress * Resultants.OfUniformStress(block.Region.Beyond(normal, edge), normal, edge);
        }

        var curvature = CrushingStrain / depth;
        if (_bars is not null)
            sum += _bars.Resultant(normal, top - depth, curvature, top - _blocks[0].Beta1 * depth, _blocks[0].Stress);
        foreach (var part in _steel)
            sum += SteelResultant(part, normal, top - depth, curvature);
        return sum;
    }

    /// <param name="known">The resultant, when the caller has it already.</param>
    public StrengthPoint PointAt(Point2 normal, double top, double depth, Load? known = null)
    {
        var strain = HasSteel ? CrushingStrain * ((top + SteelReach(-normal)) / depth - 1) : 0;
        return new StrengthPoint(known ?? Resultant(normal, top, depth), normal, depth, strain);
    }

    // Stress is uniform up to where the steel leaves tensile yield, then rises linearly until it yields in compression.
    private static Load SteelResultant(YieldingRegion steel, Point2 normal, double neutralAxis, double curvature)
    {
        var gradient = steel.Es * curvature;
        var elasticHalf = steel.Fy / gradient;
        var bottom = -steel.Region.Reach(-normal);
        var start = Math.Max(neutralAxis - elasticHalf, bottom);
        var end = Math.Max(neutralAxis + elasticHalf, bottom);
        var least = Math.Min(gradient * (start - neutralAxis), steel.Fy);
        var rising = Resultants.OfRisingStress(steel.Region.Beyond(normal, start), normal, start)
            - Resultants.OfRisingStress(steel.Region.Beyond(normal, end), normal, end);
        return least * Whole(steel.Region) + gradient * rising;
    }

    private static Load Whole(Region region) => region.Area * new Load(1, region.Properties.Centroid.Y, region.Properties.Centroid.X);

    private double SteelReach(Point2 direction)
    {
        var reach = _bars?.Reach(direction) ?? double.NegativeInfinity;
        foreach (var part in _steel)
            reach = Math.Max(reach, part.Region.Reach(direction));
        return reach;
    }
}
