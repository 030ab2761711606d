using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>The sprites of one type: the ends of their list, and their numbers. Fixtures are counted but not listed.</summary>
internal struct Group
{
    /// <summary>
    /// Its sprites' slots modulo 64, as bits. It may have too many, never too few, and sifts the marks of other types out.
    /// </summary>
    public ulong SlotBits;

    public ushort First;
    public ushort Last;

    /// <summary>Dying and disabled ones included.</summary>
    public ushort Count;

    public ushort Disabled;

    /// <summary>Whether one was ever made. GVGAI builds the first of a type and copies the rest, which are not quite the same.</summary>
    public bool HasBegun;
}

/// <summary>Four bit sets over 64 slots. Going through the set bits visits sprites in the order they were made.</summary>
internal struct Marks
{
    /// <summary>Sprites whose <see cref="Sprite.Contacts"/> may not be empty.</summary>
    public ulong Touching;

    /// <summary>Sprites whose <see cref="Sprite.Last"/> may differ from their box.</summary>
    public ulong Moved;

    /// <summary>Sprites with an edge rule that may be over the edge.</summary>
    public ulong Outside;

    public ulong Dying;
}

/// <summary>A rule that is waiting for its tick.</summary>
internal record struct Countdown(int Due, int Rule);

/// <summary>Why a play cannot go on.</summary>
internal enum FaultKind : byte
{
    None,
    UnknownSprite,
    Unplaceable,
    SpawnsOwnType,
    AvatarRemoved,
    NoObstacles,
    NoTarget,
    MissingSprite,
    NotAResource,
    NoCounter,
    TooManySprites,
    TooManyTimers,
    TooMuchWork,
    EdgeRuleOfNothing,
}

/// <summary>The single values of a state, together so that one assignment copies them.</summary>
internal struct Globals
{
    public JavaRandom Random;

    /// <summary>Stands in where GVGAI draws from an unseeded source, so that the main sequence stays in step.</summary>
    public JavaRandom SideRandom;

    public long Score;

    /// <summary>The pair bits of the rules that may have two sprites to run on. It may name too many, never too few.</summary>
    public ulong Armed;

    /// <summary>The type bits of the types that have sprites in the state.</summary>
    public ulong Present;

    /// <summary>The player's type bit while it stands for no other sprite; otherwise 0.</summary>
    public ulong SolePlayer;

    /// <summary>The type bits of the types with an edge rule of which a sprite may be over the edge.</summary>
    public ulong AtEdge;

    /// <summary>The type bits of the types of which a sprite has ever reached into the next column, and the next row.</summary>
    public ulong Wide, Tall;

    /// <summary>The sum of <see cref="Fingerprint.Place"/> over the sprites of quiet types, kept up as they come, move and go.</summary>
    public ulong Arrangement;

    /// <summary>
    /// The <see cref="Rule.VerdictBit"/> of the lines whose condition last came out against their <see cref="Rule.HeldAtFirst"/>.
    /// </summary>
    public ulong Verdicts;

    /// <summary>What only an avatar that turns or casts has.</summary>
    public double Rotation, Gear;

    public Direction CastDirection;

    public int LastCast;

    /// <summary>GVGAI's <c>gameTick</c>: -1 before the first step.</summary>
    public int Tick;

    /// <summary>The slot of the avatar that the player steers.</summary>
    public int Player;

    /// <summary>The slots in use, and how many of those are empty.</summary>
    public int Slots, EmptySlots;

    /// <summary>The live sprites, fixtures included.</summary>
    public int Live;

    /// <summary>GVGAI's own count of the sprites, which drops twice for one that is killed twice.</summary>
    public int Census;

    /// <summary>The sprites of <see cref="Schedule.Unscheduled"/> types, the player included.</summary>
    public int Unscheduled;

    public int Notes, FreeNote, Timers;

    /// <summary>The messages GVGAI has logged.</summary>
    public int Messages;

    /// <summary>What <see cref="Heaps"/> have cost so far, in ordinary steps.</summary>
    public int HeapSteps;

    public ushort FaultType;
    public FaultKind Fault;
    public Outcome Outcome;
    public bool OutOfTime;

    /// <summary>Whether anything that terminations depend on, besides time, has changed since they were tested.</summary>
    public bool Recount;

    /// <summary>Whether a <c>StopCounter</c> holds the counting terminations back.</summary>
    public bool EndBlocked;

    /// <summary>Whether, since the last seeding, there was a draw that could have come out otherwise.</summary>
    public bool UsedChance;
}
