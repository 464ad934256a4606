using SrcCheck.Checking.Model;
using SrcCheck.Codes.Members;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Checking.Loads;

/// <summary>What each storey adds up to, for the sway magnifier of its members.</summary>
internal sealed class StorySways
{
    /// <summary>A bending plane within about 6° of square to a direction takes no sway from it.</summary>
    private const double LeastComponent = 0.1;

    private readonly Dictionary<string, Lazy<Totals>> _stories;

    /// <param name="designOf">Null for a column that has no section.</param>
    public StorySways(Structure structure, Func<Member, ISectionDesign?> designOf)
    {
        var columns = new Lazy<ILookup<string?, Member>>(() =>
            structure.Members.Where(member => member.Type == MemberType.Column).ToLookup(member => member.Story));
        _stories = structure.Stories.ToDictionary(
            story => story.Name, story => new Lazy<Totals>(() => new Totals(story, [.. columns.Value[story.Name]], structure, designOf)));
    }

    /// <summary>The columns that belong to other storeys and run through this one, and so load it too.</summary>
    /// <param name="own">The storey's own columns.</param>
    public static IEnumerable<Member> PassingThrough(string story, IEnumerable<Member> own, IEnumerable<Member> all) =>
        own.Where(column => column is { Start: not null, End: not null }).MinBy(column => column.Length) is { } shortest
        && (shortest.Start!.Value.Z + shortest.End!.Value.Z) / 2 is var middle
            ? all.Where(other => other.Type == MemberType.Column && (other.Start?.Z - middle) * (other.End?.Z - middle) < 0 && other.Story != story)
            : [];

    /// <summary>The worse of the directions in which the member bends about this axis; null when data for one of them is lacking.</summary>
    public StorySway? Of(Member member, Axis axis, LoadRecipe recipe)
    {
        if (member.Story is null || !_stories.TryGetValue(member.Story, out var totals))
            return null;

        StorySway? worst = null;
        var plane = BendingPlane(member, axis) ?? new Point2(1, 1);
        foreach (var direction in Axes.Both)
        {
            if (Math.Abs(direction.Pick(plane.X, plane.Y)) < LeastComponent)
                continue;
            if (totals.Value.Sway(direction, recipe) is not { } sway)
                return null;
            if (!(worst?.StabilityIndex >= sway.StabilityIndex))
                worst = sway;
        }

        return worst;
    }

    /// <summary>Whether the storey's ΣPu is taken from its columns.</summary>
    public bool SumsColumns(Member member) => member.Story is not null && _stories.GetValueOrDefault(member.Story)?.Value.Story.AxialLoad is null;

    /// <summary>The direction in plan of the plane of bending; null when it is not known to be one direction.</summary>
    private static Point2? BendingPlane(Member member, Axis axis)
    {
        var run = member.End - member.Start;
        var plan = new Point2(run?.X ?? 0, run?.Y ?? 0);
        if (run is not null && plan.Length > 1e-3 * run.Value.Length)
            return axis == Axis.X && member.Rotation % 180 == 0 ? 1 / plan.Length * plan : null;
        if (member.Type != MemberType.Column)
            return null;

        var depth = Point2.AtAngle(double.DegreesToRadians(run?.Z < 0 ? -member.Rotation : member.Rotation));
        return axis.Pick(depth, depth.Left);
    }

    private sealed class Totals
    {
        private readonly Dictionary<string, (double Sum, int Columns)> _axialLoads = [];
        private readonly Lazy<PerAxis<double>> _bucklingLoad;
        private readonly int _columns;
        private readonly double? _height;

        public Totals(Story story, List<Member> columns, Structure structure, Func<Member, ISectionDesign?> designOf)
        {
            Story = story;
            List<Member> loaded = [.. columns, .. PassingThrough(story.Name, columns, structure.Members)];
            _columns = loaded.Count;
            _height = story.Height ?? columns.Min(column => column.Length);
            _bucklingLoad = new(() => Axes.Each(direction => columns.Sum(column => BucklingLoad(column, designOf(column), direction))));
            foreach (var rows in loaded.SelectMany(column => column.Forces.ToArray().GroupBy(row => row.Load)))
            {
                // Overturning loads some columns as much as it relieves others, and a spectrum's results have lost that sign.
                var force = structure.Loads.GetValueOrDefault(rows.Key) is { IsLateral: true } ? 0 : rows.Max(row => row.Forces.P);
                var (sum, count) = _axialLoads.GetValueOrDefault(rows.Key);
                _axialLoads[rows.Key] = (sum + force, count + 1);
            }
        }

        public Story Story { get; }

        public StorySway? Sway(Axis direction, LoadRecipe recipe) => (direction.Pick(Story.X, Story.Y), Story.AxialLoad ?? AxialLoad(recipe)) switch
        {
            (GivenSway given, _) => new StorySway(SwayMethod.Given) { GivenFactor = given.B2 },
            (DriftSway drift, { } load) when _height is { } height =>
                new StorySway(SwayMethod.Drift) { AxialLoad = load, Drift = Math.Abs(drift.Drift), Shear = Math.Abs(drift.Shear), Height = height },
            (BucklingSway, { } load) when _bucklingLoad.Value[direction] > 0 =>
                new StorySway(SwayMethod.Buckling) { AxialLoad = load, BucklingLoad = _bucklingLoad.Value[direction] },
            _ => null,
        };

        // A column without a sway K may be a leaning one, so it adds load and no resistance.
        private static double BucklingLoad(Member column, ISectionDesign? design, Axis direction)
        {
            var flexibility = 0.0;
            foreach (var axis in Axes.Both)
            {
                var share = BendingPlane(column, axis) is { } plane ? Math.Pow(direction.Pick(plane.X, plane.Y), 2) : 1;
                if (share < 1e-9)
                    continue;
                if (design is null || axis.Pick(column.Parameters.Kx, column.Parameters.Ky) is not (>= 1 and var k) || column.Length is null)
                    return 0;
                flexibility += share * Math.Pow(k * column.Length.Value / Math.PI, 2) / design.SwayRigidity(axis);
            }

            return 1 / flexibility;
        }

        private double? AxialLoad(LoadRecipe recipe)
        {
            var total = 0.0;
            foreach (var term in recipe.Terms)
            {
                if (!_axialLoads.TryGetValue(term.Load, out var load) || load.Columns < _columns)
                    return null;
                total += term.Factor * load.Sum;
            }

            return total;
        }
    }
}
