using SrcCheck.Codes.Members;
using SrcCheck.Mechanics.Geometry;
using static SrcCheck.Codes.Tests.SteelDraft2021.Drafts;
using static SrcCheck.Codes.Tests.Trial;

namespace SrcCheck.Codes.Tests.SteelDraft2021;

/// <summary>Under neither steel code is a single angle taken to be loaded through its centroid unless the input says so.</summary>
[TestFixture(false)]
[TestFixture(true)]
internal sealed class AngleConnectionTests(bool isDraft)
{
    private const string Bolted = "netSection.holes=1 netSection.holeDiameter=2.2";

    private Trial Member(string shape, string inputs, DesignParameters? parameters = null) =>
        Draft(shape, 200, parameters).Given(inputs) is var draft && isDraft ? draft : draft with { Options = new() };

    [Test]
    public void An_unknown_connection_leaves_the_concentric_ratio_incomplete([Values(Tf, -Tf)] double force)
    {
        var id = force > 0 ? "compression" : "tension";
        var unknown = Member("L 10 10 1", "").Under(new Forces(force));
        var concentric = Member("L 10 10 1", "angle.connectedLeg=concentric").Under(new Forces(force));

        Assert.That((unknown[id].Status, unknown["interaction"].Status), Is.EqualTo((Status.Incomplete, Status.Incomplete)));
        Assert.That(unknown[id].Reason!.ToString(), Does.Contain("angle.connectedLeg"));
        Assert.That((concentric.Status, concentric[id].Ratio), Is.EqualTo((Status.Pass, unknown[id].Ratio)));
    }

    [TestCase("angle.connectedLeg=long", Status.Incomplete)]
    [TestCase(Bolted, Status.Incomplete)]
    [TestCase(Bolted + " netSection.boltsPerLine=4", Status.Pass)]
    [TestCase(Bolted + " netSection.connected=all", Status.Pass)]
    [TestCase("netSection.shearLag=0.7", Status.Pass)]
    public void Tension_passes_only_once_its_shear_lag_is_known(string inputs, Status status) =>
        Assert.That(Member("L 10 10 1", inputs).Under(new Forces(-Tf)).Status, Is.EqualTo(status));

    [Test]
    public void A_given_net_area_ratio_holds_the_shear_lag() =>
        Assert.That(Member("L 10 10 1", "", new() { NetAreaRatio = 0.7 }).Under(new Forces(-Tf)).Status, Is.EqualTo(Status.Pass));

    // Ix is 180.0044 and the product of inertia is b²t(b − t)²/4(2b − t).
    [Test]
    public void An_angle_holds_its_storey_by_its_weakest_axis()
    {
        var trial = Member("L 10 10 1", "");
        var rigidity = SectionDesigns.Create(trial.Section, trial.Options, default).SwayRigidity(Axis.X);
        Assert.That(rigidity, Is.EqualTo(2040e3 * (180.0044 - 8100 / 76.0)).Within(Rounding).Percent);
    }

    [Test]
    public void Bending_alone_needs_no_connection() =>
        Assert.That(Member("L 10 10 1", "").Under(new Forces(0, 1000)).Status, Is.EqualTo(Status.Pass));

    [Test]
    public void A_leg_that_is_given_for_every_member_concerns_only_angles() =>
        Assert.That(Member("PIPE 20 1", "angle.connectedLeg=long").Under(new Forces(-Tf)).Status, Is.EqualTo(Status.Pass));
}
