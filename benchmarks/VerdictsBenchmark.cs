using CommandLine;
using LevelLab.Text;
using MetaGenerator.Criticism;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Benchmarks;

[Verb("verdicts", HelpText = "How often the critic names the fault that a judge found in the level that lost a pair.")]
internal sealed class VerdictsBenchmark : IBenchmark
{
    [Value(0, MetaName = "VERDICTS.tsv", Required = true,
        HelpText = "With the columns game, preferred and weaker_levels_fault. Pairs with 'ours' preferred are left out.")]
    public string Verdicts { get; set; } = "";

    [Value(1, MetaName = "GAME|DIR...", Min = 1)]
    public IEnumerable<string> Paths { get; set; } = [];

    [Option("levels", Required = true, HelpText = "The folder of the levels that were judged, as GAME.txt.")]
    public string Levels { get; set; } = "";

    public void Run()
    {
        Dictionary<string, string> judged = Tsv.Read(Verdicts)
            .Where(row => row["preferred"] != "ours")
            .ToDictionary(row => row["game"], row => row["weaker_levels_fault"]);
        List<(string Judged, string[] Named)> results = [];
        MarkdownTable.Header("game", "the judge's fault", "the critic's");
        Cores.ForEach(Corpus.Games(Paths).Where(game => judged.ContainsKey(game.Name)), game =>
        {
            string[] named = Faults(game);
            MarkdownTable.Row(game.Name, judged[game.Name], string.Join(", ", named));
            lock (results)
            {
                results.Add((judged[game.Name], named));
            }
        });

        // Naming many faults names the right one by chance, so that is the figure to beat.
        double byChance = results.Sum(pair => results.Average(other => pair.Named.Contains(other.Judged) ? 1 : 0));
        Console.WriteLine($"\nNamed in {results.Count(pair => pair.Named.Contains(pair.Judged))} of {results.Count}, "
            + $"and first in {results.Count(pair => pair.Named.FirstOrDefault() == pair.Judged)}.");
        Console.WriteLine($"It names {results.Average(pair => pair.Named.Length):0.0} faults a level. "
            + $"With the verdicts shuffled, {byChance:0.0} would match.");
    }

    private string[] Faults(Game game) =>
        [
            .. new Critic(game).Examine(Level.Read(Path.Combine(Levels, game.Name + ".txt"))).Faults
                .Select(fault => Explanation.Word(fault.Kind)),
        ];
}
