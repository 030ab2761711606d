using CommandLine;
using Harness.Display;
using Harness.Input;
using LevelLab.Runs;
using LevelLab.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Layout;
using Newtonsoft.Json;
using VgdlEngine.Language;
using VgdlEngine.Simulation;

namespace Harness.Commands;

[Verb("evaluate", HelpText = "Play-tests levels and ranks them together, best first.")]
internal sealed class EvaluateCommand : PlayTestCommand
{
    [Option("repeats", MetaValue = "R", HelpText = "Play-tests averaged for each level.")]
    public int Repeats { get; set; } = new RankingSettings().Repeats;

    [Option("seed", MetaValue = "S", HelpText = "Seed of the play-tests.")]
    public int Seed { get; set; } = 1;

    [Option("layout", HelpText = "Also print each level's map metrics and dungeon patterns.")]
    public bool WithLayout { get; set; }

    public override IReadOnlyList<string> Usage => ["evaluate GAME LEVEL... [OPTIONS]"];

    public override ExitStatus Run(Terminal terminal)
    {
        string[] arguments = Expect("GAME", "LEVEL...");
        var settings = new RankingSettings
        {
            Seed = Seed,
            Repeats = Repeats,
            Threads = Threads,
            PlayTest = PlayTest(),
            Weights = FactorWeights(),
        };
        var loader = new Loader(terminal.Error);
        var game = loader.Game(arguments[0]);
        List<Level> levels = [.. loader.WithoutSolutions(arguments[1..]).Select(argument => loader.Board(game, argument).Level)];

        var ranking = Checked(() => LevelRanking.Rank(game, levels, settings));
        foreach (var broken in ranking.Where(rated => rated.Fault is not null))
        {
            terminal.Error.WriteLine($"{broken.Level.File}: warning: {broken.Fault}");
        }

        LevelLayout? LayoutOf(RatedLevel rated) => WithLayout ? LevelLayout.Of(new Board(game, rated.Level)) : null;
        if (AsJson)
        {
            terminal.Out.WriteLine(Json.Line(ranking.Select(rated =>
                new RankedLevel(
                    rated.Level.File, rated.Factors.Solvable, rated.Fitness, StoredFactors.From(rated.Factors), LayoutOf(rated)))));
            return ExitStatus.Done;
        }

        TextTable.Write(
            terminal,
            ["level", "solvable", "fitness", "win", "score", "danger", "rate", "interact", "unique", "length"],
            ranking.Select(Row));
        if (WithLayout)
        {
            LayoutTables.Write(terminal, [.. ranking.Select(rated => (rated.Level.File, LayoutOf(rated)!))]);
        }

        if (levels.Count == 1)
        {
            terminal.Error.WriteLine("Fitness is relative to the other levels given, so for a single level read its factors.");
        }

        return ExitStatus.Done;
    }

    private static string[] Row(RatedLevel rated)
    {
        var raw = rated.Factors;
        double[] factors = [raw.Win, raw.Score, raw.Danger, raw.DangerRate, raw.Interaction, raw.UniqueInteraction, raw.Length];
        return [rated.Level.File, raw.Solvable ? "yes" : "no", $"{rated.Fitness:0.000}", .. factors.Select(factor => $"{factor:0.00}")];
    }

    private sealed record RankedLevel(
        string Level, bool Solvable, double Fitness, StoredFactors Factors,
        [property: JsonProperty(NullValueHandling = NullValueHandling.Ignore)] LevelLayout? Layout);
}
