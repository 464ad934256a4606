using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Shapes;

namespace SrcCheck.Codes.Seismic.Steel.Moment;

/// <summary>What a column's splice and base must be designed for, and where the splice may be.</summary>
[Covers(Editions.Steel2010, "13.4.2, 13.4.5", "Place of a column splice, and the required strength of splices and bases")]
[Covers(Editions.SteelDraft2021, "14.4.2.5, 14.4.2.6, 14.7.6.7", "Place of a column splice, and the required strength of splices and bases")]
[Omits(Editions.SteelDraft2021, "14.4.1.6, 14.4.2.2 to 14.4.2.4", "Bolts and welds")]
internal sealed class ColumnEnds(SeismicSteel column, SeismicSystem system)
{
    private const double ClearOfBeam = 120;

    /// <summary>A splice this near the middle of a low storey is at its middle.</summary>
    private const double NearEnough = 1;

    private readonly CheckSheet _sheet = column.Sheet;
    private readonly FrameMember _member = column.Member;

    // The shortest storey gives the greatest shear.
    private readonly (double Height, double Clear) _storey = column.Member.Seats.Where(HasBeams).SelectMany(seat => seat.Arms)
        .Select(arm => Stretch.From(arm, joint => joint.ArmsOf(MemberType.Beam).Any()))
        .Select(storey => (storey.Length, Clear: storey.ClearOf(MemberType.Beam)))
        .Where(storey => storey.Clear > 0).DefaultIfEmpty((column.Member.Length, column.Member.Length)).Min();

    private Term Height => column.Length("H", _storey.Height);

    private Term Greatest => column.Calc.Given("Z", Math.Max(column.Z.X.Value, column.Z.Y.Value), Dimension.Length3);

    public static void Require(SeismicSteel column, SeismicSystem system)
    {
        var ends = new ColumnEnds(column, system);
        var compression = Demand.Greatest([column.Overstrength.Compression(), column.Overstrength.OrdinaryCompression()]);
        var tension = Demand.Greatest([column.Overstrength.Tension(), column.Overstrength.OrdinaryTension()]);
        ends.RequireSplice(compression, tension);
        ends.CheckSplicePlace();
        ends.RequireBase(compression, tension);
    }

    /// <summary>The least clear height of its storeys.</summary>
    public static double ClearHeight(SeismicSteel column, SeismicSystem system) => new ColumnEnds(column, system)._storey.Clear;

    private static bool HasBeams(Seat seat) => seat.Joint.ArmsOf(MemberType.Beam).Any();

    private void Require(RequirementId id, string clause, string symbol, Term value, Message? lack = null) =>
        _sheet.Require(id, clause, (column.IsAsd ? value / column.AlphaS : value).Named(symbol, id.Dimension, clause), null, lack);

    private Demand Shear() =>
        column.Overstrength.Greatest("V_r", Dimension.Force, forces => Math.Max(Math.Abs(forces.Vx), Math.Abs(forces.Vy)));

    private void RequireAxial(RequirementId push, RequirementId pull, string clause, Demand compression, Demand tension)
    {
        _sheet.Require(push, clause, compression);
        if (tension.Value.Value > 0 || tension.Lack is not null)
            _sheet.Require(pull, clause, tension);
    }

    private void RequireSplice(Demand compression, Demand tension)
    {
        var clause = column.IsDraft ? "14.4.2.5" : "13.4.2";
        RequireAxial(ConnectionIds.SpliceCompression, ConnectionIds.SpliceTension, clause, compression, tension);
        if (!column.IsDraft)
        {
            Require(ConnectionIds.SpliceMoment, clause, "M_p", column.Fy * Greatest);
            return;
        }

        // As printed the shear is taken from a paragraph that has none. It is that of the overstrength load.
        Require(ConnectionIds.SpliceShear, clause, "V_r", column.Fy * Greatest / Height);
        _sheet.Require(ConnectionIds.SpliceShear, clause, Shear());
        if (tension.Value.Value > 0 && column.Shape is HShape h)
        {
            var flange = column.Length("b_f", h.Width) * column.Length("t_f", h.Flange);
            Require(MomentIds.SpliceFlange, clause, "P_r", 0.5 * column.Ry * column.Fy * flange, column.RyLack);
        }

        if (system is SeismicSystem.Imf or SeismicSystem.Smf)
        {
            Require(ConnectionIds.SpliceMoment, "14.7.6.7", "M_r", column.Ry * column.Fy * Greatest, column.RyLack);
            Require(ConnectionIds.SpliceShear, "14.7.6.7", "V_r", 2 * column.Fy * Greatest / column.Length("H_c", _storey.Clear));
        }
        else
        {
            _sheet.Require(ConnectionIds.SpliceMoment, clause, column.Overstrength.Greatest(
                "M_r", Dimension.Moment, forces => Math.Max(Math.Abs(forces.Mx), Math.Abs(forces.My))));
        }
    }

    // The draft's waiver is printed for built-up columns, and meant for composite ones.
    private void CheckSplicePlace()
    {
        if (column.Inputs[MomentInputs.SpliceHeight] is not { } height)
            return;
        var least = Math.Min(ClearOfBeam, _storey.Clear / 2 - NearEnough);
        if (column.IsDraft && column.Inputs[MomentInputs.SpliceWelded] == true)
            least = Math.Min(least, column.GreaterSide);
        _sheet.AtLeast(
            MomentIds.SplicePlace, column.IsDraft ? "14.4.2.5" : "13.4.2",
            column.Length("s", Math.Min(height, _storey.Clear - height)), column.Length("s_min", least));
    }

    private void RequireBase(Demand compression, Demand tension)
    {
        var isUpright = _member.Axis?.Along.Z is not < 0;
        var foot = isUpright ? _member.StartSeat : _member.EndSeat;
        var isKnown = _member.Axis is not null || !system.IsMomentFrame();
        if (!isKnown || foot?.Joint.ArmsOf(MemberType.Column).Any(arm => arm.Direction.Z < 0 && column.ShapeOf(arm.Member) is not null) == true)
            return;

        var clause = column.IsDraft ? "14.4.2.6" : "13.4.5";
        var braces = foot?.Joint.ArmsOf(MemberType.Brace).Any() == true && !_member.Systems().Any(SeismicSystems.IsBracedFrame)
            ? MomentTexts.Get("base-has-braces")
            : null;
        RequireAxial(
            ConnectionIds.BaseCompression, ConnectionIds.BaseTension, clause,
            compression with { Lack = compression.Lack ?? braces }, tension with { Lack = tension.Lack ?? braces });
        if (!column.IsDraft)
            return;

        var hinging = 2 * column.Ry * column.Fy * Greatest / Height;
        if (Shear() is { Lack: null } amplified && amplified.Value.Value < hinging.Value / column.AlphaS.Value)
            _sheet.Require(ConnectionIds.BaseShear, clause, amplified with { Lack = braces });
        else
            Require(ConnectionIds.BaseShear, clause, "V_r", hinging, column.RyLack ?? braces);
        if (system != SeismicSystem.Omf)
            Require(ConnectionIds.BaseShear, clause, "V_r", 0.7 * column.Fy * Greatest / Height);
        if ((isUpright ? _member.Design.Releases.Start : _member.Design.Releases.End) is not (true, true))
            Require(ConnectionIds.BaseMoment, clause, "M_r", 1.1 * column.Ry * column.Fy * Greatest, column.RyLack);
    }
}
