using SrcCheck.Codes.Members;
using SrcCheck.Codes.Service;
using SrcCheck.Codes.Tests.Steel2010;
using SrcCheck.Mechanics.Geometry;
using static SrcCheck.Codes.Tests.Steel2010.Specimens;
using static SrcCheck.Codes.Tests.Trial;

namespace SrcCheck.Codes.Tests.SteelDraft2021;

/// <summary>A welded H of 50 by 20 over 900. Values are model-worked in a separate calculation, by moments about the top of the steel.</summary>
internal sealed class CompositeBeamTests
{
    private const string Common = "slab.fc=280 slab.ec=200000 slab.beamSpacing=300 studs.diameter=1.9 studs.height=12 studs.fu=4200 ";
    private const string OnDeck = Common + "slab.thickness=7.5 slab.deck=perpendicular slab.ribHeight=7.5 slab.ribWidth=15 ";
    private const string Usual = OnDeck + "slab.shored=true studs.spacing=15 studs.perRow=2 ";
    private const double Bare = 66.0353;

    [TestCase(Usual + "studs.spacing=30 studs.perRow=1", 96.2687, 82525.4)]
    [TestCase(Usual, 125.2721, 117929.4)]
    [TestCase(Common + "slab.thickness=15 slab.deck=none slab.shored=true studs.spacing=12 studs.perRow=2", 126.9703, 119355.0)]
    public void Partial_and_full_connection_give_their_moment_and_stiffness(string inputs, double moment, double inertia)
    {
        var trial = Beam(inputs);
        var outcome = trial.Under(Moments(900, 0, 0, 60, 0));
        Assert.That((outcome.Status, outcome["flexure-x"].Capacity / TfM), Is.EqualTo((Status.Pass, moment)).Within(0.001).Percent);
        var design = (IDeflecting)SectionDesigns.Create(trial.Section, trial.Options, default);
        Assert.That(design.Rigidity(trial.Member, Axis.X, 900, isContinuous: false).Live.Value / 2040e3, Is.EqualTo(inertia).Within(0.001).Percent);
    }

    // C10.4-12. A quarter of the span holds the 15 studs of the first case above.
    [Test]
    public void A_member_over_two_spans_is_as_stiff_as_the_studs_of_one_make_it()
    {
        var trial = Beam(Usual + "studs.perRow=1");
        var design = (IDeflecting)SectionDesigns.Create(trial.Section, trial.Options, default);
        var member = new DesignMember(MemberType.Beam, 1800) { Parameters = trial.Member.Parameters };
        var inertia = 0.6 * 82525.4 + 0.4 * (20 * Math.Pow(50, 3) - 19 * Math.Pow(46.8, 3)) / 12;
        Assert.That(design.Rigidity(member, Axis.X, 900, isContinuous: true).Live.Value / 2040e3, Is.EqualTo(inertia).Within(0.001).Percent);
    }

    [Test]
    public void A_load_near_a_support_has_only_the_studs_between_them()
    {
        Assert.That(Capacity(Beam(Usual), 0, 90, 60, 30, 0), Is.EqualTo(107.7031).Within(0.001).Percent);
        Assert.That(Capacity(Beam(Usual), -1, 0, 100, 0, -1), Is.EqualTo(107.7031).Within(0.001).Percent);
    }

    [Test]
    public void Too_few_studs_hogging_and_an_unknown_diagram_leave_the_steel_alone()
    {
        Assert.That(Capacity(Beam(Usual + "studs.spacing=40 studs.perRow=1"), 0, 60, 0), Is.EqualTo(Bare).Within(0.001).Percent);
        Assert.That(Capacity(Beam(Usual), 60), Is.EqualTo(Bare).Within(0.001).Percent);
        Assert.That(Capacity(Beam(Usual), 0, -20, 0), Is.EqualTo(Capacity(Beam(""), 0, -20, 0)));
    }

    [Test]
    public void An_end_that_sags_has_no_studs_beyond_it_whichever_way_the_beam_is_drawn()
    {
        Assert.That(Capacity(Beam(Usual), 70, 35, -1), Is.EqualTo(Bare).Within(0.001).Percent);
        Assert.That(Capacity(Beam(Usual), -1, 35, 70), Is.EqualTo(Bare).Within(0.001).Percent);
    }

    // 7.13-1 with four holes of 2.4 + 0.2 in a flange of 20.
    [Test]
    public void Holes_in_a_flange_count_under_the_wet_concrete_too()
    {
        var beam = Beam(Usual + "slab.shored=false slab.wetMoment=3000000 slab.wetUnbracedLength=0")
            .Given("netSection.flangeHoles=4 netSection.holeDiameter=2.4");
        var modulus = (20 * Math.Pow(50, 3) - 19 * Math.Pow(46.8, 3)) / 12 / 25;
        Assert.That(beam.Under(Moments(900, 0, 0, 5, 0))["construction"].Capacity, Is.EqualTo(0.9 * 5000 * 0.48 * modulus).Within(0.001).Percent);
    }

    [TestCase("studs.height=10", "stud-size")]
    [TestCase("studs.height=14.5", "stud-size")]
    [TestCase("studs.diameter=2.2", "stud-size")]
    [TestCase("studs.spacing=7", "stud-spacing")]
    [TestCase("studs.spacing=95", "stud-spacing")]
    [TestCase("studs.perRow=4", "stud-spacing")]
    [TestCase("slab.ribHeight=8", "deck")]
    [TestCase("slab.ribWidth=4", "deck")]
    [TestCase("slab.deck=parallel slab.ribWidth=12", "deck")]
    public void A_broken_detail_fails(string change, string id) =>
        Assert.That(Beam(Usual + change).Under(Moments(900, 0, 0, 30, 0))[id].Status, Is.EqualTo(Status.Fail));

    [Test]
    public void An_unshored_beam_must_carry_the_wet_concrete()
    {
        CheckResult Wet(string inputs) => Beam(OnDeck + "studs.spacing=15 " + inputs).Under(Moments(900, 0, 0, 60, 0))["construction"];
        Assert.That(Wet("").Status, Is.EqualTo(Status.Incomplete));
        Assert.That(Wet("slab.wetMoment=3000000").Status, Is.EqualTo(Status.Fail));
        Assert.That(Wet("slab.wetMoment=3000000 slab.wetUnbracedLength=0").Ratio, Is.EqualTo(30 / Bare).Within(1e-5));
    }

    [Test]
    public void Missing_input_or_Asd_is_no_pass()
    {
        var lacking = Beam("studs.spacing=15 slab.fc=280").Under(Moments(900, 0, 0, 5, 0))["scope"];
        Assert.That(lacking.Reason?.ToString(), Does.Contain("slab.thickness").And.Contain("studs.fu").And.Not.Contain("slab.fc"));
        Assert.That(Beam(Usual).InAsd().Under(Moments(900, 0, 0, 5, 0))["scope"].Reason?.Code, Is.EqualTo("draft-composite-lrfd-only"));
    }

    private static double? Capacity(Trial beam, params double[] moments) =>
        (moments is [var only] ? beam.Under(new Forces(Mx: only * TfM)) : beam.Under(Moments(900, 0, moments)))["flexure-x"].Capacity / TfM;

    private static Trial Beam(string inputs) =>
        (Welded(50, 20, 1, 1.6).Of().Draft(900) with { Member = new DesignMember(MemberType.Beam, 900) }).Given(inputs);
}
