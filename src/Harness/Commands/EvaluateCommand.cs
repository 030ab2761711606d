using CommandLine;
using Harness.Display;
using Harness.Input;
using Harness.Runs;
using MetaGenerator.Fitness;
using VgdlEngine.Language;

namespace Harness.Commands;

[Verb("evaluate", HelpText = "Play-tests levels and ranks them together, best first.")]
internal sealed class EvaluateCommand : PlayTestCommand
{
    [Option("repeats", MetaValue = "R", HelpText = "Play-tests averaged for each level.")]
    public int Repeats { get; set; } = new RankingSettings().Repeats;

    [Option("seed", MetaValue = "S", HelpText = "Seed of the play-tests.")]
    public int Seed { get; set; } = 1;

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
        List<Level> levels = [.. arguments.Skip(1).Select(argument => loader.Board(game, argument).Level)];

        var ranking = Checked(() => LevelRanking.Rank(game, levels, settings));
        foreach (var broken in ranking.Where(rated => rated.Fault is not null))
        {
            terminal.Error.WriteLine($"{broken.Level.File}: warning: {broken.Fault}");
        }

        if (AsJson)
        {
            terminal.Out.WriteLine(Json.Line(ranking.Select(rated =>
                new { Level = rated.Level.File, rated.Factors.Solvable, rated.Fitness, Factors = StoredFactors.From(rated.Factors) })));
            return ExitStatus.Done;
        }

        TextTable.Write(terminal, ["level", "solvable", "fitness", "win", "score", "danger", "rate", "interact", "unique", "length"], ranking.Select(Row));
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
}
