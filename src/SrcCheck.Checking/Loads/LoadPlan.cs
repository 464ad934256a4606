using System.Collections.Concurrent;
using SrcCheck.Checking.Model;
using SrcCheck.Codes.Inputs;
using SrcCheck.Codes.SteelDraft2021;
using SrcCheck.Codes.Text;

namespace SrcCheck.Checking.Loads;

/// <summary>Decides, once for the structure, which rows are checked as they stand and which combinations are built.</summary>
internal sealed class LoadPlan
{
    private const int NamesInAWarning = 8;

    private readonly IReadOnlyDictionary<string, LoadDefinition> _definitions;
    private readonly Dictionary<string, List<LoadTerm[]>?> _expanded = [];
    private readonly HashSet<string> _redundant = [];
    private readonly List<LoadRecipe> _recipes = [];
    private readonly Dictionary<LoadRules, List<LoadRecipe>> _withBuilt = [];
    private readonly Structure _structure;
    private readonly List<Message> _warnings = [];
    private readonly bool _checksUnknownCases;
    private readonly ConcurrentDictionary<(double Dead, double Live, double? Seismic), List<LoadRecipe>> _factored = [];

    public LoadPlan(Structure structure)
    {
        (_structure, _definitions) = (structure, structure.Loads);
        RulesInUse = [.. structure.Members.Select(structure.RulesOf).Distinct().Order()];
        var names = NamesInRows(structure.Members);
        var hasRows = names.ToHashSet();
        var cases = _definitions.Where(load => load.Value.IsTypedCase).Select(load => (Name: load.Key, Definition: load.Value)).ToList();
        Cases = cases;
        var combinations = _definitions.Where(load => load.Value.Type == LoadType.Combination).Select(load => load.Key).ToList();

        List<string> lost = [];
        foreach (var name in combinations)
        {
            var sums = Expand(name, 0);
            var canBuild = sums is not null && sums.All(terms => terms.All(term => hasRows.Contains(term.Load)));
            if (IsEnvelopeOf(name, part => hasRows.Contains(part) || Expand(part, 0) is not null && canBuild))
                _redundant.Add(name);
            else if (canBuild)
                _recipes.AddRange(sums!.Select(terms => new LoadRecipe(name, terms)));
            else if (!hasRows.Contains(name))
                lost.Add(name);
        }

        var hasCombinations = _recipes.Count > 0 || combinations.Exists(hasRows.Contains);
        var combinesCases = cases.Exists(load => hasRows.Contains(load.Name)) && (!hasCombinations || structure.Analysis.AlwaysCombineCases);
        if (combinesCases)
            CombineCases();

        Unbuilt = FirstMissed(lost, combinations.FindAll(hasRows.Contains));
        _checksUnknownCases = combinesCases || !hasCombinations;
        AsGiven = [.. names.Where(IsChecked)];
        Warn("combinations-without-forces", lost);
        Warn("counted-as-factored", [.. names.Where(name => Of(name) is null || (_checksUnknownCases && Of(name)!.Type == LoadType.UnknownCase))]);
    }

    public IReadOnlyList<(string Name, LoadDefinition Definition)> Cases { get; }

    /// <summary>Those that some member follows, in order.</summary>
    public IReadOnlyList<LoadRules> RulesInUse { get; }

    public bool UsesDraft => RulesInUse.Any(rules => rules != LoadRules.InForce);

    /// <summary>Every combination that is built for some member.</summary>
    public IReadOnlyList<LoadRecipe> Recipes => [.. _recipes, .. RulesInUse.SelectMany(BuiltFor).DistinctBy(recipe => recipe.Name)];

    /// <summary>The names whose rows are checked as they stand.</summary>
    public IReadOnlyList<string> AsGiven { get; }

    public IReadOnlyList<Message> Warnings => _warnings;

    /// <summary>A design combination that the inputs define, but that has no forces and cannot be built; null when there is none.</summary>
    public string? Unbuilt { get; }

    /// <summary>Those that the inputs define, then the code's own.</summary>
    public IReadOnlyList<LoadRecipe> RecipesFor(LoadRules rules) => _withBuilt.GetValueOrDefault(rules, _recipes);

