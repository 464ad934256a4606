using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Inputs;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Sections;
using SrcCheck.Codes.Steel;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Mechanics.Shapes;

namespace SrcCheck.Codes.Seismic.Steel;

/// <summary>A steel member as the seismic clauses of one edition see it, with the sheet of the member that is being checked.</summary>
[Covers(Editions.SteelDraft2021, "14.2.3", "Expected yield stress, Ry Fy")]
[Omits(Editions.SteelDraft2021, "14.2.3(2)", "The option of Rt Fu in a member's own rupture strength. Rt is listed for the connection's designer")]
internal sealed class SeismicSteel : SteelTerms
{
    private const double CodeE = 2040e3;
    private const double CodeG = 810e3;

    private (double Value, bool IsInDoubt)? _compression;

    private SeismicSteel(FrameMember member, SteelPart part, SteelEdition edition, Calculation calc, CheckSheet sheet)
        : base(part, part.Es ?? CodeE, part.G ?? CodeG, calc)
    {
        (Member, Edition, Sheet) = (member, edition, sheet);
        Grade = Grade.Parse(part.Grade);
    }

    public FrameMember Member { get; }

    public SteelEdition Edition { get; }

    public CheckSheet Sheet { get; }

    public Grade? Grade { get; }

    public InputValues Inputs => Member.Design.Inputs;

    /// <summary>False when concrete adds to the shape's strength.</summary>
    public bool IsBare => Member.SectionAt(Member.Length / 2)!.Kind == SectionKind.Steel;

    /// <summary>The greater of the shape's depth and width.</summary>
    public double GreaterSide => Math.Max(Shape.Region.Height(Axis.X), Shape.Region.Height(Axis.Y));

    /// <summary>The axis about which a beam bends in its vertical plane; x for any other member.</summary>
    public Axis Bending => Member is { Type: MemberType.Beam, Axis: not null } ? FramingBraces.BendingOf(Member, Point3.Up) : Axis.X;

    /// <summary>The radius of gyration for buckling out of the plane of <see cref="Bending"/>.</summary>
    public Term LateralRadius => Radius[Bending.Other()];

    public bool IsDraft => Edition == SteelEdition.Draft2021;

    public bool IsAsd => IsDraft && Member.Options.Inputs[EditionInputs.Method] == EditionInputs.Asd;

    /// <summary>Brings a force of the mechanism to the level of the design method.</summary>
    public Term AlphaS => Calc.Given("α_s", IsAsd ? 1.5 : 1, Dimension.None, "14.4.1.2");

    /// <summary>For the limits of the code in force, whose constants hold only in tf/cm².</summary>
    public Term FyTonnes => Calc.Given("F_y", Part.Fy / 1000, Dimension.TonneStress);

    /// <summary>1, the least that it can be, when there is an <see cref="RyLack"/>.</summary>
    public Term Ry
    {
        get
        {
            var given = Inputs[SeismicSteelInputs.Ry];
            if (given is null && Listed is var (ry, rt, table))
                Sheet.Assume(SeismicSteelTexts.Get("assumed-expected-strength", Part.Grade!, ry, rt, table));
            return Calc.Given("R_y", given ?? Listed?.Ry ?? 1, Dimension.None, "14.2.3");
        }
    }

    public Message? RyLack => Inputs[SeismicSteelInputs.Ry] is null && Listed is null
        ? SeismicSteelTexts.Get("no-expected-strength", Member.Name, SeismicSteelInputs.Ry.Key)
        : null;

    /// <summary>The amplified seismic load on this member.</summary>
    public Overstrength Overstrength => field ??= new Overstrength(this);

    /// <summary>The compressive strength that the member's own check finds, with its φ or Ω. It is in doubt if that check is incomplete.</summary>
    public (double Value, bool IsInDoubt) OwnCompression => _compression ??= new Recheck(this).Under(null, new Forces(1)) is var unit
        ? (1 / unit.RatioOf(CheckId.Compression), unit.IsIncomplete(CheckId.Compression))
        : default;

