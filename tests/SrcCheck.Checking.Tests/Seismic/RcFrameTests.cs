using SrcCheck.Checking.Model;
using SrcCheck.Checking.Sections;
using SrcCheck.Codes;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Seismic.Capacity;
using static SrcCheck.Checking.Tests.Frames.Buildings;
using static SrcCheck.Checking.Tests.Seismic.ConcreteFrames;

namespace SrcCheck.Checking.Tests.Seismic;

/// <summary>Expected values are from the separate calculation that <see cref="ConcreteFrames"/> names, or are written out from the clause.</summary>
internal sealed class RcFrameTests
{
    private static readonly SectionSpec Post = Concrete(70, 70, Ring(5), 10, 4);
    private static readonly SectionSpec Span = Concrete(45, 70, Layers(5, 3), 12, 2);
    private static readonly Structure Usual = Frame(Post, Span);

    [Test]
    public void The_frame_passes_with_load_cases_and_with_factored_forces()
    {
        var crosstied = Frame(Post, Concrete(45, 70, Layers(5, 3), 12, 3));
        crosstied.AssertAllPass();
        crosstied.Factored().AssertAllPass();
    }

    [TestCase("C10", "strong-column", 0.5401)]
    [TestCase("C11", "strong-column", 0.5401)]
    [TestCase("C00", "strong-column", 0.3342)]
    [TestCase("B00", "capacity-shear", 0.7143)]
    [TestCase("C10", "capacity-shear", 0.6190)]
    [TestCase("C10", "joint-shear", 0.6308)]
    [TestCase("C11", "joint-shear", 0.8535)]
    [TestCase("C01", "joint-shear", 0.8129)]
    [TestCase("C10", "confinement", 0.9175)]
    [TestCase("C10", "joint-depth", 20 * 2.54 / 70)]
    [TestCase("C00", "joint-depth", 0.5286)]
    [TestCase("B00", "seismic-hoop-spacing", 12 / 15.0)]
    public void Each_check_has_its_ratio(string member, string check, double ratio)
    {
        Usual.AssertRatio(member, check, ratio);
        Usual.Factored().AssertRatio(member, check, ratio);
    }

    [Test]
    public void A_weak_joint_fails_the_columns_below_and_above()
    {
        var weak = Frame(Concrete(50, 50, Ring(3), 10, 3), Span);
        weak.AssertRatio("C10", "strong-column", 1.4075);
        weak.AssertStatus("C11", "strong-column", Status.Fail, "overstressed");
        weak.AssertRatio("C10", "joint-depth", 20 * 2.54 / 50);
        Assert.That(weak.Checked("C10").Row("joint-shear").Status, Is.EqualTo(Status.Fail));
    }

    [Test]
    public void Only_a_lightly_loaded_roof_joint_is_exempt()
    {
        Assert.That(Usual.Checked("C11").Assumes("assumed-roof-exempt"));
        var loaded = Usual.Factored().Changing("C11", column => column.Under("U5", new Forces(172e3), new Forces(172e3)));
        loaded.AssertRatio("C11", "strong-column", 1.1186);

        var low = Frame(Concrete(50, 50, Ring(3), 10, 3), Span, dead: 10e3, overturning: 1e3);
        var floor = low.Changing("C11", column => column with { Forces = low.Members.Single(member => member.Id == "C10").Forces }).Checked("C10");
        Assert.That((floor.Row("strong-column").Status, floor.Assumes("assumed-light-joint-held")), Is.EqualTo((Status.Fail, true)));
        var oneStorey = low with { Members = [.. low.Members.Where(member => member.Id.EndsWith('0'))] };
        Assert.That(oneStorey.Checked("C10").Row("strong-column").Status, Is.EqualTo(Status.Pass));
    }

    [Test]
    public void Slab_bars_and_vertical_earthquake_count_when_given()
    {
        Usual.Given(inputs => inputs.With(CapacityInputs.SlabBars, 2 * 5.067)).AssertRatio("C10", "strong-column", 0.6661);
        Usual.Given(inputs => inputs.With(CapacityInputs.VerticalCoefficient, 0.2)).AssertRatio("B00", "capacity-shear", 0.7256);
    }

    [Test]
    public void The_concrete_carries_shear_only_away_from_hinges_or_where_gravity_leads()
    {
        Frame(Post, Span.Spaced(20)).AssertRatio("B00", "capacity-shear", 1.1904);
        Frame(Post, Span, floor: 50).AssertRatio("B00", "capacity-shear", 0.7021);
        Frame(Post, Span.Zoned(0.22, 30)).AssertRatio("B00", "capacity-shear", 0.7909);
    }

