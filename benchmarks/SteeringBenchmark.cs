using CommandLine;
using LevelLab.Text;
using MathNet.Numerics.Statistics;
using MetaGenerator.Criticism;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace Benchmarks;

[Verb("steering",
    HelpText = "How often the designer does what it is steered to, from each game's first level, as critiques on fresh seeds see it.")]
internal sealed class SteeringBenchmark : IBenchmark
{
    /// <summary>The critiques of each level, on seeds that the search did not have.</summary>
    private const int Critiques = 4;

    [Value(0, MetaName = "GAME|DIR...", Min = 1)]
    public IEnumerable<string> Paths { get; set; } = [];

    [Option("jobs", Separator = ',', Default = new[] { "improve", "repair", "vary", "easier", "harder", "redesign", "require" })]
    public IEnumerable<string> Jobs { get; set; } = [];

    [Option("seconds", Default = 5.0)]
    public double Seconds { get; set; }

    [Option("seed", Default = 1)]
    public int Seed { get; set; }

    [Option("out", HelpText = "A folder for the levels, as JOB/GAME_lvl0.txt.")]
    public string? Out { get; set; }

    public void Run()
    {
        Game[] games = Corpus.Games(Paths);
        MarkdownTable.Header(
            "job", "games", "won", "said to be done", "confirmed", "median tiles changed", "median change in merit", "in difficulty");
        foreach (string job in Jobs)
        {
            List<SteeredRun> trials = [];
            Cores.ForEach(games, game =>
            {
                if (Try(job, game) is { } trial)
                {
                    lock (trials)
                    {
                        trials.Add(trial);
                    }
                }
            });
            SteeredRun[] done = [.. trials.Where(trial => trial.IsClaimed)];
            string Median(Func<SteeredRun, double?> figure, string format) =>
                done.Select(figure).OfType<double>().ToArray() is { Length: > 0 } some ? some.Median().ToString(format, null) : "";
            MarkdownTable.Row(
                job, $"{trials.Count}", $"{trials.Count(trial => trial.IsWon)}", $"{done.Length}",
                $"{done.Count(trial => trial.IsConfirmed)}",
                Median(trial => trial.Changes, "0"), Median(trial => trial.Merit, "+0.00;-0.00"),
                Median(trial => trial.Difficulty, "+0.00;-0.00"));
        }
    }

    private static Critique[] Examine(Game game, Level level, Playthrough? known) =>
        [
            .. Enumerable.Range(1, Critiques)
                .Select(seed => new Critic(game).Examine(level, new CriticSettings { Seed = seed, KnownWin = known })),
        ];

    /// <summary>The level without a tool that it needs, or else with its avatar walled in.</summary>
    private static Level Broken(Game game, Level level, Critique critique)
    {
        char[] tiles = [.. string.Concat(level.Rows)];
        bool Has(char symbol, Func<SpriteType, bool> picked) => game.Mapping.GetValueOrDefault(symbol, []).Any(picked);
        SpriteType? tool = critique.Mechanics.FirstOrDefault(finding =>
            finding
                is
            {
                Status: MechanicStatus.Needed, Mechanic:
                {
                    Kind: MechanicKind.Tool, Role: SpriteRole.Item or SpriteRole.Switch
                    or SpriteRole.Pushable
                }
            })?.Mechanic.Sprite;
        char floor = tiles.Where(symbol => symbol != 'w').CountBy(symbol => symbol).MaxBy(kind => kind.Value).Key;
        int start = Array.FindIndex(tiles, symbol => Has(symbol, type => type.IsAvatar));
        char Changed(char symbol, int tile) => tool is not null ? Has(symbol, type => type == tool) ? floor : symbol
            : Math.Abs(tile - start) is var apart && (apart == 1 || apart == level.Width) ? 'w' : symbol;
        return new Level(tiles.Select(Changed).Chunk(level.Width).Select(row => new string(row)));
    }

    private static TileMask LeftHalf(Level level) =>
        TileMask.Parse(string.Join('\n', level.Rows.Select(row => new string('x', row.Length / 2).PadRight(row.Length, '.'))), "mask");

