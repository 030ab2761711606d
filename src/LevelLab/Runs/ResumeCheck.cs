using LevelLab.Text;
using MetaGenerator.Search;

namespace LevelLab.Runs;

/// <summary>
/// Refuses to carry on stored work with another game or other settings, which would mix results that do not belong together.
/// </summary>
internal static class ResumeCheck
{
    private static readonly (string Option, Func<StoredSettings, object?> Value)[] Options =
    [
        ("generator", settings => settings.Generator),
        ("budget", settings => settings.BudgetSeconds is { } seconds ? $"{Math.Round(seconds, 6)}s" : null),
        ("evaluations", settings => settings.Evaluations),
        ("seed", settings => settings.Seed),

        // They change the result only against the clock.
        ("threads", settings => settings.BudgetSeconds is null ? null : settings.Threads),
        ("count", settings => settings.Count),
        ("retests", settings => settings.Retests),
        ("weights", settings => Listed(settings.Weights)),
        ("plays", settings => settings.PlayTest.Plays),
        ("agent-steps", settings => settings.PlayTest.AgentSteps),
        ("weak-agent", settings => settings.PlayTest.WeakAgent),
        ("danger-rollouts", settings => settings.PlayTest.DangerRollouts),
        ("danger-length", settings => settings.PlayTest.DangerRolloutLength),
        ("population", settings => settings.Meta.PopulationSize),
        ("first-population", settings => settings.Meta.FirstPopulation),
        ("offspring", settings => settings.Meta.Offspring),
        ("levels-per-child", settings => settings.Meta.LevelsPerChild),
        ("mutation-rate", settings => settings.Meta.MutationRate),
        ("exploration", settings => settings.Meta.Exploration),
        ("difficulty", settings => settings.Design?.Difficulty),
        ("size",
            settings => settings.Design is { Width: not null } or { Height: not null }
                ? $"{settings.Design.Width}x{settings.Design.Height}"
                : null),
        ("taste", settings => settings.Design?.Taste ?? new DesignSettings().Taste),
        ("require", settings => settings.Design?.Require is { } names ? string.Join(',', names) : null),
        ("change", settings => settings.Design?.Change),
    ];

    /// <summary>The options that name files, whose content is compared.</summary>
    private static readonly (string Option, string Other, Func<StoredSettings, object?> Value)[] FileOptions =
    [
        ("like", "other example levels", settings => settings.Design?.Examples),
        ("from", "another level to start from", settings => settings.Start),
        ("keep", "another mask", settings => settings.Design?.Keep),
    ];

    public static void RequireGame(string folder, StoredGame stored, StoredGame asked)
    {
        if (!stored.HasRulesOf(asked))
        {
            string other = stored.Name == asked.Name
                ? $"another text of the game {stored.Name}"
                : $"the game {stored.Name}, not {asked.Name}";
            throw new UsageException(
                $"'{folder}' was started with {other}. Leave GAME out to carry on with the stored one, or choose another --out.");
        }
    }

    /// <summary>Compares the settings whose options are <paramref name="given"/>.</summary>
    public static void RequireSettings(string folder, StoredSettings stored, StoredSettings asked, Func<string, bool> given)
    {
        // Whether threads matter is up to the stored kind of budget.
        var sameKind = asked with { BudgetSeconds = stored.BudgetSeconds };
        var options = Options.Where(entry => given(entry.Option));
        foreach (var (option, value) in options)
        {
            RequireValue(folder, option, value(stored), value(option == "threads" ? sameKind : asked));
        }

        foreach (var (option, other, value) in FileOptions.Where(entry => given(entry.Option)))
        {
            if (Json.Line(new[] { value(stored) }) != Json.Line(new[] { value(asked) }))
            {
                throw new UsageException(
                    $"'{folder}' was started with {other}, or with none. Leave --{option} out to carry on, or choose another --out.");
            }
        }
    }

    public static void RequireValue(string folder, string option, object? stored, object? asked)
    {
        if (!Equals(stored, asked))
        {
            string then = stored is null ? $"without --{option}" : $"with --{option} {stored}, not {asked ?? "without"}";
            throw new UsageException($"'{folder}' was started {then}. Leave --{option} out to carry on, or choose another --out.");
        }
    }

    private static string Listed(StoredFactors weights) =>
        string.Join(
            ',', weights.Win, weights.Score, weights.Danger, weights.DangerRate, weights.Interaction, weights.UniqueInteraction,
            weights.Length);
}
