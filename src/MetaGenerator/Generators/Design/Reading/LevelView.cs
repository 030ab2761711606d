using LevelDesign.Metrics;
using MetaGenerator.Criticism;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>A finished level as the designer sees it: its tiles row by row, and where the avatar can go.</summary>
internal sealed class LevelView
{
    private readonly GameProfile _profile;

    public LevelView(GameProfile profile, Level level)
    {
        _profile = profile;
        Grid = new TileGrid(level.Width, level.Height);
        Tiles = [.. level.Rows.SelectMany(row => row)];
        Start = Array.FindIndex(Tiles, profile.IsAvatar);
        Margin = Math.Min(Width, Height) > 2 && Enumerable.Range(0, Tiles.Length).All(tile => IsWall(tile) || !IsOnRim(CellAt(tile)))
            ? 1
            : 0;
    }

    public TileGrid Grid { get; }

    public int Width => Grid.Width;

    public int Height => Grid.Height;

    public char[] Tiles { get; }

    /// <summary>The avatar's tile; -1 if there is none.</summary>
    public int Start { get; }

    /// <summary>The thickness of the frame.</summary>
    public int Margin { get; }

    /// <summary>The steps from the start to each tile, round all that the avatar can never cross.</summary>
    public int[] Distances =>
        field ??= TileGraph.Grid(Width, [.. Tiles.Select((symbol, tile) => tile == Start || !_profile.Bars(symbol))])
            .DistancesFrom(Math.Max(0, Start));

    /// <summary>The tiles within the frame.</summary>
    public int[] Inner => field ??= [.. Enumerable.Range(0, Tiles.Length).Where(tile => IsInside(CellAt(tile)))];

    /// <summary>The tiles with a sprite that is neither wall, background nor the avatar.</summary>
    public int[] Pieces => field ??= [.. Inner.Where(tile => tile != Start && !IsWall(tile) && !_profile.IsBackground(Tiles[tile]))];

    public Cell CellAt(int tile) => Grid.CellAt(tile);

    public int Index(Cell cell) => Grid.IndexOf(cell);

    public int IndexOf(Tile tile) => Index(new Cell(tile.X, tile.Y));

    public bool IsInside(Cell cell) => Grid.IsInside(cell, Margin);

    public bool IsWall(int tile) => Tiles[tile] == _profile.Surfaces.Wall;

    /// <summary>The tiles beside one, within the frame.</summary>
    public IEnumerable<int> Beside(int tile) => Cell.Directions.Select(way => CellAt(tile) + way).Where(IsInside).Select(Index);

    public IEnumerable<int> RouteOf(Critique critique) => critique.Route.Select(IndexOf);

    /// <summary>
    /// The bare ground that can be walked to, and is away from the route and from every piece. In a puzzle two steps are away.
    /// </summary>
    public IEnumerable<int> DeadFloor(Critique critique)
    {
        HashSet<int> live = [.. RouteOf(critique), .. Pieces];
        for (int step = critique.Measures is { IsPushPuzzle: true } && _profile.IsPushPuzzle ? 1 : 2; step > 0; step--)
        {
            live.UnionWith([.. live.SelectMany(Beside).Where(tile => !IsWall(tile))]);
        }

        return Inner.Where(tile =>
            Tiles[tile] == _profile.Surfaces.Ground && Distances[tile] != TileGraph.Unreachable && !live.Contains(tile));
    }

    /// <summary>The stretches of one character, each as its tiles.</summary>
    public IEnumerable<List<int>> StretchesOf(char symbol)
    {
        HashSet<int> left = [.. Inner.Where(tile => Tiles[tile] == symbol)];
        while (left.Count > 0)
        {
            List<int> stretch = Closure.Of([left.Min()], tile => Beside(tile).Where(left.Contains));
            left.ExceptWith(stretch);
            yield return stretch;
        }
    }

    /// <summary>
    /// Of the tiles that are not background in both this level and another of its size, the share that differs. The starts do not count.
    /// </summary>
    public double DifferenceFrom(LevelView other)
    {
        int[] marked =
        [
            .. Inner.Where(tile =>
                tile != Start && tile != other.Start && !(_profile.IsBackground(Tiles[tile]) && Tiles[tile] == other.Tiles[tile])),
        ];
        return marked.Count(tile => Tiles[tile] != other.Tiles[tile]) / Math.Max(1.0, marked.Length);
    }

    /// <summary>What would be left on a tile without its piece: the carpet where that lies all round, or else the piece's floor.</summary>
    public char Bare(int tile) =>
        _profile.Surfaces.Carpet is char carpet && Beside(tile).Count(near => Tiles[near] == carpet) >= 2
            ? carpet
            : _profile.Surfaces.Under(Tiles[tile]);

    public Level With(IEnumerable<(int Tile, char Symbol)> changes)
    {
        char[] tiles = [.. Tiles];
        foreach ((int tile, char symbol) in changes)
        {
            tiles[tile] = symbol;
        }

        return Level.Parse(string.Join('\n', tiles.Chunk(Width).Select(row => new string(row))), "level");
    }

    public bool IsOnRim(Cell cell) => Grid.IsOnRim(cell);
}
