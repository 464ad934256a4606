using SrcCheck.Codes;
using SrcCheck.Codes.Inputs;
using SrcCheck.Codes.Text;

namespace SrcCheck.Checking.Model;

/// <summary>What the end forces of analytical members mean. Revit does not say, so the user must.</summary>
internal enum EndForceSign
{
    /// <summary>What the joints apply to the member.</summary>
    OnMember,

    /// <summary>What the member applies to the joints.</summary>
    OnJoint,

    /// <summary>Internal forces on the face that looks towards the member's end, so that tension is positive.</summary>
    TensionPositive,

    /// <summary>Internal forces on the face that looks towards the member's start.</summary>
    CompressionPositive,
}

/// <summary>The user's choices for one model. Each outranks the imported files; null leaves it to them, and else to the default.</summary>
internal sealed record ModelSettings
{
    public SteelEdition? Steel { get; init; }

    public ConcreteEdition? Concrete { get; init; }

    public SrcRoute? SrcRoute { get; init; }

    public bool? IsSecondOrder { get; init; }

    public bool? IsBraced { get; init; }

    public bool? HalfLiveLoad { get; init; }

    /// <summary>Giving it confirms that the end forces are factored too. Until then they are not read.</summary>
    public EndForceSign? EndForces { get; init; }

    /// <summary>The user confirms that members run and face as in the analysis. Force tables alone cannot show it.</summary>
    public bool? AxesConfirmed { get; init; }

    /// <summary>For the whole project, and for each member that does not have its own.</summary>
    public InputValues? Inputs { get; init; }

    public UnitSet? Units { get; init; }

    /// <summary>Null for Revit's own.</summary>
    public Language? Language { get; init; }

    public Structure Over(Structure structure) => structure with
    {
        Design = structure.Design with
        {
            Steel = Steel ?? structure.Design.Steel,
            Concrete = Concrete ?? structure.Design.Concrete,
            SrcRoute = SrcRoute ?? structure.Design.SrcRoute,
            Inputs = InputsOver(structure.Design.Inputs),
        },
        Analysis = structure.Analysis with
        {
            IsSecondOrder = IsSecondOrder ?? structure.Analysis.IsSecondOrder,
            IsBraced = IsBraced ?? structure.Analysis.IsBraced,
            HalfLiveLoad = HalfLiveLoad ?? structure.Analysis.HalfLiveLoad,
        },
        Units = Units ?? structure.Units,
    };

    // A project file may name its steel edition among its inputs too, where it would outrank the one that is set here.
    private InputValues InputsOver(InputValues imported) =>
        (Inputs ?? InputValues.None).Over(Steel is null ? imported : imported.With(EditionInputs.SteelCode, null));
}
