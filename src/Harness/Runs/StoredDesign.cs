using System.Text.Json;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Language;

namespace Harness.Runs;

// The designer's part of the file format. The rule of StoredRun.cs holds here too.

internal sealed record StoredDesign(string? Difficulty, int? Width, int? Height, double Taste)
{
    /// <summary>The rows of each example level; absent if there are none.</summary>
    [Newtonsoft.Json.JsonProperty(NullValueHandling = Newtonsoft.Json.NullValueHandling.Ignore)]
    public IReadOnlyList<IReadOnlyList<string>>? Examples { get; init; }

    public static StoredDesign From(DesignSettings design) =>
        new(design.Difficulty is { } aim ? StoredName.Of(aim) : null, design.Size?.Width, design.Size?.Height, design.Taste)
        {
            Examples = design.Examples.Count > 0 ? [.. design.Examples.Select(level => level.Rows)] : null,
        };

    public DesignSettings ToSettings() => new()
    {
        Difficulty = Difficulty is null ? null : StoredName.Parse<Difficulty>(Difficulty),
        Size = Width is { } width && Height is { } height ? (width, height) : null,
        Taste = Taste,
        Examples = [.. (Examples ?? []).Select(rows => new Level(rows))],
    };
}

internal sealed record StoredReview(string Flaw, double Taste, double? SlowWins, double? Difficulty)
{
    public static StoredReview? From(LevelReview? review) => review is null ? null : new(StoredName.Of(review.Flaw), review.Taste, review.SlowWins, review.Difficulty);

    public LevelReview ToReview() => double.IsFinite(Taste + (SlowWins ?? 0) + (Difficulty ?? 0))
        ? new() { Flaw = StoredName.Parse<LevelFlaw>(Flaw), Taste = Taste, SlowWins = SlowWins, Difficulty = Difficulty }
        : throw new FormatException("a number of the review is not finite");
}

/// <summary>An enum's value as a word in camel case.</summary>
internal static class StoredName
{
    public static string Of<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    public static T Parse<T>(string name)
        where T : struct, Enum => Enum.GetNames<T>().Contains(name, StringComparer.OrdinalIgnoreCase) ? Enum.Parse<T>(name, ignoreCase: true) : throw new FormatException($"'{name}' is not known");
}
