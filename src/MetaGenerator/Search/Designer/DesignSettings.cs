using VgdlEngine.Language;

namespace MetaGenerator.Search;

/// <summary>How hard a level is to be for a person.</summary>
public enum Difficulty
{
    /// <summary>Even a novice mostly wins.</summary>
    Easy,

    /// <summary>A novice sometimes wins.</summary>
    Medium,

    /// <summary>It takes a plan and few mistakes.</summary>
    Hard,
}

/// <summary>The settings of the designer.</summary>
public sealed record DesignSettings
{
    internal const int SmallestSide = 5;
    private const int LargestSide = 64;

    /// <summary>The difficulty to aim at. Without one, a single level is an inviting one, and several are a campaign from easy to hard.</summary>
    public Difficulty? Difficulty { get; init; }

    /// <summary>The size of the levels in tiles, with their frame; null to let the search choose.</summary>
    public (int Width, int Height)? Size { get; init; }

    /// <summary>What looks weigh beside the critic's merit. At 0.6 they count like one of its terms, and at 0 not at all.</summary>
    public double Taste { get; init; } = 0.6;

    /// <summary>Levels to imitate, in the characters of the game's own mapping. No result is a copy of one.</summary>
    public IReadOnlyList<Level> Examples { get; init; } = [];

    internal void Validate()
    {
        Require.That(Size is null || Examples.Count == 0, "Levels like the examples take their size from them, so no size can be given too.");
        Require.InRange(Taste, 0, 100, "The weight of taste");
        Require.That(Difficulty is null || Enum.IsDefined(Difficulty.Value), "The difficulty must be easy, medium or hard.");
        if (Size is var (width, height))
        {
            Require.InRange(width, SmallestSide, LargestSide, "The width");
            Require.InRange(height, SmallestSide, LargestSide, "The height");
        }
    }
}
