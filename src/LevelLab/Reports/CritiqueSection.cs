using LevelLab.Pictures;
using LevelLab.Text;
using MetaGenerator.Criticism;
using MetaGenerator.Fitness;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Reports;

/// <summary>The critic's account of a run's levels, as <c>explain</c> gives it.</summary>
internal static class CritiqueSection
{
    /// <summary>A report comes after the search's budget. A level whose full critique takes longer than this gets a quick one.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    /// <summary>Levels that were not won are left out: the search has tried them already.</summary>
    public static void AddTo(Page page, Game game, IEnumerable<(string Name, RatedLevel Rated)> levels)
    {
        var critic = new Critic(game);
        List<ExplainedLevel> explained =
        [
            .. levels.Where(level => level.Rated.Solution is not null)
                .AsParallel()
                .AsOrdered()
                .Select(level => Explain(critic, game, level.Name, level.Rated))
                .OfType<ExplainedLevel>(),
        ];
        if (explained.Count > 0)
        {
            page.Section(explained.Count == 1 ? "What the level asks" : "What the levels ask");
        }

        foreach (ExplainedLevel level in explained)
        {
            string heading = $"{level.Name}: {Explanation.Headline(level.Critique)}";
            page.Account(
                heading, [.. level.Critique.Account, .. Explanation.Faults(level.Critique)], new CritiquePicture(game).Png([level]));
        }
    }

    /// <summary>Null for a stored level that this release cannot load.</summary>
    private static ExplainedLevel? Explain(Critic critic, Game game, string name, RatedLevel rated)
    {
        var settings = new CriticSettings { KnownWin = rated.Solution };
        using var timer = new CancellationTokenSource(Patience);
        try
        {
            return new ExplainedLevel(name, new Board(game, rated.Level), critic.Examine(rated.Level, settings, timer.Token));
        }
        catch (OperationCanceledException)
        {
            return new ExplainedLevel(name, new Board(game, rated.Level), critic.Examine(rated.Level, settings with { IsQuick = true }));
        }
        catch (VgdlException)
        {
            return null;
        }
    }
}
