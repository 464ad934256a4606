using SrcCheck.Codes.Members;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Frames;

/// <summary>What the forces at a member's end show of a wall, a slab or a support, none of which makes a joint.</summary>
internal static class EndForces
{
    /// <summary>Of the length: a station farther from an end tells nothing of it.</summary>
    private const double EndZone = 0.4;

    /// <summary>Of the beam's greatest shear.</summary>
    private const double NextToNothing = 0.05;

    /// <summary>Whether a beam's end bears down on its joint. Null when neither its forces nor a release tell.</summary>
    public static bool? Bears(Arm beam) => beam.Member.Once((nameof(Bears), beam.Seat.Station, beam.IsForward), () => FindBearing(beam));

    /// <summary>True when a column's axial force steps at a joint by much less than the column's own weight, so that no floor rests there.</summary>
    public static bool ShowNoFloor(Arm one, Arm other)
    {
        static (double Force, double Weight) At(Arm arm, FactoredForces load)
        {
            double Axial(double station) => load.Near(station).Max(at => at.Forces.P);
            return (Axial(arm.Seat.Station), Math.Abs(Axial(0) - Axial(arm.Member.Length)));
        }

        var pairs = one.Member.Loads.Combinations
            .Join(other.Member.Loads.Combinations, load => load.Name, load => load.Name, (own, next) => (Own: At(one, own), Next: At(other, next)))
            .ToList();
        return pairs.Sum(pair => Math.Abs(pair.Own.Force - pair.Next.Force)) < pairs.Sum(pair => Math.Min(pair.Own.Weight, pair.Next.Weight)) / 2;
    }

    private static bool? FindBearing(Arm beam)
    {
        var up = beam.Member.Axis!.InSection(Point3.Up);
        double atEnd = 0, greatest = 0;

        // Gravity outweighs the rest in the sum over the combinations.
        foreach (var load in beam.Member.Loads.Combinations)
        {
            var diagram = Sagging(beam, load, up);
            if (diagram is not [var first, _, ..] || first.Station > EndZone * beam.Member.Length)
                continue;
            atEnd += Shear(diagram, 0);
            greatest += Enumerable.Range(0, diagram.Length - 1).Max(index => Math.Abs(Shear(diagram, index)));
        }

        return greatest > 0 ? atEnd > NextToNothing * greatest : beam.Seat.IsReleased(FramingBraces.BendingOf(beam.Member, Point3.Up)) ? true : null;
    }

    // The slope of the moment as it leaves a station, since tables differ in the sign of shear.
    private static double Shear(StationForces[] diagram, int index) =>
        (diagram[index + 1].Forces.Mx - diagram[index].Forces.Mx + 4 * MomentCurve.Bow(diagram, index, index + 1, Axis.X, 0.5))
        / (diagram[index + 1].Station - diagram[index].Station);

    /// <summary>By distance from the joint, with sagging as Mx. An envelope gives the middle of its range, and no shears.</summary>
    private static StationForces[] Sagging(Arm beam, FactoredForces load, Point2 up)
    {
        List<(double Distance, double Moment, double Shear, int Rows)> sums = new(load.Stations.Count);
        for (var index = 0; index < load.Stations.Count; index++)
        {
            var (station, forces, _, _) = load.Stations[beam.IsForward ? index : load.Stations.Count - 1 - index];
            var distance = beam.IsForward ? station : beam.Member.Length - station;
            if (sums.Count == 0 || sums[^1].Distance != distance)
                sums.Add((distance, 0, 0, 0));
            var (_, moment, shear, rows) = sums[^1];
            sums[^1] = (distance, moment + forces.Mx * up.Y + forces.My * up.X, shear + forces.Vy * up.Y + forces.Vx * up.X, rows + 1);
        }

        var isEnvelope = sums is [{ Rows: > 1 }, ..];
        return [.. sums.Select(sum => new StationForces(sum.Distance, new(Mx: sum.Moment / sum.Rows, Vy: isEnvelope ? 0 : sum.Shear / sum.Rows)))];
    }
}
