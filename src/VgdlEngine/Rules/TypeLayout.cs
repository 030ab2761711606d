namespace VgdlEngine.Rules;

/// <summary>
/// How the simulation treats one sprite type. "Pair bits" are those of <see cref="Schedule.PairsByBit"/>;
/// a "type bit" is 1 shifted by the type's id modulo 64, so a mask of them may name too many types but never too few.
/// </summary>
internal struct TypeLayout
{
    /// <summary>Nothing can move, change, make or remove its sprites, so they live in the board and not in the state.</summary>
    public bool IsFixture;

    /// <summary>Its sprites are kept in the state's cell lists, because a rule or a chaser looks for them there.</summary>
    public bool IsIndexed;

    public bool HasEdgeRule;

    /// <summary>It is a bomber that draws its missile, and <c>teleportToExit</c> leads from it to the type it drew last.</summary>
    public bool RemembersDraw;

    /// <summary>Its sprites never act and have no health or resources that change, so type and place say all about one.</summary>
    public bool IsQuiet;

    /// <summary>GVGAI's update loop passes over its sprites: avatars, which the player moves, and types with types below them.</summary>
    public bool IsUnscheduled;

    /// <summary>Its place in the drawing order, or -1 if it has none. Higher ranks are updated first.</summary>
    public int Rank;

    /// <summary>Its bit in the board's fixture masks; 0 if no rule collides with it.</summary>
    public ulong FixtureBit;

    /// <summary>The fixture bits of the types it has rules against.</summary>
    public ulong FixturePartners;

    /// <summary>By the position of a fixture bit, the pair bits of the rules against that fixture.</summary>
    public ulong[] FixturePairs;

    /// <summary>The type bits of the types in the state that it shares a rule with, on either side.</summary>
    public ulong Neighbours;

    /// <summary>By the other sprite's type, the pair bits that an overlap sets off.</summary>
    public Meeting[] Meetings;

    /// <summary>The ids of the types of which one sprite forbids a new one of this type.</summary>
    public int[] Rivals;
}

/// <summary>The pair bits of the rules in which a sprite is the subject, and of those in which the one it meets is.</summary>
internal record struct Meeting(ulong Mine, ulong Theirs);
