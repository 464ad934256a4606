using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Seismic.Steel;
using SrcCheck.Codes.Text;

namespace SrcCheck.Codes.Seismic.Braced;

/// <summary>What the analysis shows of a member's forces, in the forms that a braced frame's clauses need.</summary>
internal static class BraceLoads
{
    public static Message NoGravityCases { get; } = BracedTexts.Get("no-gravity-cases");

    public static Message NoSeismicCases { get; } = BracedTexts.Get("no-brace-seismic-cases");

    /// <summary>Null unless the member is in exactly one braced system.</summary>
    public static SeismicSystem? BracedSystem(this FrameMember member) =>
        member.Systems().Where(SeismicSystems.IsBracedFrame).ToList() is [var system] ? system : null;

    /// <summary>The gravity cases times these factors; without them, one load of nothing.</summary>
    public static IReadOnlyList<FactoredForces> GravityOrNone(this FrameMember member, double dead, double live) =>
        member.Loads.HasGravityCases ? member.Loads.Gravity(dead, live) : [new FactoredForces("", [default], false)];

    /// <summary>The greatest axial force of the seismic cases; without them, of the combinations.</summary>
    public static double SeismicAxial(this FrameMember brace) =>
        Greatest(brace.Loads.HasSeismicCases ? brace.Loads.SeismicCases : brace.Loads.Combinations, forces => Math.Abs(forces.P));

    /// <summary>At least 0.</summary>
    public static double Greatest(IEnumerable<FactoredForces> loads, Func<Forces, double> component) =>
        loads.SelectMany(load => load.Stations).Select(at => component(at.Forces)).Append(0).Max();

    /// <summary>The greatest compression of some loads, or with a negative sense the size of the greatest tension.</summary>
    public static Demand Axial(this SeismicSteel steel, IEnumerable<FactoredForces> loads, int sense, Message? lack)
    {
        var (force, place) = loads.SelectMany(load => load.Stations.Select(at => (Force: sense * at.Forces.P, At: (Place?)load.At(at))))
            .Prepend((Force: 0, At: null)).MaxBy(each => each.Force);
        return new Demand(steel.Calc.Given("P_r", force, Dimension.Force), place, lack);
    }

    /// <summary>The member's own compressive strength, without its φ or Ω.</summary>
    public static Term NominalCompression(this SeismicSteel steel)
    {
        var own = SeismicSteel.Of(steel.Member, steel.Calc, steel.Sheet);
        return steel.Calc.Given("P_n", steel.OwnCompression.Value / (own.IsDraft ? own.Available(1, 0.9, 1.67, "").Value : 0.85), Dimension.Force);
    }
}
