using System.Globalization;
using SrcCheck.Codes.Inputs;
using SrcCheck.Codes.Members;
using SrcCheck.Codes.Sections;
using SrcCheck.Codes.Tests.Steel2010;
using SrcCheck.Mechanics.Shapes;

namespace SrcCheck.Codes.Tests.SteelDraft2021;

/// <summary>Members under the draft, in cm and kgf.</summary>
internal static class Drafts
{
    /// <summary>In per cent. The separate calculation's values are written to six figures.</summary>
    public const double Rounding = 0.001;

    /// <summary>Fy 3500 and Fu 5000.</summary>
    public static Trial Draft(string shape, double length, DesignParameters? parameters = null) => Shape(shape).Of().Draft(length, parameters);

    public static Trial Draft(this SteelPart steel, double length, DesignParameters? parameters = null) =>
        steel.Long(length, parameters) with { Options = new DesignOptions { Steel = SteelEdition.Draft2021 } };

    public static Trial InAsd(this Trial trial) =>
        trial with { Options = trial.Options with { Inputs = InputValues.None.With(EditionInputs.Method, EditionInputs.Asd) } };

    /// <param name="inputs">Such as <c>pin.diameter=5 pin.turns=true</c>.</param>
    public static Trial Given(this Trial trial, string inputs)
    {
        var values = trial.Member.Inputs;
        foreach (var words in inputs.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=')))
        {
            values = DesignInputs.All.Single(input => input.Key == words[0]) switch
            {
                NumberInput number => values.With(number, Number(words[1])),
                FlagInput flag => values.With(flag, bool.Parse(words[1])),
                var choice => values.With((ChoiceInput)choice, words[1]),
            };
        }

        return trial with { Member = trial.Member with { Parameters = trial.Member.Parameters with { Inputs = values } } };
    }

    public static double Capacity(this Trial trial, string id, Forces forces) => trial.Under(forces)[id].Capacity!.Value;

    /// <summary>As <see cref="Specimens.Shape"/>, with other names for bars and unequal flanges.</summary>
    public static SteelShape Shape(string name)
    {
        var words = name.Split(' ');
        return (words[0], words[1..].Select(Number).ToArray()) switch
        {
            ("I", [var d, var tw, var bt, var tt, var bb, var tb]) => new UnequalHShape(d, tw, new(bt, tt), new(bb, tb)),
            ("FB", [var d, var b]) => new FlatBarShape(d, b),
            ("RB", [var d]) => new RoundBarShape(d),
            _ => Specimens.Shape(name),
        };
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
