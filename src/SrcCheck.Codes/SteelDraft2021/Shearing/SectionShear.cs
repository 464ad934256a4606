using SrcCheck.Codes.Record;
using SrcCheck.Codes.Steel;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Mechanics.Shapes;

namespace SrcCheck.Codes.SteelDraft2021.Shearing;

/// <summary>Chapter 8 without stiffeners: the shear that goes with bending about one axis.</summary>
[Covers(Editions.SteelDraft2021, "8.2.1", "Webs of H shapes and channels in shear")]
[Covers(Editions.SteelDraft2021, "8.3", "Angles and tees in shear")]
[Covers(Editions.SteelDraft2021, "8.4", "Rectangular hollow sections, boxes and other shapes in shear")]
[Covers(Editions.SteelDraft2021, "8.5", "Round hollow sections in shear")]
[Covers(Editions.SteelDraft2021, "8.6", "Weak-axis shear")]
[Omits(Editions.SteelDraft2021, "8.7", "Web openings")]
internal static class SectionShear
{
    public const double UnstiffenedKv = 5.34;

    /// <param name="length">The member's, which is the most that a pipe's Lv can be.</param>
    public static DesignStrength Of(DraftSection steel, Axis bending, double length) => (steel.Shape, bending) switch
    {
        (TeeShape tee, Axis.X) => OfOutstands(steel, [Plate.WebOf(tee)], "8.3"),
        (FlangedShape shape, Axis.X) => OfWeb(steel, Plate.ClearWebOf(shape), shape.Depth),
        (FlangedShape shape, _) => OfOutstands(steel, [Plate.FlangeOf(shape)], "8.6"),
        (CrossShape cross, _) => OfCross(steel, cross.StrongAbout(bending)),
        (AngleShape angle, _) => OfOutstands(steel, [Plate.LegOf(angle, bending)], "8.3"),
        (BoxShape box, _) => OfWalls(steel, box, bending),
        (PipeShape pipe, _) => OfPipe(steel, pipe, length),
        (UnequalHShape h, Axis.X) => OfWeb(steel, Plate.WebOf(h), h.Depth),
        (UnequalHShape h, _) => OfOutstands(steel, [Plate.FlangeOf(h, h.Top), Plate.FlangeOf(h, h.Bottom)], "8.6"),
        (DoubleAngleShape pair, _) => OfOutstands(steel, [Plate.LegOf(pair.Angle, bending).Doubled()], "8.3"),
        (DoubleChannelShape pair, Axis.X) => OfWeb(steel, Plate.ClearWebOf(pair.Channel).Doubled(), pair.Channel.Depth),
        (DoubleChannelShape pair, _) => OfOutstands(steel, [Plate.FlangeOf(pair.Channel).Doubled()], "8.6"),
        (FlatBarShape bar, _) => OfBar(steel, bending.Pick(bar.Depth, bar.Width), bending.Pick(bar.Width, bar.Depth)),
        (RoundBarShape, _) => Available(steel, 0.6 * steel.Fy * steel.Area * 3 / 4, "8.4"),
        _ => throw new ArgumentOutOfRangeException(nameof(steel)),
    };

    /// <summary>0.6 Fy Aw of a web that counts over the whole depth.</summary>
    public static Term WebYielding(DraftSection steel, Plate web, double depth) =>
        0.6 * steel.Fy * Times(web.Count, steel.Length("d", depth) * steel.Length("t_w", web.Thickness)).Named("A_w", Dimension.Area);

    public static DesignStrength Available(DraftSection steel, Term nominal, string clause) => Available(steel, nominal, clause, Resistance.Ductile);

    private static DesignStrength Available(DraftSection steel, Term nominal, string clause, Resistance factors) =>
        new(steel.Method.Available(nominal.Named("V_n", Dimension.Force, clause), factors).Named("V_c", Dimension.Force, "8.1"), clause);

    private static Term Times(int count, Term area) => count == 1 ? area : count * area;

    private static Term Kv(DraftSection steel, double value) => steel.Calc.Given("k_v", value, Dimension.None);

    private static DesignStrength OfWeb(DraftSection steel, Plate web, double depth)
    {
        Term slenderness = web.Slenderness(steel.Calc), yielding = WebYielding(steel, web, depth);
        var isStocky = slenderness <= 2.24 * steel.Root;
        return steel.Shape is HShape { Fabrication: Fabrication.Rolled } && isStocky
            ? Available(steel, yielding * steel.Calc.Given("C_v1", 1, Dimension.None, "8.2-2").Because(isStocky), "8.2.1", Resistance.RolledWeb)
            : Available(steel, yielding * ShearBuckling.Cv1(steel, slenderness, Kv(steel, UnstiffenedKv)), "8.2.1");
    }

    private static DesignStrength OfCross(DraftSection steel, HShape shape)
    {
        var web = Plate.WebOf(shape);
        return Available(steel, WebYielding(steel, web, shape.Depth) * ShearBuckling.Cv2(steel, web.Slenderness(steel.Calc), Kv(steel, 5)), "8.4");
    }

    private static DesignStrength OfOutstands(DraftSection steel, IEnumerable<Plate> plates, string clause) =>
        Available(steel, plates.Select(plate => OfPlates(steel, plate, 1.2)).Aggregate((a, b) => a + b), clause);

    // An inside radius above the default of one wall was given, so the d − 3t for an unknown radius would count the corners.
    private static DesignStrength OfWalls(DraftSection steel, BoxShape box, Axis bending)
    {
        var wall = Plate.FlangeOf(box, bending.Other());
        if (box.InsideRadius > box.Thickness)
            wall = wall with { Width = box.Inside.Height(bending) - 2 * box.InsideRadius };
        return Available(steel, OfPlates(steel, wall, 5), "8.4");
    }

    // The elastic stress peaks at 3/2 of its mean in a rectangle, and at 4/3 in a round.
    private static DesignStrength OfBar(DraftSection steel, double along, double across) =>
        Available(steel, OfPlates(steel, new Plate(PlateKind.Leg, along, across, 1), 1.2) / 1.5, "8.4");

    private static Term OfPlates(DraftSection steel, Plate plate, double kv) =>
        0.6 * steel.Fy * Times(plate.Count, steel.Length("b", plate.Width) * steel.Length("t", plate.Thickness)).Named("A_w", Dimension.Area)
        * ShearBuckling.Cv2(steel, plate.Slenderness(steel.Calc), Kv(steel, kv));

    private static DesignStrength OfPipe(DraftSection steel, PipeShape pipe, double length)
    {
        var stress = ShearBuckling.OfPipe(steel, pipe, steel.Length("L_v", length), 1.60, 0.78).Named("F_cr", Dimension.Stress, "8.5-2");
        return Available(steel, stress * steel.Area / 2, "8.5") with { Lack = Classification.PipeLack(steel, pipe) };
    }
}
