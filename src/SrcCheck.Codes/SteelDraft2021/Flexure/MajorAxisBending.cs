using SrcCheck.Codes.Record;
using SrcCheck.Codes.Steel;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Shapes;
using static SrcCheck.Codes.Record.Term;

namespace SrcCheck.Codes.SteelDraft2021.Flexure;

/// <summary>7.2 and 7.3: a doubly symmetric H or a channel with a compact web, bent about x.</summary>
[Covers(Editions.SteelDraft2021, "7.2", "Compact H shapes and channels, strong axis")]
[Covers(Editions.SteelDraft2021, "7.3", "H shapes with noncompact or slender flanges")]
internal static class MajorAxisBending
{
    public static Bending Of(DraftSection steel, FlangedShape shape)
    {
        Plate flangePlate = Plate.FlangeOf(shape), webPlate = Plate.ClearWebOf(shape);
        var web = Classification.Web(steel, webPlate);
        var kc = Classification.Kc(steel, webPlate);
        var flange = flangePlate.IsWelded
            ? Classification.WeldedFlange(steel, flangePlate, kc, 0.7 * steel.Fy)
            : Classification.Flange(steel, flangePlate);
        if (shape is HShape h && !web.IsCompact)
            return GirderBending.Of(steel, Girder.Of(h));

        var plastic = (steel.Fy * steel.Z.X).Named("M_p", Dimension.Moment, "7.2-1").Because(web.IsCompact);
        var atLimit = 0.7 * steel.Fy * steel.S.X;
        var bending = flange.IsCompact
            ? new Bending(plastic.Because(flange.IsCompact), "7.2")
            : new Bending(FlangeBuckling(steel, flange, plastic, atLimit, kc * steel.S.X, "7.3-1", "7.3-2"), "7.3");
        bending = bending with { Lateral = Lateral(steel, shape, plastic, atLimit) };
        return shape is not ChannelShape ? bending : bending with
        {
            Assumption = DraftTexts.Get("draft-assumed-channel"),
            Lack = flange.IsCompact && web.IsCompact ? null : DraftTexts.Get("draft-noncompact-channel"),
        };
    }

    /// <summary>Of a flange that is not compact.</summary>
    /// <param name="restrainedModulus">kc Sxc.</param>
    public static Term FlangeBuckling(
        DraftSection steel, Compactness flange, Term atCompact, Term atSlender, Term restrainedModulus, string inelastic, string elastic) =>
        (flange.IsSlender
            ? (0.9 * steel.E * restrainedModulus / Square(flange.Ratio)).Named("M_nFLB", Dimension.Moment, elastic)
            : flange.Between(atCompact, atSlender).Named("M_nFLB", Dimension.Moment, inelastic)).Because(flange.IsCompact).Because(flange.IsSlender);

    /// <summary>Lr of 7.2-6 and 7.4-8.</summary>
    /// <param name="torsion">J c / (Sx ho).</param>
    public static Term ElasticLength(DraftSection steel, Term radius, Term torsion, Term elasticLimit) =>
        1.95 * radius * steel.E / elasticLimit * Sqrt(torsion + Sqrt(Square(torsion) + 6.76 * Square(elasticLimit / steel.E)));

    /// <summary>Fcr of 7.2-4 and 7.4-5.</summary>
    public static Term ElasticStress(DraftSection steel, Term length, Term radius, Term torsion, Term cb) =>
        cb * ElasticBuckling.Flexural(steel.E, length, radius, steel.Calc) * Sqrt(1 + 0.078 * torsion * Square(length / radius));

    private static LateralBuckling Lateral(DraftSection steel, FlangedShape shape, Term plastic, Term atLimit)
    {
        var lever = steel.Length("h_o", shape.Depth - shape.Flange);
        var radius = Sqrt(Sqrt(steel.Inertia.Y * steel.Cw) / steel.S.X).Named("r_ts", Dimension.Length, "7.2-7");
        var c = shape is ChannelShape
            ? (lever / 2 * Sqrt(steel.Inertia.Y / steel.Cw)).Named("c", Dimension.None, "7.2-8b")
            : steel.Calc.Given("c", 1, Dimension.None, "7.2-8a");
        var torsion = steel.J * c / (steel.S.X * lever);
        return Bending.ThreeRanges(
            plastic,
            atLimit,
            (1.76 * steel.Radius.Y * steel.Root).Named("L_p", Dimension.Length, "7.2-5"),
            ElasticLength(steel, radius, torsion, 0.7 * steel.Fy).Named("L_r", Dimension.Length, "7.2-6"),
            "7.2-2",
            (length, cb) => (ElasticStress(steel, length, radius, torsion, cb).Named("F_cr", Dimension.Stress, "7.2-4") * steel.S.X)
                .Named("M_nLTB", Dimension.Moment, "7.2-3"));
    }
}
