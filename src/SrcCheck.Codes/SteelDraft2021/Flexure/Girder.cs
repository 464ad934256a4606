using SrcCheck.Codes.Steel;
using SrcCheck.Mechanics.Shapes;

namespace SrcCheck.Codes.SteelDraft2021.Flexure;

/// <summary>The plates of an I shape, as a moment of one sign about x meets them.</summary>
/// <param name="Compressed">Half the compression flange.</param>
/// <param name="Web">With the h of 2.4.1.</param>
/// <param name="Lever">ho.</param>
/// <param name="ElasticDepth">hc.</param>
/// <param name="PlasticDepth">hp; null when the flanges are alike.</param>
internal sealed record Girder(Plate Compressed, Plate Web, double Lever, double ElasticDepth, double? PlasticDepth, bool IsPositive)
{
    public FlangePlate Flange => new(2 * Compressed.Width, Compressed.Thickness);

    public static Girder Of(HShape shape)
    {
        var web = Plate.ClearWebOf(shape);
        return new Girder(Plate.FlangeOf(shape), web, shape.Depth - shape.Flange, web.Width, PlasticDepth: null, IsPositive: true);
    }

    public static Girder Of(UnequalHShape shape, bool isPositive) => new(
        Plate.FlangeOf(shape, shape.Compressed(isPositive)),
        Plate.WebOf(shape),
        shape.Lever,
        shape.CompressedWeb(isPositive),
        shape.PlasticCompressedWeb(isPositive),
        isPositive);
}
