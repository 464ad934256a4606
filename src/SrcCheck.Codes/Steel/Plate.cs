using SrcCheck.Codes.Record;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Mechanics.Shapes;

namespace SrcCheck.Codes.Steel;

internal enum PlateKind
{
    /// <summary>Half the flange of an H or a T, or a channel's whole flange.</summary>
    Flange,
    Stem,
    Leg,
    Web,

    /// <summary>A side of a box.</summary>
    Wall,
}

/// <summary>A flat element of a shape, with the width that its local buckling depends on.</summary>
/// <param name="Count">How many of it the shape has.</param>
internal sealed record Plate(PlateKind Kind, double Width, double Thickness, int Count)
{
    public bool IsWelded { get; init; }

    /// <summary>For the flange of an H, the web that restrains it.</summary>
    public Plate? Restraint { get; init; }

    /// <summary>True when both its edges are held.</summary>
    public bool IsStiffened => Kind is PlateKind.Web or PlateKind.Wall;

    /// <summary>Every plate of a shape. A pipe or a bar has none.</summary>
    public static IReadOnlyList<Plate> AllOf(SteelShape shape) => shape switch
    {
        FlangedShape flanged => [FlangeOf(flanged), WebOf(flanged)],
        BoxShape box => [FlangeOf(box, Axis.X), FlangeOf(box, Axis.Y)],
        AngleShape angle => [LegOf(angle, Axis.X), LegOf(angle, Axis.Y)],
        CrossShape cross => [FlangeOf(cross.Upright), FlangeOf(cross.Lying), HalfWebOf(cross, Axis.X), HalfWebOf(cross, Axis.Y)],
        UnequalHShape h => [FlangeOf(h, h.Top), FlangeOf(h, h.Bottom), WebOf(h)],
        PairedShape pair => [.. AllOf(pair.Component).Select(plate => plate.Doubled())],
        PipeShape or SolidShape => [],
        _ => throw new ArgumentOutOfRangeException(nameof(shape)),
    };

    public static Plate FlangeOf(FlangedShape shape) =>
        new(PlateKind.Flange, shape is ChannelShape ? shape.Width : shape.Width / 2, shape.Flange, shape is HShape ? 4 : 2)
        {
            IsWelded = shape.Fabrication == Fabrication.Welded,
            Restraint = shape is HShape ? WebOf(shape) : null,
        };

    /// <summary>The clear web between two flanges, or the whole depth of a T.</summary>
    public static Plate WebOf(FlangedShape shape) => shape is TeeShape
        ? new Plate(PlateKind.Stem, shape.Depth, shape.Web, 1)
        : new Plate(PlateKind.Web, shape.Depth - 2 * shape.Flange, shape.Web, 1);

    /// <summary>The same, but a rolled web is measured between its fillets.</summary>
    public static Plate ClearWebOf(FlangedShape shape)
    {
        var web = WebOf(shape);
        return web.IsStiffened && shape.Fabrication == Fabrication.Rolled ? web with { Width = web.Width - 2 * shape.RootRadius } : web;
    }

    public static Plate FlangeOf(UnequalHShape shape, FlangePlate flange) =>
        new(PlateKind.Flange, flange.Width / 2, flange.Thickness, 2) { IsWelded = true, Restraint = WebOf(shape) };

    public static Plate WebOf(UnequalHShape shape) => new(PlateKind.Web, shape.WebHeight, shape.Web, 1);

    /// <summary>With the greatest of h, hc and hp, since yielding or an axial force can put more of it in compression than hc shows.</summary>
    public static Plate BentWebOf(UnequalHShape shape, bool isPositive) =>
        WebOf(shape) with { Width = Math.Max(shape.WebHeight, Math.Max(shape.CompressedWeb(isPositive), shape.PlasticCompressedWeb(isPositive))) };

    /// <summary>The walls that act as flanges in bending about an axis, and so as webs about the other.</summary>
    public static Plate FlangeOf(BoxShape box, Axis bending)
    {
        var (width, thickness, side) = bending.Pick((box.Width, box.Flange, box.Web), (box.Depth, box.Web, box.Flange));

        // A tube's radius is seldom certain, so it earns no more than the b − 3t that codes allow without it.
        return new Plate(PlateKind.Wall, width - 2 * side - 2 * Math.Min(box.InsideRadius, side / 2), thickness, 2)
        {
            IsWelded = box.Fabrication == Fabrication.Welded,
        };
    }

    /// <summary>The leg that acts as the web in bending about an axis.</summary>
    public static Plate LegOf(AngleShape angle, Axis bending) => new(PlateKind.Leg, bending.Pick(angle.Depth, angle.Width), angle.Thickness, 1);

    /// <summary>As a pair of shapes has it.</summary>
    public Plate Doubled() => this with { Count = 2 * Count };

    /// <summary>Width over thickness.</summary>
    public Term Slenderness(Calculation calc)
    {
        var (ratio, width, thickness) = Kind switch
        {
            PlateKind.Flange => ("λ_f", "b", "t_f"),
            PlateKind.Stem => ("λ_w", "d", "t_w"),
            PlateKind.Web => ("λ_w", "h", "t_w"),
            _ => ("λ_f", "b", "t"),
        };
        return (calc.Given(width, Width, Dimension.Length) / calc.Given(thickness, Thickness, Dimension.Length)).Named(ratio, Dimension.None);
    }

    private static Plate HalfWebOf(CrossShape cross, Axis bending)
    {
        var shape = cross.StrongAbout(bending);
        return new Plate(PlateKind.Web, (shape.WebHeight - cross.StrongAbout(bending.Other()).Web) / 2, shape.Web, 2);
    }
}
