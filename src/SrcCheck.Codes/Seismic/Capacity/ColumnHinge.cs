using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Sections;
using SrcCheck.Codes.Src2011;
using SrcCheck.Codes.Src2011.Chapter6;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Seismic.Capacity;

/// <summary>The moment strengths of a column of any kind at one end, over the axial forces that it has in an earthquake.</summary>
/// <param name="face">The unit direction, in its section, that the moment compresses.</param>
/// <param name="tag">Tells this hinge's symbols from the others' in one formula.</param>
internal sealed class ColumnHinge(FrameMember column, HingeSection hinge, Point2 face, AxialRange range, string tag, Calculation calc)
{
    private readonly Message _method = CapacityTexts.Get("method-column", column.Name);
    private (Term Moment, Place Place)? _least;

    public AxialRange Range => range;

    public Section Section => hinge.Section;

    /// <summary>Mns without axial force.</summary>
    public Term Steel => Solved("M_ns", hinge.SteelMoment(face));

    /// <summary>Mnrc without axial force.</summary>
    public Term Rc => Solved("M_nrc", Section.Bars is null ? 0 : hinge.RcMomentAlong(face, 0));

    /// <summary>The strength is concave in the axial force, so its least value is at one end of the range.</summary>
    public (Term Moment, Place Place) LeastNominal()
    {
        if (_least is { } known)
            return known;
        var (low, high) = (Nominal(range.Least.Value), Nominal(range.Greatest.Value));
        _least = low.Value <= high.Value ? (low, range.Least.Place) : (high, range.Greatest.Place);
        return _least.Value;
    }

    /// <summary>The greatest over the range. A steel shape counts with its whole Mns.</summary>
    public Term Greatest(MomentKind kind)
    {
        // ΩM is for RC sections alone, and a storey may end in a piece of another kind.
        if (kind == MomentKind.Overstrength && Section.Steel is not null)
            kind = MomentKind.Probable;
        var (axial, moment) = hinge.GreatestRcMoment(face, kind, RcShare(range.Least.Value), RcShare(range.Greatest.Value));
        var symbol = kind == MomentKind.Nominal ? "M_n" : "M_pr";
        var method = kind == MomentKind.Overstrength ? CapacityTexts.Get("method-overstrength", column.Name) : _method;
        Term Part(string own, string force) => calc.Solved($"{own},{tag}", moment, Dimension.Moment, "", method).From(Force(force, axial));
        return Section.Steel is null ? Part(symbol, "P_u") : (Steel + Part("M_prc", "P_urc")).Named($"{symbol},{tag}", Dimension.Moment);
    }

    private double RcShare(double axial) => hinge.Design is SrcDesign src ? axial * (1 - SteelShare(src, axial).Value) : axial;

    private static Term SteelShare(SrcDesign src, double axial) => axial < 0 ? src.Split.Tension : src.Split.Compression;

    private Term Nominal(double axial)
    {
        var force = Force("P_u", axial);
        if (hinge.Design is SrcDesign src)
            return Superposed(src, force);
        if (Section.Steel is not { } steel)
            return Solved("M_nc", hinge.RcMomentAlong(face, axial)).From(force);
        var squash = calc.Given($"P_y,{tag}", steel.Fy * steel.Shape.Properties.Area, Dimension.Force);
        return (Steel * Term.Max(1 - Term.Abs(force) / squash, 0)).Named($"M_nc,{tag}", Dimension.Moment);
    }

    // Chapter 7 of the SRC code without its φ: each part keeps the moment that its share of the axial force leaves it.
    private Term Superposed(SrcDesign src, Term axial)
    {
        var onSteel = (SteelShare(src, axial.Value) * axial).Named($"P_us,{tag}", Dimension.Force, "7.3-3");
        var strength = axial.Value < 0
            ? src.Properties.Fys * src.Properties.As
            : new AxialStrength(src.Properties, column.Design, new CheckSheet()).SteelNominal;
        var used = Term.Abs(onSteel) / calc.Given($"P_ns,{tag}", strength.Value, Dimension.Force, axial.Value < 0 ? "7.5" : "6.4.2");
        var steel = Term.Max(used.Value < 0.2 ? 1 - used / 2 : 9 * (1 - used) / 8, 0) * Steel;
        var onConcrete = (axial - onSteel).Named($"P_urc,{tag}", Dimension.Force, "7.3-5");
        var rc = Solved("M_nrc", Section.Bars is null && axial.Value <= 0 ? 0 : hinge.RcMomentAlong(face, onConcrete.Value)).From(onConcrete);
        var offset = Section.Steel!.Offset.Dot(face);
        var sum = offset == 0 ? steel + rc : Term.Max(steel + rc + onSteel * calc.Given("e", offset, Dimension.Length), 0);
        return sum.Named($"M_nc,{tag}", Dimension.Moment, "7.3.2");
    }

    private Term Force(string symbol, double value) => calc.Given($"{symbol},{tag}", value, Dimension.Force);

    private Term Solved(string symbol, double value) => calc.Solved($"{symbol},{tag}", value, Dimension.Moment, "", _method);
}
