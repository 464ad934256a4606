using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Steel;
using SrcCheck.Codes.SteelDraft2021.Flexure;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Mechanics.Shapes;
using static SrcCheck.Codes.Record.Term;

namespace SrcCheck.Codes.SteelDraft2021;

/// <summary>A single angle. Its moments are resolved about the principal axes, and 9.2 adds the ratios without regard to sign.</summary>
[Covers(Editions.SteelDraft2021, "9.2", "Single angles under bending and axial force")]
internal sealed class AngleCheck : DraftMemberCheck
{
    /// <summary>Of the bending strength. An angle's own weight uses less, and is not the transverse load that 6.5.1 rules out.</summary>
    private const double SlightBending = 0.1;

    private static readonly Message BentStrut = DraftTexts.Get("draft-bent-angle-strut");
    private static readonly Message NoFlange = DraftTexts.Get("draft-no-flange");
    private static readonly Message Unrestrained = DraftTexts.Get("draft-assumed-free-angle");

    private readonly AngleShape _angle;
    private readonly AngleAxes _axes;
    private readonly bool _isRestrained;
    private readonly bool _isConnectedByLeg;

    // By axis and sign, and then the same for a moment that reverses.
    private readonly DesignStrength?[] _strengths = new DesignStrength?[8];

    public AngleCheck(DraftDesign design, AngleShape angle, DesignMember member, CheckSheet sheet)
        : base(design, member, sheet)
    {
        (_angle, _axes) = (angle, new AngleAxes(angle));
        _isRestrained = member.Inputs[AngleInputs.IsRestrained] == true;
        _isConnectedByLeg = AngleConnection.IsByOneLeg(angle, member.Inputs);
    }

    protected override Term CheckBending(in Combination combination, in Place at, PerAxis<Term> moments, double axialForce)
    {
        if (_isRestrained || (moments.X.Value == 0 && moments.Y.Value == 0))
            return base.CheckBending(combination, at, moments, axialForce);

        NoteOnce(Unrestrained);
        return CheckPrincipal(combination, at, moments, Axis.X) + CheckPrincipal(combination, at, moments, Axis.Y);
    }

    protected override double CheckInteraction(in Place at, in Usage usage)
    {
        var ratio = (usage.Axial + usage.Flexure).Named("ratio", Dimension.None, "9.2-1");
        Sheet.Ratio(CheckId.Interaction, "9.2", at, ratio);
        if (_isConnectedByLeg && usage.Force > 0 && usage.Flexure.Value > SlightBending)
            Sheet.Incomplete(CheckId.Interaction, "6.5", BentStrut);
        return ratio.Value;
    }

    private Term CheckPrincipal(in Combination combination, in Place at, PerAxis<Term> moments, Axis axis)
    {
        var side = _axes.Compressed[axis];
        var moment = (side.Y * moments.X + side.X * moments.Y).Named(axis.Pick("M_rw", "M_rz"), Dimension.Moment, "7.10");
        if (moment.Value == 0)
            return 0;

        var (isPositive, reverses) = (moment.Value > 0, false);
        foreach (ref readonly var other in combination.WholeMember)
            reverses |= (side.Y * other.Forces.Mx + side.X * other.Forces.My) * moment.Value < 0;
        var strength = _strengths[4 * (int)axis + (isPositive ? 0 : 2) + (reverses ? 1 : 0)] ??= Strength(axis, isPositive, reverses);
        return Share(DraftChecks.PrincipalFlexure[axis], at, isPositive ? moment : Abs(moment), strength);
    }

    private DesignStrength Strength(Axis axis, bool isPositive, bool reverses)
    {
        var bending = AngleBending.Principal(Steel, _angle, _axes, axis, isPositive);
        var nominal = bending.Braced;
        if ((reverses ? bending.LateralIfReversed : bending.Lateral) is { } lateral)
        {
            // A slab or a brace at one edge does not hold a section that buckles about a skew axis.
            var length = Member.Parameters.BetweenTwistBraces() ?? Math.Max(Member.Length, Member.Bracing.Longest);
            Term lb = Steel.Length("L_b", length), cb = Steel.Calc.Given("C_b", Member.Parameters.Cb ?? 1, Dimension.None);
            Sheet.Assume(DraftTexts.Get("draft-assumed-angle-lb", new Quantity(length, Dimension.Length), cb.Value));
            nominal = Min(nominal, lateral(lb, cb));
        }

        var available = Steel.Available(nominal.Named(axis.Pick("M_nw", "M_nz"), Dimension.Moment, "7.10"));
        var lack = Member.Inputs[NetSectionInputs.FlangeHoles] > 0 ? NoFlange : null;
        return new DesignStrength(available.Named(axis.Pick("M_cw", "M_cz"), Dimension.Moment, "7.1"), "7.10", lack);
    }
}
