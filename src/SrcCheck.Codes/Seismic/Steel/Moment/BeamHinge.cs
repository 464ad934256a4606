using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Mechanics.Shapes;

namespace SrcCheck.Codes.Seismic.Steel.Moment;

/// <summary>The two gravity loads that act with an earthquake.</summary>
internal enum Weight
{
    Heavy,
    Light,
}

/// <summary>The plastic hinge at one end of a beam, and the forces that its span delivers when both ends have hinged.</summary>
internal sealed class BeamHinge
{
    private static readonly Message AtFace = MomentTexts.Get("assumed-hinge-at-face", SeismicInputs.HingeOffset.Key);
    private static readonly Message FromEndShears = MomentTexts.Get("assumed-span-gravity");

    private readonly MomentRules _rules;
    private readonly Dictionary<Weight, (SpanGravity? Load, Message? Lack)> _gravity = [];
    private readonly Dictionary<(Weight, bool, bool), Demand> _shears = [];
    private (Term Span, Demand Shear)? _mechanism;

    /// <param name="beam">Null when the member's place in the frame is not known. Its own length is then the span.</param>
    public BeamHinge(SeismicSteel steel, MomentBeam? beam, MomentRules rules)
    {
        (Steel, Beam, _rules) = (steel, beam, rules);
        Flanges = Flanges.Of(steel, Bending);
        FullModulus = steel.Labelled("Z_b", steel.Z[Bending].Value, Dimension.Length3);
        var (inputs, cut) = (steel.Inputs, steel.Inputs[MomentInputs.CutDepth] ?? 0);
        var offset = inputs[MomentInputs.CutStart] + inputs[MomentInputs.CutLength] / 2 is { } middle && cut > 0
            ? middle : inputs[SeismicInputs.HingeOffset];
        Offset = steel.Length("S_h", offset ?? 0);
        IsReduced = cut > 0 && offset > 0 && steel.Shape is HShape h && Bending == Axis.X && 2 * cut < h.Width - h.Web - 2 * h.RootRadius;
        Modulus = !IsReduced ? FullModulus
            : (FullModulus - 2 * steel.Length("c", cut) * Flanges!.Thickness * Flanges.LeverArm).Named("Z_e", Dimension.Length3);
        if (offset is null)
            steel.Sheet.Assume(AtFace);

        var moment = rules.HingeMoment(this);
        Moment = moment with
        {
            Lack = !steel.IsBare || steel.Part.CoverPlates is not null ? MomentTexts.Get("beam-not-bare", steel.Member.Name)
                : cut > 0 && !IsReduced ? MomentTexts.Get("cut-unusable", steel.Member.Name, MomentInputs.CutStart.Key, MomentInputs.CutLength.Key)
                : moment.Lack,
        };
    }

    public SeismicSteel Steel { get; }

    public MomentBeam? Beam { get; }

    public Axis Bending => Beam?.Bending ?? Axis.X;

    public Flanges? Flanges { get; }

    /// <summary>From the column's face.</summary>
    public Term Offset { get; }

    /// <summary>True where the flanges are cut to draw the hinge away from the column.</summary>
    public bool IsReduced { get; }

    public Term FullModulus { get; }

    public Term Modulus { get; }

    /// <summary>Mp of the whole section.</summary>
    public Term PlasticMoment => (Steel.Calc.Given("F_yb", Steel.Part.Fy, Dimension.Stress) * FullModulus).Named("M_p", Dimension.Moment);

    /// <summary>At the hinge, as the edition reckons it.</summary>
    public Demand Moment { get; }

    /// <summary>Lh, between the hinges.</summary>
    public Term Span => (_mechanism ??= Mechanism()).Span;

    /// <summary>Ecl, the shear of the two hinges alone.</summary>
    public Term SeismicShear => (_mechanism ??= Mechanism()).Shear.Value;

    /// <summary>Null unless the beam's forces fail to show the load on its span.</summary>
    public Message? GravityLack => GravityOf(Weight.Heavy).Lack;

    /// <summary>The shear at the level of the design method. Gravity adds to it at a hogging end, and takes from it at a sagging one.</summary>
    public Demand Shear(Weight weight, bool isSagging, bool atFace = false) => _shears.TryGetValue((weight, isSagging, atFace), out var shear)
        ? shear
        : _shears[(weight, isSagging, atFace)] = FindShear(weight, isSagging, atFace);

    /// <summary>The greatest sagging and hogging moments here under each ordinary combination. The lesser may be negative.</summary>
    public Dictionary<string, (double Sagging, double Hogging)> Moments => field ??= Steel.Member.Loads.Combinations
        .SelectMany(load => load.On(Beam!.Arm), (load, at) => (load.Name, Moment: Beam!.SaggingSign * at.Forces.Moment(Bending)))
        .GroupBy(row => row.Name, row => row.Moment).ToDictionary(rows => rows.Key, rows => (rows.Max(), -rows.Min()));

    public Demand FaceMoment(Weight weight, bool isSagging) => Projected("M_f", Offset, weight, isSagging);

    /// <summary>At the column's centre line.</summary>
    public Demand CentreMoment(Weight weight, bool isSagging)
    {
        // The beam's own line may stop at the face, so the distance is measured on the column.
        var arm = Beam!.Arm;
        var half = arm.Joint.ArmsOf(MemberType.Column).Max(column => column.Member.Reach(arm.Direction));
        return Projected("M_pb", Offset + Steel.Length("d_c", 2 * half) / 2, weight, isSagging);
    }

