using SrcCheck.Codes.Record;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Mechanics.Numerics;
using static SrcCheck.Codes.Record.Term;

namespace SrcCheck.Codes.SteelDraft2021.Composite;

/// <summary>A steel beam and its slab in sagging, with as much shear connection as the studs give.</summary>
/// <param name="up">The direction, in the section, of the flange that carries the slab.</param>
[Covers(Editions.SteelDraft2021, "10.4.1, 10.4.2, 10.4.4", "Composite beams in sagging, full or partial",
    Needs = "slab.thickness, slab.fc, slab.beamSpacing")]
[Omits(Editions.SteelDraft2021, "10.4.2.1(2), 10.4.2.2", "Slab action with a slender web, or in hogging; the steel alone is used")]
internal sealed class SlabSection(DraftSection steel, Slab slab, Point2 up)
{
    /// <summary>The commentary's formulas end here, where the studs would slip too far.</summary>
    public const double LeastConnection = 0.25;

    private static readonly Message SteelCentroid = CompositeTexts.Get("draft-compressed-steel");

    private readonly Term _yield = (steel.Fy * steel.Area).Named("P_y", Dimension.Force, "10.4-2");
    private readonly Term _centroid = steel.Length("d_3", steel.Shape.Region.Reach(up));

    /// <summary>d2 by the force in the slab, which takes few values because studs are counted whole.</summary>
    private readonly Dictionary<double, double> _depths = [];

    /// <summary>The force in the slab, and its share of that with full connection.</summary>
    /// <param name="reach">From the section to the nearer point of zero moment.</param>
    public (Term Force, double Connection) Transfer(double span, double reach)
    {
        var studs = steel.Calc.Given("n", slab.PerRow * Math.Floor(reach / slab.Spacing.Value + 1e-9), Dimension.None);
        var full = Min((0.85 * slab.Fc * slab.Width(span) * slab.Thickness).Named("C_c", Dimension.Force, "10.4-1"), _yield);
        var force = Min(full, (studs * slab.StudStrength).Named("ΣQ_n", Dimension.Force, "10.4-3")).Named("C", Dimension.Force, "10.4.4");
        return (force, force.Value / full.Value);
    }

    /// <summary>Mn, by the commentary's C10.4-5.</summary>
    public Term Nominal(double span, Term force)
    {
        var half = new CompressedPart(steel.Shape.Region, up, (steel.Area.Value - force.Value / steel.Fy.Value) / 2);
        if (!_depths.TryGetValue(force.Value, out var solved))
            _depths[force.Value] = solved = half.CentroidDepth();
        var depth = steel.Calc.Solved("d_2", solved, Dimension.Length, "10.4.2", SteelCentroid).From(force);
        return (force * (Lever(span, force) + depth) + _yield * (_centroid - depth)).Named("M_nx", Dimension.Moment, "C10.4-5");
    }

    /// <summary>The commentary's lower bound, C10.4-8, whose printed neutral axis has a bracket misplaced.</summary>
    public Term Inertia(double span, Term force)
    {
        Term slabArea = (force / steel.Fy).Named("A_q", Dimension.Area), arm = _centroid + Lever(span, force);
        return (steel.Inertia.X + steel.Area * slabArea / (steel.Area + slabArea) * Square(arm)).Named("I_lb", Dimension.Length4, "C10.4-8");
    }

    private Term Lever(double span, Term force)
    {
        var block = (force / (0.85 * slab.Fc * slab.Width(span))).Named("a", Dimension.Length, "C10.4-4");
        return (slab.RibHeight + slab.Thickness - block / 2).Named("d_1", Dimension.Length);
    }

    /// <summary>The part of the shape next to the slab that has a given area.</summary>
    private readonly struct CompressedPart(Region shape, Point2 up, double area) : IFunction
    {
        public double At(double x) => shape.Beyond(up, x).Area - area;

        public double CentroidDepth()
        {
            if (area <= 1e-9 * shape.Area)
                return 0;
            var (self, top, bottom) = (this, shape.Reach(up), -shape.Reach(-up));
            var level = Roots.Find(ref self, (bottom, shape.Area - area), (top, -area), 1e-10);
            return top - level - shape.Beyond(up, level).W / area;
        }
    }
}
