using System.Text.Json;
using LevelLab.Text;
using MetaGenerator.Criticism;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using Newtonsoft.Json;
using VgdlEngine.Language;

namespace LevelLab.Runs;

// The designer's part of the file format. The rule of StoredRun.cs holds here too.

internal sealed record StoredDesign(string? Difficulty, int? Width, int? Height, double Taste)
{
    /// <summary>The rows of each example level; absent if there are none.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public IReadOnlyList<IReadOnlyList<string>>? Examples { get; init; }

    /// <summary>Absent, as are the two after it, if not given.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public IReadOnlyList<string>? Require { get; init; }

    /// <summary>The rows of the mask.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public IReadOnlyList<string>? Keep { get; init; }

    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public string? Change { get; init; }

    public static StoredDesign From(DesignSettings design) =>
        new(design.Difficulty is { } aim ? EnumName.Of(aim) : null, design.Size?.Width, design.Size?.Height, design.Taste)
        {
            Examples = design.Examples.Count > 0 ? [.. design.Examples.Select(level => level.Rows)] : null,
            Require = design.Required.Count > 0 ? design.Required : null,
            Keep = design.Keep?.Rows,
            Change = design.Revision is { } revision ? EnumName.Of(revision) : null,
        };

    public DesignSettings ToSettings() => new()
    {
        Difficulty = Difficulty is null ? null : EnumName.Parse<Difficulty>(Difficulty),
        Size = Width is { } width && Height is { } height ? (width, height) : null,
        Taste = Taste,
        Examples = [.. (Examples ?? []).Select(rows => new Level(rows))],
        Required = Require ?? [],
        Keep = Keep is null ? null : TileMask.Parse(string.Join('\n', Keep), "keep"),
        Revision = Change is null ? null : EnumName.Parse<Revision>(Change),
    };
}

internal sealed record StoredReview(string Flaw, double Taste, double? SlowWins, double? Difficulty)
{
    /// <summary>Absent, as are the four after it, in a review stored by release 0.2.0. It is the product of the terms.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public double? Merit { get; init; }

    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public StoredTerms? Terms { get; init; }

    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public double? Depth { get; init; }

    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public double? Skill { get; init; }

    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public IReadOnlyList<string>? Mechanics { get; init; }

    /// <summary>The required sprites that the level does not need; absent if there are none.</summary>
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore)]
    public IReadOnlyList<string>? Unmet { get; init; }

    public static StoredReview? From(LevelReview? review) => review switch
    {
        null => null,
        { Terms: null } => new(EnumName.Of(review.Flaw), review.Taste, review.SlowWins, review.Difficulty),
        _ => From(review with { Terms = null })! with
        {
            Merit = review.Merit,
            Terms = StoredTerms.From(review.Terms),
            Depth = review.Depth,
            Skill = review.Skill,
            Mechanics = review.Mechanics.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            Unmet = review.Unmet.Length > 0 ? review.Unmet.Split(' ') : null,
        },
    };

    public LevelReview ToReview()
    {
        var review = new LevelReview
        {
            Flaw = EnumName.Parse<LevelFlaw>(Flaw),
            Taste = Taste,
            SlowWins = SlowWins,
            Difficulty = Difficulty,
            Terms = Terms?.ToTerms(),
            Depth = Depth ?? 0,
            Skill = Skill ?? 0,
            Mechanics = string.Join(' ', Mechanics ?? []),
            Unmet = string.Join(' ', Unmet ?? []),
        };
        bool isFinite = double.IsFinite(Taste + (SlowWins ?? 0) + (Difficulty ?? 0) + (review.Merit ?? 0) + review.Depth + review.Skill);
        return isFinite ? review : throw new FormatException("a number of the review is not finite");
    }
}

internal sealed record StoredTerms(
    double Cast, double Use, double Challenge, double Economy, double Sense, double Pace, double Fairness, double Space)
{
    public static StoredTerms From(MeritTerms terms) =>
        new(terms.Cast, terms.Use, terms.Challenge, terms.Economy, terms.Sense, terms.Pace, terms.Fairness, terms.Space);

    public MeritTerms ToTerms() => new()
    {
        Cast = Cast,
        Use = Use,
        Challenge = Challenge,
        Economy = Economy,
        Sense = Sense,
        Pace = Pace,
        Fairness = Fairness,
        Space = Space,
    };
}
