using MetaGenerator.Fitness;
using MetaGenerator.Generators;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

if (args is not [var path])
{
    Console.Error.WriteLine("Give the path of a VGDL game, such as games/thinice.txt.");
    return 2;
}

// A search for the best of 200 levels from your generator, as played by your agent.
Game game = Game.Read(path);
var search = new LevelSearch(game, new SearchSettings { Evaluations = 200, Seed = 1 })
{
    Generator = new Sprinkler(game),
    Evaluator = new PlayTester(game) { Player = seed => new Dreamer(seed) },
};
RatedLevel best = search.Run().Levels[0];
Console.WriteLine($"{best.Level}Fitness {best.Fitness:0.00}, {(best.Solution is { } win ? $"won in {win.Ticks} ticks" : "not won")}.");
return best.Solution is null ? 3 : 0;

/// <summary>A walled room with a few of the game's characters in it. Several threads call it at once, so it keeps no state.</summary>
internal sealed class Sprinkler(Game game) : ILevelGenerator
{
    private readonly char[] _pieces = [.. game.Mapping.Where(entry => !entry.Value.Any(type => type.IsAvatar)).Select(entry => entry.Key)];

    public Level Generate(int seed)
    {
        var random = new Random(seed);
        char Tile(int x, int y) =>
            x is 0 or 10 || y is 0 or 6 ? 'w' : (x, y) == (1, 1) ? 'A' : random.Next(4) == 0 ? _pieces[random.Next(_pieces.Length)] : '.';
        return new Level(Enumerable.Range(0, 7).Select(y => string.Concat(Enumerable.Range(0, 11).Select(x => Tile(x, y)))));
    }
}

/// <summary>Imagines 20 random futures of 8 ticks, and takes the first step of the best.</summary>
internal sealed class Dreamer(int seed) : IAgent
{
    private readonly Random _random = new(seed);
    private int _ticks;

    public bool GivesUp => _ticks > 150;

    public GameAction Act(State state)
    {
        _ticks++;
        return Enumerable.Range(0, 20)
            .Select(_ => _random.GetItems([.. state.Actions], 8))
            .MaxBy(future => Value(state.Clone(), future))![0];
    }

    private static double Value(State state, GameAction[] future)
    {
        foreach (GameAction action in future.TakeWhile(_ => !state.IsOver))
        {
            state.Step(action);
        }

        return state.Score + (state.Outcome == Outcome.Win ? 1000 : state.IsOver ? -1000 : 0);
    }
}
