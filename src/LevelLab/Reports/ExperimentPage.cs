using LevelLab.Experiments;
using LevelLab.Pictures;
using LevelLab.Reports.Charts;
using LevelLab.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Search;

namespace LevelLab.Reports;

/// <summary>The report of an experiment: its statistics, and for each game the figures of Drageset et al. (2019), section V.</summary>
internal static class ExperimentPage
{
    public static Page Of(Experiment experiment, ExperimentResults results)
    {
        var plan = experiment.Plan;
        var settings = plan.Settings.ToSettings();
        string budget = settings.Budget is { } time ? Timeline.Span(time.TotalSeconds) : Wording.Count(settings.Evaluations ?? 0, "level");
        var page = new Page(
            $"{Wording.Count(plan.Generators.Count, "generator")} compared on {Wording.Count(plan.Games.Count, "game")}",
            $"{Wording.Count(plan.Repeats, "repeat")} of {budget} on {Wording.Count(settings.Threads, "thread")}, "
            + $"with seed {settings.Seed}. "
            + $"Started {plan.Started:yyyy-MM-dd HH:mm} UTC by metagen {plan.ProductVersion}.");
        foreach (string note in results.Notes)
        {
            page.Note(note);
        }

        page.Section("Statistics");
        ExperimentTables.AddTo(page, results, plan);
        VoteTables.AddTo(page, experiment.Folder);
        foreach (var game in results.Games)
        {
            AddGame(page, game, settings);
        }

        return page;
    }

    private static void AddGame(Page page, GameResults game, SearchSettings settings)
    {
        page.Section(game.Game.Name);
        if (game.Generators.All(generator => generator.Runs.Count == 0))
        {
            page.Note("No run of this game is finished.");
            return;
        }

        string prefix = game.Game.Name + "-";
        var theme = new Theme(game.Game);
        var timeline = new Timeline(settings, settings.Budget?.TotalSeconds ?? 0, settings.Evaluations ?? 0);
        var ranges = new LevelRanges(game.Game, "the game's own level");
        List<Histogram> histograms = [];
        List<ProgressSeries> progress = [];
        List<Bar> bars = [];
        List<SheetEntry> best = [];
        foreach (var (name, runs, _) in game.Generators)
        {
            // A generator without runs keeps its place, and so every generator its colour.
            var histogram = new Histogram(name);
            histograms.Add(histogram);
            progress.Add(
                new ProgressSeries(name, [.. runs.Select(run => timeline.Trace(Trials(run, name, ranges), game.Scale, histogram))]));
            AddFinals(name, [.. runs.Select(run => run.Final).OfType<RatedLevel>()]);
        }

        var winner = best.MaxBy(entry => Standing(entry.Rated));
        AddFinals("reference", game.Reference);
        foreach (var level in game.Reference)
        {
            ranges.Mark(level);
        }

        if (best.Count > 0)
        {
            page.Add(prefix + "best-levels", LevelSheet.Draw(game.Game, theme, best), "The best levels",
                "Each generator's best final level of all its runs, by merit, at one tile size."
                + (game.Reference.Count > 0 ? $" The reference is {best[^1].Rated.Origin}, the best of the game's own." : ""));
        }

        page.Add(prefix + "best-fitness", ProgressChart.Draw(timeline.Axis, progress, game.ReferenceFitness?.Mean), "Best fitness so far",
            "The mean of the runs, in a band of one standard deviation. "
            + "These are the searches' own play-tests, in which luck counts, so they usually end above the table's scores"
            + (game.Reference.Count > 0 ? ". The reference is the mean of the game's own levels, on fresh seeds." : "."));
        if (best.Count > 0)
        {
            page.Add(prefix + "factor-shares", Factor.Draw(bars), "Each factor's share",
                "What each factor adds to the fitness of the final levels, on average. An unsolvable level then loses 1.");
        }

        page.Add(
            prefix + "fitness-histogram",
            Histogram.Draw(histograms),
            "Fitness of all levels tried",
            "All runs together. The unsolvable levels are pale, to the left of 0.");
        ranges.AddTo(page, prefix);
        if (winner?.Rated.Solution is not null)
        {
            page.Add(
                prefix + "danger",
                Animation.Of(game.Game, theme, winner.Rated, settings),
                $"The best level of all, from {winner.Title}, played");
        }

        void AddFinals(string name, IReadOnlyList<RatedLevel> levels)
        {
            if (levels.MaxBy(Standing) is { } first)
            {
                best.Add(new SheetEntry(name, first));
                bars.Add(Factor.Shares(name, game.Scale, [.. levels.Select(level => level.Factors)]));
            }
        }
    }

    private static (double Merit, double Fitness) Standing(RatedLevel level) => (level.Review?.Merit ?? 0, level.Fitness);

    private static IEnumerable<Trial> Trials(RunResult run, string generator, LevelRanges ranges)
    {
        foreach (var evaluation in run.Run.Evaluations())
        {
            ranges.Add(generator, evaluation);
            yield return Trial.Of(evaluation);
        }
    }
}