    /// <summary>True when the inputs' own combinations are at ASD's level, which these rules cannot use.</summary>
    public bool AreGivenTooLowFor(LoadRules rules) => rules != LoadRules.DraftAsd && _structure.IsAsd();

    /// <summary>Whether the inputs define this combination, as against the code.</summary>
    public bool IsGiven(LoadRecipe recipe) => Of(recipe.Name) is { Type: LoadType.Combination };

    public LoadDefinition? Of(string name) => _definitions.GetValueOrDefault(name);

    /// <summary>Whether the rows of this name are checked as they stand.</summary>
    public bool IsChecked(string name) => Of(name)?.Type switch
    {
        null => true,
        LoadType.Combination => !_redundant.Contains(name),
        LoadType.UnknownCase => _checksUnknownCases,
        _ => false,
    };

    /// <summary>Whether a combination is known to hold no lateral load.</summary>
    public bool IsGravityOnly(string name) =>
        _expanded.GetValueOrDefault(name)?.TrueForAll(terms => terms.All(term => Of(term.Load) is { IsTypedCase: true, IsLateral: false })) == true;

    /// <summary>The gravity cases times these factors, with each seismic case alone if it has one.</summary>
    public IReadOnlyList<LoadRecipe> Factored(double dead, double live, double? seismic) => _factored.GetOrAdd(
        (dead, live, seismic), factors => new CodeCombinations(Cases, halfLiveLoad: false).Factored(factors.Dead, factors.Live, factors.Seismic));

    /// <summary>Whether a combination holds a seismic case; null when it is not known what it is made of.</summary>
    public bool? HasEarthquake(string name)
    {
        var sums = _expanded.GetValueOrDefault(name) ?? [.. _withBuilt.Values.SelectMany(recipes => recipes)
            .Where(recipe => recipe.Name == name).Take(1).Select(recipe => recipe.Terms.ToArray())];
        var parts = sums.SelectMany(terms => terms).Select(term => Of(term.Load)).ToList();
        return parts.Exists(part => part?.Type == LoadType.Seismic) ? true
            : parts.Count > 0 && parts.TrueForAll(part => part?.IsTypedCase == true) ? false
            : null;
    }

    private static List<string> NamesInRows(IReadOnlyList<Member> members)
    {
        // Readers share one string for each name, so most rows cost only a comparison of references.
        HashSet<string> seen = new(ReferenceEqualityComparer.Instance);
        List<string> names = [];
        foreach (var member in members)
        {
            string? last = null;
            foreach (ref readonly var row in member.Forces.Span)
            {
                if (!ReferenceEquals(row.Load, last) && seen.Add(last = row.Load))
                    names.Add(last);
            }
        }

        return [.. names.Distinct()];
    }

    private static List<string> Few(IEnumerable<string> names) => NameList.Few(names, NamesInAWarning);

    private IEnumerable<LoadRecipe> BuiltFor(LoadRules rules) => RecipesFor(rules).Skip(_recipes.Count);

    private void CombineCases()
    {
        var (inputs, isHalfLive) = (_structure.Design.Inputs, _structure.Analysis.HalfLiveLoad);
        var (isDeadReduced, isWindReduced) = (inputs[LoadInputs.ReducedDead] == true, inputs[LoadInputs.ReducedWind] == true);
        var draft = new CodeCombinations(Cases, isHalfLive)
        {
            DeadBesideLive = LoadInputs.DeadBesideLive(inputs),
            WindShare = isWindReduced ? 0.8 : 1,
        };
        _withBuilt[LoadRules.InForce] = [.. _recipes, .. new CodeCombinations(Cases, isHalfLive).Build()];
        _withBuilt[LoadRules.DraftLrfd] = [.. _recipes, .. draft.Build()];
        _withBuilt[LoadRules.DraftAsd] = [.. _recipes, .. draft.BuildForAsd()];

        foreach (var rules in RulesInUse)
        {
            var names = BuiltFor(rules).Select(recipe => recipe.Name).ToList();
            _warnings.Add(rules == LoadRules.InForce
                ? CheckingTexts.Get("combinations-built", names.Count, Few(names))
                : CheckingTexts.Get("draft-combinations-built", names.Count, Few(names)));
        }

        if (RulesInUse.Contains(LoadRules.DraftLrfd))
            _warnings.Add(isDeadReduced ? CheckingTexts.Get("draft-dead-reduced") : CheckingTexts.Get("draft-dead-as-printed"));
        if (isWindReduced && UsesDraft)
            _warnings.Add(CheckingTexts.Get("draft-wind-reduced"));
        if (Cases.Any(load => load.Definition.IsLateral))
            _warnings.Add(CheckingTexts.Get("lateral-cases-alone", RulesInUse is [LoadRules.DraftAsd] ? "0.75" : isHalfLive ? "0.5" : "1.0"));
    }

