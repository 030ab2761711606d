using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Criticism;

/// <summary>A level before its first tick: its pieces, its barriers and its floors. Tiles are numbered row by row.</summary>
internal sealed class LevelMap
{
    private static readonly Cell[] Sides = [Cell.Left, Cell.Right, Cell.Up, Cell.Down];

    private readonly List<SpriteType>[] _stacks;
    private readonly Dictionary<(int Tile, int Type), int> _pieceAt = [];

    public LevelMap(Board board)
    {
        Board = board;
        Model = board.Game.Model;
        Grid = board.Grid;
        _stacks = [.. Enumerable.Range(0, Width * Height).Select(_ => new List<SpriteType>(2))];
        State start = board.Start(0);
        for (int slot = -board.Fixtures.Length; slot < start.Globals.Slots; slot++)
        {
            if (slot != 0)
            {
                _stacks[TileOf(start.Any(slot).Box)].Add(start.TypeOf(start.Any(slot)));
            }
        }

        Start = TileOf(start.At(start.Globals.Player).Box);
        bool[] barriers = [.. board.Types.Select(type => start.GroupOf(type.Id).Count > 0 && Model.IsBarrier(type))];
        IsBarred = [.. _stacks.Select((stack, tile) => tile != Start && stack.Exists(type => barriers[type.Id]))];
        List<(Mechanic Mechanic, int Tile)> pieces =
            [.. Model.Mechanics.Where(mechanic => mechanic.IsWeapon).Select(weapon => (weapon, -1))];
        for (int tile = 0; tile < _stacks.Length; tile++)
        {
            foreach (SpriteType type in _stacks[tile])
            {
                if (Model.MechanicOf(type) is { IsWeapon: false } mechanic && _pieceAt.TryAdd((tile, type.Id), pieces.Count))
                {
                    pieces.Add((mechanic, tile));
                }
            }
        }

        Pieces = pieces;
    }

    public Board Board { get; }

    public GameModel Model { get; }

    public TileGrid Grid { get; }

    public int Width => Grid.Width;

    public int Height => Grid.Height;

    public int Count => _stacks.Length;

    public int Start { get; }

    /// <summary>By tile, whether the avatar can never stand there.</summary>
    public bool[] IsBarred { get; }

    /// <summary>The avatar's weapons, with the tile -1, and then every sprite that belongs to a mechanic.</summary>
    public IReadOnlyList<(Mechanic Mechanic, int Tile)> Pieces { get; }

    /// <summary>The types that the level has, or that can come of them.</summary>
    public HashSet<SpriteType> Possible => field ??= Model.Graph.Reachable(_stacks.SelectMany(stack => stack));

    public List<SpriteType> StackAt(int tile) => _stacks[tile];

    /// <summary>The index of a piece; -1 if the sprite is none.</summary>
    public int PieceAt(int tile, SpriteType type) => _pieceAt.GetValueOrDefault((tile, type.Id), -1);

    public Tile Place(int tile) => new(Grid.CellAt(tile).X, Grid.CellAt(tile).Y);

    public Piece Describe(int piece) => new(Pieces[piece].Mechanic.Sprite, Place(Pieces[piece].Tile));

    public bool IsOnRim(int tile) => Grid.IsOnRim(Grid.CellAt(tile));

    /// <summary>The tile that holds the middle of a box; the nearest one if that is off the screen.</summary>
    public int TileOf(in Box box) => Board.TileUnder(box);

    public IEnumerable<int> Beside(int tile) => Sides.Select(way => Grid.Offset(tile, way)).Where(next => next >= 0);

    /// <summary>The tiles from one, which is left out, to the next wall or the edge.</summary>
    public IEnumerable<int> Lane(int tile, Direction way)
    {
        bool IsWall(int next) => _stacks[next].Exists(type => Model.RoleOf(type) == SpriteRole.Wall);
        int ahead = way.IsNone ? -1 : Grid.Offset(tile, way.ToCell());
        for (; ahead >= 0 && !IsWall(ahead); ahead = Grid.Offset(ahead, way.ToCell()))
        {
            yield return ahead;
        }
    }

    /// <summary>By tile, the steps to the nearest of some tiles. A barrier can be reached, but not crossed.</summary>
    public int[] StepsFrom(IEnumerable<int> sources)
    {
        int[] steps = new int[Count];
        Array.Fill(steps, int.MaxValue);
        var open = new Queue<int>();
        void Reach(int tile, int distance, bool spreads)
        {
            if (distance < steps[tile])
            {
                steps[tile] = distance;
                if (spreads)
                {
                    open.Enqueue(tile);
                }
            }
        }

        foreach (int source in sources)
        {
            Reach(source, 0, spreads: true);
        }

        while (open.TryDequeue(out int tile))
        {
            foreach (Cell way in Sides)
            {
                if (Grid.Offset(tile, way) is >= 0 and var next)
                {
                    Reach(next, steps[tile] + 1, spreads: !IsBarred[next]);
                }
            }
        }

        return steps;
    }

    /// <summary>
    /// The pieces in groups that a player sees as one thing: a stretch of water, a convoy or a heap of boxes is one, and so is each key or
    /// enemy.
    /// </summary>
    public List<int[]> Groups()
    {
        List<int[]> groups = [];
        bool[] grouped = new bool[Pieces.Count];
        for (int piece = 0; piece < Pieces.Count; piece++)
        {
            (Mechanic mechanic, int tile) = Pieces[piece];
            if (grouped[piece] || tile < 0)
            {
                continue;
            }

            bool spreads = !mechanic.IsUnique
                && mechanic.Role is not (SpriteRole.Goal or SpriteRole.Switch or SpriteRole.Spawner or SpriteRole.Enemy)
                && (mechanic.Role != SpriteRole.Item || Model.Graph.Analysis.IsPermanent(mechanic.Sprite));
            IEnumerable<int> Joined(int one) =>
                spreads ? Beside(Pieces[one].Tile).Select(next => PieceAt(next, mechanic.Sprite)).Where(other => other >= 0) : [];
            groups.Add([.. Closure.Of([piece], Joined)]);
            Array.ForEach(groups[^1], member => grouped[member] = true);
        }

        return groups;
    }
}
