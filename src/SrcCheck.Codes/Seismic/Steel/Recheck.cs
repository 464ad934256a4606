using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Text;

namespace SrcCheck.Codes.Seismic.Steel;

/// <summary>Runs a member's own strength checks under other forces, on a sheet apart, so that a seismic clause can report their ratios.</summary>
internal sealed class Recheck
{
    private readonly SeismicSteel _steel;
    private readonly CheckSheet _scratch = new();
    private readonly IMemberCheck _check;

    /// <param name="design">The member with other lengths or parameters than its own.</param>
    /// <param name="section">With <paramref name="design"/>, another section than its own.</param>
    public Recheck(SeismicSteel steel, DesignMember? design = null, ISectionDesign? section = null)
    {
        _steel = steel;
        _check = design is null
            ? steel.Member.CheckOn(_scratch)
            : (section ?? steel.Member.DesignAt(steel.Member.Length / 2)!).For(design, _scratch);
    }

    /// <summary>One set of forces, which is not magnified and makes no moment diagram. It is taken to act all along the member.</summary>
    public Recheck Under(Place? at, Forces forces)
    {
        // The given station comes first among equals, and the others make sure that no storey of a long column goes without.
        var member = _steel.Member;
        double[] stations = [at?.Station ?? 0, .. member.Seats.Select(seat => seat.Station), member.Length];
        _check.Check(new Combination(
            at?.Combination ?? "", Array.ConvertAll(stations, station => new StationForces(station, forces)), member.Length, isSimultaneous: false));
        return this;
    }

    /// <summary>Forces along the member. After a first-order analysis B1 applies to the whole of each moment, and B2 to none.</summary>
    public Recheck Under(FactoredForces load, bool isSimultaneous)
    {
        StationForces[] stations = [.. load.Stations.Select(at => at with { SwayMoment = default })];
        _check.Check(new Combination(load.Name, stations, _steel.Member.Length, isSimultaneous) { IsFirstOrder = _steel.Member.Loads.IsFirstOrder });
        return this;
    }

    /// <summary>Forces that are simultaneous, unless they are the corners of a spectrum.</summary>
    public Recheck UnderEach(IEnumerable<FactoredForces> loads)
    {
        foreach (var load in loads)
            Under(load, isSimultaneous: load.Stations.DistinctBy(at => at.Station).Count() == load.Stations.Count);
        return this;
    }

    /// <summary>The overstrength combinations, magnified as in the run. The caller answers for <see cref="Overstrength.Lack"/>.</summary>
    public Recheck UnderOverstrength()
    {
        var (loads, overstrength) = (_steel.Member.Loads, _steel.Overstrength);
        foreach (var factors in overstrength.Factors)
            loads.CheckWithEarthquake(factors.Dead, factors.Live, factors.Earthquake * overstrength.Amplifier.Value, _check, _scratch);
        return loads.HasSeismicCases ? this : UnderEach(loads.Combinations);
    }

    /// <summary>0 when the forces do not call for that check.</summary>
    public double RatioOf(CheckId source) => _scratch.GreatestRatio(source);

    public bool IsIncomplete(CheckId source) => _scratch.Results().Any(result => result.Id == source && result.Status == Status.Incomplete);

    /// <summary>Reports one of the checks under a seismic id.</summary>
    /// <param name="from">The force that was checked, whose working then goes before that of the strength.</param>
    /// <param name="share">The share of the strength that the clause allows.</param>
    public void Report(CheckId source, CheckId id, string clause, Term from = default, double share = 1)
    {
        _steel.Sheet.Adopt(
            _scratch, source, id, clause, ratio => (share == 1 ? ratio : ratio / share).Named("ratio", Dimension.None, clause) is var named
                && named.Expression is not null ? named.From(from) : named);
        foreach (var assumption in _scratch.Assumptions)
            _steel.Sheet.Assume(assumption);
    }

    /// <summary>Reports the greatest of all the strength checks under a seismic id that has no dimension.</summary>
    public void ReportGreatest(CheckId id, string clause, Term from = default)
    {
        foreach (var result in _scratch.Results().Where(result => result.Id.IsStrength || result.Id == CheckId.Scope))
            Report(result.Id, id, clause, from);
    }
}
