using SrcCheck.Codes.Members;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Service;

/// <summary>EI times a beam's deflection about one axis, from its moment diagram. Positive is the way that a sagging beam moves.</summary>
internal static class ElasticCurve
{
    public const int Steps = 240;

    /// <summary>At equal steps from one station to another, measured from the tangent at the first.</summary>
    public static double[] FromTangent(ReadOnlySpan<StationForces> stations, Axis axis, double from, double to)
    {
        var curve = new double[Steps + 1];
        double step = (to - from) / Steps, slope = 0;
        for (var index = 0; index < Steps; index++)
        {
            // Simpson's rule, which is exact for a parabola.
            var at = from + index * step;
            double first = Moment(stations, axis, at), middle = Moment(stations, axis, at + step / 2), last = Moment(stations, axis, at + step);
            curve[index + 1] = curve[index] + slope * step - step * step * (first + 2 * middle) / 6;
            slope -= step * (first + 4 * middle + last) / 6;
        }

        return curve;
    }

    /// <summary>The same, measured from the line between the two.</summary>
    public static double[] FromChord(ReadOnlySpan<StationForces> stations, Axis axis, double from, double to)
    {
        var curve = FromTangent(stations, axis, from, to);
        return [.. curve.Select((value, index) => value - curve[^1] * index / Steps)];
    }

    /// <summary>The size of a movement after camber, which takes out sag alone, and nothing of a lift or a movement sideways.</summary>
    /// <param name="move">From bending about each axis.</param>
    /// <param name="up">In the section.</param>
    public static double LessCamber(PerAxis<double> move, Point2 up, double camber)
    {
        Point2 whole = new(move.Y, move.X), sagging = 1 / up.Length * up;
        return (whole - Math.Clamp(whole.Dot(sagging), 0, camber) * sagging).Length;
    }

    // Beyond the end stations the curve of the last interval runs on.
    private static double Moment(ReadOnlySpan<StationForces> stations, Axis axis, double station)
    {
        var next = 1;
        while (next < stations.Length - 1 && (stations[next].Station < station || stations[next].Station == stations[next - 1].Station))
            next++;
        while (stations[next].Station == stations[next - 1].Station)
            next--;
        var share = (station - stations[next - 1].Station) / (stations[next].Station - stations[next - 1].Station);
        return double.Lerp(stations[next - 1].Forces.Moment(axis), stations[next].Forces.Moment(axis), share)
            + MomentCurve.Bow(stations, next - 1, next, axis, share);
    }
}
