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
    internal const double UsualTaste = 0.6;
    internal const int SmallestSide = 5;
    private const int LargestSide = 64;

    /// <summary>
    /// The difficulty to aim at. Without one, a single level is an inviting one, and several are a campaign from easy to hard.
    /// </summary>
    public Difficulty? Difficulty { get; init; }

    /// <summary>The size of the levels in tiles, with their frame; null to let the search choose.</summary>
    public (int Width, int Height)? Size { get; init; }

    /// <summary>What looks weigh beside the critic's merit. At 0.6 they count like one of its terms, and at 0 not at all.</summary>
    public double Taste { get; init; } = UsualTaste;

    /// <summary>Levels to imitate, in the characters of the game's own mapping. No result is a copy of one.</summary>
    public IReadOnlyList<Level> Examples { get; init; } = [];

    /// <summary>
    /// Where the critic's difficulty must lie, within 0 to 1. The designer aims at the middle.
    /// It stands in place of <see cref="Difficulty"/>.
    /// </summary>
    public (double Least, double Most)? DifficultyRange { get; init; }

    /// <summary>The names of sprites that each level must need. <see cref="LevelSearch.RequirableSprites"/> lists a game's.</summary>
    public IReadOnlyList<string> Required { get; init; } = [];

    /// <summary>The tiles of <see cref="SearchSettings.From"/> that never change.</summary>
    public TileMask? Keep { get; init; }

    /// <summary>
    /// What to do with <see cref="SearchSettings.From"/>.
    /// By default it is redesigned if tiles are kept, varied if several levels are wanted, and else improved.
    /// </summary>
    public Revision? Revision { get; init; }

    /// <summary>The critic's difficulty, from 0 to 1, that the designer aims at for a named one.</summary>
    public static double AimOf(Difficulty difficulty) => difficulty switch
    {
        Search.Difficulty.Easy => Curriculum.Easy,
        Search.Difficulty.Medium => Curriculum.Medium,
        _ => Curriculum.Hard,
    };

    internal static bool IsSide(int tiles) => tiles is >= SmallestSide and <= LargestSide;

    internal void Validate(bool hasStart)
    {
        Require.That(
            Size is null || Examples.Count == 0, "Levels like the examples take their size from them, so no size can be given too.");
        Require.InRange(Taste, 0, 100, "The weight of taste");
        Require.That(Difficulty is null || Enum.IsDefined(Difficulty.Value), "The difficulty must be easy, medium or hard.");
        if (Size is var (width, height))
        {
            Require.InRange(width, SmallestSide, LargestSide, "The width");
            Require.InRange(height, SmallestSide, LargestSide, "The height");
        }

        Require.That(DifficultyRange is not var (least, most)
            || (least >= 0 && least < most && most <= 1), "A range of difficulty must rise, and lie within 0 to 1.");
        bool[] aims = [Difficulty is not null, DifficultyRange is not null, Revision is Search.Revision.Easier or Search.Revision.Harder];
        Require.That(aims.Count(given => given) <= 1, "Ask for a difficulty in one way only: by name, by range, or as easier or harder.");
        Require.That(Revision is null || Enum.IsDefined(Revision.Value), "There is no such revision.");
        Require.That(
            hasStart || (Keep is null && Revision is null),
            "Tiles can be kept, and a level changed, only if there is a level to start from.");
        Require.That(!hasStart || Size is null, "A level that is started from keeps its size, so no size can be given too.");
        Require.That(!hasStart || Examples.Count == 0, "Start from a level or imitate examples, not both.");
    }
}
