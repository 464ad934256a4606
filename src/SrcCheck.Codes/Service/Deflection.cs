using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Sections;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Service;

/// <summary>A section design that knows the stiffness with which a beam deflects.</summary>
internal interface IDeflecting
{
    /// <summary>EI under dead load and under live load. They differ in a composite beam that was not shored.</summary>
    /// <param name="span">Between two supports, of which the member may run over several.</param>
    /// <param name="isContinuous">True when part of it hogs.</param>
    (Term Dead, Term Live) Rigidity(DesignMember member, Axis axis, double span, bool isContinuous);
}

/// <summary>A steel beam's deflection against the engineer's limits, span by span.</summary>
[Covers(Editions.SteelDraft2021, "12.2", "Deflection of beams", Needs = "deflection.live, deflection.total")]
[Covers(Editions.Steel2010, "1.5", "Deflection of beams", Needs = "deflection.live, deflection.total")]
[Omits(Editions.SteelDraft2021, "12.3 to 12.7", "Drift, vibration, wind-induced motion, thermal movement and slip")]
internal sealed class Deflection
{
    /// <summary>Of the greatest moment. A pinned beam has less than this at a column's face.</summary>
    private const double EndSag = 0.3;

    private static readonly CheckId Live = CheckId.Limit(ServiceTexts.Get("check-deflection-live"), Dimension.Length);
    private static readonly CheckId Total = CheckId.Limit(ServiceTexts.Get("check-deflection-total"), Dimension.Length);

    private readonly FrameMember _beam;
    private readonly Calculation _calc;
    private readonly CheckSheet _sheet;
    private readonly string _clause;
    private readonly Point2 _up;
    private readonly List<CheckId> _asked;

    private Deflection(FrameMember beam, Calculation calc, CheckSheet sheet)
    {
        (_beam, _calc, _sheet) = (beam, calc, sheet);
        _clause = beam.Options.Steel == SteelEdition.Draft2021 ? "12.2" : "1.5";
        _up = beam.Axis?.InSection(Point3.Up) ?? new Point2(0, 1);
        _asked = [.. new[] { Live, Total }.Where(id => Divisor(id) is not null)];
    }

    public static void Check(FrameMember member, Calculation calc, CheckSheet sheet)
    {
        if (member.Type == MemberType.Beam && (member.Design.Inputs[DeflectionInputs.Live] ?? member.Design.Inputs[DeflectionInputs.Total]) is not null)
            new Deflection(member, calc, sheet).Check();
    }

    private double? Divisor(CheckId id) => _beam.Design.Inputs[id == Live ? DeflectionInputs.Live : DeflectionInputs.Total];

    private void Lacks(Message reason) => _asked.ForEach(id => _sheet.Incomplete(id, _clause, reason));

    private void Check()
    {
        if (_beam.SectionAt(0)?.Kind != SectionKind.Steel || _beam.DesignAt(0) is not IDeflecting design)
        {
            Lacks(ServiceTexts.Get("deflection-steel-only"));
            return;
        }

        // Soil and fluid come with each, present and absent. They belong to the dead load, so the live load is taken without them.
        var (dead, live) = (_beam.Loads.Gravity(1, 0), _beam.Loads.Gravity(0, 1).MinBy(load => load.Name.Length));
        if (dead.Count == 0 || live is null || !dead.Append(live).All(ShowsDiagram))
        {
            Lacks(ServiceTexts.Get("deflection-needs-cases"));
            return;
        }

        _sheet.Assume(ServiceTexts.Get("assumed-deflection"));
        var gravity = _beam.Loads.Gravity(1, 1)[0];
        if (SpanSupports.IsChord(_beam, gravity))
            Lacks(ServiceTexts.Get("deflection-truss"));
        else if (SpanSupports.RunsOn(_beam.StartSeat) || SpanSupports.RunsOn(_beam.EndSeat))
            Lacks(ServiceTexts.Get("deflection-runs-on"));

        var diagram = Sagging(gravity.Stations);
        var isContinuous = diagram.Min(at => at.Sag) < -0.1 * diagram.Max(at => at.Sag);
        foreach (var span in Spans(diagram))
        {
            // A slab adds nothing to a cantilever, which hogs throughout.
            var member = span.IsCantilever ? new DesignMember(MemberType.Beam, _beam.Length) : _beam.Design;
            var rigidity = Axes.Each(axis => design.Rigidity(member, axis, Math.Abs(span.To - span.From), isContinuous));
            Report(Live, span, null, live, rigidity);
            foreach (var each in dead)
                Report(Total, span, each, live, rigidity);
        }
    }

    // Two stations show the load between them only through their shears.
    private bool ShowsDiagram(FactoredForces load)
    {
        StationForces[] stations = [.. load.Stations];
        return MomentDiagram.Of(stations, Axis.X, _beam.Length, withoutSway: false).IsKnown
            && (stations.DistinctBy(at => at.Station).Count() > 2 || stations.Any(at => at.Forces.Vy != 0) || stations.All(at => at.Forces == default));
    }

