namespace LevelDesign.Slices;

/// <summary>The 23 meso-patterns of Dahlskog's tables 4 and 5.</summary>
public enum MesoPattern
{
    /// <summary>A single enemy.</summary>
    Enemy,

    /// <summary>Two enemies, at most one tile apart.</summary>
    TwoHorde,

    /// <summary>Three such enemies.</summary>
    ThreeHorde,

    /// <summary>Four such enemies. A longer file counts as several hordes.</summary>
    FourHorde,

    /// <summary>Enemies under a platform that is low enough to cut a jump short.</summary>
    Roof,

    /// <summary>A gap with no other within five tiles.</summary>
    Gap,

    /// <summary>Gaps of one width, with platforms of one width between them.</summary>
    MultipleGaps,

    /// <summary>Gaps close together, where they or the platforms between them vary in width.</summary>
    VariableGaps,

    /// <summary>A gap with an enemy above it.</summary>
    GapEnemy,

    /// <summary>Gaps with a pillar between them.</summary>
    PillarGap,

    /// <summary>Two to twelve tiles of level ground between walls at least two high, with no plant on either.</summary>
    Valley,

    /// <summary>A valley beside a pipe with a plant.</summary>
    PipeValley,

    /// <summary>A valley of either kind without enemies.</summary>
    EmptyValley,

    /// <summary>A valley of either kind with enemies.</summary>
    EnemyValley,

    /// <summary>A valley with enemies under a low roof.</summary>
    RoofValley,

    /// <summary>A hanging platform at least three tiles long.</summary>
    TwoPath,

    /// <summary>Such a platform with another above it.</summary>
    ThreePath,

    /// <summary>Either, with a reward and an enemy or a gap.</summary>
    RiskAndReward,

    /// <summary>At least three steps up, each one tile high and at most two wide.</summary>
    StairUp,

    /// <summary>The same downwards.</summary>
    StairDown,

    /// <summary>A dip between a stair up and a stair down, without enemies.</summary>
    EmptyStairValley,

    /// <summary>Such a dip with enemies.</summary>
    EnemyStairValley,

    /// <summary>A gap between a stair up and a stair down.</summary>
    GapStairValley,
}

/// <summary>A pattern found in a level.</summary>
/// <param name="Pattern">Which.</param>
/// <param name="Start">Its first column, from 0.</param>
public readonly record struct PatternMatch(MesoPattern Pattern, int Start);
