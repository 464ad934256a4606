using System.Runtime.InteropServices;
using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Seismic.Steel;

/// <summary>The factors of one seismic combination.</summary>
/// <param name="Earthquake">On the amplified seismic load, E′.</param>
/// <param name="Mechanism">On the forces of a mechanism, Ecl, when they take its place.</param>
internal readonly record struct SeismicFactors(double Dead, double Live, double Earthquake, double Mechanism);

/// <summary>The amplified seismic load E′ = 1.4 Fu E, and its combinations with gravity.</summary>
[Covers(Editions.Steel2010, "13.3", "Amplified seismic load", Needs = "seismic.reductionFactor")]
[Covers(Editions.SteelDraft2021, "14.3.2", "Overstrength combinations", Needs = "seismic.reductionFactor")]
internal sealed class Overstrength(SeismicSteel steel)
{
    private const double GreatestFuInForce = 2.5;

    /// <summary>The cosine of 15°.</summary>
    private const double SameDirection = 0.966;

    private static readonly Message NoCases = SeismicSteelTexts.Get("no-seismic-cases");
    private static readonly Message NoReductionFactor = SeismicSteelTexts.Get("no-reduction-factor", SeismicInputs.ReductionFactor.Key);

    private Demand? _compression;
    private Demand? _tension;
    private Demand? _ordinary;

    public string Clause => steel.IsDraft ? "14.3.2" : "13.3";

    /// <summary>The heaviest gravity load comes first and the lightest last.</summary>
    public IReadOnlyList<SeismicFactors> Factors => field ??= steel.IsAsd
        ? [new(1, 0.75, 0.75, 1), new(1, 0, 0.7, 0.7), new(0.6, 0, 0.7, 0.7)]
        : [new(1.2, Source.CompanionLiveFactor, 1, 1), new(0.9, 0, 1, 1)];

    /// <summary>Why the forces here may be too low; null when they are final.</summary>
    public Message? Lack => !Source.HasSeismicCases ? NoCases : steel.Inputs[SeismicInputs.ReductionFactor] is null ? NoReductionFactor : null;

    /// <summary>1.4 Fu. When Fu is not given it is 1, the least that it can be.</summary>
    public Term Amplifier
    {
        get
        {
            var fu = steel.Calc.Given("F_u", steel.Inputs[SeismicInputs.ReductionFactor] ?? 1, Dimension.None);
            return (1.4 * (steel.IsDraft ? fu : Term.Min(fu, GreatestFuInForce))).Named("Ω_0", Dimension.None, Clause);
        }
    }

    /// <summary>Every overstrength combination, each seismic case alone; without load cases, the member's factored combinations.</summary>
    public IReadOnlyList<FactoredForces> Loads => field ??= steel.Amplified(1);

    private IMemberLoads Source => steel.Member.Loads;

    // The yielding of ordinary frames is too limited for them to reach their overstrength together.
    private bool IsSharedByFrames => steel.IsDraft && steel.Member.Type == MemberType.Column
        && steel.Member.SystemAbout(Axis.X) is { } x && steel.Member.SystemAbout(Axis.Y) is { } y && !(IsExempt(x) && IsExempt(y));

    // The seismic cases that act at once, by their place in the list.
    private List<int[]> Shocks => field ??=
    [
        .. Enumerable.Range(0, Source.SeismicCases.Count).Select(one => new[] { one }),
        .. from one in Enumerable.Range(0, IsSharedByFrames ? Source.SeismicCases.Count : 0)
           from other in Enumerable.Range(0, one)
           where CanActTogether(Source.SeismicCases[one], Source.SeismicCases[other])
           select new[] { other, one },
    ];

    /// <summary>The greatest compression, at one end or anywhere; 0 when there is none. Frames that share a column yield together.</summary>
    public Demand Compression(Arm? end = null) => end is null ? _compression ??= Axial(1, null) : Axial(1, end);

    /// <summary>The size of the greatest tension; 0 when there is none.</summary>
    public Demand Tension() => _tension ??= Axial(-1, null);

    /// <summary>The greatest size of a force under <see cref="Loads"/>.</summary>
    public Demand Greatest(string symbol, Dimension dimension, Func<Forces, double> component)
    {
        var (size, place) = Peak(Loads, load => load.Stations, forces => Math.Abs(component(forces)));
        var value = steel.Calc.Given(symbol, size, dimension, Clause);
        return new Demand(Source.HasSeismicCases ? value.From(Amplifier) : value, place, Lack);
    }

