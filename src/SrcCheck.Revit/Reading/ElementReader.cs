using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;
using SrcCheck.Checking.Matching;
using SrcCheck.Checking.Model;
using SrcCheck.Checking.Sections;
using SrcCheck.Codes.Frames;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Text;
using SrcCheck.Mechanics.Geometry;
using SrcCheck.Revit.Storage;

namespace SrcCheck.Revit.Reading;

/// <summary>Reads elements one at a time, and each pairing of type and material once.</summary>
internal sealed class ElementReader(Document document, StoredInputs inputs)
{
    /// <summary>In degrees.</summary>
    private const double SameAngle = 0.5;

    private readonly Dictionary<(long, long?), TypeSection> _types = [];
    private readonly Dictionary<SectionSpec, string> _hashes = [];
    private readonly Cuts _cuts = new(document);
    private readonly EndForceReader _endForces = new(document, inputs.Settings.EndForces);

    public static string TypeKey(FamilySymbol type) => $"{type.FamilyName}: {type.Name}";

    public ElementReading Read(Element element)
    {
        var member = new Member(element.UniqueId, TypeOf(element)) { Label = ElementNames.Mark(element) };
        var reading = new ElementReading(element.Id.Value, ElementNames.Of(element), member)
        {
            IsLeftOut = element.DemolishedPhaseId != ElementId.InvalidElementId || element.DesignOption is { IsPrimary: false },
            Sources = element.DesignOption is { } option ? [option.Id.Value] : [],
        };
        if (reading.IsLeftOut)
            return reading;

        reading = element is FamilyInstance instance
            ? Guarded(instance, reading)
            : reading with { Member = member with { Obstacle = RevitTexts.Get("not-a-family") } };
        var overrides = reading.Member.Parameters;
        return reading with
        {
            Hash = PlainJson.Hash(
                reading.Member with { Parameters = DesignParameters.None }, reading.Member.Obstacle?.ToString(),
                reading.TypeKey, reading.SectionHash, reading.Section with { Spec = null }, reading.Sideways, reading.EndForces),
            OverridesHash = overrides == DesignParameters.None ? "" : PlainJson.Hash(overrides),
        };
    }

    // One element that Revit will not describe, such as a broken bar set, must not cost the others their check.
    private ElementReading Guarded(FamilyInstance instance, ElementReading reading)
    {
        try
        {
            return Read(instance, reading);
        }
        catch (Autodesk.Revit.Exceptions.ApplicationException exception)
        {
            return reading with { Member = reading.Member with { Obstacle = InputTexts.Get("element-unreadable", exception.Message) } };
        }
    }

    private ElementReading Read(FamilyInstance instance, ElementReading reading)
    {
        var (type, material, texts) = (instance.Symbol, SectionReader.MaterialOf(instance), new ParameterTexts(instance));
        var isColumn = instance.StructuralType == StructuralType.Column;
        var level = SectionFrame.LevelOf(
            instance, isColumn ? BuiltInParameter.FAMILY_TOP_LEVEL_PARAM : BuiltInParameter.INSTANCE_REFERENCE_LEVEL_PARAM);
        var foot = SectionFrame.LevelOf(instance, BuiltInParameter.FAMILY_BASE_LEVEL_PARAM);
        List<ElementId?> sources = [type.Id, material?.Id, material?.StructuralAssetId, level?.Id, foot?.Id];

        var section = OfType(type, material);
        if (SectionParameters.Read(texts) is var given && given != new SectionSpec())
            section = WithParameters(section, given, texts);
        var member = reading.Member with { Parameters = Overrides.Read(texts), Link = inputs.Links.GetValueOrDefault(reading.Id) };
        member = member with { Obstacle = IsNotSteel(section) ? section.Obstacle : texts.Fault };

        Point3? sideways = null;
        if (SectionFrame.Of(instance) is { } frame)
        {
            var shift = Justification.Of(instance, frame, section.Spec);
            section = RebarReader.Reinforce(section, instance, frame, shift, sources);
            var across = shift.Sideways * Direction(frame.Across);
            var toMiddle = across + shift.Up * Direction(frame.Depth);
            sideways = shift.IsKnown && !(Handedness.IsLopsided(section.Spec) && toMiddle != default) ? across : null;
            member = member with
            {
                Start = RevitUnits.Point(frame.Start) + toMiddle,
                End = RevitUnits.Point(frame.End) + toMiddle,
                Rotation = frame.Rotation,
                Doubts = [.. Doubts(instance, frame, section.Spec, member.Parameters)],
            };
            if (_cuts.Weaken(instance, frame, sources))
                member = member with { Doubts = [.. member.Doubts, InputTexts.Get("has-openings")] };
            reading = reading with { EndForces = _endForces.Read(instance, member.Type, frame, sources) };
        }
        else
        {
            member = member with { Obstacle = RevitTexts.Get("not-straight") };
        }

        return reading with
        {
            Member = member,
            Level = level is null ? null : new Floor(level.Name, RevitUnits.Length(level.ProjectElevation)),
            TypeName = type.Name,
            TypeKey = TypeKey(type),
            MaterialName = material?.Name,
            Section = section,
            SectionHash = HashOf(section.Spec) + section.Obstacle?.Code,
            Sideways = sideways,
            Sources = [.. reading.Sources, .. sources.OfType<ElementId>().Select(id => id.Value)],
        };
    }