    private void Warn(string code, List<string> names)
    {
        if (names.Count > 0)
            _warnings.Add(CheckingTexts.Get(code, names.Count, Few(names)));
    }

    private string? FirstMissed(List<string> lost, List<string> exported)
    {
        // With nothing else to show which combinations are for design, all are.
        if (exported.Count == 0 && !_structure.Analysis.AlwaysCombineCases)
            return lost.FirstOrDefault();
        if (exported.Count > 0 && _structure.Design.Inputs[CombinationInputs.ExportedOnly] == true)
            return null;

        HashSet<string> covered = [];
        for (Stack<string> open = new(exported); open.TryPop(out var name);)
        {
            foreach (var term in (Of(name)?.Terms ?? []).Where(term => covered.Add(term.Load)))
                open.Push(term.Load);
        }

        return lost.Find(name => !covered.Contains(name) && MayBeForDesign(name));
    }

    // An envelope of combinations is judged by them. A service combination factors no load up.
    private bool MayBeForDesign(string name)
    {
        if (Of(name) is { IsEnvelope: true, Terms: [_, ..] parts }
            && parts.All(part => part.Factor == 1 && Of(part.Load)?.Type == LoadType.Combination))
        {
            return false;
        }

        bool IsFactored(LoadTerm term) => Of(term.Load)?.Type is null or LoadType.Dead or LoadType.UnknownCase
            ? term.Factor is not (0 or 1)
            : Math.Abs(term.Factor) > 1;
        return _structure.IsAsd() || _expanded.GetValueOrDefault(name)?.Exists(terms => terms.Any(IsFactored)) != false;
    }

    // Its parts are checked themselves, and its corners would only pair forces that never act together.
    private bool IsEnvelopeOf(string name, Func<string, bool> isChecked) =>
        Of(name) is { IsEnvelope: true, Terms: { Count: > 0 } parts }
        && parts.All(part => part.Factor == 1 && Of(part.Load) is { Type: LoadType.Combination, IsEnvelope: false } && isChecked(part.Load));

    /// <summary>The sums of load cases that a name stands for; null when its definition is unknown, circular or too large.</summary>
    private List<LoadTerm[]>? Expand(string name, int depth)
    {
        if (Of(name) is not { Type: LoadType.Combination } combination)
            return [[new LoadTerm(name, 1)]];
        if (!_expanded.TryAdd(name, null) || depth > Limits.CombinationNesting)
            return _expanded[name];

        List<LoadTerm[][]> parts = [];
        foreach (var term in combination.Terms)
        {
            if (Expand(term.Load, depth + 1) is not { } sums)
                return null;
            parts.Add([.. sums.Select(sum => sum.Select(inner => inner with { Factor = inner.Factor * term.Factor }).ToArray())]);
        }

        var all = (combination.IsEnvelope ? parts.SelectMany(part => part) : CodeCombinations.Sums(parts)).Take(Limits.CombinationAlternatives + 1)
            .Select(sum => sum.GroupBy(term => term.Load).Select(same => new LoadTerm(same.Key, same.Sum(term => term.Factor))).ToArray())
            .ToList();
        return _expanded[name] = parts.Count == 0 || all.Count > Limits.CombinationAlternatives ? null : all;
    }
}