    /// <summary>The greatest compression of the member's ordinary combinations, at one end or anywhere; 0 when there is none.</summary>
    public Demand OrdinaryCompression(Arm? end = null) => end is null ? _ordinary ??= Ordinary(1, null) : Ordinary(1, end);

    /// <summary>The size of their greatest tension; 0 when there is none.</summary>
    public Demand OrdinaryTension() => Ordinary(-1, null);

    private static bool IsExempt(SeismicSystem system) =>
        system is SeismicSystem.Omf or SeismicSystem.Ocbf or SeismicSystem.Occs or SeismicSystem.Sccs;

    private static (double Size, Place? At) Peak(
        IEnumerable<FactoredForces> loads, Func<FactoredForces, IEnumerable<StationForces>> stations, Func<Forces, double> size)
    {
        (double Size, Place? At) peak = (0, null);
        foreach (var load in loads)
        {
            foreach (var at in stations(load))
                peak = peak.At is null || size(at.Forces) > peak.Size ? (size(at.Forces), load.At(at)) : peak;
        }

        return peak;
    }

    // The cases' names do not tell their directions, but the way that each bends the column does. In doubt they act together.
    private static bool CanActTogether(FactoredForces one, FactoredForces other)
    {
        static Point2? Bending(FactoredForces load)
        {
            var (station, forces, _, _) = load.Stations.MaxBy(at => new Point2(at.Forces.Mx, at.Forces.My).Length);
            var moment = new Point2(forces.Mx, forces.My);
            var isSkewAndUnsigned = load.Near(station).Count() > 2
                && Math.Max(Math.Abs(moment.X), Math.Abs(moment.Y)) < SameDirection * moment.Length;
            return moment.Length == 0 || isSkewAndUnsigned ? null : 1 / moment.Length * moment;
        }

        return Bending(one) is not { } a || Bending(other) is not { } b || Math.Abs(a.X * b.X + a.Y * b.Y) < SameDirection;
    }

    private Demand Ordinary(int sense, Arm? end)
    {
        var (force, place) = Peak(Source.Combinations, load => end is null ? load.Stations : load.On(end), forces => sense * forces.P);
        return new Demand(steel.Calc.Given("P_u", Math.Max(force, 0), Dimension.Force), place);
    }

    private Demand Axial(int sense, Arm? end)
    {
        if (!Source.HasSeismicCases)
            return Ordinary(sense, end) with { Lack = NoCases };

        var (calc, cases) = (steel.Calc, Source.SeismicCases);
        var amplifier = Amplifier;
        (double Force, double Share, FactoredForces Gravity, StationForces At, int[] Shock, double[] Sizes)? worst = null;
        Dictionary<double, double[]> sizesAt = [];
        foreach (var factors in Factors)
        {
            foreach (var gravity in Source.Gravity(factors.Dead, factors.Live))
            {
                foreach (var at in end is null ? gravity.Stations : gravity.On(end))
                {
                    var sizes = CollectionsMarshal.GetValueRefOrAddDefault(sizesAt, at.Station, out _) ??=
                        [.. cases.Select(load => (end is null ? load.Near(at.Station) : load.On(end)).Max(near => Math.Abs(near.Forces.P)))];
                    foreach (var shock in Shocks)
                    {
                        var seismic = sizes[shock[0]] + (shock is [_, var second] ? sizes[second] : 0);
                        var total = sense * at.Forces.P + factors.Earthquake * amplifier.Value * seismic;
                        worst = total <= worst?.Force ? worst : (total, factors.Earthquake, gravity, at, shock, sizes);
                    }
                }
            }
        }

        var found = worst!.Value;
        var weight = calc.Given("P_G", found.At.Forces.P, Dimension.Force);
        var amplified = amplifier * found.Shock.Select((load, order) => calc.Given(order == 0 ? "P_E" : "P_E2", found.Sizes[load], Dimension.Force))
            .Aggregate((a, b) => a + b);
        amplified = found.Share == 1 ? amplified : found.Share * amplified;
        var force = sense > 0 ? weight + amplified : amplified - weight;
        var factor = Numbers.Format(found.Share * amplifier.Value);
        var place = new Place(found.Gravity.Name + string.Concat(found.Shock.Select(load => $" ± {factor} {cases[load].Name}")), found.At.Station);
        return new Demand((force.Value < 0 ? Term.Max(force, 0) : force).Named("P_r", Dimension.Force, Clause), place, Lack);
    }
}
