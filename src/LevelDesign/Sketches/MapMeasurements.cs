using LevelDesign.Metrics;

namespace LevelDesign.Sketches;

/// <summary>Which tiles can be crossed, and whether diagonally.</summary>
internal readonly record struct Passability(TileSet Passable, bool Diagonals);

/// <summary>The graphs and measurements of one map, each made once however many criteria ask. They are few, so lists beat hashing.</summary>
internal sealed class MapMeasurements(Sketch map)
{
    private readonly List<(Passability Movement, TileGraph Graph)> graphs = [];
    private readonly List<(Passability Movement, TileSet References, Territory Territory)> territories = [];
    private readonly List<(Passability Movement, TileSet References, TileSet Targets, Exploration Exploration)> explorations = [];

    public byte[] Tiles => map.Tiles;

    public int[] Find(TileSet types) => types.FindIn(map.Tiles);

    public TileGraph Graph(Passability movement)
    {
        foreach (var known in graphs)
        {
            if (known.Movement == movement)
                return known.Graph;
        }

        bool[] passable = new bool[map.Tiles.Length];
        for (int tile = 0; tile < passable.Length; tile++)
            passable[tile] = movement.Passable.Has(map.Tiles[tile]);

        graphs.Add((movement, TileGraph.Grid(map.Width, passable, movement.Diagonals)));
        return graphs[^1].Graph;
    }

    public Territory Territory(Passability movement, TileSet references)
    {
        foreach (var known in territories)
        {
            if (known.Movement == movement && known.References == references)
                return known.Territory;
        }

        territories.Add((movement, references, new Territory(Graph(movement), Find(references))));
        return territories[^1].Territory;
    }

    public Exploration Exploration(Passability movement, TileSet references, TileSet targets)
    {
        foreach (var known in explorations)
        {
            if (known.Movement == movement && known.References == references && known.Targets == targets)
                return known.Exploration;
        }

        explorations.Add((movement, references, targets, new Exploration(Graph(movement), Find(references), Find(targets))));
        return explorations[^1].Exploration;
    }

    /// <summary>A number for each tile.</summary>
    public double[] Layer(Func<int, double> valueOf) => [.. Enumerable.Range(0, map.Tiles.Length).Select(valueOf)];
}
