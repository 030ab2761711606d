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

    private readonly SavedRun _run;
    private readonly RunTally _tally;
    private readonly IReadOnlyList<RatedLevel> _levels;
    private readonly List<RatedLevel> _numbered;
    private readonly Page _page;

    private RunPage(SavedRun run, RunTally tally)
    {
        _run = run;
        _tally = tally;
        _levels = run.Levels();
        _numbered = RunFolder.Numbered(_levels);
        var stored = run.Stored;
        var settings = run.Settings;
        _page = new Page($"{stored.Game.Name}: a search with {settings.Generator}",
            $"Started {stored.Started:yyyy-MM-dd HH:mm} UTC by metagen {stored.ProductVersion}, "
            + $"with seed {settings.Seed} on {Wording.Count(settings.Threads, "thread")}.");
    }

    private double Seconds => Math.Max(_tally.Seconds, _run.Stored.Result?.Seconds ?? 0);

    public static Page Of(SavedRun run, RunTally tally) => new RunPage(run, tally).Build();

    private Page Build()
    {
        var theme = new Theme(_run.Game);
        var best = _levels.Count > 0 ? _levels[0] : null;
        var animation = Task.Run(() => best is null ? null : Animation.Of(_run.Game, theme, best, _run.Settings));
        foreach (var level in _levels)
        {
            _tally.Scale.Add(level.Factors);
        }

        AddOverview(best);
        CritiqueSection.AddTo(_page, _run.Game, _numbered.Take(MostLevelsDrawn).Select((level, index) => (NameOf(index), level)));
        if (best is not null)
        {
            AddLevels(theme);
            _tally.Ranges.Mark(best);
        }

        if (_tally.Count > 0)
        {
            AddSearch();
        }

        if (best?.Solution is not null)
        {
            _page.Section("The winning play");
            _page.Add("danger", animation.GetAwaiter().GetResult(), "The best level, played");
        }

        _page.Section("Tables");
        AddTables(best);
        return _page;
    }

    private string NameOf(int level) => _levels.Count == 1 ? _run.Stored.Game.Name : $"Level {level}";

    private void AddOverview(RatedLevel? best)
    {
        if (!_run.Finished)
        {
            _page.Note(_run.Result is null
                ? "This run is not finished: it is still going on, or was killed. The report shows what it has stored so far."
                : "This run was interrupted before the end of its budget.");
        }

        if (_tally.IsSampled)
        {
            _page.Note("The log reached its limit, and from then on holds a sample and the best levels. "
                + "The counts are whole; the histogram and the ranges are estimates.");
        }

        if (_run.Stored.Result?.Java?.Verdict == StoredJava.Rejected)
        {
            _page.Note(
                "The Java framework rejects the winning play of every finalist, so the level shown does not count as solvable there.");
        }

        if (best is not { Factors.Solvable: true })
        {
            string found = best is null
                ? "No level has been made."
                : "No winnable level was found. The one shown is the best of those that no agent won.";
            _page.Note(_run.Result is { } result ? $"{found} {Diagnosis.Of(_run.Game, _levels, result.Evaluations)}" : found);
        }
        else if (_run.Result is not { Retested: true })
        {
            _page.Note("The best level was not tested again on fresh seeds, so its fitness is the search's own, which flatters it.");
        }

        (string, string)[] merit = best?.Review?.Merit is { } value ? [($"{value:0.00}", "Merit")] : [];
        _page.Headline(
        [
            .. merit,
            (best is null ? "–" : $"{best.Fitness:0.000}".Replace('-', '−'), "Best fitness"),
            ($"{_tally.Count:N0}", "Levels tried"),
            (Wording.Share(_tally.Solvable, _tally.Count), "Solvable"),
            (Timeline.Span(Seconds), "Time"),
            (Seconds > 0 ? $"{60 * _tally.Count / Seconds:N0}" : "–", "Levels a minute"),
        ]);
    }

    private void AddLevels(Theme theme)
    {
        _page.Section(_levels.Count == 1 ? "The best level" : "The best levels");
        var entries = _numbered.Take(MostLevelsDrawn).Select((level, index) => new SheetEntry(NameOf(index), level));
        string caption = "Fitness is relative to the levels of this run: from 0 to 1 if solvable, and from −1 to 0 if not.";
        _page.Add("best-levels", LevelSheet.Draw(_run.Game, theme, [.. entries]), _levels.Count == 1 ? "The best level" : "The best levels",
            _levels.Count > MostLevelsDrawn ? $"The first {MostLevelsDrawn} of {_levels.Count}. {caption}" : caption);

        List<Bar> bars =
        [
            .. _numbered.Take(MostLevelsDrawn)
                .Select((level, index) =>
                    Factor.Shares(_levels.Count == 1 ? "best level" : $"level {index}", _tally.Scale, [level.Factors])),
        ];
        if (_tally.MeanSolvable is { } mean)
        {
            bars.Add(Factor.Shares("mean solvable", _tally.Scale, [mean]));
        }

        _page.Add(
            "factor-shares",
            Factor.Draw(bars),
            "Each factor's share",
            "What each factor adds to fitness once it is normalised and weighted. An unsolvable level then loses 1.");
    }

    private void AddSearch()
    {
        var timeline = new Timeline(_run.Settings, Seconds, _tally.Count);
        var histogram = new Histogram(_run.Settings.Generator);
        var trials = _tally.Trials ?? _run.Evaluations().Take((int)Math.Min(_tally.Count, int.MaxValue)).Select(Trial.Of);
        double[] best = timeline.Trace(trials, _tally.Scale, histogram);

        _page.Section("The search");
        _page.Add(
            "best-fitness", ProgressChart.Draw(timeline.Axis, [new ProgressSeries(_run.Settings.Generator, [best])]), "Best fitness so far",
            "By the search's own play-tests, on the final scale. Luck counts in them, so a re-test usually scores lower.");
        _page.Add(
            "fitness-histogram",
            Histogram.Draw([histogram]),
            "Fitness of all levels tried",
            "The unsolvable ones are pale, to the left of 0.");
        _tally.Ranges.AddTo(_page, prefix: "");
    }

    private Table Reviews()
    {
        string[] numbers = ["taste", "slow player's wins", "difficulty"];
        var reviews =
            new Table(["levels", .. numbers.Select(name => new Column(name, "0.00")), "flaw", new Column("merit", "0.00"), "mechanics"]);
        foreach (var (index, review) in _numbered.Select(level => level.Review).Index())
        {
            string? flaw = review is null ? null : Wording.Flaw(review.Flaw);
            reviews.Add(
                _levels.Count == 1 ? "best level" : $"level {index}", review?.Taste, review?.SlowWins, review?.Difficulty, flaw,
                review?.Merit, review?.Mechanics);
        }

        return reviews;
    }

    private void AddTables(RatedLevel? best)
    {
        var summary = new Table(
            "game", "generator", "finished", "levels tried", "solvable", new Column("seconds", "0.0"), new Column("best fitness", "0.000"));
        summary.Add(_run.Stored.Game.Name, _run.Settings.Generator, _run.Finished, _tally.Count, _tally.Solvable, Seconds, best?.Fitness);
        _page.Add("summary", summary, "Summary", "");

        if (best is not null)
        {
            var factors =
                new Table(["levels", new Column("fitness", "0.000"), .. Factor.All.Select(factor => new Column(factor.Name, "0.00"))]);
            foreach (var (index, level) in _numbered.Index())
            {
                factors.Add([_levels.Count == 1 ? "best level" : $"level {index}", level.Fitness, .. Raw(level.Factors)]);
            }

            if (_tally.MeanSolvable is { } mean)
            {
                factors.AddReference(["mean solvable", _tally.Scale.Fitness(mean), .. Raw(mean)]);
            }

            factors.AddReference(["weight", null, .. Factor.All.Select(factor => (object)factor.Weight(_run.Settings.Weights))]);
            _page.Add("factors", factors, "Raw factors", "Before they are normalised.");
        }

        if (best?.Review is not null)
        {
            _page.Add("review", Reviews(), "The designer's review", "It chooses by these. Each number is from 0 to 1.");
        }

        _page.Add("settings", SettingsTable.Of(_run.Stored.Settings), "Settings", $"As in {RunFolder.RunFile}.", folded: true);

        static IEnumerable<object> Raw(Factors raw) => Factor.All.Select(factor => (object)factor.Of(raw));
    }
}
