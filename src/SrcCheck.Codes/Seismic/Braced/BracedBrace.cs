using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Seismic.Steel;
using SrcCheck.Codes.Steel;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Mechanics.Shapes;

namespace SrcCheck.Codes.Seismic.Braced;

/// <summary>The checks on a brace that both editions make.</summary>
internal sealed class BracedBrace
{
    private const double GreatestShare = 0.7;

    private readonly BracedRules _rules;

    /// <summary>Finds the layout, and reports one that is not understood.</summary>
    public BracedBrace(BracedRules rules, string clause)
    {
        _rules = rules;
        Diagonals = Diagonal.Of(Member);
        Sheet.Met(BracedIds.Layout, clause);
        if (Diagonals.Count == 0 || Diagonals.Any(diagonal => diagonal.Layout == BraceLayout.Unknown))
            Sheet.Incomplete(BracedIds.Layout, clause, BracedTexts.Get("brace-unclassified", Member.Name));
        foreach (var diagonal in Diagonals)
            Sheet.Lacking(BracedIds.Layout, clause, diagonal.Understated(Member));

        var outside = Diagonals.SelectMany(diagonal => diagonal.Ends).SelectMany(end => end.Bearers)
            .Where(other => !other.Systems().Any(SeismicSystems.IsBracedFrame)).Select(other => other.Name).Distinct().ToList();
        if (outside.Count > 0)
            Sheet.Assume(BracedTexts.Get("assumed-frame-outside-system", outside));
    }

    public IReadOnlyList<Diagonal> Diagonals { get; }

    public bool IsV => Diagonals.Any(diagonal => diagonal.Layout is BraceLayout.V or BraceLayout.InvertedV or BraceLayout.TwoStoreyX);

    public bool IsTiered => Steel.Inputs[BracedInputs.IsMultiTier]
        ?? Diagonals.SelectMany(diagonal => diagonal.Ends).Any(end => Tiers.IsStrutLevel(end.Span?.Start.Joint ?? end.Joint, end.Pull.InPlan()));

    /// <summary>The greatest KL/r.</summary>
    public Term Slenderness => Axes.Each(axis => EffectiveLength(axis) / Radius(Steel, axis)) is var each
        ? Term.Max(each.X, each.Y).Named("KL/r", Dimension.None)
        : default;

    private SeismicSteel Steel => _rules.Steel;

    private FrameMember Member => Steel.Member;

    private CheckSheet Sheet => Steel.Sheet;

    /// <summary>An angle buckles about its least axis, whichever way it is held.</summary>
    public static Term Radius(SeismicSteel brace, Axis axis) =>
        brace.Shape is AngleShape ? brace.Length("r_z", brace.LeastRadius) : brace.Radius[axis];

    /// <summary>Names the layout, and refuses those that a concentric frame may not have.</summary>
    /// <param name="clause">The one that forbids K bracing.</param>
    public void CheckConcentric(string clause)
    {
        foreach (var diagonal in Diagonals.Where(diagonal => diagonal.Layout != BraceLayout.Unknown))
        {
            Sheet.Assume(BracedTexts.Get(IsTiered ? "assumed-layout-tiered" : "assumed-layout", diagonal.LayoutName()));
            if (diagonal.Layout == BraceLayout.K)
                Sheet.Fail(BracedIds.Layout, clause, null, BracedTexts.Get("k-bracing"));
            else if (diagonal.Layout == BraceLayout.Eccentric)
                Sheet.Incomplete(BracedIds.Layout, clause, BracedTexts.Get("brace-eccentric"));
        }
    }

    /// <summary>Neither the braces that are in tension nor those in compression may take more than 70 % of their line's shear.</summary>
    public void CheckShare(string clause)
    {
        foreach (var beam in Diagonals.Select(diagonal => diagonal.Upper?.BeamsInPlane.FirstOrDefault()).OfType<Arm>())
        {
            var line = new BeamLine(beam);
            var braces = line.Braces.Where(brace => brace.IsUpper).ToList();
            var (share, lack) = Steel.Inputs[BracedInputs.LineShare] is { } given ? (Math.Max(given, 1 - given), null) : ShareOf(line, braces);
            if ((share > GreatestShare || lack is not null) && ElasticUse(braces) is ( < 1 and var use, var doubt))
            {
                Sheet.Ratio(BracedIds.TensionShare, clause, new Place(Steel.Overstrength.Compression().At?.Combination ?? "", 0), use);
                Sheet.Lacking(BracedIds.TensionShare, clause, doubt);
                Sheet.Assume(BracedTexts.Get("assumed-braces-elastic", share));
                continue;
            }

            Sheet.AtMost(BracedIds.TensionShare, clause, Steel.Calc.Given("V_max/V", share, Dimension.None), GreatestShare);
            Sheet.Lacking(BracedIds.TensionShare, clause, lack);
            if (Steel.Inputs[BracedInputs.LineShare] is null)
                Sheet.Assume(BracedTexts.Get("assumed-single-line", braces.Count, BracedInputs.LineShare.Key));
        }
    }

    /// <param name="least">Ae/Ag.</param>
    /// <param name="lack">What to say when the ratio is not given.</param>
    public void CheckNetArea(string clause, Term least, Message lack)
    {
        var given = Member.Design.Parameters.NetAreaRatio;
        Sheet.AtLeast(BracedIds.NetArea, clause, Steel.Calc.Given("A_e/A_g", given ?? 1, Dimension.None), least);
        Sheet.Lacking(BracedIds.NetArea, clause, given is null ? lack : null);
    }

