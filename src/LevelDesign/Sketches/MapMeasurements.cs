using LevelDesign.Metrics;

namespace LevelDesign.Sketches;

/// <summary>Which tiles can be crossed, and whether diagonally.</summary>
internal readonly record struct Passability(TileSet Passable, bool Diagonals);

/// <summary>
/// The graphs and measurements of one map, each made once however many criteria ask. They are few, so lists beat hashing.
/// </summary>
internal sealed class MapMeasurements(Sketch map)
{
    private readonly List<(Passability Movement, TileGraph Graph)> _graphs = [];
    private readonly List<(Passability Movement, TileSet References, Territory Territory)> _territories = [];
    private readonly List<(Passability Movement, TileSet References, TileSet Targets, Exploration Exploration)> _explorations = [];

    public byte[] Tiles => map.Tiles;

    public int[] Find(TileSet types) => types.FindIn(map.Tiles);

    public TileGraph Graph(Passability movement)
    {
        foreach (var known in _graphs)
        {
            if (known.Movement == movement)
                return known.Graph;
        }

        bool[] passable = new bool[map.Tiles.Length];
        for (int tile = 0; tile < passable.Length; tile++)
            passable[tile] = movement.Passable.Has(map.Tiles[tile]);

        _graphs.Add((movement, TileGraph.Grid(map.Width, passable, movement.Diagonals)));
        return _graphs[^1].Graph;
    }

    public Territory Territory(Passability movement, TileSet references)
    {
        foreach (var known in _territories)
        {
            if (known.Movement == movement && known.References == references)
                return known.Territory;
        }

        _territories.Add((movement, references, new Territory(Graph(movement), Find(references))));
        return _territories[^1].Territory;
    }

    public Exploration Exploration(Passability movement, TileSet references, TileSet targets)
    {
        foreach (var known in _explorations)
        {
            if (known.Movement == movement && known.References == references && known.Targets == targets)
                return known.Exploration;
        }

        _explorations.Add((movement, references, targets, new Exploration(Graph(movement), Find(references), Find(targets))));
        return _explorations[^1].Exploration;
    }

    /// <summary>A number for each tile.</summary>
    public double[] Layer(Func<int, double> valueOf) => [.. Enumerable.Range(0, map.Tiles.Length).Select(valueOf)];
}
