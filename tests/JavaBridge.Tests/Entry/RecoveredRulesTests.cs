using System.IO.Compression;
using System.Text.Json;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace JavaBridge.Tests.Entry;

/// <summary>The entry gets a loaded game and no text. What it recovers must be the same game.</summary>
internal sealed class RecoveredRulesTests
{
    [Test]
    public void EveryCorpusGameReplaysItsRecordedEpisodes()
    {
        string corpus = Path.Combine(Outside.Shared, "gvgai");
        var episodes = Episodes().ToLookup(episode => Path.GetFullPath(Path.Combine(corpus, episode.Game)));
        string[] files =
        [
            .. Directory.GetFiles(corpus, "*_lvl0.txt", SearchOption.AllDirectories)
                .Select(level => Path.GetFullPath(level.Replace("_lvl0", ""))),
        ];
        List<string> failures = [];

        foreach (string file in files)
        {
            var recovered = Recover(File.ReadAllText(file));

            // Java cannot record a game that draws from an unseeded source; there, our engine on the original text stands in.
            var expected = episodes.Contains(file) ? episodes[file] : [Record(Game.Read(file), Level.Read(file[..^4] + "_lvl0.txt"))];
            failures.AddRange(
                expected.Where(episode => !Digests(recovered, episode).SequenceEqual(episode.Digests)).Select(episode => episode.Id));
        }

        Assert.That((files.Length, files.Count(episodes.Contains)), Is.EqualTo((130, 129)));
        Assert.That(failures, Is.Empty, string.Join(' ', failures));
    }

    [Test]
    public void EveryBundledGamePlaysAsItsOriginal()
    {
        foreach (string level in Directory.GetFiles(Path.Combine(Outside.Repository, "games"), "*_lvl0.txt"))
        {
            var original = Game.Read(level.Replace("_lvl0", ""));
            var episode = Record(original, Level.Read(level));

            Assert.That(Digests(Recover(original.Text), episode), Is.EqualTo(episode.Digests), original.Name);
        }
    }

    [Test]
    public void LinesKeepTheirParametersPartnersAndOrder()
    {
        string[] rules =
        [
            "avatar TIME > subtractHealthPoints repeating=True timer=7",
            "coin EOS > wrapAround offset=0.5",
            "avatar coin > changeResource resource=coin scoreChange=-3 value=2",
            "avatar ghost > bounceForward repeat=3",
            "avatar coin ghost wall > wallStop",
            "avatar coin > addTimer ftype=killAll stype=ghost timer=5",
        ];
        string text = Toy.Coins[..Toy.Coins.IndexOf("        avatar wall", StringComparison.Ordinal)]
            + string.Concat(rules.Select(rule => $"        {rule}\n"));

        var lines = Recover(text).Text.Split('\n')
            .Select(line => line.Trim())
            .SkipWhile(line => line != "InteractionSet")
            .Skip(1)
            .TakeWhile(line => line != "TerminationSet");

        Assert.That(lines, Is.EqualTo(rules));
    }

    private static Game Recover(string text) => Game.Parse(RealJava.Jvm.RecoverRules(text), "recovered");

    private static RecordedPlay Record(Game game, Level level)
    {
        var play = Referee.Play(new Board(game, level), 1, AgentCatalog.Create("random", 1), new PlayOptions { MaxTicks = 300 });
        var episode = new RecordedPlay(game.Name, game.File, [.. level.Rows], 1, GameActions.ToLetters(play.Actions), []);
        return episode with { Digests = [.. Digests(game, episode)] };
    }

    private static IEnumerable<string> Digests(Game game, RecordedPlay episode)
    {
        var state = new Board(game, new Level(episode.Level)).Start(episode.Seed);
        yield return state.Digest();
        foreach (var action in Toy.Actions(episode.Actions).TakeWhile(_ => !state.IsOver))
        {
            state.Step(action);
            yield return state.Digest();
        }
    }

    private static IEnumerable<RecordedPlay> Episodes()
    {
        using var reader = new StreamReader(
            new GZipStream(File.OpenRead(Path.Combine(Outside.Shared, "reference", "episodes.jsonl.gz")), CompressionMode.Decompress));
        while (reader.ReadLine() is { } line)
        {
            yield return JsonSerializer.Deserialize<RecordedPlay>(line, JsonSerializerOptions.Web);
        }
    }

    private sealed record RecordedPlay(string Id, string Game, string[] Level, int Seed, string Actions, string[] Digests);
}
