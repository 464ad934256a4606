using SrcCheck.Codes.Record;
using SrcCheck.Codes.Steel;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Mechanics.Shapes;
using static SrcCheck.Codes.Record.Term;

namespace SrcCheck.Codes.Steel2010;

/// <summary>7.3: the shear that goes with bending about one axis. Where that clause has no rule, the elastic limit of 8.3-2.</summary>
/// <param name="Stress">The nominal shear stress: 0.6 Fy, or less where the plate buckles.</param>
[Covers(Editions.Steel2010, "7.3", "Shear")]
internal sealed record Shear(DesignStrength Strength, Term Stress, Message? Assumption)
{
    public const double Phi = 0.9;

    /// <summary>h/tw of a web without stiffeners.</summary>
    public const double GreatestSlenderness = 260;

    private static readonly Message NoStiffeners = SteelTexts.Get("steel-assumed-no-stiffeners");
    private static readonly Message OutstandRule = SteelTexts.Get("steel-assumed-outstand-shear");
    private static readonly Message PipeRule = SteelTexts.Get("steel-assumed-pipe-shear");
    private static readonly Message BarRule = SteelTexts.Get("steel-assumed-bar-shear");

    /// <summary>The plate and its Aw, where the shear runs along webs.</summary>
    public (Plate Plate, Term Area)? Web { get; private init; }

    public static Shear Of(SteelSection steel, Axis bending) => (steel.Shape, bending) switch
    {
        (TeeShape tee, Axis.X) => OfOutstands(steel, Plate.WebOf(tee)),
        (FlangedShape shape, Axis.X) => OfWeb(steel, shape),
        (FlangedShape shape, _) => OfOutstands(steel, Plate.FlangeOf(shape)),
        (CrossShape cross, _) => OfWeb(steel, cross.StrongAbout(bending)),
        (AngleShape angle, _) => OfOutstands(steel, Plate.LegOf(angle, bending)),
        (BoxShape box, _) => OfWebs(steel, Plate.FlangeOf(box, bending.Other()), bending.Pick(box.Depth, box.Width)),
        (PipeShape pipe, _) => OfPipe(steel, pipe),
        (UnequalHShape h, Axis.X) => OfWebs(steel, Plate.WebOf(h), h.Depth),
        (UnequalHShape h, _) => OfUnequalFlanges(steel, h),
        (DoubleAngleShape pair, _) => OfOutstands(steel, Plate.LegOf(pair.Angle, bending).Doubled()),
        (DoubleChannelShape pair, Axis.X) => OfWebs(steel, Plate.ClearWebOf(pair.Channel).Doubled(), pair.Channel.Depth),
        (DoubleChannelShape pair, _) => OfOutstands(steel, Plate.FlangeOf(pair.Channel).Doubled()),
        (SolidShape, _) => OfBar(steel),
        _ => throw new ArgumentOutOfRangeException(nameof(steel)),
    };

    private static Shear OfWeb(SteelSection steel, FlangedShape shape) => OfWebs(steel, Plate.ClearWebOf(shape), shape.Depth);

    // The flanges share the shear as they share Iy.
    private static Shear OfUnequalFlanges(SteelSection steel, UnequalHShape shape) => new[] { shape.Top, shape.Bottom }.Select(flange =>
    {
        var alone = OfOutstands(steel, Plate.FlangeOf(shape, flange));
        var whole = alone.Strength.Value * steel.Inertia.Y / steel.Calc.Given("I_yf", flange.Inertia, Dimension.Length4);
        return alone with { Strength = alone.Strength with { Value = whole.Named("φ_v V_nx", Dimension.Force, "8.3") } };
    }).MinBy(shear => shear.Strength.Value.Value)!;

    private static Shear OfBar(SteelSection steel)
    {
        var stress = (0.6 * steel.Fy).Named("F_v", Dimension.Stress, "8.3-2");
        var area = steel.Shape is RoundBarShape ? 0.75 * steel.Area : steel.Area / 1.5;
        return new Shear(Design(stress, area.Named("A_w", Dimension.Area), "8.3"), stress, BarRule);
    }

    private static Shear OfWebs(SteelSection steel, Plate web, double depth)
    {
        var slenderness = (web with { Kind = PlateKind.Web }).Slenderness(steel.Calc);
        var stress = PlateStress(steel, slenderness, steel.Calc.Given("k_v", 5, Dimension.None, "7.3.2"));
        var area = steel.Length("d", depth) * steel.Length("t_w", web.Thickness);
        var lack = slenderness.Value < GreatestSlenderness
            ? null
            : SteelTexts.Get("steel-web-needs-stiffeners", slenderness.Value, GreatestSlenderness);
        var whole = (web.Count == 1 ? area : web.Count * area).Named("A_w", Dimension.Area, "7.3.1");
        return new Shear(Design(stress, whole, "7.3.2") with { Lack = lack }, stress, stress.Value < 0.6 * steel.Fy.Value ? NoStiffeners : null)
        {
            Web = (web, whole),
        };
    }

    // The elastic shear stress in a rectangle peaks at 1.5 times its mean.
    private static Shear OfOutstands(SteelSection steel, Plate plate)
    {
        var stress = PlateStress(steel, plate.Slenderness(steel.Calc), steel.Calc.Given("k_v", 1.2, Dimension.None));
        var area = plate.Count * steel.Length("b", plate.Width) * steel.Length("t", plate.Thickness) / 1.5;
        return new Shear(Design(stress, area.Named("A_w", Dimension.Area), "8.3"), stress, OutstandRule);
    }

    private static Shear OfPipe(SteelSection steel, PipeShape pipe)
    {
        var stress = Min(0.6 * steel.Fy, ElasticBuckling.PipeInShear(steel, pipe)).Named("F_v", Dimension.Stress, "8.3");
        var strength = Design(stress, (steel.Area / 2).Named("A_w", Dimension.Area), "8.3");
        return new Shear(strength with { Lack = WidthThickness.PipeLack(steel, pipe) }, stress, PipeRule);
    }

    public static DesignStrength Design(Term stress, Term area, string clause) =>
        new((Phi * stress * area).Named("φ_v V_n", Dimension.Force, clause), clause);

    public static Term PlateStress(SteelSection steel, Term slenderness, Term kv)
    {
        var root = Sqrt(kv / steel.FyTonnes);
        Condition yields = slenderness <= 50 * root, isInelastic = slenderness <= 62 * root;
        if (yields)
            return (0.6 * steel.Fy).Named("F_v", Dimension.Stress, "7.3-1").Because(yields);
        return isInelastic
            ? (0.6 * steel.Fy * 50 * root / slenderness).Named("F_v", Dimension.Stress, "7.3-2").Because(yields).Because(isInelastic)
            : steel.FromTonnes("F_v", (1860 * kv / Square(slenderness)).Named("F_v", Dimension.TonneStress, "7.3-3").Because(isInelastic));
    }
}
