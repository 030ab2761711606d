using System.Globalization;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;
using VgdlEngine.Tests.Simulation.Mechanics;

namespace VgdlEngine.Tests.Simulation.Java;

/// <summary>
/// Plays in both engines side by side. <c>METAGEN_EPISODES</c> and <c>METAGEN_RANDOM_GAMES</c> set how many plays,
/// <c>METAGEN_FIRST_SEED</c> which, and <c>METAGEN_RECORD=1</c> rewrites the tiny games' recordings.
/// </summary>
internal sealed class JavaTests : IDisposable
{
    private const int SpritesInRandomGames = 350;
    private Framework _java;

    [OneTimeSetUp]
    public void StartJava() => _java = new Framework();

    public void Dispose() => _java?.Dispose();

    [Test]
    public void TheTablesHaveWhatTheFrameworkRegisters() =>
        Assert.That(Tables.All.Select(entry => entry.Key), Is.EquivalentTo(_java.Names()));

    [Test]
    public void TheTinyGamesRecordWhatJavaDoes()
    {
        foreach (string file in TinyGame.Files)
        {
            TinyGame[] fresh = [.. TinyGame.Read(file).Select(game => game.With(_java.Record(game.Play)))];
            if (Setting("METAGEN_RECORD", 0) == 1)
                TinyGame.Write(file, fresh);

            Assert.That(TinyGame.Read(file).Select(game => game.ToString()), Is.EqualTo(fresh.Select(game => game.ToString())), file);
        }
    }

    [Test]
    public void FreshEpisodesOfTheCorpusMatch()
    {
        string[] corpus = [.. Sources.Corpus().Where(game => Path.GetFileName(game) != "mario.txt")];
        var tally = new Tally();
        foreach (int seed in Seeds("METAGEN_EPISODES", corpus.Length))
        {
            string game = corpus[seed % corpus.Length];
            Play play = Episode(game, new Random(seed)).Within(1500);
            JavaRecording recording = tally.Count(_java.Record(play));
            if (play.Against(recording) is { } difference)
            {
                tally.Differences.Add(
                    $"{Path.GetFileName(game)} with seed {seed} differs after {difference.Ticks} ticks: {difference.Ours}");
            }
        }

        tally.Conclude();
    }

    [Test]
    public void RandomGamesMatch()
    {
        var tally = new Tally();
        foreach (int seed in Seeds("METAGEN_RANDOM_GAMES", 100).TakeWhile(_ => tally.Differences.Count < 12))
        {
            TinyGame game = RandomGames.Make(seed);
            Play play = game.Play.Within(SpritesInRandomGames);
            try
            {
                if (play.Against(tally.Count(_java.Record(play))) is not null)
                    tally.Differences.Add(new Shrinker(_java, SpritesInRandomGames).Explain(game));
            }
            catch (TimeoutException)
            {
                tally.Differences.Add($"Java does not finish this game, or one cut from it:\n{game}");
                break;
            }
        }

        tally.Conclude();
    }

    private static int Setting(string variable, int fallback) =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : fallback;

    private static IEnumerable<int> Seeds(string variable, int count) =>
        Enumerable.Range(Setting("METAGEN_FIRST_SEED", 0), Setting(variable, count));

    /// <summary>
    /// Mostly a short random play of a random level. One in ten is on a shipped level, one in twenty the expert's, one in a hundred long.
    /// </summary>
    private static Play Episode(string file, Random random)
    {
        Game game = Game.Read(file);
        string[] rows = random.Next(10) == 0 ? RandomPlays.Shipped(file, random) : RandomPlays.Level(game, random);
        int kind = random.Next(100);
        var play = new Play(
            File.ReadAllText(file),
            rows,
            random.Next(int.MinValue, int.MaxValue),
            RandomPlays.Actions(random, kind == 0 ? 2001 : random.Next(20, 120)));
        return kind >= 95 && play.Start(out _) is { } state ? play with { Actions = ExpertActions(state, random.Next()) + "N" } : play;
    }

    private static string ExpertActions(State state, int seed)
    {
        IAgent expert = AgentCatalog.Create("expert", seed, stepsPerTick: 500);
        var actions = new List<GameAction>();
        while (!state.IsOver && actions.Count < 200)
        {
            actions.Add(expert.Act(state.Clone()));
            state.Step(actions[^1]);
        }

        return GameActions.ToLetters(actions);
    }

    private sealed class Tally
    {
        private readonly SortedDictionary<string, int> _endings = new(StringComparer.Ordinal);
        private long _ticks;

        public List<string> Differences { get; } = [];

        public JavaRecording Count(JavaRecording recording)
        {
            string ending = recording.Thrown.Length > 0 ? recording.Thrown : recording.Last.Split('|')[0];
            _endings[ending] = _endings.GetValueOrDefault(ending) + 1;
            _ticks += Math.Max(0, recording.Digests.Length - 1);
            return recording;
        }

        public void Conclude()
        {
            TestContext.Out.WriteLine($"{_endings.Values.Sum()} plays, {_ticks} ticks: "
                + $"{string.Join(", ", _endings.Select(ending => $"{ending.Value} {ending.Key}"))}");
            Assert.That(Differences.Count, Is.Zero, string.Join('\n', Differences));
        }
    }
}
