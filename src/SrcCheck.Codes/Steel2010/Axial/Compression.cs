using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Steel;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Mechanics.Shapes;
using static SrcCheck.Codes.Record.Term;

namespace SrcCheck.Codes.Steel2010.Axial;

/// <summary>Chapter 6 with appendices 1 and 2: the weakest of flexural, torsional and flexural-torsional buckling.</summary>
[Covers(Editions.Steel2010, "6.2", "Compression: flexural buckling")]
[Covers(Editions.Steel2010, "6.3", "Torsional and flexural-torsional buckling")]
[Covers(Editions.Steel2010, "6.6", "Welded box columns")]
[Covers(Editions.Steel2010, "A-2", "Elastic torsional and flexural-torsional stresses")]
internal static class Compression
{
    private static readonly Message AssumedKz = SteelTexts.Get("steel-assumed-kz");
    private static readonly Message TwistAtBraces = SteelTexts.Get("steel-assumed-twist-length");
    private static readonly Message CubicRoot = SteelTexts.Get("steel-cubic-root");

    public static DesignStrength Of(SteelSection steel, SlenderElements slender, DesignMember member, CheckSheet sheet)
    {
        var lengths = Axes.Each(axis => member.EffectiveLength(axis, steel.Calc, sheet));
        var pair = BuiltUp.Of(steel, member, sheet);
        lengths = pair?.InCompression(lengths) ?? lengths;
        SlendernessAdvice.InCompression(steel, lengths, sheet);
        var flexural = Axes.Each(axis => ColumnCurves.Slenderness(axis, lengths[axis], steel.Radius[axis], steel.Fy, steel.E, steel.Calc));
        var slenderness = Max(flexural.X, flexural.Y);
        var clause = steel.Shape is BoxShape { Fabrication: Fabrication.Welded } ? "6.6" : "6.2";
        if (steel.Shape is not (HollowShape or RoundBarShape))
        {
            var twisting = Sqrt(steel.Fy / TwistingStress(steel, lengths, TwistLength(member, sheet))).Named("λ_e", Dimension.None, "A-2-4");
            clause = twisting.Value > slenderness.Value ? "6.3" : clause;
            slenderness = Max(slenderness, twisting);
        }

        var stress = CriticalStress(steel, slender, slenderness.Named("λ_c", Dimension.None));
        var strength = (ColumnCurves.Phi * steel.Area * stress).Named("φ_c P_n", Dimension.Force, clause);
        return new DesignStrength(slender.Classified(strength), clause, pair?.Lack ?? slender.Lack);
    }

    private static Term CriticalStress(SteelSection steel, SlenderElements slender, Term slenderness)
    {
        var isWeldedBox = steel.Shape is BoxShape { Fabrication: Fabrication.Welded };
        if (!slender.Any)
            return isWeldedBox ? ColumnCurves.WeldedBox(slenderness, steel.Fy) : ColumnCurves.General(slenderness, steel.Fy);

        // Appendix 1 builds on the higher, general curve, and a box must not gain strength by having thinner walls.
        var stress = ColumnCurves.WithSlenderElements(slenderness, steel.Fy, slender.Q(slenderness), isWeldedBox ? "F_crQ" : "F_cr");
        return isWeldedBox ? Min(stress, ColumnCurves.WeldedBox(slenderness, steel.Fy)).Named("F_cr", Dimension.Stress) : stress;
    }

    private static double TwistLength(DesignMember member, CheckSheet sheet)
    {
        if (member.Inputs[SteelInputs.TwistLength] is { } given)
            return given;

        var braced = member.Parameters.BetweenTwistBraces();
        sheet.Assume(braced is null ? AssumedKz : TwistAtBraces);
        return braced ?? member.SplicedLength(Axis.Y);
    }

    private static Term TwistingStress(SteelSection steel, PerAxis<Term> lengths, double twistLength)
    {
        var twist = steel.Length("KL_z", twistLength);
        return steel.Shape switch
        {
            TeeShape or DoubleAngleShape or UnequalHShape =>
                ElasticBuckling.FlexuralTorsional(steel, Axis.Y, lengths.Y, twist).Named("F_e", Dimension.Stress, "A-2-6"),
            ChannelShape => ElasticBuckling.FlexuralTorsional(steel, Axis.X, lengths.X, twist).Named("F_e", Dimension.Stress, "A-2-6"),
            AngleShape => ElasticBuckling.Unsymmetric(steel, Max(lengths.X, lengths.Y).Named("KL", Dimension.Length), twist, "A-2-7", CubicRoot),
            _ => ElasticBuckling.Torsional(steel, twist).Named("F_e", Dimension.Stress, "A-2-5"),
        };
    }
}
