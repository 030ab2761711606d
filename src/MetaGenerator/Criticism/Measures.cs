namespace MetaGenerator.Criticism;

/// <summary>The numbers that the critic takes from a level which it has won. Shares are from 0 to 1.</summary>
public sealed record Measures
{
    /// <summary>The tiles that the avatar could ever stand on.</summary>
    public int OpenTiles { get; init; }

    /// <summary>The share of those that are near the route, a piece or something that moves.</summary>
    public double SpaceUsed { get; init; }

    /// <summary>The pieces, with a stretch of terrain counted as one.</summary>
    public int Pieces { get; init; }

    /// <summary>How many of them are idle.</summary>
    public int IdlePieces { get; init; }

    /// <summary>The further copies of pieces of which one is enough, such as the exit.</summary>
    public int Duplicates { get; init; }

    /// <summary>How many of the idle pieces are keys, switches or sockets.</summary>
    public int SpareKeys { get; init; }

    /// <summary>The most spawners or switches of one family, among those of which a few do what many would.</summary>
    public int Sources { get; init; }

    /// <summary>The tiles of hazards and gates away from the route, for each open tile.</summary>
    public double FarHazards { get; init; }

    /// <summary>The inner walls that stop nothing.</summary>
    public int InertWalls { get; init; }

    /// <summary>The share of the level that is what the game's full stop places; null if that is a plain floor.</summary>
    public double? Fill { get; init; }

    /// <summary>The ticks of the best winning play.</summary>
    public int Ticks { get; init; }

    /// <summary>
    /// The ticks in it that are far from any event or danger, and are spent in a corridor or in a world that stands still.
    /// </summary>
    public int DullTicks { get; init; }

    /// <summary>The most times that it does one task which takes a walk of its own.</summary>
    public int Repeats { get; init; }

    /// <summary>The share of its steps that go over a tile which it has been on before.</summary>
    public double Backtracking { get; init; }

    /// <summary>Its moves that take a piece or the score further from the goal.</summary>
    public int Setbacks { get; init; }

    /// <summary>
    /// The fewest pushes that win, less those that the boxes would need if each were alone; 0 if the fewest are not known.
    /// </summary>
    public int DetourPushes { get; init; }

    /// <summary>The most moves in a row in it that bring the goal no nearer than it has been.</summary>
    public int Plateau { get; init; }

    /// <summary>The share of the plausible moves along it after which the level can no longer be won; null if that was not tried.</summary>
    public double? Traps { get; init; }

    /// <summary>The states that the quickest solver went through; 0 where chance rules out a whole plan.</summary>
    public int Effort { get; init; }

    /// <summary>That effort in bits, beyond what just following the solution would take.</summary>
    public double Search { get; init; }

    /// <summary>The tools that are needed.</summary>
    public int NeededTools { get; init; }

    /// <summary>The pieces of tools that the winning play uses; null in a game with no tool that could be needed.</summary>
    public int? ToolUses { get; init; }

    /// <summary>The tiles of gates that it passes or opens.</summary>
    public int GatesPassed { get; init; }

    /// <summary>Whether it has things to push, and can be planned as a whole.</summary>
    public bool IsPushPuzzle { get; init; }

    /// <summary>Whether any way to lose or to get stuck was seen.</summary>
    public bool CanBeLost { get; init; }

    /// <summary>The share of brief lapses along the winning play that do harm.</summary>
    public double Danger { get; init; }

    /// <summary>The share of the winning play in which being one tick late is fatal.</summary>
    public double TightTiming { get; init; }

    /// <summary>How much worse than the winning play a careless player fares, from 0 for as well to 1 for always losing.</summary>
    public double CarelessLoss { get; init; }

    /// <summary>The share of plays that a careful player with a person's reaction time loses; null if none played.</summary>
    public double? CarefulLoss { get; init; }

    /// <summary>
    /// From 0 to 1: how soon harm comes to a player who has not moved yet. It is 1 if that is within 10 ticks, and 0 from 25 ticks on.
    /// </summary>
    public double Ambush { get; init; }

    /// <summary>The most harmful sprites that move at once, for each open tile.</summary>
    public double Crowding { get; init; }

    /// <summary>The sprites that spawners will make and the player must remove, for each open tile.</summary>
    public double Workload { get; init; }

    /// <summary>Whether the game has an exit, and the level was won only by outlasting the time.</summary>
    public bool MissesGoal { get; init; }

    /// <summary>The invisible hazards beside the route.</summary>
    public int HiddenHazards { get; init; }

    /// <summary>Whether it was won only by knowing the random draws.</summary>
    public bool NeedsForesight { get; init; }

    /// <summary>Whether standing still wins.</summary>
    public bool WonStandingStill { get; init; }

    /// <summary>Whether standing still does as well as playing.</summary>
    public bool NeedsNoPlayer { get; init; }

    /// <summary>The share of the moving and spawning pieces that are placed against their meaning.</summary>
    public double Misplaced { get; init; }
}
