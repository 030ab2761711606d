using LevelDesign.Metrics;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// Lays out the tiles of one part in an open structure, in the pattern that its role suggests and in keeping with the symmetry.
/// </summary>
internal sealed class Placer
{
    /// <summary>The steps from the start within which nothing harmful stands.</summary>
    private const int SafeSteps = 5;

    /// <summary>The cells drawn for each tile. Few give a loose, even spread; rare places such as nooks take more to find.</summary>
    private const int SpreadCandidates = 6, LoadCandidates = 12, NookCandidates = 40;

    /// <summary>More tiles than this would not each find a nook.</summary>
    private const int MostInNooks = 8;

    /// <summary>The chance that things to steer through lie in rows, and that a row runs across and not down.</summary>
    private const double RowChance = 0.6, LevelRowChance = 0.6;

    /// <summary>For the head of a lane: a wall behind it outweighs all else, and each line away from the start's costs a little.</summary>
    private const double WorthOfBackWall = 20, CostOfOffset = 0.4;

    /// <summary>A clump is wider than it is high, as levels are.</summary>
    private const double ClumpAspect = 1.5;

    private readonly GameProfile _profile;
    private readonly LevelDraft _draft;
    private readonly Part _part;
    private readonly Random _random;
    private readonly List<Cell> _room;
    private readonly HashSet<Cell> _inRoom;
    private readonly List<Cell> _others;

    /// <param name="draft">The level.</param>
    /// <param name="part">What to place.</param>
    /// <param name="allowed">Where it should go, if there is room.</param>
    public Placer(LevelDraft draft, Part part, Func<Cell, bool>? allowed = null)
    {
        _profile = draft.GameProfile;
        _draft = draft;
        _part = part;
        _random = draft.DrawsOf(part);
        _others = [.. draft.Inner.Where(cell => !draft.IsFree(cell) && !draft.IsWall(cell))];

        // Each wish narrows the room, unless that would leave too little.
        _room = [.. draft.Inner.Where(draft.IsFree)];
        foreach (Func<Cell, bool> wish in Wishes().Prepend(allowed ?? (_ => true)))
        {
            if (_room.Where(wish).ToList() is var fewer && fewer.Count >= Math.Clamp(Left, 1, 3))
            {
                _room = fewer;
            }
        }

        _inRoom = [.. _room];
    }

    private int Left => _draft.Lacking(_part);

    public void Place()
    {
        bool walks = _profile.Avatar.Locomotion is Locomotion.Walks or Locomotion.Steers;
        Action pattern = _part switch
        {
            { IsExit: true } or { IsGoal: true, Sprite.Health: > 1, Moves: false } => Far,
            { IsLaneSource: true } => AtLaneHeads,
            { Role: SpriteRole.Switch, IsInvisible: true } => Around,
            { IsTraffic: true, Heading.Y: > 0 } when _profile.Surfaces.Carpet is not null => OnTop,
            { Role: SpriteRole.Gate or SpriteRole.Prop, Moves: false, IsTerrain: false }
                when Hosts().ToArray() is { Length: > 0 } hosts && Left > 1 => () => Beside(hosts),
            _ when _draft.PartCountOf(_part).Clump is > 1 and var size => () => InShapes(at => Clump(at, size)),
            { Role: SpriteRole.Hazard or SpriteRole.Obstacle or SpriteRole.Gate or SpriteRole.Terrain } or { IsTerrain: true } =>
                () => InShapes(_random.Chance(0.5) ? Block : Row),
            { Role: SpriteRole.Prop, CanBeNeeded: false } => () => InShapes(Row),
            { Role: SpriteRole.Goal, Moves: false } when _draft.Blueprint.Style == Style.Maze => RoundTheRim,
            { Role: SpriteRole.Goal } when _profile.Minimums.ChangesForm(_part) => InNooks,
            { Role: SpriteRole.Ward, Moves: false } or { Role: SpriteRole.Switch }
                or { Role: SpriteRole.Item, CanBeNeeded: true, Moves: false }
                when walks && Left <= MostInNooks => InNooks,
            { Role: SpriteRole.Spawner } when _profile.HasWalls && _part.Sprite.Health == 0 && _part.Sprite.Produces.Any(Motion.Steers) =>
                InNooks,
            { Role: SpriteRole.Spawner } when _part.Sprite.Health == 0 && _part.Sprite.Produces.Any(Motion.Steers) => RoundTheRim,
            { Role: SpriteRole.Goal or SpriteRole.Item, Moves: false } when !walks && Left > 3 && _random.Chance(RowChance) =>
                () => InShapes(Row),
            _ => Spread,
        };
        pattern();
        Spread();
    }