    /// <summary>Between its connectors, each of a pair of shapes may have 40 % of the slenderness of the whole. There are two at least.</summary>
    public void CheckStitches(string clause)
    {
        if (Steel.Shape is not PairedShape { Component.Properties: var part })
            return;
        var length = Steel.Inputs[BracedInputs.BraceLength] ?? Diagonals.Min(diagonal => (double?)diagonal.ClearLength) ?? Member.Length;
        var limit = Term.Min(0.4 * Slenderness * Steel.Length("r_i", Math.Sqrt(part.LeastInertia / part.Area)), Steel.Length("L_br", length) / 3)
            .Named("a_max", Dimension.Length, clause);
        if (Steel.Inputs[BuiltUpInputs.Spacing] is { } spacing)
            Sheet.AtMost(BracedIds.Stitches, clause, Steel.Length("a", spacing), limit);
        else
            Sheet.Incomplete(BracedIds.Stitches, clause, SteelInputs.Missing(BuiltUpInputs.Spacing));
    }

    public void RequireAxial(string clause, Demand tension, Demand compression)
    {
        Sheet.Require(BracedIds.BraceTension, clause, tension);
        Sheet.Require(BracedIds.BraceCompression, clause, compression);
    }

    /// <summary>The plastic modulus about the axis of buckling.</summary>
    public Term BucklingModulus()
    {
        var slenderness = Axes.Each(axis => Member.Design.K(axis) / Radius(Steel, axis).Value);
        return Math.Abs(slenderness.X / slenderness.Y - 1) < 0.01 ? Term.Max(Steel.Z.X, Steel.Z.Y)
            : slenderness.X > slenderness.Y ? Steel.Z.X : Steel.Z.Y;
    }

    /// <summary>A brace of an eccentric frame, under the statics of its link and under the analysis scaled up to the link's strength.</summary>
    public void CheckUnderLink(string clause)
    {
        var (mechanism, recheck) = (_rules.Mechanism, new Recheck(Steel));
        List<FactoredForces> loads = [];
        foreach (var diagonal in Diagonals)
        {
            if (diagonal.Layout != BraceLayout.Unknown && !diagonal.Links.Any())
                Sheet.Fail(BracedIds.Layout, clause, null, BracedTexts.Get("brace-without-link"));
            var force = mechanism.Links.BraceForce(diagonal);
            foreach (var factors in Steel.Overstrength.Factors)
            {
                loads.AddRange(Member.GravityOrNone(factors.Dead, factors.Live).SelectMany(gravity => new[] { force, -force }
                    .Select(axial => new Forces(factors.Mechanism * axial))
                    .Select(added => gravity.Plus(BracedTexts.NameOfMechanism(factors.Mechanism),
                        [new LoadedPart(0, Member.Length, added, added)]))));
                loads.AddRange(diagonal.Links.SelectMany(each => mechanism.Links.Scaled(Member, each.Link, factors)));
            }
        }

        var shear = Diagonals.SelectMany(diagonal => diagonal.Links).Select(each => mechanism.Links.ForcesOf(each.Link).Shear).FirstOrDefault();
        var lack = Diagonals.Count == 0 ? BracedTexts.Get("brace-unclassified", Member.Name) : mechanism.Lack;
        recheck.UnderEach(loads).ReportGreatest(BracedIds.Mechanism, clause, shear);
        Sheet.Lacking(BracedIds.Mechanism, clause, lack);
        RequireAxial(clause, Steel.Axial(loads, -1, lack), Steel.Axial(loads, 1, lack));
        var ends = loads.Select(load => load with { Stations = [.. load.Near(0), .. load.Near(Member.Length)] });
        if (BraceLoads.Greatest(ends, forces => new Point2(forces.Mx, forces.My).Length) is > 0 and var moment)
            Sheet.Require(BracedIds.BraceMoment, clause, Steel.Calc.Given("M_r", moment, Dimension.Moment), lack: lack);
    }

    private static (double Share, Message? Lack) ShareOf(BeamLine line, List<BraceEnd> braces)
    {
        var senses = braces.GroupBy(brace => brace.IsStretchedBy(line.Direction))
            .Select(sense => sense.Sum(brace => brace.Arm.Member.SeismicAxial() * Math.Abs(brace.Pull.Dot(line.Direction)))).ToList();
        return senses.Count < 2 ? (1, null)
            : senses.Sum() == 0 ? (0.5, BraceLoads.NoSeismicCases)
            : (senses.Max() / senses.Sum(), braces.TrueForAll(brace => brace.Arm.Member.Loads.HasSeismicCases) ? null : BraceLoads.NoSeismicCases);
    }

    private Term EffectiveLength(Axis axis) => Diagonals.Where(diagonal => diagonal.Understated(Member) is not null).Aggregate(
        Member.Design.EffectiveLength(axis, Steel.Calc, Sheet), (own, diagonal) => Term.Max(own, Steel.Length("L_d", diagonal.ShortestPart)));

    // The greatest use of a brace in compression under the amplified seismic load; null unless that is known for them all.
    private (double Use, Message? Doubt)? ElasticUse(List<BraceEnd> braces)
    {
        var steels = braces.SelectMany(brace => brace.Diagonal.Members).Select(Steel.Neighbour).ToList();
        if (!steels.TrueForAll(steel => steel is { Member.IsTrusted: true, Overstrength.Lack: null }))
            return null;
        var doubted = steels.Find(steel => steel!.OwnCompression.IsInDoubt);
        return (
            steels.Max(steel => steel!.Overstrength.Compression().Value.Value / steel.OwnCompression.Value),
            doubted is null ? null : BracedTexts.Get("braced-neighbour-unknown", doubted.Member.Name));
    }
}
