using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// Which structures suit a game, and at what size. It follows from how the avatar and the threats move, and from what bars the way.
/// </summary>
internal sealed class StyleChoice
{
    /// <summary>A game's own tile sizes, in pixels, that speak for other than the usual size of level.</summary>
    private const int SmallTile = 15, LargeTile = 40, HugeTile = 50;

    /// <summary>The sides of a large level, a small one and a single room, as shares of the usual.</summary>
    private const double LargeScale = 1.5, SmallScale = 0.8, RoomScale = 0.6;

    private readonly GameProfile _profile;

    public StyleChoice(GameProfile profile)
    {
        _profile = profile;
        Suited = Read();
    }

    /// <summary>The styles that suit the game, with their weights.</summary>
    public (Style Style, double Weight)[] Suited { get; }

    /// <summary>The styles to try as well while no sound level is known.</summary>
    public (Style Style, double Weight)[] Fallbacks => _profile.Avatar.Locomotion switch
    {
        Locomotion.Jumps => [(Style.Platforms, 1)],
        Locomotion.Walks when _profile.HasWalls => [(Style.Open, 2), (Style.Arena, 2), (Style.Rooms, 1), (Style.Puzzle, 2)],
        _ => [(Style.Open, 1)],
    };

    public static Symmetry SymmetryFor(Style style, Random random) => style switch
    {
        Style.Maze => Symmetry.Mirror,
        Style.Open or Style.Arena or Style.Burrow => random.Pick([Symmetry.Mirror, Symmetry.Mirror, Symmetry.Fourfold, Symmetry.Turn]),
        Style.Rooms or Style.Caves => random.Pick([Symmetry.None, Symmetry.Mirror, Symmetry.Turn]),
        _ => Symmetry.None,
    };

    /// <summary>The size, with the frame, around which a style's levels are drawn. Most are as wide as a window is.</summary>
    public (int Width, int Height) UsualSize(Style style)
    {
        // Authors set small tiles for large levels, and large tiles for small ones.
        double scale = _profile.Game.TileSize switch
        {
            null => 1,
            <= SmallTile => LargeScale,
            >= HugeTile => RoomScale,
            >= LargeTile => SmallScale,
            _ => 1,
        };

        // A duel, or a single task, wants no more than a room.
        static bool IsSingleTask(Part goal) =>
            goal.Sprite.Health > 1 || goal.Keys.Any(key => key.Sprite.Produces.Any(made => made.IsSingleton));
        scale *= _profile.Parts.Any(part => part.IsGoal && IsSingleTask(part)) ? RoomScale : 1;

        // Nor does a floor that is to be swept, with nothing to run from.
        bool isSwept = _profile.Surfaces.Carpet is { } carpet && _profile.PartOf(carpet) is { IsGoal: true };
        scale *= isSwept && !_profile.Parts.Any(part => part.IsThreat) ? RoomScale : 1;
        int links = _profile.Parts.Count(part => part.Role is SpriteRole.Gate or SpriteRole.Portal
            || (part.Role == SpriteRole.Pushable && part.Keys.Any(_profile.Minimums.ChangesForm)));
        int pushed = _profile.Parts.Count(part => part is { Role: SpriteRole.Pushable, IsResult: false });
        bool isUpright = _profile.Parts.Where(part => part.IsLaneSource).All(part => part.Heading.X == 0);
        return style switch
        {
            Style.Puzzle => (9 + Math.Min(3, pushed + links - 2), 8 + Math.Min(2, (pushed + links - 1) / 2)),
            Style.Dungeon when _profile.IsPushPuzzle => (12 + links, 10),
            Style.Dungeon when _profile.Parts.Any(part => part.Role == SpriteRole.Spawner) => (25, 12),
            Style.Dungeon => (Math.Min(25, 17 + links), links > 4 ? 13 : 11),
            Style.Open when !_profile.HasWalls => ((int)(19 * scale), (int)Math.Max(7, 13 * scale)),
            Style.Maze => (23, 19),
            Style.Crossing => (25, 13),
            Style.Lanes when isUpright =>
                _profile.Avatar.Locomotion == Locomotion.KeepsToRow && _profile.Game.Analysis.WinsByWaiting ? (23, 13) : (11, 17),
            Style.Lanes => (29, 10),
            Style.Layers or Style.Track => (25, 13),
            _ => ((int)(23 * scale), (int)Math.Max(7, 13 * scale)),
        };
    }

