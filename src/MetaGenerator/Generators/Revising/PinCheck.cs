using MetaGenerator.Generators.Design;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Revising;

/// <summary>
/// Proves from the rules, where it can, that pinned tiles leave no win whatever the free ones hold.
/// Other hopeless pins show only when a search finds nothing.
/// </summary>
internal sealed class PinCheck(GameProfile profile, StartLevel original)
{
    private static readonly Effect[] Displacing =
        [Effect.TeleportToExit, Effect.PullWithIt, Effect.BounceForward, Effect.TurnAround, Effect.TransformToSingleton];

    private readonly LevelView _view = new(profile, original.Level);
    private readonly GameAnalysis _analysis = profile.Game.Analysis;
    private readonly RuleGraph _graph = profile.Model.Graph;

    /// <summary>Whether the avatar gets nowhere but by steps of a tile, and wins only by a count of sprites.</summary>
    private bool IsConfined => _analysis is { IsComplete: true, WinsByWaiting: false, WrapsAround: false, Goals.Length: > 0 }
        && _graph.Forms.All(form =>
            form is { IsContinuous: false, Speed: <= 1 } && _graph.Making(form).All(making => making.Removes.Any(type => type.IsAvatar)))
        && _graph.Forms.SelectMany(_graph.RulesOn).All(rule => !Displacing.Contains(rule.Effect));

    /// <summary>Why there is no win; null if there may be one.</summary>
    public string? Obstacle()
    {
        int[] avatars = [.. original.Pins.Where(tile => profile.IsAvatar(_view.Tiles[tile]))];
        int[] free = [.. Enumerable.Range(0, _view.Tiles.Length).Where(tile => !original.IsPinned(tile))];
        if (avatars.Length + free.Length == 0)
        {
            return "there is no avatar, and no free tile for one";
        }

        if (!IsConfined)
        {
            return null;
        }

        HashSet<int> reached = [.. Closure.Of(avatars.Length > 0 ? avatars : free, Steps)];
        string?[] obstacles = [.. _analysis.Goals.Select(goal => Obstacle(goal, reached))];
        return obstacles.Contains(null) ? null : obstacles[0];
    }

    private string? Obstacle(Termination goal, HashSet<int> reached)
    {
        if (RoleReader.CountsUp(goal) || goal.Limit > 0)
        {
            return null;
        }

        IEnumerable<string> unreached =
            from tile in original.Pins
            where !reached.Contains(tile) && !IsBarrier(tile)
            from type in profile.Surfaces.TypesOf(_view.Tiles[tile])
            where goal.CountedIds.Contains(type.Id) && MustBeTouched(type)
            let cell = _view.CellAt(tile)
            select $"pinned tiles wall the avatar off from the {type.Name} in row {cell.Y + 1}, column {cell.X + 1}";
        return unreached.FirstOrDefault();
    }

    private bool MustBeTouched(SpriteType type) =>
        _graph.IsStill(type) && !_analysis.IsMovable[type.Id]
            && _graph.Removing(type)
                .All(removal => removal.Other(type) is { IsAvatar: true } && (removal.Subject == type || removal.Partner == type));

    private bool IsBarrier(int tile) => original.IsPinned(tile)
        && profile.Surfaces.TypesOf(_view.Tiles[tile])
            .Any(type => _analysis.IsPermanent(type) && _graph.Forms.All(form => _analysis.Between(form, type).HasFlag(Reaction.Blocks)));

    /// <summary>From the rim, the avatar may get round outside to any other part of it.</summary>
    private IEnumerable<int> Steps(int tile)
    {
        Cell cell = _view.CellAt(tile);
        IEnumerable<int> beside = Cell.Directions.Select(way => cell + way)
            .Where(_view.Grid.Contains).Select(_view.Index);
        IEnumerable<int> rim = _view.IsOnRim(cell)
            ? Enumerable.Range(0, _view.Tiles.Length).Where(other => _view.IsOnRim(_view.CellAt(other)))
            : [];
        return beside.Concat(rim).Where(next => !IsBarrier(next));
    }
}