    [Test]
    public void An_end_zone_must_cover_the_hinge()
    {
        Frame(Post, Span.Zoned(0.22, 30)).AssertRatio("B00", "seismic-hoop-spacing", 30 / (63.46 / 2));
        Frame(Post, Span.Zoned(0.2, 30)).AssertRatio("B00", "seismic-hoop-spacing", 2);
        Frame(Post.Zoned(0.27, 14), Span).AssertRatio("C10", "confinement", 0.9175);
        Frame(Post.Zoned(0.25, 14), Span).AssertRatio("C10", "confinement", 1.4 * 0.9175);
    }

    [Test]
    public void A_column_that_would_fail_in_shear_before_it_yields_has_the_lower_phi() =>
        Frame(Concrete(70, 70, Ring(5), 15, 2), Span).AssertRatio("C10", "capacity-shear", 2.3213);

    [Test]
    public void A_heavily_loaded_column_needs_more_hoops_and_every_bar_held()
    {
        var heavy = Frame(Post, Span, dead: 900e3);
        heavy.AssertRatio("C10", "confinement", 2.0914);
        heavy.AssertRatio("C10", "seismic-bar-support", 28.46 / 20);
        heavy.AssertRatio("C10", "seismic-bar-count", 16 / 12.0);
    }

    // ρs = 0.12 × 350/4200 on a core of 72, with a ring of 70.73.
    [Test]
    public void A_spiral_is_held_to_its_volume()
    {
        var round = Post with
        {
            Concrete = new ConcreteSpec { Diameter = 80, Fc = 350 },
            Bars = Ring(5) with { CountX = null, CountY = null, Count = 16 },
            Ties = Post.Ties! with { IsSpiral = true, Spacing = 6 },
        };
        Frame(round, Span).AssertRatio("C10", "confinement", 0.01 * 72 * 72 / 4 * 6 / 70.73 / 1.267);
    }

    [Test]
    public void Broken_limits_fail()
    {
        Frame(Post with { Concrete = Post.Concrete! with { Fc = 245 } }, Span).AssertRatio("C10", "seismic-material", 280 / 245.0);
        Frame(Post with { Bars = Ring(5) with { Fy = 7000 } }, Span).AssertRatio("C10", "seismic-material", 7000 / 5600.0);
        Frame(Concrete(35, 100, Ring(3), 8, 3), Span).AssertRatio("C10", "seismic-proportions", 40 / 35.0);
        Frame(Post, Concrete(24, 70, Layers(2, 2), 12, 2)).AssertRatio("B00", "seismic-proportions", 25 / 24.0);
        Frame(Post, Concrete(190, 70, Layers(9, 9), 12, 9)).AssertRatio("B00", "seismic-proportions", 60 / 52.5);
        Frame(Post, Concrete(60, 70, Layers(4, 2), 12, 4)).AssertRatio("B00", "seismic-bar-area", 0.8 * Math.Sqrt(350) * 60 * 63.46 / 4200 / 10.134);
        Frame(Post, Concrete(60, 70, Layers(5, 4), 12, 2)).AssertRatio("B00", "seismic-bar-support", 46.92 / 35);
        Frame(Post, Concrete(45, 70, Layers(7, 2), 12, 2)).AssertStatus("B00", "seismic-moment-balance", Status.Fail, "limit-exceeded");
    }

    [Test]
    public void Transverse_beams_confine_a_joint_and_an_eccentric_beam_narrows_it()
    {
        var wide = Concrete(55, 70, Layers(3, 3), 12, 3);
        var crossed = Usual.Adding(Girder("N", new(800, 0, 400), new(800, 700, 400)), Girder("S", new(800, 0, 400), new(800, -700, 400)))
            .Changing("C10", column => column with { Parameters = column.Parameters with { SeismicSystemY = null } });
        crossed.AssertRatio("C10", "joint-shear", 0.6308);
        crossed.Sectioned("N", wide).Sectioned("S", wide).AssertRatio("C10", "joint-shear", 0.4642);
        Usual.Changing("B00", beam => beam with { Start = new(0, 12, 400), End = new(800, 12, 400) }).AssertRatio("C10", "joint-shear", 0.7009);
    }