    private IEnumerable<Func<Cell, bool>> Wishes()
    {
        Locomotion locomotion = _profile.Avatar.Locomotion;
        yield return cell => _draft.Floor(cell) == _part.Habitat;
        yield return cell => !_draft.Reserved.Contains(cell);
        int clearance = _part.Hurts && _part.Role is not (SpriteRole.Hazard or SpriteRole.Gate) ? SafeSteps
            : _part.Role == SpriteRole.Pushable ? 1
            : 2;
        yield return cell => Cell.Steps(cell, _draft.Start) >= clearance;
        if (_part.Role == SpriteRole.Pushable)
        {
            yield return cell => Cell.Directions.All(way => _draft.IsPassable(cell + way));
        }

        if (locomotion == Locomotion.Jumps
            || (locomotion == Locomotion.Flies && _part.Role == SpriteRole.Goal && _draft.Blueprint.Style == Style.Platforms))
        {
            // A prize hangs where it takes a jump.
            int height = _part is { Role: SpriteRole.Item, Mechanic.Kind: MechanicKind.Reward } ? 2 : 1;
            yield return cell => _draft.IsWall(cell + (height * Cell.Down))
                && !_draft.IsWall(cell + ((height - 1) * Cell.Down))
                && cell.Y < _draft.Height - height;
        }

        // An avatar that keeps to a line has it to itself.
        if (locomotion is Locomotion.KeepsToRow or Locomotion.KeepsToColumn)
        {
            yield return cell =>
                (locomotion == Locomotion.KeepsToRow ? Math.Abs(cell.Y - _draft.Start.Y) : Math.Abs(cell.X - _draft.Start.X)) >= clearance;
        }

        if (_part.Heading != default)
        {
            yield return cell => _part.Heading.X == 0 ? cell.X != _draft.Start.X : cell.Y != _draft.Start.Y;
            yield return cell => !_draft.IsWall(cell + _part.Heading) || (_part.Moves && !_draft.IsWall(cell - _part.Heading));
        }
    }

    private bool Fits(Cell cell) => _inRoom.Contains(cell) && _draft.IsFree(cell);

    private double Clearance(Cell cell) => _others.Count == 0 ? 0 : _others.Min(other => Cell.Steps(cell, other));

    /// <summary>Puts the part in some cells and their images, unless that would wall off any open cell.</summary>
    private bool TryPut(Cell[] cells)
    {
        Cell[] all = _part.Heading != default ? cells : [.. cells.SelectMany(_draft.Images).Distinct().Where(Fits)];
        if (all.Length > Left + (cells.Length > 1 ? all.Length / 2 : 0))
        {
            all = cells;
        }

        if (_part.Bars && Reach(all) < Reach([]) - all.Length)
        {
            return false;
        }

        _draft.Put(_part, all);
        _others.AddRange(all);
        return true;
    }

    private int Reach(Cell[] barred) =>
        _draft.DistancesFrom(_draft.Start, cell => _draft.IsPassable(cell) && !barred.Contains(cell))
            .Count(distance => distance != TileGraph.Unreachable);

    private void Spread() =>
        Singly(
            cell => Math.Min(5, Clearance(cell)) - (_part.Moves ? _draft.WallsAround(cell) : 0.5 * _draft.WallsAround(cell)),
            SpreadCandidates);

    private void InNooks() => Singly(cell => (2 * _draft.WallsAround(cell)) + Math.Min(6, Clearance(cell)), NookCandidates);

    /// <summary>A trigger that cannot be seen belongs beside the things that it changes.</summary>
    private void Around()
    {
        SpriteType[] changed = [.. _profile.Model.Graph.Touches(_part.Sprite).SelectMany(touch => touch.Makes)];
        IEnumerable<Cell> hosts = _others.Where(cell => changed.Contains(_profile.PartOf(_draft.Canvas[cell])?.Sprite));
        _draft.Put(_part, hosts.SelectMany(cell => Cell.Directions.Select(way => cell + way)).Where(_draft.IsFree).Distinct());
    }

    /// <summary>The goals that stay put and are acted on by this part, or shielded by it from what the player shoots.</summary>
    private IEnumerable<Cell> Hosts()
    {
        bool stopsShots = _profile.Avatar.Type.Produces.Where(Motion.Moves)
            .SelectMany(shot => _profile.Model.Graph.Rules(shot, _part.Sprite))
            .Any(rule => rule.Effect is Effect.KillSprite or Effect.KillBoth);
        bool IsHost(Part other) => other is { IsGoal: true, Moves: false, IsExit: false, Role: not SpriteRole.Pushable }
            && (_profile.Meets(other, _part) || (stopsShots && other.NeedsWeapon));
        return _others.Where(cell => _profile.PartOf(_draft.Canvas[cell]) is { } other && IsHost(other));
    }

