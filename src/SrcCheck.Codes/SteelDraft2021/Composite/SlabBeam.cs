using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Steel;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Mechanics.Shapes;

namespace SrcCheck.Codes.SteelDraft2021.Composite;

/// <summary>A beam with studs. Each station in sagging counts the studs between it and the nearer point of zero moment.</summary>
[Covers(Editions.SteelDraft2021, "10.4.1.2", "The bare beam under wet concrete", Needs = "slab.shored, slab.wetMoment")]
internal sealed class SlabBeam
{
    private static readonly CheckId Construction = CheckId.Strength(CompositeTexts.Get("check-construction"), Dimension.Moment);

    private readonly DraftDesign _design;
    private readonly DesignMember _member;
    private readonly Slab _slab;
    private readonly SlabSection _section;
    private readonly int _sense;

    private SlabBeam(DraftDesign design, DesignMember member)
    {
        (_design, _member, _sense) = (design, member, member.Bracing.Upward);
        _slab = new Slab(member.Inputs, design.ConcreteCode, design.Steel.Calc);
        _section = new SlabSection(design.Steel, _slab, Axis.X.Compressed(_sense));
    }

    public static bool IsAsked(DesignMember member) => member.Type == MemberType.Beam && member.Inputs.HasAny(StudInputs.Group);

    /// <summary>Why the slab cannot be counted; null when it can.</summary>
    public static Message? Obstacle(DraftSection steel, DesignMember member) =>
        Slab.Lacking(member.Inputs) is [_, ..] lacking ? CompositeTexts.Get("draft-slab-lacks", lacking)
        : steel.Method.IsAsd ? CompositeTexts.Get("draft-composite-lrfd-only")
        : steel.Shape is not (HShape or UnequalHShape) || member.Bracing.Upward == 0 ? CompositeTexts.Get("draft-slab-needs-h")
        : null;

    /// <summary>Null when it is not asked for, or has an <see cref="Obstacle"/>.</summary>
    public static SlabBeam? Of(DraftDesign design, DesignMember member) =>
        IsAsked(member) && Obstacle(design.Steel, member) is null ? new SlabBeam(design, member) : null;

    /// <summary>EI for deflection. A continuous beam takes the commentary's weighted mean with the bare beam.</summary>
    public Term Rigidity(double span, bool isContinuous)
    {
        var (force, connection) = _section.Transfer(span, (isContinuous ? 0.25 : 0.5) * span);
        var bare = _design.Steel.Inertia.X;
        var sagging = connection < SlabSection.LeastConnection ? bare : _section.Inertia(span, force);
        var inertia = isContinuous ? (0.6 * sagging + 0.4 * bare).Named("I_t", Dimension.Length4, "C10.4-12") : sagging;
        return (_design.Steel.E * inertia).Named("EI_c", Dimension.Rigidity);
    }

    public IMemberCheck Check(CheckSheet sheet)
    {
        var steel = _design.Steel;
        var flange = steel.Shape is HShape h ? new FlangePlate(h.Width, h.Flange) : ((UnequalHShape)steel.Shape).Compressed(_sense > 0);
        _slab.CheckDetails(flange.Width, flange.Thickness, steel.Fy.Value, sheet);
        CheckConstruction(sheet);
        sheet.Assume(CompositeTexts.Get("draft-assumed-slab"));
        if (_member.Inputs[SlabInputs.Edge] is null)
            sheet.Assume(CompositeTexts.Get("draft-assumed-inner-beam"));
        if (_section.Transfer(_member.Length, _member.Length / 2).Connection is < 0.5 and var connection)
            sheet.Assume(CompositeTexts.Get("draft-low-connection", 100 * connection));

        var web = Plate.AllOf(steel.Shape).First(plate => plate.Kind == PlateKind.Web);
        var isPlastic = web.Width / web.Thickness <= 170 / Math.Sqrt(steel.Fy.Value / 1000) && !(_member.Inputs[NetSectionInputs.FlangeHoles] > 0);
        if (!isPlastic)
            sheet.Assume(CompositeTexts.Get("draft-assumed-steel-alone"));

        var held = WithUpperFlange(_member, 0);
        return isPlastic ? new SaggingCheck(this, held, sheet) : new DraftMemberCheck(_design, held, sheet);
    }

    private DesignMember WithUpperFlange(DesignMember member, double unbraced)
    {
        var (bracing, flange) = (member.Bracing, new FlangeBracing([], unbraced, null));
        return member with { InFrame = new(_sense > 0 ? bracing with { Top = flange } : bracing with { Bottom = flange }) };
    }

    private void CheckConstruction(CheckSheet sheet)
    {
        var inputs = _member.Inputs;
        if (inputs[SlabInputs.Shored] == true)
            return;
        if (inputs[SlabInputs.WetMoment] is not { } moment)
        {
            sheet.Incomplete(Construction, "10.4.1", CompositeTexts.Get("draft-needs-wet-moment"));
            return;
        }

        if (inputs[SlabInputs.WetUnbraced] is null)
            sheet.Assume(CompositeTexts.Get("draft-assumed-wet-unbraced"));
        var unpropped = _member with { Parameters = new DesignParameters { Inputs = inputs } };
        var bare = WithUpperFlange(unpropped, inputs[SlabInputs.WetUnbraced] ?? _member.Length);
        var scratch = new CheckSheet();
        new DraftMemberCheck(_design, bare, scratch).Check(
            new Combination(SlabInputs.WetMoment.Key, [new StationForces(_member.Length / 2, new Forces(Mx: _sense * moment))], _member.Length));
        sheet.Adopt(scratch, CheckId.Flexure.X, Construction, "10.4.1", ratio => ratio);
    }

    private sealed class SaggingCheck(SlabBeam beam, DesignMember member, CheckSheet sheet) : DraftMemberCheck(beam._design, member, sheet)
    {
        private double _station;

        protected override Term CheckBending(in Combination combination, in Place at, PerAxis<Term> moments, double axialForce)
        {
            _station = at.Station;
            return base.CheckBending(combination, at, moments, axialForce);
        }

        protected override DesignStrength Flexure(in Combination combination, Axis axis, bool isPositive, double axialForce)
        {
            var bare = base.Flexure(combination, axis, isPositive, axialForce);
            if (axis != Axis.X || isPositive != beam._sense > 0)
                return bare;

            var (back, ahead) = SaggingLength.Around(combination.WholeMember, beam._sense, _station, Member.Length);
            var span = back.Support + ahead.Support;
            var (force, connection) = beam._section.Transfer(span, Math.Min(back.Reach, ahead.Reach));
            return connection >= SlabSection.LeastConnection
                ? new DesignStrength((0.9 * beam._section.Nominal(span, force)).Named("M_cx", Dimension.Moment, "10.4.2"), "10.4.2", bare.Lack)
                : bare;
        }
    }
}