    /// <summary>
    /// Null where the job does not apply: the level is not won to begin with, is still won when broken, or the game has nothing to require
    /// but its goal.
    /// </summary>
    private SteeredRun? Try(string job, Game game)
    {
        if (job == "require")
        {
            return TryRequiring(game);
        }

        Revision revision = EnumName.Parse<Revision>(job);
        Level own = Corpus.LevelOf(game, 0);
        Critique first = new Critic(game).Examine(own);
        Level from = revision == Revision.Repair && first.Solution is not null ? Broken(game, own, first) : own;
        if (first.Solution is null
            || (revision == Revision.Repair && new Critic(game).Examine(from, new CriticSettings { IsQuick = true }).Solution is not null))
        {
            return null;
        }

        (RatedLevel best, bool isClaimed) =
            Search(job, game, from, new DesignSettings
            {
                Revision = revision,
                Keep = revision == Revision.Redesign ? LeftHalf(from) : null,
            });
        if (best.Solution is null)
        {
            return new SteeredRun(IsWon: false, IsClaimed: false, IsConfirmed: false);
        }

        Critique[] before = Examine(game, own, first.Solution);
        Critique[] after = Examine(game, best.Level, best.Solution);
        double merit = after.Average(critique => critique.Merit) - before.Average(critique => critique.Merit);
        double? difficulty = after.Average(critique => critique.Difficulty) - before.Average(critique => critique.Difficulty);
        int changes = string.Concat(from.Rows).Zip(string.Concat(best.Level.Rows)).Count(pair => pair.First != pair.Second);
        bool isConfirmed = revision switch
        {
            Revision.Improve => merit > 0,
            Revision.Easier => difficulty < 0,
            Revision.Harder => difficulty > 0,
            _ => true,
        };
        return new SteeredRun(
            IsWon: true, isClaimed && changes > 0, isConfirmed)
        { Changes = changes, Merit = merit, Difficulty = difficulty };
    }

    /// <summary>A sprite drawn at random is confirmed if most critiques find it needed.</summary>
    private SteeredRun? TryRequiring(Game game)
    {
        IReadOnlyList<string> requirable = LevelSearch.RequirableSprites(game);
        Mechanic[] choices =
            [
                .. GameModel.Of(game).Mechanics
                    .Where(mechanic => !mechanic.IsGoal && mechanic.Kind != MechanicKind.Reward && requirable.Contains(mechanic.Name)),
            ];
        if (choices.Length == 0)
        {
            return null;
        }

        Mechanic required = choices[new Random(Seed + game.Text.Length).Next(choices.Length)];
        (RatedLevel best, bool isClaimed) = Search("require", game, from: null, new DesignSettings { Required = [required.Name] });
        bool IsNeeded(Critique critique) =>
            critique.Mechanics.Any(finding => finding.Mechanic == required && finding.Status == MechanicStatus.Needed);
        return new SteeredRun(
            best.Solution is not null, isClaimed, isClaimed && 2 * Examine(game, best.Level, best.Solution).Count(IsNeeded) > Critiques);
    }

    private (RatedLevel Best, bool IsClaimed) Search(string job, Game game, Level? from, DesignSettings design)
    {
        var settings =
            new SearchSettings
            {
                Generator = LevelSearch.Designer,
                Budget = TimeSpan.FromSeconds(Seconds),
                Threads = 1,
                Seed = Seed,
                From = from,
                Design = design,
            };
        SearchResult result = new LevelSearch(game, settings).Run();
        RatedLevel best = result.Levels[0];
        if (Out is not null)
        {
            File.WriteAllText(
                Path.Combine(Directory.CreateDirectory(Path.Combine(Out, job)).FullName, $"{game.Name}_lvl0.txt"), best.Level.ToString());
        }

        return (best, best.Solution is not null && result.Shortfalls.Count == 0);
    }

    private sealed record SteeredRun(bool IsWon, bool IsClaimed, bool IsConfirmed)
    {
        public double? Changes { get; init; }

        public double? Merit { get; init; }

        public double? Difficulty { get; init; }
    }
}
