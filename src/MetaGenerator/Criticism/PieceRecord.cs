namespace MetaGenerator.Criticism;

/// <summary>What one piece, and all that came of it, did in the plays that were traced.</summary>
internal sealed class PieceRecord
{
    /// <summary>Whether it took part in a rule, or was stepped on, in the winning play.</summary>
    public bool IsUsed { get; set; }

    /// <summary>Whether it took part in a rule with something other than a floor or a wall, in any play.</summary>
    public bool HasActed { get; set; }

    /// <summary>Whether it hurt the avatar or a ward.</summary>
    public bool HasHarmed { get; set; }

    /// <summary>Whether something of it that moves came near the avatar or crossed the route.</summary>
    public bool CameNear { get; set; }

    /// <summary>The ticks, summed over its moving sprites, that they were on the screen.</summary>
    public int Ticks { get; set; }

    /// <summary>The tiles that they entered.</summary>
    public int Steps { get; set; }

    /// <summary>The tiles that they would have entered at their own speed.</summary>
    public double ExpectedSteps { get; set; }

    /// <summary>The steps onto an inner wall or an obstacle.</summary>
    public int StepsThroughWalls { get; set; }

    /// <summary>The steps off the floor that the piece stood on.</summary>
    public int StepsOffFloor { get; set; }
}