    // Table 14.2-4, and the commentary's values for steels whose strength has no upper limit.
    private (double Ry, double Rt, string Table)? Listed => Grade switch
    {
        { Series: "SN", Class: 400, Suffix: not "A" } => (1.25, 1.15, "14.2-4"),
        { Series: "SN", Class: 490 } => (1.20, 1.15, "14.2-4"),
        { Series: "SM", Class: 570, Suffix: ['M', ..] } => (1.15, 1.10, "14.2-4"),
        { Class: 400 } => (1.50, 1.30, "C14.2-1"),
        { Class: 490 } => (1.35, 1.25, "C14.2-1"),
        { Class: 520 or 570 } => (1.30, 1.25, "C14.2-1"),
        _ => null,
    };

    /// <summary>A member that has a steel shape, under its own edition.</summary>
    public static SeismicSteel Of(FrameMember member, Calculation calc, CheckSheet sheet) =>
        new(member, member.SectionAt(member.Length / 2)!.Steel!, member.Options.Steel, calc, sheet);

    /// <summary>Another member under this one's edition; null unless it is of bare steel.</summary>
    public SeismicSteel? Neighbour(FrameMember other) => ShapeOf(other) is { IsBare: true } steel ? steel : null;

    /// <summary>The same for the steel shape of any member that has one.</summary>
    public SeismicSteel? ShapeOf(FrameMember other) => other == Member ? this
        : other.SectionAt(other.Length / 2)?.Steel is { } part ? new SeismicSteel(other, part, Edition, Calc, Sheet)
        : null;

    /// <summary>The plates to hold to the seismic width-thickness limits. A bar that those have no row for is left incomplete.</summary>
    public IReadOnlyList<Plate> LimitedPlates(SeismicRole role, string clause)
    {
        if (Shape is FlatBarShape || (Shape is RoundBarShape && role != SeismicRole.Brace))
            Sheet.Incomplete(SeismicIds.WidthThickness, clause, SeismicSteelTexts.Get("bar-not-classed"));
        if (Shape is not UnequalHShape h || role == SeismicRole.Brace)
            return Plate.AllOf(Shape);

        // An earthquake bends it both ways.
        Plate sagging = Plate.BentWebOf(h, isPositive: true), hogging = Plate.BentWebOf(h, isPositive: false);
        return [Plate.FlangeOf(h, h.Top), Plate.FlangeOf(h, h.Bottom), sagging.Width > hogging.Width ? sagging : hogging];
    }

    /// <summary>The overstrength combinations with E′ times a factor; without load cases, the member's own combinations.</summary>
    public IReadOnlyList<FactoredForces> Amplified(double factor) => Member.Loads.HasSeismicCases
        ? [.. Overstrength.Factors.SelectMany(each =>
            Member.Loads.WithEarthquake(each.Dead, each.Live, factor * each.Earthquake * Overstrength.Amplifier.Value))]
        : Member.Loads.Combinations;

    /// <summary>φ Rn, or in allowable strength design Rn/Ω.</summary>
    public Term Available(Term nominal, double phi, double omega, string clause, Dimension dimension = Dimension.Force) => IsAsd
        ? (nominal / Calc.Given("Ω", omega, Dimension.None)).Named("R_a", dimension, clause)
        : (Calc.Given("φ", phi, Dimension.None) * nominal).Named("φ R_n", dimension, clause);

    /// <summary>A given value that the record shows with this member's name, where several members have one.</summary>
    public Term Labelled(string symbol, double value, Dimension dimension) =>
        Calc.IsRecorded ? Calc.Solved(symbol, value, dimension, "", SeismicSteelTexts.Get("of-member", Member.Name)) : value;

    /// <summary>A force of the mechanism over αs.</summary>
    public Demand AtDesignLevel(Demand force) => IsAsd ? force with { Value = force.Value / AlphaS } : force;
}
