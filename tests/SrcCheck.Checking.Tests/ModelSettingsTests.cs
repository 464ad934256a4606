using SrcCheck.Checking.Model;
using SrcCheck.Codes;
using SrcCheck.Codes.Inputs;

namespace SrcCheck.Checking.Tests;

internal sealed class ModelSettingsTests
{
    [TestCase(SteelEdition.Lsd2010, SteelEdition.Lsd2010)]
    [TestCase(null, SteelEdition.Draft2021)]
    public void The_steel_edition_that_is_set_outranks_one_among_the_imported_inputs(SteelEdition? set, SteelEdition used)
    {
        var imported = new Structure { Design = new() { Inputs = InputValues.None.With(EditionInputs.SteelCode, Editions.SteelDraft2021) } };
        Assert.That(new ModelSettings { Steel = set }.Over(imported).Design.For(InputValues.None).Steel, Is.EqualTo(used));
    }
}
