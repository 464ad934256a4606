using System.Collections.Concurrent;
using SrcCheck.Checking.Frames;
using SrcCheck.Checking.Loads;
using SrcCheck.Checking.Model;
using SrcCheck.Checking.Results;
using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Seismic;
using SrcCheck.Codes.Service;
using SrcCheck.Codes.SteelDraft2021;
using SrcCheck.Codes.Text;

namespace SrcCheck.Checking.Running;

/// <summary>The run: the one pipeline behind the command line and the add-in.</summary>
internal sealed class Checker
{
    private const int MembersPerBatch = 32;

    /// <summary>A station may overshoot the member by this share of its length before the two are taken not to match.</summary>
    private const double Overshoot = 0.02;

    private static readonly Message PlatesLeftOut = CheckingTexts.Get("plates-not-checked");

    private readonly Structure _structure;
    private readonly SectionLibrary _sections;
    private readonly LoadPlan _plan;
    private readonly StorySways _stories;
    private readonly JointFinder _joints;
    private readonly Dictionary<string, int> _indices;
    private readonly ConcurrentDictionary<(int, object), object?> _answers = new();

    /// <param name="earlier">A checker of this structure before an edit. What it has prepared is used again where it still holds.</param>
    public Checker(Structure structure, Checker? earlier = null)
    {
        var alike = earlier is not null && Likeness.OfFrames(earlier._structure, structure) ? earlier : null;
        _structure = structure;
        _sections = new SectionLibrary(structure, Calculation.Unrecorded);
        earlier?._sections.LendTo(_sections);
        _plan = alike?._plan ?? new LoadPlan(structure);
        _stories = new StorySways(structure, column => _sections.Of(column)?.Designs is [var design, ..] ? design : null);
        _joints = new JointFinder(structure, alike?._joints);
        _indices = alike?._indices ?? [];
        for (var index = 0; alike is null && index < structure.Members.Count; index++)
            _indices[structure.Members[index].Id] = index;
    }

    /// <summary>The readers' warnings, then the run's own.</summary>
    public IReadOnlyList<Message> Warnings => [.. _structure.Warnings, .. _plan.Warnings, .. EditionWarnings];

    private Message[] EditionWarnings => _plan.UsesDraft ? [DraftSection.NotInForce] : [];

    /// <summary>Checks every member, on every core.</summary>
    /// <param name="progress">Told how many members are done, from any thread.</param>
    public RunResults Run(IProgress<int>? progress = null, CancellationToken cancellation = default) =>
        Run(_structure.Members, progress, cancellation);

