using System.Collections.Concurrent;
using SrcCheck.Checking.Model;
using SrcCheck.Checking.Running;
using SrcCheck.Codes;
using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Sections;
using SrcCheck.Codes.SteelDraft2021.Seismic.Braced;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Checking.Frames;

/// <summary>The frame as one member's check sees it. It grows as the clauses walk it, and so knows which members the result rests on.</summary>
/// <param name="loadsOf">Gives a member's forces.</param>
/// <param name="answers">Those of <see cref="FrameMember.Once"/>, which the views of one structure share.</param>
internal sealed class FrameView(
    Structure structure,
    JointFinder joints,
    SectionLibrary sections,
    Func<Member, IMemberLoads> loadsOf,
    ConcurrentDictionary<(int Member, object Question), object?> answers)
{
    private readonly Dictionary<int, Framed> _members = [];
    private readonly Dictionary<Berth, Joint> _joints = new(ReferenceEqualityComparer.Instance);
    private bool _hasWalked;

    /// <inheritdoc cref="Results.MemberResult.RestsOn"/>
    public IReadOnlyList<string> Reached => _hasWalked ? [.. _members.Values.Select(framed => framed.Member.Id)] : [];

    private Calculation Calc => sections.Calc;

    /// <summary>The member that is being checked.</summary>
    /// <param name="index">Its place in the structure; -1 when it is not part of it.</param>
    public FrameMember Around(Member member, int index) => _members[index] = new Framed(this, member, index);

    private Framed At(int index) =>
        _members.TryGetValue(index, out var framed) ? framed : _members[index] = new Framed(this, structure.Members[index], index);

    // Finding no seat ties the result to the member's joints as well: a piece that is added at an end lengthens its span.
    private Seat[] SeatsOf(Framed framed, int index, Func<Berth, bool>? isSought = null)
    {
        if (index < 0 || framed.Axis is null)
            return [];
        _hasWalked = true;
        return [.. joints.BerthsOf(index).Where(isSought ?? (_ => true)).Select(berth => JointAt(berth).Seats.First(seat => seat.Member == framed))];
    }

    private bool MayBeSplice(Berth berth) => joints.MayBeSplice(berth);

    private Joint JointAt(Berth berth)
    {
        if (_joints.TryGetValue(berth, out var joint))
            return joint;

        var berths = joints.JointAt(berth);
        joint = new Joint(berths.Select(each => ((FrameMember)At(each.Member), each.Share * At(each.Member).Length)));
        berths.ForEach(each => _joints.TryAdd(each, joint));
        return joint;
    }

    private DesignMember DesignOf(Member member) => new(member.Type, member.Length ?? 0)
    {
        Parameters = structure.Design.Inputs.IsEmpty
            ? member.Parameters
            : member.Parameters with { Inputs = member.Parameters.Inputs.Over(structure.Design.Inputs) },
        HasFixedEnds = member.HasFixedEnds,
        Releases = member.Releases,
        IsBraced = structure.Analysis.IsBraced,
    };

    private DesignOptions OptionsOf(Member member) => structure.Design.For(member.Parameters.Inputs);

    private DesignedSection? SectionOf(Member member) => sections.Of(member) is { Section.Problem: null } section ? section : null;

    private Solid? SolidOf(Member member, int index) => joints.SolidOf(member, index);

    private IMemberLoads LoadsOf(Member member) => loadsOf(member);

    private T Once<T>(Member member, int index, object question, Func<T> answer) => index >= 0 && ReferenceEquals(member, structure.Members[index])
        ? (T)answers.GetOrAdd((index, question), static (_, find) => find(), answer)!
        : answer();

    private sealed class Framed(FrameView view, Member member, int index) : FrameMember
    {
        public Member Member => member;

        public override string Name => member.Name;

        public override string? Story => member.Story;

        public override DesignMember Design => field ??= view.DesignOf(member) with
        {
            InFrame = new Lazy<Bracing>(() => Bracing.From(Design, this), LazyThreadSafetyMode.None),
        };

        public override DesignOptions Options => view.OptionsOf(member);

        public override MemberAxis? Axis => Solid?.Axis;

        public override IReadOnlyList<Seat> Seats => field ??= view.SeatsOf(this, index);

        public override IReadOnlyList<Seat> InnerSeats => field ??= view.SeatsOf(this, index, berth => berth.Share is > 0 and < 1);

        public override IReadOnlyList<Seat> SplicedEnds => field ??= view.SeatsOf(this, index, view.MayBeSplice);

        public override bool HasHeldSplices => member.Assumptions.Any(assumption => assumption.Code == "assumed-splices-held");

        public override IMemberLoads Loads => field ??= view.LoadsOf(member);

        public override bool IsTrusted => member is { Obstacle: null, Doubts: [] } && view.SectionOf(member) is not null;

        public override IEnumerable<double> ZoneBoundaries =>
            view.SectionOf(member)?.Section.Zones.SkipLast(1).Select(zone => zone.To * Length) ?? [];

        private Solid? Solid => field ??= view.SolidOf(member, index);

        public override Section? SectionAt(double station) =>
            view.SectionOf(member) is { } own ? own.Section.Zones[Zone(own, station)].Section : null;

        public override ISectionDesign? DesignAt(double station) => view.SectionOf(member) is { } own ? own.Designs[Zone(own, station)] : null;

        public override IMemberCheck CheckOn(CheckSheet sheet) =>
            RestrainedCore.Of(this, view.Calc, sheet) ?? MemberChecks.Of(member, this, view.SectionOf(member)!, sheet);

        public override double Reach(Point3 direction) => Solid?.Reach(direction) ?? 0;

        public override T Once<T>(object question, Func<T> answer) => view.Once(member, index, question, answer);

        private int Zone(DesignedSection section, double station) => section.Section.Zones.SkipLast(1).Count(zone => zone.To * Length < station);
    }
}