    // Five bars need three legs. Three bars 20.9 apart in the clear need three as well, and 13.4 apart, two.
    [Test]
    public void Legs_must_hold_every_other_bar_and_each_that_stands_far_from_the_next()
    {
        Usual.AssertRatio("B00", "seismic-bar-count", 3 / 2.0);
        Frame(Post, Concrete(60, 70, Layers(3, 3), 12, 2)).AssertRatio("B00", "seismic-bar-count", 3 / 2.0);
        Frame(Post, Concrete(45, 70, Layers(3, 3), 12, 2)).AssertRatio("B00", "seismic-bar-count", 1);
        Frame(Concrete(70, 70, Ring(6), 8, 3), Span).AssertRatio("C10", "seismic-bar-count", 4 / 3.0);
    }

    [Test]
    public void Ground_beams_do_not_limit_the_moment_at_a_column_s_foot() => Assert.That(
        Usual.Adding(Girder("Ground", new(0, 0, 0), new(800, 0, 0))).Checked("C10").Row("capacity-shear").Demand,
        Is.EqualTo(69_361).Within(0.1).Percent);

    [Test]
    public void Compression_in_a_beam_strengthens_its_hinges() => Assert.That(
        Usual.Factored(forces => forces with { P = 100e3 }).Checked("B00").Row("capacity-shear").Demand, Is.EqualTo(37_473).Within(0.1).Percent);

    [TestCase(100, 3.2)]
    [TestCase(110, 3.9)]
    public void A_stub_continues_a_beam_only_if_it_is_as_long_as_it_is_deep(double reach, double factor) => Assert.That(
        Usual.Adding(Girder("Stub", new(0, 0, 400), new(-reach, 0, 400))).Checked("C00").Row("joint-shear").Capacity,
        Is.EqualTo(0.85 * factor * Math.Sqrt(350) * 70 * 70).Within(0.1).Percent);

    [Test]
    public void A_skew_beam_adds_its_component()
    {
        var skew = Usual.Changing("B10", _ => Girder("B10", new(800, 0, 400), new(800 + 400 * Math.Sqrt(3), 400, 400)));
        skew.AssertRatio("C10", "strong-column", 0.5125);
        skew.AssertUnchangedWhenMoved();
    }

    [Test]
    public void New_RC_columns_take_their_probable_moment_from_the_overstrength_factor()
    {
        var strong = Post with { Concrete = Post.Concrete! with { Fc = 700 }, Bars = Ring(5) with { Fy = 7000 } };
        var frame = Frame(strong, Span, dead: 900e3) with { Design = new DesignOptions { Concrete = ConcreteEdition.NewRc } };
        var chosen = frame.Given(inputs => inputs.With(CapacityInputs.ProbableMoment, CapacityInputs.BarStress)).Checked("C10");

        Assert.That(frame.Checked("C10").Row("capacity-shear").Demand, Is.EqualTo(135_620).Within(0.1).Percent);
        Assert.That(chosen.Row("capacity-shear").Demand, Is.EqualTo(98_155).Within(0.1).Percent);
        Assert.That(chosen.Assumes("assumed-bar-stress-moment"));
    }

    // ΩM is for RC sections alone, so the choice cannot matter where both ends of the storey are encased.
    [Test]
    public void An_encased_end_of_a_New_RC_column_keeps_the_moment_of_its_bars()
    {
        static Member Piece(string id, double bottom, double top) =>
            Column(id, "C", 800, 0, bottom, top).In("SMF").Under("U1", new Forces(100e3, Mx: 1e6), new Forces(100e3, Mx: 1e6));
        var encased = Post with { Steel = new SteelSpec { Shape = "BH300x300x12x20", Grade = "SN490B" } };
        var frame = Usual.Factored().Changing("C10", _ => Piece("C10", 270, 400)).Adding(Piece("Foot", 0, 130), Piece("Middle", 130, 270))
            .Sectioned("C10", encased).Sectioned("Foot", encased) with
        {
            Design = new DesignOptions { Concrete = ConcreteEdition.NewRc },
        };
        var chosen = frame.Given(inputs => inputs.With(CapacityInputs.ProbableMoment, CapacityInputs.BarStress));
        Assert.That(frame.Checked("Middle").Row("capacity-shear").Demand, Is.EqualTo(chosen.Checked("Middle").Row("capacity-shear").Demand));
    }

    [Test]
    public void The_2011_code_and_other_systems_never_pass()
    {
        var earlier = Usual with { Design = new DesignOptions { Concrete = ConcreteEdition.Edition2011 } };
        earlier.AssertRatio("C10", "strong-column", 0.5401, "rc-2011-seismic");
        earlier.AssertRatio("B00", "capacity-shear", 0.7143, "rc-2011-seismic");
        Usual.Changing("B00", beam => beam.In("IMF")).AssertStatus("B00", "seismic-system", Status.Incomplete, "rc-only-special");
    }
}
