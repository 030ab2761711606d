using LevelLab.Pictures;
using LevelLab.Reports.Charts;
using LevelLab.Runs;
using LevelLab.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Search;

namespace LevelLab.Reports;

/// <summary>The report of one search.</summary>
internal sealed class RunPage
{
    private const int MostLevelsDrawn = 12;

    private readonly SavedRun run;
    private readonly RunTally tally;
    private readonly IReadOnlyList<RatedLevel> levels;
    private readonly List<RatedLevel> numbered;
    private readonly Page page;

    private RunPage(SavedRun run, RunTally tally)
    {
        (this.run, this.tally, levels) = (run, tally, run.Levels());
        numbered = RunFolder.Numbered(levels);
        var (stored, settings) = (run.Stored, run.Settings);
        page = new Page($"{stored.Game.Name}: a search with {settings.Generator}",
            $"Started {stored.Started:yyyy-MM-dd HH:mm} UTC by metagen {stored.ProductVersion}, with seed {settings.Seed} on {Wording.Count(settings.Threads, "thread")}.");
    }

    private double Seconds => Math.Max(tally.Seconds, run.Stored.Result?.Seconds ?? 0);

    public static Page Of(SavedRun run, RunTally tally) => new RunPage(run, tally).Build();

    private Page Build()
    {
        var theme = new Theme(run.Game);
        var best = levels.Count > 0 ? levels[0] : null;
        var animation = Task.Run(() => best is null ? null : Animation.Of(run.Game, theme, best, run.Settings));
        foreach (var level in levels)
        {
            tally.Scale.Add(level.Factors);
        }

        AddOverview(best);
        CritiqueSection.AddTo(page, run.Game, numbered.Take(MostLevelsDrawn).Select((level, index) => (NameOf(index), level)));
        if (best is not null)
        {
            AddLevels(theme);
            tally.Ranges.Mark(best);
        }

        if (tally.Count > 0)
        {
            AddSearch();
        }

        if (best?.Solution is not null)
        {
            page.Section("The winning play");
            page.Add("danger", animation.GetAwaiter().GetResult(), "The best level, played");
        }

        page.Section("Tables");
        AddTables(best);
        return page;
    }

    private string NameOf(int level) => levels.Count == 1 ? run.Stored.Game.Name : $"Level {level}";

    private void AddOverview(RatedLevel? best)
    {
        if (!run.Finished)
        {
            page.Note(run.Result is null
                ? "This run is not finished: it is still going on, or was killed. The report shows what it has stored so far."
                : "This run was interrupted before the end of its budget.");
        }

        if (tally.IsSampled)
        {
            page.Note("The log reached its limit, and from then on holds a sample and the best levels. The counts are whole; the histogram and the ranges are estimates.");
        }

        if (run.Stored.Result?.Java?.Verdict == StoredJava.Rejected)
        {
            page.Note("The Java framework rejects the winning play of every finalist, so the level shown does not count as solvable there.");
        }

        if (best is not { Factors.Solvable: true })
        {
            string found = best is null ? "No level has been made." : "No winnable level was found. The one shown is the best of those that no agent won.";
            page.Note(run.Result is { } result ? $"{found} {Diagnosis.Of(run.Game, levels, result.Evaluations)}" : found);
        }
        else if (run.Result is not { Retested: true })
        {
            page.Note("The best level was not tested again on fresh seeds, so its fitness is the search's own, which flatters it.");
        }

        (string, string)[] merit = best?.Review?.Merit is { } value ? [($"{value:0.00}", "Merit")] : [];
        page.Headline(
        [
            .. merit,
            (best is null ? "–" : $"{best.Fitness:0.000}".Replace('-', '−'), "Best fitness"),
            ($"{tally.Count:N0}", "Levels tried"),
            (Wording.Share(tally.Solvable, tally.Count), "Solvable"),
            (Timeline.Span(Seconds), "Time"),
            (Seconds > 0 ? $"{60 * tally.Count / Seconds:N0}" : "–", "Levels a minute"),
        ]);
    }

