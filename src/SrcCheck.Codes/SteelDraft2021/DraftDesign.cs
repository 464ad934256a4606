using SrcCheck.Codes.Concrete;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Sections;
using SrcCheck.Codes.Service;
using SrcCheck.Codes.Steel;
using SrcCheck.Codes.SteelDraft2021.Composite;
using SrcCheck.Codes.SteelDraft2021.Flexure;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Mechanics.Shapes;

namespace SrcCheck.Codes.SteelDraft2021;

/// <summary>A bare steel shape under chapters 2 and 5 to 9 of the draft of 2021, which is not in force.</summary>
internal sealed class DraftDesign : ISectionDesign, IDeflecting
{
    private readonly PerAxis<Bending> _positive;
    private readonly PerAxis<Bending> _negative;

    public DraftDesign(SteelPart part, DesignMethod method, Calculation calc)
    {
        Steel = new DraftSection(part, method, calc);
        _positive = Axes.Each(axis => Bending.Of(Steel, axis, isPositive: true));
        _negative = Axes.Each(axis => Steel.Shape.IsSymmetricAbout(axis) ? _positive[axis] : Bending.Of(Steel, axis, isPositive: false));
    }

    public string Code => Editions.SteelDraft2021;

    public DraftSection Steel { get; }

    public Bending Bent(Axis axis, bool isPositive) => (isPositive ? _positive : _negative)[axis];

    public double SwayRigidity(Axis axis) => Steel.BendingRigidity(axis).Value;

    /// <summary>For the Ec of a slab.</summary>
    public ConcreteRules ConcreteCode { get; init; } = ConcreteRules.Of(default);

    public (Term Dead, Term Live) Rigidity(DesignMember member, Axis axis, double span, bool isContinuous)
    {
        var bare = Steel.BendingRigidity(axis);
        var composite = axis == Axis.X ? SlabBeam.Of(this, member)?.Rigidity(span, isContinuous) ?? bare : bare;
        return (member.Inputs[SlabInputs.Shored] == true ? composite : bare, composite);
    }

    public IMemberCheck For(DesignMember member, CheckSheet sheet)
    {
        Steel.NoteBasis(sheet);
        if (member.Inputs.HasAny(TaperInputs.Group))
            sheet.Incomplete(CheckId.Scope, "7.1", DraftTexts.Get("draft-tapered"));
        if (SlabBeam.IsAsked(member) && SlabBeam.Obstacle(Steel, member) is { } obstacle)
            sheet.Incomplete(CheckId.Scope, "10.4", obstacle);
        if (SlabBeam.Of(this, member) is { } composite)
            return composite.Check(sheet);
        return Steel.Shape is AngleShape angle ? new AngleCheck(this, angle, member, sheet) : new DraftMemberCheck(this, member, sheet);
    }
}
