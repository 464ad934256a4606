using SrcCheck.Codes.Record;
using SrcCheck.Codes.Steel;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Shapes;
using static SrcCheck.Codes.Record.Term;

namespace SrcCheck.Codes.SteelDraft2021;

/// <summary>An element's slenderness in bending. It is compact up to λp, noncompact up to λr, and slender beyond.</summary>
internal readonly record struct Compactness(Term Ratio, Term Compact, Term Slender)
{
    public Condition IsCompact => Ratio <= Compact;

    public Condition IsSlender => Ratio > Slender;

    /// <summary>The straight line from one value at λp to another at λr.</summary>
    public Term Between(Term compact, Term slender) => compact - (compact - slender) * ((Ratio - Compact) / (Slender - Compact));
}

/// <summary>2.4.1 with tables 2.4-1a and 2.4-1b.</summary>
[Covers(Editions.SteelDraft2021, "2.4.1", "Classification of sections for local buckling")]
internal static class Classification
{
    private const string Clause = "2.4.1";

    /// <summary>The plates with the widths of 2.4.1.</summary>
    public static IEnumerable<Plate> PlatesOf(SteelShape shape) => shape switch
    {
        FlangedShape flanged => [Plate.FlangeOf(flanged), Plate.ClearWebOf(flanged)],
        PairedShape pair => PlatesOf(pair.Component).Select(plate => plate.Doubled()),
        _ => Plate.AllOf(shape),
    };

    public static Term Kc(DraftSection steel, Plate web) =>
        Min(Max(4 / Sqrt(web.Slenderness(steel.Calc)), 0.35), 0.76).Named("k_c", Dimension.None, Clause);

    /// <summary>λr of table 2.4-1a.</summary>
    public static Term InCompression(DraftSection steel, Plate plate) => (plate switch
    {
        { Kind: PlateKind.Flange, IsWelded: true, Restraint: { } web } => 0.64 * Sqrt(Kc(steel, web) * steel.E / steel.Fy),
        { Kind: PlateKind.Flange } => 0.56 * steel.Root,
        { Kind: PlateKind.Stem } => 0.75 * steel.Root,
        { Kind: PlateKind.Wall, IsWelded: false } => 1.40 * steel.Root,
        { IsStiffened: true } => 1.49 * steel.Root,
        _ => 0.45 * steel.Root,
    }).Named("λ_r", Dimension.None, Clause);

    /// <summary>Cases 1 and 4: a rolled flange, or any flange bent about the weak axis.</summary>
    public static Compactness Flange(DraftSection steel, Plate flange) => OfFlange(steel, flange, 0.38 * steel.Root, 1.0 * steel.Root);

    /// <summary>Case 2, whose printed λr lacks the kc and FL that its notes define.</summary>
    public static Compactness WeldedFlange(DraftSection steel, Plate flange, Term kc, Term elasticLimit) =>
        OfFlange(steel, flange, 0.38 * steel.Root, 0.95 * Sqrt(kc * steel.E / elasticLimit));

    public static Compactness Leg(DraftSection steel, Plate leg) => OfFlange(steel, leg, 0.54 * steel.Root, 0.91 * steel.Root);

    public static Compactness BoxFlange(DraftSection steel, Plate wall) =>
        OfFlange(steel, wall, 1.12 * steel.Root, (wall.IsWelded ? 1.49 : 1.40) * steel.Root);

    public static Compactness Stem(DraftSection steel, Plate stem) => OfWeb(stem.Slenderness(steel.Calc), 0.84 * steel.Root, 1.52 * steel.Root);

    public static Compactness Web(DraftSection steel, Plate web) => OfWeb(web.Slenderness(steel.Calc), 3.76 * steel.Root, 5.70 * steel.Root);

    /// <summary>Case 7, for unequal flanges.</summary>
    /// <param name="plasticDepth">hp. At 0 no part of the web is compressed when the section is fully plastic.</param>
    /// <param name="shapeFactor">Mp/My.</param>
    public static Compactness Web(DraftSection steel, Term ratio, Term elasticDepth, Term plasticDepth, Term shapeFactor)
    {
        var slender = 5.70 * steel.Root;
        return OfWeb(
            ratio,
            plasticDepth.Value > 0 ? Min(elasticDepth / plasticDepth * steel.Root / Square(0.54 * shapeFactor - 0.09), slender) : slender,
            slender);
    }

    public static Compactness BoxWeb(DraftSection steel, Plate wall) =>
        OfWeb((wall with { Kind = PlateKind.Web }).Slenderness(steel.Calc), 2.42 * steel.Root, 5.70 * steel.Root);

    public static Compactness Pipe(DraftSection steel, PipeShape pipe) => new(
        (steel.Length("D", pipe.Diameter) / steel.Length("t", pipe.Thickness)).Named("λ", Dimension.None),
        (0.07 * steel.E / steel.Fy).Named("λ_p", Dimension.None, Clause),
        (0.31 * steel.E / steel.Fy).Named("λ_r", Dimension.None, Clause));

    /// <summary>Null while 6.7 and 7.8 cover the pipe.</summary>
    public static Message? PipeLack(DraftSection steel, PipeShape pipe)
    {
        double ratio = pipe.Diameter / pipe.Thickness, limit = 0.45 * steel.E.Value / steel.Fy.Value;
        return ratio < limit ? null : DraftTexts.Get("draft-pipe-too-thin", ratio, limit);
    }

    private static Compactness OfFlange(DraftSection steel, Plate plate, Term compact, Term slender) =>
        new(plate.Slenderness(steel.Calc), compact.Named("λ_pf", Dimension.None, Clause), slender.Named("λ_rf", Dimension.None, Clause));

    private static Compactness OfWeb(Term ratio, Term compact, Term slender) =>
        new(ratio, compact.Named("λ_pw", Dimension.None, Clause), slender.Named("λ_rw", Dimension.None, Clause));
}