    private List<(double Station, double Sag)> Sagging(IReadOnlyList<StationForces> stations) =>
        [.. stations.Select(at => (at.Station, at.Forces.Mx * _up.Y + at.Forces.My * _up.X)).DistinctBy(at => at.Station)];

    /// <summary>From support to support, or from a support to a tip. A support inside the member shows as a peak or a kink in hogging.</summary>
    private List<(double From, double To, bool IsCantilever)> Spans(List<(double Station, double Sag)> diagram)
    {
        var greatest = diagram.Max(at => Math.Abs(at.Sag));
        if (Math.Max(diagram[0].Sag, diagram[^1].Sag) > EndSag * greatest)
            Lacks(ServiceTexts.Get("deflection-part-of-span"));

        // A kink may also be a cross beam that lifts this one, so the spans are tried both with and without the kinks.
        double Slope(int index) => (diagram[index + 1].Sag - diagram[index].Sag) / (diagram[index + 1].Station - diagram[index].Station);
        bool IsPeak(int index) => Slope(index - 1) < 0 && Slope(index) > 0;
        bool IsKink(int index) => IsPeak(index) || (Slope(index) - Slope(index - 1)) * _beam.Length > greatest;
        IEnumerable<(int First, int Last)> Between(Func<int, bool> isSupport)
        {
            var inner = Enumerable.Range(1, diagram.Count - 2).Where(index => diagram[index].Sag < 0 && isSupport(index)).ToList();
            return inner.Prepend(0).Zip(inner.Append(diagram.Count - 1));
        }

        return [.. Between(IsPeak).Union(Between(IsKink)).Select(span =>
        {
            var (first, last) = span;
            double from = first == 0 ? 0 : diagram[first].Station, to = last == diagram.Count - 1 ? _beam.Length : diagram[last].Station;
            var onlyHogs = greatest > 0 && diagram[first..(last + 1)].TrueForAll(at => at.Sag <= 0.02 * greatest);

            // A tip has no moment, unless a further piece or a load beyond it pulls it down.
            bool IsTip(int index, int inner, Seat? seat) => onlyHogs && !SpanSupports.Stands(seat)
                && (diagram[index].Sag > -0.1 * greatest || diagram[index].Sag > diagram[inner].Sag);
            return first == 0 && IsTip(first, first + 1, _beam.StartSeat) ? (to, from, true)
                : (from, to, last == diagram.Count - 1 && IsTip(last, last - 1, _beam.EndSeat));
        })];
    }

    private void Report(
        CheckId id, (double From, double To, bool IsCantilever) span, FactoredForces? dead, FactoredForces live, PerAxis<(Term Dead, Term Live)> rigidity)
    {
        if (Divisor(id) is not { } divisor)
            return;
        if (span.IsCantilever)
            _sheet.Incomplete(id, _clause, ServiceTexts.Get("deflection-cantilever"));

        double[] Curve(FactoredForces? load, Axis axis) => load is null ? new double[ElasticCurve.Steps + 1]
            : span.IsCantilever ? ElasticCurve.FromTangent([.. load.Stations], axis, span.From, span.To)
            : ElasticCurve.FromChord([.. load.Stations], axis, span.From, span.To);
        var moves = Axes.Each(axis =>
            Curve(dead, axis).Zip(Curve(live, axis), (d, l) => d / rigidity[axis].Dead.Value + l / rigidity[axis].Live.Value).ToArray());
        var (index, greatest) = moves.X.Zip(moves.Y, double.Hypot).Select((size, step) => (step, size)).MaxBy(place => place.size);

        var deflection = _calc.Solved("δ", greatest, Dimension.Length, _clause, ServiceTexts.Get("deflection-integrated")).From(rigidity.X.Live);
        if (dead is not null)
            deflection = deflection.From(rigidity.X.Dead);
        if (dead is not null && _beam.Design.Inputs[DeflectionInputs.Camber] is { } camber)
        {
            var net = moves.X.Zip(moves.Y, (x, y) => ElasticCurve.LessCamber(new(x, y), _up, camber)).Max();
            deflection = _calc.Solved("δ_net", net, Dimension.Length, _clause, ServiceTexts.Get("deflection-less-camber"))
                .From(deflection).From(_calc.Given("δ_camber", camber, Dimension.Length));
        }

        var limit = (_calc.Given("L", Math.Abs(span.To - span.From), Dimension.Length) / _calc.Given("n", divisor, Dimension.None))
            .Named("δ_limit", Dimension.Length, _clause);
        var name = dead is null ? live.Name : $"{dead.Name} + {live.Name}";
        _sheet.AtMost(id, _clause, deflection, limit, new Place(name, double.Lerp(span.From, span.To, (double)index / ElasticCurve.Steps)));
    }
}
