using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Seismic.Steel;
using SrcCheck.Codes.SteelDraft2021;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Seismic.Braced;

/// <summary>The checks on a beam of a braced frame that both editions make. Each span is simply supported under the braces' forces.</summary>
internal sealed class BracedBeam
{
    private static readonly Message SimpleSpan = BracedTexts.Get("assumed-simple-span");

    private readonly BracedRules _rules;
    private readonly BeamLine? _line;

    /// <summary>Finds the spans, and reports a layout that is not understood.</summary>
    public BracedBeam(BracedRules rules, string clause)
    {
        _rules = rules;
        _line = Member.Seats is [var seat, ..] && Math.Abs(Member.Axis!.Along.Z) < BracedSpan.Level ? new BeamLine(seat.Arms.First()) : null;
        Spans = _line is null ? [] : [.. _line.SpansOf(Member)];
        var own = Member.Seats.Where(each => !each.Joint.Has(MemberType.Column)).SelectMany(each => BraceEnd.At(each.Joint));
        if (_line is not { Braces.Count: > 0 })
            Mechanism.Doubt(BracedTexts.Get("no-brace-found"));
        foreach (var brace in own.Concat(Spans.SelectMany(span => span.Nodes).SelectMany(node => node.Braces)).Where(brace => brace.Span is null))
            Mechanism.Doubt(BracedTexts.Get("brace-unclassified", brace.Arm.Member.Name));

        // A brace of the next storey that stops short of the frame may have been meant to meet this beam.
        foreach (var brace in Spans.SelectMany(span => span.BracesOfNextFloors).Where(brace => brace.Diagonal.Layout == BraceLayout.Unknown))
            Mechanism.Doubt(BracedTexts.Get("brace-unclassified", brace.Arm.Member.Name));
        foreach (var brace in Spans.SelectMany(span => span.Nodes).SelectMany(node => node.Braces).Select(brace => brace.Arm.Member))
        {
            if (brace.BracedSystem() is { } system && system != rules.System)
                Mechanism.Doubt(BracedTexts.Get("brace-of-other-system", brace.Name, system.Name()));
        }

        Mechanism.Doubt(Spans.Select(span => span.Transfer).FirstOrDefault(lack => lack is not null));
        Sheet.Met(BracedIds.Layout, clause);
        Sheet.Lacking(BracedIds.Layout, clause, Mechanism.Lack);
    }

    public IReadOnlyList<BracedSpan> Spans { get; }

    public bool HasApex => Spans.Any(span => span.HasApex);

    /// <summary>Those of its spans.</summary>
    public IEnumerable<Link> Links => Spans.SelectMany(LinkStatics.Of);

    /// <summary>True when it is a link and nothing else.</summary>
    public bool IsAllLink => Parts.Count == 0;

    public bool IsStrut => Steel.Inputs[BracedInputs.IsMultiTier] ?? Spans.Any(span => Tiers.IsStrutLevel(span.Start.Joint, span.Direction));

    /// <summary>Its ends at columns.</summary>
    public IEnumerable<Seat> Connections => new[] { Member.StartSeat, Member.EndSeat }.OfType<Seat>()
        .Where(seat => seat.Joint.Has(MemberType.Column));

    private SeismicSteel Steel => _rules.Steel;

    private FrameMember Member => Steel.Member;

    private CheckSheet Sheet => Steel.Sheet;

    private Mechanism Mechanism => _rules.Mechanism;

    private Dictionary<BracedSpan, double> Shares => field ??= Spans.ToDictionary(span => span, LinkStatics.BeamShare);

    // The stretches outside the links, between the places where a force is applied.
    private List<(double From, double To, BracedSpan? Span)> Parts =>
        field ??= [.. Superposition.Cut(Member, Member.Seats.Select(seat => seat.Station)
            .Concat(Spans.SelectMany(span => span.Nodes.Select(node => span.StationOf(Member, node.Position)))))
        .Select(part => (part.From, part.To, Middle: Member.Axis is null ? default : Member.PointAt((part.From + part.To) / 2)))
        .Where(part => !Links.Any(link => link.Span.PositionOf(part.Middle) is var at && at > link.From && at < link.To))
        .Select(part => (part.From, part.To, Spans.FirstOrDefault(span => span.PositionOf(part.Middle) is var at && at > 0 && at < span.Length)))];