    private (Style, double)[] Read()
    {
        IReadOnlyList<Part> parts = _profile.Parts;
        Locomotion locomotion = _profile.Avatar.Locomotion;
        bool hasLocks = parts.Any(part => part is { Role: SpriteRole.Gate or SpriteRole.Portal, CanBeNeeded: true } || part.IsExit);
        bool isLively = parts.Any(part => part.Moves || part.Role == SpriteRole.Spawner);
        bool walksRooms = locomotion == Locomotion.Walks && (_profile.HasWalls || _profile.Sea is not null);
        bool hasFlow = parts.Any(part =>
            part is { IsLaneSource: true, Bars: false } && !_profile.Undergoes(part, Effect.FlipDirection, Effect.AttractGaze));
        bool isBesieged = parts.Any(part =>
            part.IsThreat && part.Moves && _profile.QuarryOf(part).Any(quarry => quarry is { Role: SpriteRole.Ward, Moves: false }));
        bool hasCrossfire = parts.Any(part => part.Fire.Y != 0 && part.Heading.X != 0);
        return locomotion switch
        {
            Locomotion.Jumps => [(Style.Platforms, 1)],
            Locomotion.Flies => _profile.HasWalls ? [(Style.Platforms, 1), (Style.Open, 1)] : [(Style.Open, 1)],
            _ when TrackLayout.VehicleOf(_profile) is not null => [(Style.Track, 1)],
            Locomotion.Walks when parts.Any(GoesRound) => [(Style.Crossing, 1)],
            _ when hasCrossfire || isBesieged => [(Style.Layers, 1)],
            _ when hasFlow && !(hasLocks && walksRooms) && !HeadsEveryWay() => [(Style.Lanes, 1)],
            Locomotion.KeepsToRow when _profile.Avatar.Type.Actions.Contains(GameAction.Left) => [(Style.Layers, 1)],
            Locomotion.KeepsToRow or Locomotion.KeepsToColumn => [(Style.Open, 1)],
            _ when _profile.IsDug => [(Style.Burrow, 1)],
            _ when walksRooms && _profile.Surfaces.Carpet is { } carpet =>
                _profile.PartOf(carpet) is { IsGoal: true } && isLively ? [(Style.Maze, 1)] : [(Style.Open, 1), (Style.Arena, 2)],
            _ when _profile.IsPushPuzzle =>
                _profile.CarriedLocks > 0 ? [(Style.Dungeon, 1)] : [(Style.Puzzle, 3), (Style.Dungeon, hasLocks ? 1 : 0)],
            _ when walksRooms && hasLocks => [(Style.Dungeon, 1)],
            _ when _profile.HasWalls && !parts.Any(part => _profile.QuarryOf(part).Any()) =>
                [(Style.Arena, 3), (Style.Rooms, locomotion == Locomotion.Walks && !parts.Any(part => part.IsGoal && part.Moves) ? 1 : 0)],
            _ => [(Style.Open, 1)],
        };
    }

    private bool GoesRound(Part part) =>
        part is { IsTraffic: true, Hurts: true }
        && _profile.Undergoes(part, Effect.WrapAround)
        && !_profile.Undergoes(part, Effect.ReverseDirection);

    /// <summary>Sources that send things along both axes besiege the player, and make no lanes.</summary>
    private bool HeadsEveryWay() =>
        _profile.Parts.Where(part => part.IsLaneSource).Select(part => part.Heading.X == 0).Distinct().Count() > 1;
}
