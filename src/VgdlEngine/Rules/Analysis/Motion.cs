namespace VgdlEngine.Rules.Analysis;

/// <summary>How a type moves and aims, as far as its own parameters tell. Each direction is along an axis, or none.</summary>
internal static class Motion
{
    /// <summary>Authors give a turret a speed below this so that it turns without leaving its place.</summary>
    private const double LeastSpeed = 0.01;

    /// <summary>Whether its sprites leave their places by themselves.</summary>
    public static bool Moves(SpriteType type) =>
        !type.IsAvatar && GameAnalysis.Roams(type) && (type.IsContinuous || Math.Abs(type.Speed) >= LeastSpeed);

    /// <summary>Whether it picks its own way.</summary>
    public static bool Steers(SpriteType type) =>
        Moves(type) && (type.Behaviour.Chases() || type.Behaviour is Behaviour.RandomWalk or Behaviour.RandomBomber);

    /// <summary>Whether what it does rests on a random draw.</summary>
    public static bool IsRandom(SpriteType type) => Steers(type) || type.Behaviour switch
    {
        Behaviour.RandomMissile or Behaviour.RandomBomber or Behaviour.RandomMissileBomber or Behaviour.Walker or Behaviour.WalkerJumper =>
            true,
        Behaviour.Spawner or Behaviour.MultiSpawner or Behaviour.Spreader => type.Probability is > 0 and < 1,
        _ => false,
    };

    /// <summary>Whether GVGAI draws for it from a source that no seed sets, so that no play with it can be replayed there.</summary>
    public static bool IsUnseeded(SpriteType type) => type.Behaviour == Behaviour.WalkerJumper || type.Quarry.Length > 1;

    /// <summary>The names that it chases; none if it flees.</summary>
    public static IEnumerable<SpriteType> Chased(SpriteType type) =>
        type.Behaviour.Chases() && !type.Flees ? type.Quarry.Append(type.Target).OfType<SpriteType>() : [];

    /// <summary>The way that it travels, if it keeps to a row or a column.</summary>
    public static Direction Course(SpriteType type)
    {
        bool coasts = type.Behaviour is Behaviour.Drift or Behaviour.Spawner or Behaviour.MultiSpawner or Behaviour.RandomMissileBomber;
        return coasts && Moves(type) && type.Gravity == 0 ? Axis(type.Orientation) : Direction.None;
    }

    /// <summary>The way in which the sprites that it makes leave it.</summary>
    public static Direction Aim(SpriteType type)
    {
        if (type.Produces.FirstOrDefault(Moves) is not { } made || Steers(made))
            return Direction.None;

        Direction inherited = made.Behaviour == Behaviour.RandomMissile || type.Behaviour == Behaviour.RandomBomber
            ? Direction.None
            : Axis(type.Orientation);
        return new[] { Axis(type.SpawnOrientation), Course(made), inherited }.FirstOrDefault(way => !way.IsNone);
    }

    private static Direction Axis(Direction way) =>
        (way.X == 0) == (way.Y == 0) ? Direction.None : new Direction(Math.Sign(way.X), Math.Sign(way.Y));
}