    /// <summary>Where braces meet it away from the columns, it must run on unbroken.</summary>
    public void CheckContinuous(string clause)
    {
        if (Spans.Any(span => span is { Nodes.Count: > 0, IsContinuous: false }))
            Sheet.Fail(BracedIds.Layout, clause, null, BracedTexts.Get("beam-not-continuous"));
    }

    /// <summary>Gravity alone, with the support of the braces taken away.</summary>
    public void CheckWithoutBraces(string clause)
    {
        var besideLive = Steel.IsDraft ? LoadInputs.DeadBesideLive(Member.Options.Inputs) : 1.2;
        (double Dead, double Live)[] combinations = Steel.IsAsd ? [(1, 0), (1, 1)] : [(1.4, 0), (besideLive, 1.6)];
        var recheck = NewRecheck(null);
        foreach (var (dead, live) in combinations)
        {
            foreach (var gravity in Member.GravityOrNone(dead, live))
            {
                var released = Loaded(brace => -Mechanism.LostTension(brace, dead, live, gravity), _ => default);
                recheck.Under(gravity.Plus("", released), isSimultaneous: true);
            }
        }

        recheck.ReportGreatest(BracedIds.WithoutBraces, clause);
        Sheet.Lacking(BracedIds.WithoutBraces, clause, Mechanism.Lack);
    }

    /// <summary>The beam outside its links under gravity and the yielded braces, and what that asks of its connections.</summary>
    /// <param name="factorOf">The factor on the braces' forces in a combination.</param>
    /// <param name="analyses">Whether the braces in compression have buckled; by default both ways.</param>
    /// <param name="section">The section to check in place of its own.</param>
    /// <returns>The greatest compression.</returns>
    public Demand CheckMechanism(string clause, Func<SeismicFactors, double> factorOf, bool[]? analyses = null, ISectionDesign? section = null)
    {
        var (recheck, pushes) = (NewRecheck(section), Pushes(analyses));
        var loads = Under(pushes, factorOf);
        foreach (var load in loads)
            recheck.Under(load, isSimultaneous: true);
        recheck.ReportGreatest(BracedIds.Mechanism, clause);
        Sheet.Lacking(BracedIds.Mechanism, clause, Mechanism.Lack);
        Sheet.Assume(SimpleSpan);
        RequireAtEnds(clause, loads);
        RequireUnbalancedLoad(clause, pushes);
        return Steel.Axial(loads, 1, Mechanism.Lack);
    }

    /// <summary>What the braces at their full strength ask of its connections, where the beam itself need not be checked for that.</summary>
    public void RequireConnections(string clause) => RequireAtEnds(clause, Under(Pushes([false]), factors => factors.Mechanism));

    /// <summary>The moment at its rigid ends in the analysis, scaled up to the strength of its links.</summary>
    public void RequireScaledMoment(string clause)
    {
        var (bending, loads) = (BracedSpan.Bending(Member), Links.SelectMany(link =>
            Steel.Overstrength.Factors.SelectMany(factors => Mechanism.Links.Scaled(Member, link, factors))).ToList());
        foreach (var seat in Connections.Where(seat => !seat.IsReleased(bending) && loads.Count > 0))
        {
            var moment = loads.SelectMany(load => load.Near(seat.Station)).Max(at => Math.Abs(at.Forces.Moment(bending)));
            Sheet.Require(ConnectionIds.Moment, clause, Steel.Calc.Given("M_r", moment, Dimension.Moment), lack: Mechanism.Lack);
        }
    }

    private List<Push> Pushes(bool[]? analyses) =>
        _line is null ? [] : [.. Push.BothWays(_line.Direction, analyses ?? Mechanism.AnalysesOf(_line.Braces))];

