using System.Diagnostics;
using CommandLine;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Benchmarks;

[Verb("scaling", HelpText = "Time and memory per tick on each game's level 0, and on that level repeated over ten times the area.")]
internal sealed class ScalingBenchmark : IBenchmark
{
    [Value(0, MetaName = "GAME|DIR...", Min = 1)]
    public IEnumerable<string> Paths { get; set; } = [];

    public void Run()
    {
        MarkdownTable.Header("game", "sprites", "ns a tick", "state, KB", "sprites ×10", "ns a tick ×10", "state ×10, KB", "time ratio");
        foreach (Game game in Corpus.Games(Paths))
        {
            Level level = Corpus.LevelOf(game, 0);
            State small = new Board(game, level).Start(1);
            State large = new Board(game, Tenfold(level)).Start(1);
            Nanoseconds(small);
            double once = Nanoseconds(small);
            double tenfold = Nanoseconds(large);
            MarkdownTable.Row(
                game.Name, $"{small.SpriteCount}", $"{once:0}", Size(small), $"{large.SpriteCount}", $"{tenfold:0}", Size(large),
                $"{tenfold / once:0.0}");
        }
    }

    // Two across and five down. Only the first avatar is kept when the level is loaded.
    private static Level Tenfold(Level level) => new(Enumerable.Repeat(level.Rows.Select(row => row + row), 5).SelectMany(rows => rows));

    private static string Size(State state)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        GC.KeepAlive(state.Clone());
        return $"{(GC.GetAllocatedBytesForCurrentThread() - before) / 1024.0:0}";
    }

    /// <summary>The mean time of a tick in rollouts of ten, the copy included.</summary>
    private static double Nanoseconds(State first)
    {
        State state = first.Clone();
        JavaRandom random = new JavaRandom(1);
        GameAction[] actions = [.. first.Actions];
        long start = Stopwatch.GetTimestamp(), ticks = 0;
        for (; Stopwatch.GetElapsedTime(start).TotalSeconds < 1; ticks += state.Ticks)
        {
            state.CopyFrom(first);
            state.Reseed(random.NextLong());
            while (!state.IsOver && state.Ticks < 10)
                state.Step(actions[random.Next(actions.Length)]);
        }

        return Stopwatch.GetElapsedTime(start).TotalNanoseconds / ticks;
    }
}
