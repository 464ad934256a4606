using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Steel;
using SrcCheck.Codes.SteelDraft2021.Axial;
using SrcCheck.Codes.SteelDraft2021.Composite;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.SteelDraft2021.Stability;

/// <summary>What the stability method of chapter 4 asks of one member: its effective lengths, its EI* for B1, and R_M for B2.</summary>
/// <param name="filled">Null for bare steel.</param>
internal sealed class MemberStability(DraftSection steel, DesignMember member, CheckSheet sheet, FilledSection? filled = null)
{
    private static readonly Message AssumedRm = DraftTexts.Get("draft-assumed-rm");

    private bool _hasNotedRm;

    public StabilityMethod Method { get; } =
        new(member, steel, filled is not null, () => filled?.Squash ?? steel.Fy * EffectiveArea.Of(steel, steel.Fy), sheet);

    /// <summary>Lc.</summary>
    public Term EffectiveLength(Axis axis) => member.EffectiveLength(axis, steel.Calc, sheet);

    /// <summary>Lcz.</summary>
    public Term TwistLength()
    {
        if (member.Inputs[SteelInputs.TwistLength] is { } given)
            return steel.Length("L_cz", given);

        var length = member.Parameters.BetweenTwistBraces() ?? member.SplicedLength(Axis.Y);
        sheet.Assume(DraftTexts.Get("draft-assumed-twist-length", new Quantity(length, Dimension.Length)));
        return steel.Length("L_cz", length);
    }

    /// <summary>EI* of 4.5-5.</summary>
    public Term Rigidity(Axis axis, double compression) =>
        Method.Reduced(filled?.Rigidity[axis] ?? steel.BendingRigidity(axis), compression, axis.Pick("EI*_x", "EI*_y"));

    /// <summary>R_M of 4.5-8; without the moment frames' share, its lower bound.</summary>
    public Term MomentFrameFactor()
    {
        if (member.Inputs[StabilityInputs.MomentFrameShare] is { } share)
            return (1 - 0.15 * steel.Calc.Given("(P_mf/P_story)", Math.Min(share, 1), Dimension.None)).Named("R_M", Dimension.None, "4.5-8");
        if (!_hasNotedRm)
            sheet.Assume(AssumedRm);
        _hasNotedRm = true;
        return steel.Calc.Given("R_M", 0.85, Dimension.None, "4.5-8");
    }
}