    /// <summary>A short screen beside each host in turn, on the side of the start.</summary>
    private void Beside(Cell[] hosts)
    {
        const int Length = 3;
        foreach (Cell host in hosts.OrderBy(_ => _random.Next()).TakeWhile(_ => Left > 0))
        {
            IEnumerable<Cell> around = host.Neighbourhood().Where(Fits);
            TryPut([.. around.OrderBy(cell => cell.DistanceTo(_draft.Start)).Take(Length)]);
        }
    }

    /// <summary>A lane that passes near the start is the one most in the way.</summary>
    private void AtLaneHeads()
    {
        double Offset(Cell cell) => Math.Abs(_part.Heading.X == 0 ? cell.X - _draft.Start.X : cell.Y - _draft.Start.Y);
        bool IsShared(Cell cell) => _others.Any(other => _part.Heading.X == 0 ? other.X == cell.X : other.Y == cell.Y);
        double AsHead(Cell cell) =>
            (_draft.IsWall(cell - _part.Heading) ? WorthOfBackWall : 0) + Math.Min(4, Clearance(cell)) - (3 * _draft.WallsAround(cell));
        Singly(cell => AsHead(cell) - (CostOfOffset * Offset(cell)) - (IsShared(cell) ? 1 : 0), 2 * _room.Count);
    }

    /// <summary>On all sides, as sources that besiege the player stand.</summary>
    private void RoundTheRim() => Singly(cell => Clearance(cell) + (_draft.WallsAround(cell) > 0 ? 3 : 0), _room.Count);

    /// <summary>What falls once it is undermined rests on what the player is after, or on its own kind.</summary>
    private void OnTop()
    {
        bool IsLoad(Cell cell) =>
            _draft.IsInside(cell + Cell.Down)
            && _profile.PartOf(_draft.Canvas[cell + Cell.Down]) is { } below
            && (below == _part || below.Role == SpriteRole.Item);
        Singly(cell => IsLoad(cell) ? 1 : 0, LoadCandidates);
    }

    private void Far()
    {
        int[] distances = _draft.DistancesFrom(_draft.Start, _draft.IsPassable);
        Singly(cell => distances[_draft.Index(cell)] + _draft.WallsAround(cell) + (3 * _random.NextDouble()), 2 * _room.Count);
    }

    /// <summary>Best-candidate sampling (Mitchell 1991): each tile goes to the best of a few cells drawn at random.</summary>
    private void Singly(Func<Cell, double> merit, int candidates)
    {
        for (int failures = 0; Left > 0 && failures < 5 && _room.RemoveAll(cell => !_draft.IsFree(cell)) >= 0 && _room.Count > 0;)
        {
            Cell best = Enumerable.Range(0, candidates).Select(_ => _random.Pick(_room)).MaxBy(merit);
            failures += TryPut([best]) ? 0 : 1;
        }
    }

    /// <summary>Whole shapes only, each clear of all else while there is room for that.</summary>
    private void InShapes(Func<Cell, Cell[]> shapeAt)
    {
        const int Attempts = 80, PickyAttempts = 50;
        for (int attempt = 0; attempt < Attempts && Left > 1 && _room.Count > 0; attempt++)
        {
            Cell[] shape = shapeAt(Enumerable.Range(0, attempt < PickyAttempts ? 3 : 1).Select(_ => _random.Pick(_room)).MaxBy(Clearance));
            if (shape.All(Fits) && (attempt >= PickyAttempts || shape.All(cell => Clearance(cell) > 1)))
            {
                TryPut(shape);
            }
        }
    }

    private Cell[] Block(Cell at) => [.. Cell.Rectangle(at.X, at.Y, at.X + Math.Clamp(ShareOfImages() / 2, 2, 3) - 1, at.Y + 1)];

    private Cell[] Clump(Cell at, int size)
    {
        int tiles = Math.Min(size, Left);
        int width = (int)Math.Ceiling(Math.Sqrt(ClumpAspect * tiles));
        return [.. new TileGrid(width, tiles).Cells().Take(tiles).Select(offset => at + offset)];
    }

    private Cell[] Row(Cell at)
    {
        Cell step = _profile.Avatar.Locomotion is not (Locomotion.Walks or Locomotion.Steers) || _random.Chance(LevelRowChance)
            ? Cell.Right
            : Cell.Down;
        return [.. Enumerable.Range(0, Math.Clamp(ShareOfImages(), 2, _random.Next(3, 7))).Select(i => at + (i * step))];
    }

    private int ShareOfImages() => Left / _draft.Images(default).Length;
}
