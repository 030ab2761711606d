using System.Globalization;
using CommandLine;
using MathNet.Numerics.LinearRegression;
using MathNet.Numerics.Statistics;
using MetaGenerator.Criticism;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Benchmarks;

[Verb("difficulty-fit", HelpText = "The critic's difficulty against people's completion rates, and the weights that fit those best.")]
internal sealed class DifficultyFitBenchmark : IBenchmark
{
    private const int Folds = 10;

    /// <summary>Keeps the log odds of a rate of 0 or 1 finite.</summary>
    private const double Smoothing = 0.01;

    [Value(0, MetaName = "GAME", Required = true)]
    public string GameFile { get; set; } = "";

    [Value(1, MetaName = "RATES.tsv", Required = true,
        HelpText = "With the columns level and completion_rate. The levels are in the folder of the same name.")]
    public string Rates { get; set; } = "";

    public void Run()
    {
        var critic = new Critic(Game.Read(GameFile));
        var all = Tsv.Read(Rates).AsParallel().AsOrdered().Select(row => (
            Rate: double.Parse(row["completion_rate"], CultureInfo.InvariantCulture),
            Critique: critic.Examine(Level.Read(Path.Combine(Path.ChangeExtension(Rates, null), row["level"] + ".txt"))))).ToList();
        var won = all.FindAll(level => level.Critique.Measures is not null);
        double[] rates = [.. won.Select(level => level.Rate)];
        double[][] features = [.. won.Select(level => DifficultyScale.Features(level.Critique.Measures!))];
        double[] Fit(Func<int, bool> isTraining) => MultipleRegression.QR(
            [.. features.Where((_, index) => isTraining(index))],
            [.. rates.Where((_, index) => isTraining(index)).Select(rate => Math.Log((1 - rate + Smoothing) / (rate + Smoothing)))],
            intercept: true);
        double[][] byFold = [.. Enumerable.Range(0, Folds).Select(fold => Fit(index => index % Folds != fold))];
        IEnumerable<double> predicted = features.Select((row, index) => DifficultyScale.LogOdds(row, byFold[index % Folds]));

        MarkdownTable.Header("levels won", "Spearman", $"refitted, {Folds}-fold cross-validated", "weights refitted to all");
        MarkdownTable.Row(
            $"{won.Count} of {all.Count}",
            $"{Correlation.Spearman(won.Select(level => level.Critique.Difficulty ?? 1), rates):0.000}",
            $"{Correlation.Spearman(predicted, rates):0.000}",
            string.Join(", ", Fit(_ => true).Select(weight => $"{weight:0.000}")));
    }
}