    private static Message? LackAt(Arm? arm) =>
        arm?.Joint.ArmsOf(MemberType.Column).FirstOrDefault(column => column.Member.SectionAt(column.Seat.Station) is null) is { } bare
            ? MomentTexts.Get("joint-member-unknown", bare.Member.Name)
            : null;

    private SeismicFactors FactorsOf(Weight weight) => Steel.Overstrength.Factors[weight == Weight.Heavy ? 0 : ^1];

    private (SpanGravity? Load, Message? Lack) GravityOf(Weight weight) =>
        _gravity.TryGetValue(weight, out var known) ? known : _gravity[weight] = Gravity(weight);

    private Demand FindShear(Weight weight, bool isSagging, bool atFace)
    {
        var (span, seismic) = _mechanism ??= Mechanism();
        var (load, lack) = GravityOf(weight);
        var gravity = Steel.Labelled("V_G", load?.ShearAt(span.Value / 2 + (atFace ? Offset.Value : 0)) ?? 0, Dimension.Force);
        var share = FactorsOf(weight).Mechanism == 1 ? seismic.Value : FactorsOf(weight).Mechanism * seismic.Value;
        var shear = (isSagging ? share - gravity : share + gravity).Named(atFace ? "V_f" : "V_h", Dimension.Force, _rules.ShearClause);
        var place = new Place(load is null ? "Ecl" : $"{load.Combination} + Ecl", Beam?.Arm.StationAt(Beam.ToFace) ?? 0);
        return new Demand(shear, place, seismic.Lack ?? lack);
    }

    private Demand Projected(string symbol, Term distance, Weight weight, bool isSagging)
    {
        if (distance.Value == 0)
            return Moment;
        var shear = Shear(weight, isSagging);
        var moment = Moment.Value + (Steel.IsAsd ? Steel.AlphaS * shear.Value : shear.Value) * distance;
        return new Demand(moment.Named(symbol, Dimension.Moment), shear.At, Moment.Lack ?? shear.Lack);
    }

    private (Term Span, Demand Shear) Mechanism()
    {
        // A far end on no column may be built into a wall, so only one that is seen to be pinned has no hinge.
        var isPinned = Beam is { Span.Far: not null, FarEnd: null };
        var farSteel = Beam?.FarEnd is { } end && end.Member != Steel.Member ? Steel.ShapeOf(end.Member) : Steel;
        var far = isPinned ? null : farSteel is null || farSteel == Steel ? this : new BeamHinge(farSteel, Beam!.FarEnd, _rules);

        var clear = Steel.Length("L_cf", Beam?.Span.ClearOf(MemberType.Column) ?? Steel.Member.Length);
        var span = (far is null ? clear - Offset : far == this ? clear - 2 * Offset : clear - Offset - far.Offset).Named("L_h", Dimension.Length);
        var lack = Moment.Lack ?? far?.Moment.Lack ?? LackAt(Beam?.Arm) ?? LackAt(Beam?.Span.Far)
            ?? (farSteel is null ? MomentTexts.Get("beam-not-bare", Beam!.FarEnd!.Member.Name) : null);
        if (span.Value <= 0)
            (span, lack) = (Steel.Length("L_h", Steel.Member.Length), MomentTexts.Get("hinges-overlap", Steel.Member.Name));

        var moments = far is null ? Moment.Value : far == this ? 2 * Moment.Value : Moment.Value + far.Moment.Value;
        return (span, new Demand((moments / span).Named("E_cl", Dimension.Force, _rules.ShearClause), null, lack));
    }

    private (SpanGravity? Load, Message? Lack) Gravity(Weight weight)
    {
        var lack = MomentTexts.Get("span-gravity-unknown", Steel.Member.Name);
        if (Beam is null)
            return (null, lack);

        var factors = FactorsOf(weight);
        var hasCases = Beam.Span.Pieces.All(piece => piece.Member.Loads.HasGravityCases);
        IEnumerable<FactoredForces> LoadsOf(FrameMember member) =>
            hasCases ? member.Loads.Gravity(factors.Dead, factors.Live) : member.Loads.Combinations;
        var loads = LoadsOf(Beam.Member).Where(load => !SpanGravity.IsEnvelope(load)).ToList();
        if (!hasCases && loads.Exists(load => load.HasEarthquake != false))
            loads.RemoveAll(load => load.HasEarthquake == false);

        var found = loads.ConvertAll(load => SpanGravity.Of(Beam.Span, load.Name, LoadsOf));
        var known = found.OfType<SpanGravity>().OrderBy(load => load.Reaction).ToList();
        if (known.Count == 0)
            return (null, lack);
        if (!hasCases)
            Steel.Sheet.Assume(FromEndShears);

        // An envelope may hold a heavier load than the combinations that could be read.
        var isWhole = known.Count == LoadsOf(Beam.Member).Count(load => SpanGravity.IsEnvelope(load) || loads.Contains(load));
        return (known[weight == Weight.Heavy ? ^1 : 0], isWhole && known.TrueForAll(load => load.ExplainsMoments) ? null : lack);
    }
}
