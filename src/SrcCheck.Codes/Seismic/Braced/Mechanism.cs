using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Seismic.Steel;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Seismic.Braced;

/// <summary>Every storey of a plane frame leans one way, and all its braces or links yield.</summary>
/// <param name="HasBuckled">True when the braces in compression have fallen to their post-buckling strength.</param>
internal readonly record struct Push(Point3 Sway, bool HasBuckled)
{
    public static IEnumerable<Push> BothWays(Point3 plane, IEnumerable<bool> analyses) =>
        analyses.SelectMany(hasBuckled => new[] { new Push(plane, hasBuckled), new Push(-1 * plane, hasBuckled) });
}

/// <summary>The forces in the braces of a yielded frame. Whatever it cannot work out counts as nothing, and leaves a <see cref="Lack"/>.</summary>
internal sealed class Mechanism(BracedRules rules)
{
    private readonly Dictionary<BraceEnd, (double Tension, double Compression, double PostBuckling)> _braces = [];

    /// <summary>The first reason why a force that has been asked for may be wrong.</summary>
    public Message? Lack { get; private set; }

    public LinkStatics Links => field ??= new LinkStatics(rules, this);

    public static bool IsEccentric(BraceEnd brace) => brace.Arm.Member.BracedSystem() == SeismicSystem.Ebf;

    /// <summary>The analyses that differ for these braces: at full strength, and after buckling.</summary>
    public IEnumerable<bool> AnalysesOf(IEnumerable<BraceEnd> braces) =>
        braces.Select(StrengthsOf).Any(brace => brace.PostBuckling != brace.Compression) ? [false, true] : [false];

    public void Doubt(Message? lack) => Lack ??= lack;

    /// <summary>Negative in compression.</summary>
    public double Tension(BraceEnd brace, Push push)
    {
        var (tension, compression, postBuckling) = StrengthsOf(brace);
        return brace.IsStretchedBy(push.Sway) ? tension : push.HasBuckled ? -postBuckling : -compression;
    }

    /// <summary>
    /// The tension that the analysis found under a gravity load, and that is lost when the brace yields. The brace of a link stays elastic,
    /// and keeps it.
    /// </summary>
    public double LostTension(BraceEnd brace, double dead, double live, FactoredForces gravity) =>
        GravityTension(brace, dead, live, gravity) * (IsEccentric(brace) ? 0 : 1);

    /// <summary>Under one of the gravity loads of the member that is being checked.</summary>
    public double GravityTension(BraceEnd brace, double dead, double live, FactoredForces gravity)
    {
        if (brace.Arm.Member.Loads.Gravity(dead, live).FirstOrDefault(load => load.Name == gravity.Name) is { } own)
            return -own.On(brace.Arm).Average(at => at.Forces.P);
        Doubt(gravity.Name.Length == 0 ? BraceLoads.NoGravityCases : BracedTexts.Get("brace-without-cases", brace.Arm.Member.Name));
        return 0;
    }

    /// <summary>A neighbour whose strength is needed; null unless it is of bare steel.</summary>
    public SeismicSteel? SteelOf(FrameMember member)
    {
        var steel = rules.Steel.Neighbour(member);
        if (steel is null || (!member.IsTrusted && member != rules.Steel.Member))
            Doubt(BracedTexts.Get("braced-neighbour-unknown", member.Name));
        return steel;
    }

    private (double Tension, double Compression, double PostBuckling) StrengthsOf(BraceEnd brace)
    {
        if (!_braces.TryGetValue(brace, out var strengths))
            _braces[brace] = strengths = Find(brace);
        return strengths;
    }

    private (double, double, double) Find(BraceEnd brace)
    {
        var (member, diagonal) = (brace.Arm.Member, brace.Diagonal);
        if (diagonal.Layout is BraceLayout.Unknown or BraceLayout.K)
            Doubt(BracedTexts.Get("brace-unclassified", member.Name));
        if (member.BracedSystem() is not { } system)
        {
            Doubt(BracedTexts.Get("brace-without-system", member.Name));
            return default;
        }

        if (system == SeismicSystem.Ebf)
        {
            var force = Links.BraceForce(diagonal);
            return (force, force, force);
        }

        List<BraceStrengths> pieces = [];
        foreach (var steel in diagonal.Members.Select(SteelOf).OfType<SeismicSteel>())
        {
            var piece = rules.StrengthsOf(steel, system, diagonal);
            Doubt(piece is { } known ? known.Lack : BracedTexts.Get("system-not-in-force", system.Name()));
            Doubt(diagonal.Understated(steel.Member));
            if (steel.OwnCompression.IsInDoubt)
                Doubt(BracedTexts.Get("braced-neighbour-unknown", steel.Member.Name));
            pieces.Add(piece ?? default);
        }

        return pieces.Count == 0
            ? default
            : (pieces.Max(each => each.Tension.Value), pieces.Max(each => each.Compression.Value), pieces.Min(each => each.PostBuckling.Value));
    }
}