    private List<FactoredForces> Under(List<Push> pushes, Func<SeismicFactors, double> factorOf) =>
    [
        .. from factors in Steel.Overstrength.Factors
           let factor = factorOf(factors)
           from push in pushes
           from gravity in Member.GravityOrNone(factors.Dead, factors.Live)
           select gravity.Plus(BracedTexts.NameOfMechanism(factor, push.HasBuckled), Loaded(
               brace => factor * Mechanism.Tension(brace, push) - Mechanism.LostTension(brace, factors.Dead, factors.Live, gravity),
               span => Mechanism.Links.EndMoments(span, push.Sway) is var (start, end) ? (factor * start, factor * end) : default)),
    ];

    // A beam that is modelled in pieces still buckles in its plane over the whole span: yielded braces do not hold it.
    private Recheck NewRecheck(ISectionDesign? section)
    {
        if (Spans is not [{ Members.Count: > 1 } span] || Links.Any())
            return section is null ? new Recheck(Steel) : new Recheck(Steel, Splices.Lengthened(Member, Sheet), section);
        var (design, bending) = (Splices.Lengthened(Member, Sheet), BracedSpan.Bending(Member));
        var whole = Math.Max(span.Length, design.K(bending) * design.Length);
        return new Recheck(Steel, design with { FreeLength = Axes.Each(axis => axis == bending ? whole : design.FreeLength[axis]) }, section);
    }

    private List<LoadedPart> Loaded(Func<BraceEnd, double> tensionOf, Func<BracedSpan, (double Start, double End)> endMomentsOf)
    {
        if (_line is null)
            return [new LoadedPart(0, Member.Length, default, default)];

        var (tensions, up) = (_line.Braces.Select(tensionOf).ToList(), Member.Axis!.InSection(Point3.Up));
        return Parts.ConvertAll(part =>
        {
            double Moment(double station) => part.Span is { } span
                ? Shares[span] * span.Moment(span.PositionOf(Member.PointAt(station)), tensionOf, endMomentsOf(span))
                : 0;
            var (middle, shear) = (Member.PointAt((part.From + part.To) / 2), (Moment(part.To) - Moment(part.From)) / (part.To - part.From));
            Forces At(double station) => new(
                _line.Compression(Member.PointAt(station), middle, tensions), Clean(up.Y) * Moment(station), Clean(up.X) * Moment(station),
                Clean(up.X) * shear, Clean(up.Y) * shear);
            return new LoadedPart(part.From, part.To, At(part.From), At(part.To));
        });

        static double Clean(double cosine) => Math.Abs(cosine) < 1e-9 ? 0 : cosine;
    }

    private void RequireAtEnds(string clause, List<FactoredForces> loads)
    {
        var ends = Connections.Select(seat => seat.Station).ToList();
        var atEnds = loads.ConvertAll(load => load with { Stations = [.. load.Stations.Where(at => ends.Contains(at.Station))] });
        if (atEnds.TrueForAll(load => load.Stations.Count == 0))
            return;
        Term Greatest(string symbol, Func<Forces, double> component) =>
            Steel.Calc.Given(symbol, BraceLoads.Greatest(atEnds, forces => Math.Abs(component(forces))), Dimension.Force);
        Sheet.Require(ConnectionIds.Shear, clause, Greatest("V_r", forces => forces.Shear(BracedSpan.Bending(Member))), lack: Mechanism.Lack);
        Sheet.Require(BracedIds.BeamAxial, clause, Greatest("P_r", forces => forces.P), lack: Mechanism.Lack);
    }

    private void RequireUnbalancedLoad(string clause, List<Push> pushes)
    {
        foreach (var (node, push) in Spans.Where(span => !LinkStatics.Of(span).Any()).SelectMany(span => span.Nodes, (_, node) => node)
            .SelectMany(node => pushes.Select(push => (node, push))))
        {
            var load = node.Braces.Select((brace, index) => Steel.Calc.Given($"T_{index + 1}", Mechanism.Tension(brace, push), Dimension.Force)
                * Steel.Calc.Given($"sin θ_{index + 1}", -brace.Pull.Z, Dimension.None)).Aggregate((a, b) => a + b);
            Sheet.Require(BracedIds.UnbalancedLoad, clause, Term.Abs(load).Named("Q_b", Dimension.Force, clause), lack: Mechanism.Lack);
        }
    }
}
