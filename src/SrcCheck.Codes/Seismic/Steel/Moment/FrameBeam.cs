using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Record;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Seismic.Steel.Moment;

/// <summary>A beam of a moment frame: its section, its bracing, the shear of its mechanism, and a reduced section.</summary>
[Covers(Editions.Steel2010, "13.5.2, 13.6.1, 13.7.2", "Capacity shear, reduced sections, and the required strength of moment connections")]
[Covers(Editions.SteelDraft2021, "14.5.6, 14.6.6.4, 14.7.6.4", "Capacity shear, reduced sections, and the required strength of moment connections")]
[Omits(Editions.Steel2010, "13.6.1(3), (4)", "Qualification of a connection's rotation by tests, and its welds")]
[Omits(Editions.SteelDraft2021, "14.5.6.3, 14.6.6.3, 14.7.6.3", "Partially restrained connections, and qualification by tests")]
internal static class FrameBeam
{
    private static readonly Message Qualified = MomentTexts.Get("assumed-connection-qualified");

    /// <param name="unconnected">The reason to give when no end of its span is found to be moment-connected to a column.</param>
    public static void Check(SeismicSteel steel, MomentRules rules, Message unconnected)
    {
        var (member, sheet) = (steel.Member, steel.Sheet);
        var ends = EndsOf(member).Distinct().Select(MomentBeam.Of).OfType<MomentBeam>().ToList();
        var hinges = ends.Select(end => steel.ShapeOf(end.Member) is { } own ? new BeamHinge(own, end, rules) : null).OfType<BeamHinge>().ToList();
        if (hinges.Count == 0)
        {
            sheet.Incomplete(SeismicIds.CapacityShear, rules.ShearClause, unconnected);
            hinges.Add(new BeamHinge(steel, null, rules));
        }

        if (rules.System != SeismicSystem.Omf)
            sheet.Assume(Qualified);
        foreach (var hinge in hinges)
        {
            // A piece has its own section, and the moment gradient of its span.
            rules.CheckBeam(hinge.Steel == steel ? hinge : new BeamHinge(steel, hinge.Beam, rules));
            var shear = rules.ConnectionShear(hinge);

            // Forces that do not show the span's load cannot cap its shear either.
            shear = shear with { Lack = shear.Lack ?? hinge.GravityLack };
            CheckShear(steel, hinge, shear with { At = hinge.Steel == steel ? shear.At : shear.At!.Value with { Station = 0 } }, rules.ShearClause);
            if (hinge.Steel != steel)
                continue;

            sheet.Require(ConnectionIds.Shear, rules.ShearClause, shear);
            rules.RequireConnection(hinge);
            if (hinge.Beam?.Arm.Joint.ArmsOf(MemberType.Column).ToList() is { } columns && !columns.Exists(arm => Takes(arm, hinge.Beam, rules)))
                sheet.Assume(MomentTexts.Get("assumed-joint-unchecked", columns[0].Member.Name, rules.System.Name()));
            if (hinge.IsReduced)
                CheckReducedSection(hinge, rules);
        }
    }

    // The column's system for the axis that this beam bends it about must be the beam's, or a stricter moment frame.
    private static bool Takes(Arm column, MomentBeam beam, MomentRules rules) =>
        new Sway(beam.Arm.Direction, []).SystemsOf(column).Any(own => own.IsMomentFrame() && own >= rules.System);

    // The ends, at their columns, of every span that the member is or is part of.
    private static IEnumerable<Arm> EndsOf(FrameMember beam) => beam.Seats.SelectMany(seat => seat.Joint.ArmsOf(MemberType.Column).Any()
        ? seat.Arms
        : seat.Arms.Where(_ => seat.IsAtStart || seat.IsAtEnd).Select(arm => arm.Opposite is { } onward ? Stretch.Span(onward).Far : null)
            .OfType<Arm>());

    private static void CheckShear(SeismicSteel steel, BeamHinge hinge, Demand shear, string clause)
    {
        var forces = hinge.Bending == Axis.X ? new Forces(Vy: shear.Value.Value) : new Forces(Vx: shear.Value.Value);
        new Recheck(steel).Under(shear.At, forces).Report(CheckId.Shear[hinge.Bending], SeismicIds.CapacityShear, clause, shear.Value);
        steel.Sheet.Lacking(SeismicIds.CapacityShear, clause, shear.Lack);
    }

    private static void CheckReducedSection(BeamHinge hinge, MomentRules rules)
    {
        var (steel, sheet, clause) = (hinge.Steel, hinge.Steel.Sheet, hinge.Steel.IsDraft ? "14.7.5.2" : "13.6.3");
        var face = hinge.FaceMoment(Weight.Heavy, isSagging: false);
        sheet.Strength(MomentIds.FaceMoment, clause, face.At!.Value, face.Value, rules.FaceStrength(hinge));
        sheet.Lacking(MomentIds.FaceMoment, clause, face.Lack);

        // The member's own checks see the whole section, so the cut one is checked here, with the other forces on what is left.
        var cut = steel.Length("c", steel.Inputs[MomentInputs.CutDepth]!.Value);
        var (cutArea, left) = (4 * cut * hinge.Flanges!.Thickness, hinge.Flanges.Width - 2 * cut);
        var weakModulus = (steel.Z.Y - hinge.Flanges.Thickness * (Term.Square(hinge.Flanges.Width) - Term.Square(left)) / 2)
            .Named("Z_ye", Dimension.Length3);
        var strength = steel.Available(steel.Fy * hinge.Modulus, 0.9, 1.67, clause, Dimension.Moment);
        var stations = hinge.Beam is { } beam
            ? [beam.Arm.StationAt(beam.ToFace + hinge.Offset.Value)]
            : new[] { hinge.Offset.Value, steel.Member.Length - hinge.Offset.Value };
        foreach (var (load, station) in steel.Member.Loads.Combinations.SelectMany(load => stations.Select(station => (load, station))))
        {
            var moment = steel.Calc.Given("M_u", Between(load, station, forces => forces.Mx), Dimension.Moment);
            var axial = steel.Calc.Given("P_u", Between(load, station, forces => forces.P), Dimension.Force);
            var lateral = steel.Calc.Given("M_uy", Between(load, station, forces => forces.My), Dimension.Moment);
            var demand = axial.Value == 0 && lateral.Value == 0 ? moment
                : (moment + hinge.Modulus * (axial / (steel.Area - cutArea) + lateral / weakModulus)).Named("M_eq", Dimension.Moment);
            sheet.Strength(MomentIds.ReducedSection, clause, new Place(load.Name, station), demand, strength);
        }
    }

    // The greatest size of a force on the chords between the stations on either side.
    private static double Between(FactoredForces load, double station, Func<Forces, double> component)
    {
        var before = load.Stations.Where(at => at.Station <= station).Max(at => (double?)at.Station) ?? load.Stations[0].Station;
        var after = load.Stations.Where(at => at.Station >= station).Min(at => (double?)at.Station) ?? before;
        var share = after > before ? (station - before) / (after - before) : 0;
        return load.Near(before).Max(a => load.Near(after).Max(b => Math.Abs(double.Lerp(component(a.Forces), component(b.Forces), share))));
    }
}
