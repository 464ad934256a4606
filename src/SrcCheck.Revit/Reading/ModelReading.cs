using SrcCheck.Checking.Catalogues;
using SrcCheck.Checking.Matching;
using SrcCheck.Checking.Model;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Text;

namespace SrcCheck.Revit.Reading;

/// <summary>The elements of a document, set among each other as design members. It keeps no Revit object.</summary>
internal sealed class ModelReading
{
    private readonly Dictionary<string, Message> _twins = [];
    private readonly Dictionary<string, Member> _members;
    private readonly Dictionary<string, ElementReading> _elements;
    private readonly Lazy<ILookup<long, long>> _dependents;

    private ModelReading(List<ElementReading> elements, bool hasLinks)
    {
        (All, HasLinks) = (elements, hasLinks);
        var present = All.Where(element => !element.IsLeftOut).ToList();
        _elements = present.ToDictionary(element => element.Id);
        LeftOut = [.. All.Where(element => element.IsLeftOut).Select(element => element.Id)];
        _dependents = new(() => All.SelectMany(element => element.Sources.Append(element.Number), (element, source) => (source, element.Number))
            .ToLookup(use => use.source, use => use.Number));

        List<Message> warnings = [];
        if (LeftOut.Count > 0)
            warnings.Add(RevitTexts.Get("left-out", LeftOut.Count));
        if (hasLinks)
            warnings.Add(RevitTexts.Get("links-not-read"));

        var storeys = new Storeys(present);
        Sections = new SectionNames(present);
        var paired = SrcPairing.Pair(new Structure
        {
            Members = present.ConvertAll(element => WithSection(storeys.Placed(element), element)),
            Sections = Sections.Specs,
            Warnings = warnings,
        });
        FindTwins(paired.Members);
        Structure = paired with { Members = [.. paired.Members.Select(Finished)] };
        _members = Structure.Members.SelectMany(IdsOf, (member, id) => (id, member)).ToDictionary();
    }

    // Overrides move nothing, so all that sets the elements among each other stays.
    private ModelReading(ModelReading earlier, List<ElementReading> elements, List<ElementReading> overridden, Dictionary<Member, Member> changed)
    {
        (_twins, _dependents, Layout) = (earlier._twins, earlier._dependents, earlier.Layout);
        (LeftOut, HasLinks, Sections) = (earlier.LeftOut, earlier.HasLinks, earlier.Sections);
        (_elements, _members) = (new(earlier._elements), new(earlier._members));
        overridden.ForEach(element => _elements[element.Id] = element);
        All = elements;

        foreach (var member in changed.Values)
        {
            foreach (var id in IdsOf(member))
                _members[id] = member;
        }

        Structure = earlier.Structure with { Members = [.. earlier.Structure.Members.Select(member => changed.GetValueOrDefault(member, member))] };
    }

    /// <summary>Readings that share this differ only in overrides. Their members come in one order, the unchanged as the same objects.</summary>
    public object Layout { get; } = new();

    /// <summary>Those that are left out too.</summary>
    public IReadOnlyList<ElementReading> All { get; }

    /// <summary>By UniqueId.</summary>
    public IReadOnlyDictionary<string, ElementReading> Elements => _elements;

    /// <summary>The UniqueIds of demolished members and of those in secondary design options.</summary>
    public IReadOnlyList<string> LeftOut { get; }

    public bool HasLinks { get; }

    public SectionNames Sections { get; }

    /// <summary>Without forces.</summary>
    public Structure Structure { get; }

    /// <param name="twin">It is returned if it has these very elements, which saves setting them among each other.</param>
    public static ModelReading Of(IEnumerable<ElementReading> elements, bool hasLinks, ModelReading? twin = null)
    {
        var ordered = elements.OrderBy(element => (element.Member.Type != MemberType.Column, element.Number)).ToList();
        return twin?.Has(ordered, hasLinks) == true ? twin : new ModelReading(ordered, hasLinks);
    }

    /// <summary>The UniqueIds of a member's elements.</summary>
    public static IEnumerable<string> IdsOf(Member member) => member.CompanionIds.Prepend(member.Id);