    private void AddLevels(Theme theme)
    {
        page.Section(levels.Count == 1 ? "The best level" : "The best levels");
        var entries = numbered.Take(MostLevelsDrawn).Select((level, index) => new SheetEntry(NameOf(index), level));
        string caption = "Fitness is relative to the levels of this run: from 0 to 1 if solvable, and from −1 to 0 if not.";
        page.Add("best-levels", LevelSheet.Draw(run.Game, theme, [.. entries]), levels.Count == 1 ? "The best level" : "The best levels",
            levels.Count > MostLevelsDrawn ? $"The first {MostLevelsDrawn} of {levels.Count}. {caption}" : caption);

        List<Bar> bars = [.. numbered.Take(MostLevelsDrawn).Select((level, index) => Factor.Shares(levels.Count == 1 ? "best level" : $"level {index}", tally.Scale, [level.Factors]))];
        if (tally.MeanSolvable is { } mean)
        {
            bars.Add(Factor.Shares("mean solvable", tally.Scale, [mean]));
        }

        page.Add("factor-shares", Factor.Draw(bars), "Each factor's share", "What each factor adds to fitness once it is normalised and weighted. An unsolvable level then loses 1.");
    }

    private void AddSearch()
    {
        var timeline = new Timeline(run.Settings, Seconds, tally.Count);
        var histogram = new Histogram(run.Settings.Generator);
        var trials = tally.Trials ?? run.Evaluations().Take((int)Math.Min(tally.Count, int.MaxValue)).Select(Trial.Of);
        double[] best = timeline.Trace(trials, tally.Scale, histogram);

        page.Section("The search");
        page.Add("best-fitness", ProgressChart.Draw(timeline.Axis, [new ProgressSeries(run.Settings.Generator, [best])]), "Best fitness so far",
            "By the search's own play-tests, on the final scale. Luck counts in them, so a re-test usually scores lower.");
        page.Add("fitness-histogram", Histogram.Draw([histogram]), "Fitness of all levels tried", "The unsolvable ones are pale, to the left of 0.");
        tally.Ranges.AddTo(page, prefix: "");
    }

    private Table Reviews()
    {
        string[] numbers = ["taste", "slow player's wins", "difficulty"];
        var reviews = new Table(["levels", .. numbers.Select(name => new Column(name, "0.00")), "flaw", new Column("merit", "0.00"), "mechanics"]);
        foreach (var (index, review) in numbered.Select(level => level.Review).Index())
        {
            string? flaw = review is null ? null : Wording.Flaw(review.Flaw);
            reviews.Add(levels.Count == 1 ? "best level" : $"level {index}", review?.Taste, review?.SlowWins, review?.Difficulty, flaw, review?.Merit, review?.Mechanics);
        }

        return reviews;
    }

    private void AddTables(RatedLevel? best)
    {
        var summary = new Table("game", "generator", "finished", "levels tried", "solvable", new Column("seconds", "0.0"), new Column("best fitness", "0.000"));
        summary.Add(run.Stored.Game.Name, run.Settings.Generator, run.Finished, tally.Count, tally.Solvable, Seconds, best?.Fitness);
        page.Add("summary", summary, "Summary", "");

        if (best is not null)
        {
            var factors = new Table(["levels", new Column("fitness", "0.000"), .. Factor.All.Select(factor => new Column(factor.Name, "0.00"))]);
            foreach (var (index, level) in numbered.Index())
            {
                factors.Add([levels.Count == 1 ? "best level" : $"level {index}", level.Fitness, .. Raw(level.Factors)]);
            }

            if (tally.MeanSolvable is { } mean)
            {
                factors.AddReference(["mean solvable", tally.Scale.Fitness(mean), .. Raw(mean)]);
            }

            factors.AddReference(["weight", null, .. Factor.All.Select(factor => (object)factor.Weight(run.Settings.Weights))]);
            page.Add("factors", factors, "Raw factors", "Before they are normalised.");
        }

        if (best?.Review is not null)
        {
            page.Add("review", Reviews(), "The designer's review", "It chooses by these. Each number is from 0 to 1.");
        }

        page.Add("settings", SettingsTable.Of(run.Stored.Settings), "Settings", $"As in {RunFolder.RunFile}.", folded: true);

        static IEnumerable<object> Raw(Factors raw) => Factor.All.Select(factor => (object)factor.Of(raw));
    }
}