    /// <summary>Checks some of the members. The others still count towards their storeys' loads.</summary>
    public RunResults Run(IReadOnlyList<Member> members, IProgress<int>? progress, CancellationToken cancellation)
    {
        var results = new MemberResult[members.Count];
        var done = 0;
        Parallel.ForEach(
            Partitioner.Create(0, Math.Max(members.Count, 1), MembersPerBatch),
            new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount },
            NewLoading,
            (batch, _, loading) =>
            {
                var end = Math.Min(batch.Item2, members.Count);
                for (var index = batch.Item1; index < end; index++)
                {
                    cancellation.ThrowIfCancellationRequested();
                    results[index] = Guarded(members[index], _sections, loading, new CheckSheet());
                }

                progress?.Report(Interlocked.Add(ref done, end - batch.Item1));
                return loading;
            },
            _ => { });
        return new RunResults(results, Warnings, _structure.Units);
    }

    /// <summary>Checks one member again, solving every row and recording the steps of each governing case.</summary>
    public MemberResult Explain(Member member) =>
        Guarded(member, new SectionLibrary(_structure, Calculation.Recorded), NewLoading(), new CheckSheet(isExhaustive: true));

    /// <summary>Every set of factored forces that the member is checked for, before any magnifier.</summary>
    public IReadOnlyList<FactoredLoad> LoadsOf(Member member)
    {
        var collector = new LoadCollector();
        if (member.Length > 0)
            NewLoading().Apply(member, collector, new CheckSheet());
        return collector.Loads;
    }

    /// <summary>The member with its joints, as the clauses see it.</summary>
    public FrameMember InFrame(Member member) => NewView(_sections).Around(member, IndexOf(member));

    /// <summary>The members that share a joint with this one.</summary>
    public IReadOnlyList<Member> NeighboursOf(Member member) => IndexOf(member) is >= 0 and var own
        ? [.. _joints.BerthsOf(own).SelectMany(_joints.JointAt).Select(berth => berth.Member).Distinct().Where(index => index != own)
            .Select(index => _structure.Members[index])]
        : [];

    /// <summary>The doubt about a station that is not on its member.</summary>
    public static Message? StationOutside(double station, double length) => station >= -Overshoot * length && station <= (1 + Overshoot) * length
        ? null
        : CheckingTexts.Get("station-outside", new Quantity(station, Dimension.Length), new Quantity(length, Dimension.Length));

    /// <summary>Each of a member's combinations with its own verdict; none if the member cannot be checked.</summary>
    public IReadOnlyList<CombinationResult> ByCombination(Member member)
    {
        var section = _sections.Of(member);
        var recorder = new CombinationRecorder(InFrame(member).CheckOn);
        if (Obstacle(member, section) is null)
            NewLoading().Apply(member, recorder, new CheckSheet());
        return recorder.Results;
    }

    private MemberLoading NewLoading() => new(_plan, _stories, _structure);

    private int IndexOf(Member member) => _indices.GetValueOrDefault(member.Id, -1);

    private FrameView NewView(SectionLibrary sections) =>
        new(_structure, _joints, sections, member => new MemberLoads(member, _plan, _structure.Analysis, NewLoading), _answers);

    // A fault of ours in one member must neither pass it nor lose the others.
    private MemberResult Guarded(Member member, SectionLibrary sections, MemberLoading loading, CheckSheet sheet)
    {
        try
        {
            return Check(member, sections, loading, sheet);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return MemberResult.NotChecked(member, CheckingTexts.Get("internal-error", exception.Message));
        }
    }

    private MemberResult Check(Member member, SectionLibrary sections, MemberLoading loading, CheckSheet sheet)
    {
        var section = sections.Of(member);
        if (Obstacle(member, section) is { } obstacle)
            return MemberResult.NotChecked(member, obstacle);

        var length = member.Length!.Value;
        var view = NewView(sections);
        var framed = view.Around(member, IndexOf(member));
        var check = framed.CheckOn(sheet);
        foreach (var doubt in Doubts(member, length))
            sheet.Incomplete(CheckId.Scope, "", doubt);
        if (section!.Section.Middle!.Steel?.CoverPlates is not null)
        {
            // A member that fails shows no other reason, so it is an assumption as well.
            sheet.Incomplete(CheckId.Scope, "", PlatesLeftOut);
            sheet.Assume(PlatesLeftOut);
        }

        var combinations = loading.Apply(member, check, sheet);
        if (combinations == 0)
            return MemberResult.NotChecked(member, CheckingTexts.Get("no-combinations"));

        Deflection.Check(framed, sections.Calc, sheet);
        SeismicChecks.Check(framed, sections.Calc, sheet);
        return MemberResult.Of(member, section.Designs[0].Code, sheet.Results()) with
        {
            Assumptions = [.. member.Assumptions, .. section.Section.Assumptions, .. sheet.Assumptions],
            Requirements = sheet.Requirements,
            Combinations = combinations,
            RestsOn = view.Reached,
        };
    }

    private static Message? Obstacle(Member member, DesignedSection? section)
    {
        if (member.Obstacle is not null)
            return member.Obstacle;
        if (section is null)
            return member.Section is null ? CheckingTexts.Get("no-section") : CheckingTexts.Get("unknown-section", member.Section);
        if (section.Section.Problem is { } problem)
            return problem.Reason;
        if (member.Forces.IsEmpty)
            return CheckingTexts.Get("no-forces");
        if (!(member.Length > 0 && double.IsFinite(member.Length.Value)))
            return CheckingTexts.Get("no-length");

        foreach (ref readonly var row in member.Forces.Span)
        {
            var (p, mx, my, vx, vy, t) = row.Forces;
            if (!double.IsFinite(row.Station + p + mx + my + vx + vy + t))
                return CheckingTexts.Get("forces-not-finite", row.Load);
        }

        var (kx, ky, cb, net) = (member.Parameters.Kx, member.Parameters.Ky, member.Parameters.Cb, member.Parameters.NetAreaRatio);
        var isUsable = !(kx <= 0 || ky <= 0 || cb <= 0 || net is <= 0 or > 1
            || member.Parameters.UnbracedTop < 0 || member.Parameters.UnbracedBottom < 0);
        return isUsable ? null : CheckingTexts.Get("bad-parameters");
    }

    private static List<Message> Doubts(Member member, double length)
    {
        List<Message> doubts = [.. member.Doubts];
        foreach (ref readonly var row in member.Forces.Span)
        {
            if (StationOutside(row.Station, length) is not { } doubt)
                continue;
            doubts.Add(doubt);
            break;
        }

        return doubts;
    }
}
