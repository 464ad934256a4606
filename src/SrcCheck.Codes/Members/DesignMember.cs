using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Inputs;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Members;

internal enum MemberType
{
    Column,
    Beam,
    Brace,
}

/// <summary>What the engineer may set on a member. Null means not given: the default applies and is printed as an assumption.</summary>
internal sealed record DesignParameters
{
    public static DesignParameters None { get; } = new();

    public double? Kx { get; init; }

    public double? Ky { get; init; }

    /// <summary>The lateral-torsional unbraced length of the +y flange.</summary>
    public double? UnbracedTop { get; init; }

    public double? UnbracedBottom { get; init; }

    public double? Cb { get; init; }

    /// <summary>Ae/Ag at the member's connections.</summary>
    public double? NetAreaRatio { get; init; }

    /// <summary>The seismic system in which the member bends about x.</summary>
    public string? SeismicSystemX { get; init; }

    public string? SeismicSystemY { get; init; }

    /// <summary>What particular clauses ask for.</summary>
    public InputValues Inputs { get; init; } = InputValues.None;

    /// <summary>Between the places where both flanges are held. A length of zero speaks of a slab or a deck, which may let the section turn.</summary>
    /// <returns>Null unless both unbraced lengths are given.</returns>
    public double? BetweenTwistBraces() => (UnbracedTop, UnbracedBottom) is ({ } top, { } bottom) && Math.Max(top, bottom) is > 0 and var longer
        ? longer
        : null;

    public DesignParameters Over(DesignParameters under) => new()
    {
        Kx = Kx ?? under.Kx,
        Ky = Ky ?? under.Ky,
        UnbracedTop = UnbracedTop ?? under.UnbracedTop,
        UnbracedBottom = UnbracedBottom ?? under.UnbracedBottom,
        Cb = Cb ?? under.Cb,
        NetAreaRatio = NetAreaRatio ?? under.NetAreaRatio,
        SeismicSystemX = SeismicSystemX ?? under.SeismicSystemX,
        SeismicSystemY = SeismicSystemY ?? under.SeismicSystemY,
        Inputs = Inputs.Over(under.Inputs),
    };
}

/// <summary>True where the model shows an end to be released for bending about an axis.</summary>
internal readonly record struct EndReleases(PerAxis<bool> Start, PerAxis<bool> End)
{
    /// <summary>As in a truss bar.</summary>
    public static EndReleases All => new(new(true, true), new(true, true));

    /// <summary>True where a spring joins either end. It is no release, since it passes moment, and no restraint that K may count on.</summary>
    public PerAxis<bool> HasSpring { get; init; }

    public bool IsEitherReleased(Axis bending) => Start[bending] || End[bending];

    /// <summary>Of a member that is made of these pieces, in order.</summary>
    public static EndReleases Along(IReadOnlyList<EndReleases> pieces) =>
        new(pieces[0].Start, pieces[^1].End) { HasSpring = Axes.Each(axis => pieces.Any(piece => piece.HasSpring[axis])) };
}

/// <summary>A member as the clauses see it.</summary>
internal sealed record DesignMember(MemberType Type, double Length)
{
    private static readonly PerAxis<Message> AssumedK = Axes.Each(axis => CodeTexts.Get("assumed-k", axis.Pick("x", "y")));
    private static readonly PerAxis<Message> AssumedBracing = Axes.Each(axis => CodeTexts.Get("assumed-k-braced", axis.Pick("x", "y")));

    public DesignParameters Parameters { get; init; } = DesignParameters.None;

    /// <summary>True where the model shows that neither end is released for bending about the axis.</summary>
    public PerAxis<bool> HasFixedEnds { get; init; }

    public EndReleases Releases { get; init; }

    /// <summary>The station at which its length begins: above 0 for the upper storeys of a column that runs through several.</summary>
    public double Origin { get; init; }

    /// <summary>Of the member as drawn, of which this may be one storey.</summary>
    public double WholeLength { get; } = Length;

    /// <summary>KL where the framing holds the member between its ends or leaves an end free, and no K is given.</summary>
    public PerAxis<double?> FreeLength { get; init; }

    /// <summary>For a piece with a K: the length between the places that hold its line, up to KL.</summary>
    public PerAxis<double?> BetweenHolds { get; init; }

    /// <summary>What the frame shows of its bracing, found when first needed. Null without a frame.</summary>
    public Lazy<Bracing>? InFrame { get; init; }

    /// <summary>Without a frame this is made anew each time.</summary>
    public Bracing Bracing => InFrame?.Value ?? Bracing.From(this, frame: null);

    /// <summary>The member's own, over the project's.</summary>
    public InputValues Inputs => Parameters.Inputs;

    /// <summary>True when the frame is braced against sway.</summary>
    public bool IsBraced { get; init; }

    public double K(Axis axis) => axis.Pick(Parameters.Kx, Parameters.Ky) ?? 1;

    /// <summary>Its length, with that of the further pieces that buckle with it about an axis.</summary>
    public double SplicedLength(Axis axis) => Math.Max(Length, BetweenHolds[axis] ?? FreeLength[axis] ?? 0);

    /// <summary>The diagram for Cm. That of one piece tells nothing of the length that buckles.</summary>
    public MomentDiagram Buckling(in PerAxis<MomentDiagram> diagrams, Axis axis) => SplicedLength(axis) > Length ? default : diagrams[axis];

    /// <summary>KL for buckling about an axis. A default K is noted on the sheet.</summary>
    public Term EffectiveLength(Axis axis, Calculation calc, CheckSheet sheet)
    {
        if (FreeLength[axis] is { } free)
            return calc.Given(axis.Pick("KL_x", "KL_y"), free, Dimension.Length);
        if (axis.Pick(Parameters.Kx, Parameters.Ky) is null)
            sheet.Assume(AssumedK[axis]);
        else if (K(axis) < 1 && Type == MemberType.Column && !IsBraced)
            sheet.Assume(AssumedBracing[axis]);
        var k = calc.Given(axis.Pick("K_x", "K_y"), K(axis), Dimension.None);
        return (k * calc.Given("L", Length, Dimension.Length)).Named(axis.Pick("KL_x", "KL_y"), Dimension.Length);
    }

    /// <summary>KL with the ends held against sway, where K is at most 1.</summary>
    public Term BracedLength(Axis axis, Calculation calc) => SplicedLength(axis) is var free && free > Length
        ? calc.Given(axis.Pick("KL_1x", "KL_1y"), free, Dimension.Length)
        : (Term.Min(calc.Given(axis.Pick("K_x", "K_y"), K(axis), Dimension.None), 1) * calc.Given("L", Length, Dimension.Length))
            .Named(axis.Pick("KL_1x", "KL_1y"), Dimension.Length);
}