    /// <param name="again">Elements read again, each the same as before but perhaps for its overrides.</param>
    /// <param name="twin">As for <see cref="Of"/>.</param>
    public ModelReading WithOverridesOf(List<ElementReading> again, ModelReading? twin)
    {
        var overridden = again.FindAll(element => element.Member.Parameters != Elements[element.Id].Member.Parameters);
        if (overridden.Count == 0)
            return this;
        var byNumber = overridden.ToDictionary(element => element.Number);
        ElementReading Now(ElementReading element) => byNumber.GetValueOrDefault(element.Number, element);
        List<ElementReading> elements = [.. All.Select(Now)];
        if (twin?.Has(elements, HasLinks) == true)
            return twin;

        var changed = new Dictionary<Member, Member>(ReferenceEqualityComparer.Instance);
        foreach (var member in overridden.Select(element => _members[element.Id]))
        {
            // Pairing a member's elements alone combines their overrides as it does in the whole model.
            Member Paired(IEnumerable<ElementReading> own) => Of(own, hasLinks: false)._members[member.Id];
            var (before, after) = (Paired(ElementsOf(member)), Paired(ElementsOf(member).Select(Now)));

            // Elements that now contradict each other, or no longer do, change more than an override.
            if (!before.Doubts.Select(doubt => doubt.Code).SequenceEqual(after.Doubts.Select(doubt => doubt.Code)))
                return Of(elements, HasLinks);
            changed[member] = member with { Parameters = after.Parameters };
        }

        return new ModelReading(this, elements, overridden, changed);
    }

    /// <summary>The members whose overrides may differ from another reading's; null when anything else may too.</summary>
    public List<Member>? OverriddenSince(ModelReading other) => Layout != other.Layout
        ? null
        : [.. Structure.Members.Where((member, index) => !ReferenceEquals(member, other.Structure.Members[index]))];

    public Member? MemberOf(string elementId) => _members.GetValueOrDefault(elementId);

    /// <summary>None for a member that only the files have.</summary>
    public IEnumerable<ElementReading> ElementsOf(Member member) => IdsOf(member).Select(Elements.GetValueOrDefault).OfType<ElementReading>();

    /// <summary>Why a member has lost its label; null if it has not.</summary>
    public Message? TwinsOf(Member member) => _twins.GetValueOrDefault(member.Id);

    /// <summary>The element ids of the members that were read from an element, or are that element.</summary>
    public IEnumerable<long> Dependents(long number) => _dependents.Value[number];

    private bool Has(List<ElementReading> elements, bool hasLinks) => HasLinks == hasLinks && All.Count == elements.Count
        && All.Zip(elements).All(pair => ReferenceEquals(pair.First, pair.Second)
            || (pair.First.IsSameButForOverrides(pair.Second) && pair.First.Member.Parameters == pair.Second.Member.Parameters));

    private Member WithSection(Member member, ElementReading element) => member with
    {
        Section = Sections.Of(element),
        Doubts = [.. member.Doubts, .. element.Section.Doubts],
        Assumptions = element.Section.Assumptions,
    };

    // Force tables name members by storey and label, so neither of two that share both may keep its label.
    private void FindTwins(IEnumerable<Member> members)
    {
        var namesakes = members.Where(member => member.Label is not null)
            .GroupBy(member => (Names.Normalise(member.Story ?? ""), Names.Normalise(member.Label!)), (_, group) => group.ToList());
        foreach (var twins in namesakes.Where(group => group.Count > 1))
        {
            long[] numbers = [.. twins.Take(10).Select(twin => Elements[twin.Id].Number)];
            var refusal = RevitTexts.Get("duplicate-mark", twins[0].Story ?? "", twins[0].Label!, numbers);
            twins.ForEach(twin => _twins[twin.Id] = refusal);
        }
    }

    private Member Finished(Member member)
    {
        if (_twins.ContainsKey(member.Id))
            member = member with { Label = null };
        return member.CompanionIds is [var steel, ..] && !((Elements[member.Id].Sideways - Elements[steel].Sideways)?.Length < 0.01)
            ? member with { Doubts = [.. member.Doubts.Union([InputTexts.Get("place-unsure")])] }
            : member;
    }
}
