namespace VgdlEngine.Language;

/// <summary>The largest inputs the engine takes, and the bounds that GVGAI itself sets on a play.</summary>
internal static class Limits
{
    public const int FileBytes = 1 << 20;
    public const int Lines = 50_000;
    public const int LineLength = 10_000;
    public const int Nesting = 32;
    public const int SpriteTypes = 500;
    public const int Rules = 10_000;

    /// <summary>The most pairs of types that the rules may stand for, all together. Analysing a game takes time in proportion.</summary>
    public const int RulePairs = 500_000;

    public const int Terminations = 100;
    public const int Repeat = 1_000;
    public const int ListLength = 100;
    public const int Counters = 100;
    public const int LevelSide = 1_000;
    public const int LevelTiles = 50_000;
    public const int TilePixels = 1_000;

    /// <summary>The largest <c>wMult</c> or <c>hMult</c>. With <see cref="TilePixels"/> it keeps sizes within 16 bits.</summary>
    public const int SpriteTiles = 32;

    public const int PendingTimers = 10_000;
    public const int LiveSprites = 20_000;

    /// <summary>The most sprites that one tick may look at. Only thousands of sprites heaped on a tile come near it.</summary>
    public const int WorkPerTick = 50_000_000;

    /// <summary>The live sprites beyond a level's own at which a play-test takes them to breed without bound.</summary>
    public const int TrialSpawns = 1_000;

    /// <summary>What heaps of sprites may cost one play of a play-test, in ordinary steps: as much as ten plays to the last tick.</summary>
    public const int TrialHeapSteps = 20_000;

    /// <summary>
    /// A game that is won by lasting has no short plays. There heaps may cost this much for each tick up to the <c>Timeout</c>,
    /// which is what the expert spends on a tick of a play-test anyway.
    /// </summary>
    public const int HeapStepsPerTickSurvived = 200;

    /// <summary>A number of ticks that no play reaches and that fits 16 bits. Longer waits are cut to it.</summary>
    public const int Forever = 10_000;

    /// <summary>GVGAI adds no sprite while it counts more than this many.</summary>
    public const int FrameworkSprites = 10_000;

    /// <summary>GVGAI ends a game, with no winner, once it has logged more than this many messages.</summary>
    public const int FrameworkMessages = 25;

    /// <summary>GVGAI counts a game that is still running after the tick with this number as lost.</summary>
    public const int LastTick = 2_000;
}
