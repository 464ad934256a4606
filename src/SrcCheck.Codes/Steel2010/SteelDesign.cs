using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Sections;
using SrcCheck.Codes.Service;
using SrcCheck.Codes.Steel;
using SrcCheck.Codes.Steel2010.Axial;
using SrcCheck.Codes.Steel2010.Combined;
using SrcCheck.Codes.Steel2010.Flexure;
using SrcCheck.Codes.Steel2010.Tapered;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Mechanics.Shapes;

namespace SrcCheck.Codes.Steel2010;

/// <summary>A bare steel shape under chapters 4 to 8 of the limit-state code of 2010.</summary>
[Omits(Editions.Steel2010, "10", "Connections")]
[Omits(Editions.Steel2010, "11", "Concentrated loads, ponding, fatigue and serviceability")]
internal sealed class SteelDesign : ISectionDesign, IDeflecting
{
    public SteelDesign(SteelPart part, Calculation calc)
    {
        Steel = new SteelSection(part, calc);
        Slender = new SlenderElements(Steel);
        var rules = Axes.Each(axis => new BendingRules(Steel, Slender, axis));
        Positive = Axes.Each(axis => rules[axis].Of(isPositive: true));
        Negative = part.Shape.IsSymmetricAbout(Axis.X) ? Positive : Positive with { X = rules.X.Of(isPositive: false) };
        Shears = Axes.Each(axis => Shear.Of(Steel, axis));
        if (part.Shape is HollowShape or RoundBarShape)
            Tube = new TubeTorsion(Steel);
        else
            Open = OpenTorsionOf(Steel);
        BucklingRigidity = part.Shape is AngleShape ? Axes.Each(Steel.BendingRigidity) : Steel.Rigidity;
    }

    public string Code => SteelEdition.Lsd2010.Name();

    public SteelSection Steel { get; }

    public SlenderElements Slender { get; }

    /// <summary>Under moments that compress +y and +x.</summary>
    public PerAxis<Bending> Positive { get; }

    public PerAxis<Bending> Negative { get; }

    public PerAxis<Shear> Shears { get; }

    /// <summary>Null for an open shape or a flat bar.</summary>
    public TubeTorsion? Tube { get; }

    /// <summary>Null for a hollow shape or a rod.</summary>
    public OpenTorsion? Open { get; }

    /// <summary>However an angle is bent, it buckles about its minor principal axis.</summary>
    public PerAxis<Term> BucklingRigidity { get; }

    public double SwayRigidity(Axis axis) => BucklingRigidity[axis].Value;

    public (Term Dead, Term Live) Rigidity(DesignMember member, Axis axis, double span, bool isContinuous)
    {
        // A tapered member deflects less than a prism of its smaller end.
        var steel = Taper.Of(Steel.Shape, member, new CheckSheet()) is { } taper
            ? new SteelSection(Steel.Part with { Shape = taper.ShapeAt(taper.LeastDepth) }, Steel.Calc)
            : Steel;
        return (steel.BendingRigidity(axis), steel.BendingRigidity(axis));
    }

    public IMemberCheck For(DesignMember member, CheckSheet sheet)
    {
        Steel.NoteMaterial(sheet, usesShearModulus: Open is not null);
        return Taper.Of(Steel.Shape, member, sheet) is { } taper
            ? new TaperedMemberCheck(Steel.Part, taper, member, Steel.Calc, sheet)
            : new SteelMemberCheck(this, member, sheet);
    }

    private static OpenTorsion OpenTorsionOf(SteelSection steel) => new(
        new DesignStrength((Shear.Phi * NominalTorque(steel)).Named("φ T_n", Dimension.Moment, "8.3-2"), "8.3"),
        SteelTexts.Get("steel-warping-unknown"),
        steel.Calc);

    private static Term NominalTorque(SteelSection steel) => steel.Shape is FlatBarShape bar
        ? 0.6 * steel.Fy * steel.Calc.Given("C_t", bar.TorsionModulus, Dimension.Length3)
        : OpenTorsion.Nominal(steel);
}
