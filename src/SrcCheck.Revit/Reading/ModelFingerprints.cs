using System.Security.Cryptography;
using System.Text;
using SrcCheck.Checking.Loads;
using SrcCheck.Checking.Model;
using SrcCheck.Codes.Members;
using SrcCheck.Reports.Report;
using SrcCheck.Revit.Storage;

namespace SrcCheck.Revit.Reading;

/// <summary>Hashes of what results depend on. Each element's own part was hashed when it was read, so these cost little.</summary>
internal static class ModelFingerprints
{
    private const int Length = 12;

    /// <summary>By UniqueId. The elements of one design member share theirs.</summary>
    /// <param name="shared">From <see cref="OfInputs"/>.</param>
    /// <param name="earlier">Of the same document and inputs. After a change of overrides, only what it reaches is hashed again.</param>
    public static Dictionary<string, string> Of(
        ModelReading reading, StoredInputs inputs, string shared, (ModelReading Reading, Dictionary<string, string> Fingerprints)? earlier = null)
    {
        string Whole(Member member) => Basis(reading, member) + string.Concat(reading.ElementsOf(member).Select(element => element.OverridesHash));
        var swaysByColumns = SwaysByColumns(inputs);
        var members = reading.Structure.Members;
        Dictionary<string, string> fingerprints = [];
        if (earlier is var (before, known) && Reached(reading, inputs, before) is { } reached)
            (members, fingerprints) = (reached, new(known));

        // Whatever a fingerprint takes from other members must widen Reached too.
        var storeys = members.Where(member => member.Type == MemberType.Column && swaysByColumns)
            .GroupBy(column => column.Story ?? "")
            .ToDictionary(storey => storey.Key, storey => Hash(string.Concat(storey.Select(Whole).Order(StringComparer.Ordinal))));
        var columns = reading.Structure.Members.Where(member => member.Type == MemberType.Column).ToList();
        var through = members.Select(member => member.Story ?? "").Distinct().ToDictionary(story => story, story => RunningThrough(columns, story));

        foreach (var member in members)
        {
            var story = member.Story ?? "";
            var fingerprint = Hash($"{shared} {Whole(member)} {storeys.GetValueOrDefault(story)}{through[story]}");
            foreach (var id in ModelReading.IdsOf(member))
                fingerprints[id] = fingerprint;
        }

        return fingerprints;
    }

    /// <summary>The members whose fingerprints may differ from an earlier reading's under the same inputs; null when any may.</summary>
    public static List<Member>? Reached(ModelReading reading, StoredInputs inputs, ModelReading before)
    {
        var overridden = reading.OverriddenSince(before);
        if (overridden is null || !SwaysByColumns(inputs))
            return overridden;
        var storeys = overridden.Select(member => member.Story ?? "").ToHashSet();
        return [.. reading.Structure.Members.Where(member => storeys.Contains(member.Story ?? ""))];
    }

    /// <summary>What all members share. Units and language change no result, and links and declared sections count with their elements.</summary>
    /// <param name="version">Of the product, by default this one. Another may have other clauses.</param>
    public static string OfInputs(StoredState state, string? version = null) => PlainJson.Hash(
        version ?? CalculationReport.Version,
        state.Refusal,
        state.Inputs.Settings with { Units = null, Language = null },
        state.Inputs.Files.Select(file => file.IsIntact(state) ? file.Hash : "lost").Order(StringComparer.Ordinal).ToList());

    /// <summary>All of a member but its overrides: its elements, and what its neighbours make of it.</summary>
    public static string Basis(ModelReading reading, Member member) => string.Join(
        '\n',
        [
            member.Story, member.Label, member.Section, member.Obstacle?.Code, .. member.Doubts.Select(doubt => doubt.Code),
            .. reading.ElementsOf(member).Select(element => element.Hash),
        ]);

    // Columns of other storeys that run through this one add to the load that sways it. Their sections and overrides do not matter to it.
    private static string RunningThrough(List<Member> columns, string story) => string.Concat(
        StorySways.PassingThrough(story, columns.Where(column => column.Story == story), columns)
            .Select(other => PlainJson.Hash(other.Story, other.Label, other.Link, other.Start, other.End)).Order(StringComparer.Ordinal));

    private static bool SwaysByColumns(StoredInputs inputs) => inputs.Files.Exists(file => file.SwaysByColumns);

    private static string Hash(string text) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, Length);
}