    private TypeSection OfType(FamilySymbol type, Material? material)
    {
        var key = (type.Id.Value, material?.Id.Value);
        if (_types.TryGetValue(key, out var section))
            return section;

        section = SectionReader.Read(type, material) with { SizesHash = TypeSizes.Hash(type) };
        if (IsNotSteel(section) || !inputs.Sections.TryGetValue(TypeKey(type), out var declared))
            return _types[key] = section;

        var spec = section.Spec?.Over(declared) ?? declared;
        List<Message> assumptions = [.. section.Assumptions, InputTexts.Get("assumed-declared", type.Name)];
        if (section.Spec?.Steel is { } steel)
            spec = spec with { Steel = LowerStrength.Steel(steel, declared.Steel, assumptions) };
        return _types[key] = section with { Spec = spec, Obstacle = null, Assumptions = assumptions };
    }

    // A section can be declared or overridden, but that does not turn timber or aluminium into steel.
    private static bool IsNotSteel(TypeSection section) => section.Obstacle?.Code == "not-steel";

    private static TypeSection WithParameters(TypeSection section, SectionSpec given, ParameterTexts texts)
    {
        // A shape typed on a steel member would hide the one that is modelled and built.
        if (given.Steel?.Shape is not null && section.Spec is not { Concrete: not null })
            texts.Refuse(InputTexts.Get("steel-on-steel"));

        // Bars given all along replace the declared ones at the ends too.
        var under = given is { Bars: { HasLayers: true } or { HasPerimeter: true } } or { Ties.Spacing: not null } && section.Spec is { } spec
            ? spec with { StartZone = null, EndZone = null }
            : section.Spec;
        return section with { Spec = given.Over(under) };
    }

    private string HashOf(SectionSpec? spec) =>
        spec is null ? "" : _hashes.TryGetValue(spec, out var hash) ? hash : _hashes[spec] = PlainJson.Hash(spec);

    private static IEnumerable<Message> Doubts(FamilyInstance instance, SectionFrame frame, SectionSpec? section, DesignParameters parameters)
    {
        if (Handedness.IsLopsided(section) && (frame.IsTurnedOver || instance.Mirrored || instance.HandFlipped || instance.FacingFlipped))
            yield return InputTexts.Get("section-mirrored");

        var (top, bottom) = (parameters.Inputs[FrameInputs.Top], parameters.Inputs[FrameInputs.Bottom]);
        var hasTop = section?.Bars is { HasLayers: true } || parameters.UnbracedTop != parameters.UnbracedBottom
            || (top is null || bottom is null ? top != bottom : !top.SequenceEqual(bottom));
        if (hasTop && (frame.IsVertical || Math.Abs(frame.Rotation) > 45))
            yield return InputTexts.Get("top-unknown");

        // No source says that an instance's transform includes this angle, or which way the angle counts.
        if (instance.StructuralType != StructuralType.Column && !frame.IsVertical
            && instance.get_Parameter(BuiltInParameter.STRUCTURAL_BEND_DIR_ANGLE)?.AsDouble() is { } radians
            && Math.Abs(Math.Abs(Math.IEEERemainder(double.RadiansToDegrees(radians), 180)) - Math.Abs(frame.Rotation)) > SameAngle)
        {
            yield return InputTexts.Get("rotation-unsure", double.RadiansToDegrees(radians), frame.Rotation);
        }
    }

    private static Point3 Direction(XYZ unit) => new(unit.X, unit.Y, unit.Z);

    private static MemberType TypeOf(Element element) => element switch
    {
        { Category.BuiltInCategory: BuiltInCategory.OST_StructuralColumns } => MemberType.Column,
        FamilyInstance { StructuralType: StructuralType.Brace } => MemberType.Brace,
        _ => MemberType.Beam,
    };
}
