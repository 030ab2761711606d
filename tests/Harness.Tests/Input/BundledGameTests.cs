using Harness.Input;
using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Tests.Input;

internal sealed class BundledGameTests : CommandTest
{
    // Replays action logs as a user of the framework would; replayGame throws unless the end matches the log's first line.
    private const string JavaReplayer = """
        public class Replayer {
            public static void main(String[] files) {
                for (int i = 0; i < files.length; i += 3) tracks.ArcadeMachine.replayGame(files[i], files[i + 1], false, files[i + 2]);
            }
        }
        """;

    /// <summary>A winning play of each level on seed 1, and the score that the Java framework gives it.</summary>
    private static readonly Dictionary<string, (string Letters, int Score)> Wins = new()
    {
        ["archery_lvl0"] = ("DDDRRRRRRRDDDDRNNSUNUURSUUUURSLLN", 13),
        ["archery_lvl1"] = ("RUUDDRSUUURRRRUSUUUURRLSRRNRSDDRRSDDDDUSNRRRRRRDSN", 21),
        ["butterflies_lvl0"] = ("UUUUURRRRRDRRUURDDD", 9),
        ["butterflies_lvl1"] = ("UULUUNURRRRRRUUDDLLLLLLLLLLLDDLD", 9),
        ["freeway_lvl0"] = ("LLLLUNUUUUUUURRRRRDDDRDDDRDRRDUUUUUUUUR", 12),
        ["freeway_lvl1"] = ("UULUUURDRRRRRRDDDDRLLULULLLLLLDLLLLDUUUUUUUURRRDRRNRURRRDRDRRRURU", 18),
        ["lighthouse_lvl0"] = ("RDDDDRRDRUURRRRRURURDRDDDDDLULLLULL", 11),
        ["lighthouse_lvl1"] = ("DDDNDDDURURRRRRURRUUNLLRDDLDDRRDRDDDLLDURRRDD", 11),
        ["snowman_lvl0"] = ("RRRRURDLLDLLDDRRRDRUU", 10),
        ["snowman_lvl1"] = ("UULUUURDLDRRRRDRUDLNUNURDLDDDRUUULUR", 10),
        ["thinice_lvl0"] = ("RDDDDRDRRUURRRUUURDRDDR", 8),
        ["thinice_lvl1"] = ("RDRRRRRLUUUUDDRRRRRDDUURUUUURLLLLLLLLLLLL", 10),
    };

    private static IEnumerable<string> Levels => BundledGames.Files.Except(BundledGames.Names);

    [Test]
    public void EveryFileOfTheGamesFolderIsBundled()
    {
        Assert.That(
            BundledGames.Files,
            Is.EquivalentTo(
                Directory.GetFiles(Path.Combine(Outside.Repository, "games"), "*.txt").Select(Path.GetFileNameWithoutExtension)));
        Assert.That(BundledGames.Names, Is.SupersetOf(new[] { "butterflies", "freeway", "snowman" }).And.Count.AtLeast(6));
        Assert.That(Levels, Is.SupersetOf(BundledGames.Names.SelectMany(name => new[] { name + "_lvl0", name + "_lvl1" })));
    }

    [TestCaseSource(nameof(Levels))]
    public void ALevelLoadsWithoutWarningsAndCanBeWon(string level)
    {
        var reply = Run("replay", GameOf(level), level, LogOf(level), "--json");

        Assert.That(((string)reply.Json["outcome"], reply.Error), Is.EqualTo(("win", "")));
    }

    [TestCaseSource(nameof(Levels))]
    public void ALevelIsNotWonByWaiting(string level) =>
        Assert.That((string)Run("play", GameOf(level), level, "--agent", "donothing", "--json").Json["outcome"], Is.EqualTo("loss"));

    [Test]
    public void ASnowmanLevelWithoutAPlinthIsNotWon() =>
        Assert.That(
            (string)Run("play", "snowman", Save("level.txt", "wAo.w\n"), "--agent", "donothing", "--json").Json["outcome"],
            Is.EqualTo("loss"));

    /// <summary>A slow sprite that only reverses at a wall does so again on every tick that it waits there, and passes through.</summary>
    [TestCase("archery", "pendulum")]
    [TestCase("butterflies", "wasp")]
    [TestCase("thinice", "seal")]
    public void PatrolsTurnBackAtWalls(string game, string patrol)
    {
        var loader = new Loader(TextWriter.Null);
        var board = loader.Board(loader.Game(game), game + "_lvl1");
        var state = board.Start(1);
        var visited = new HashSet<(int X, int Y)>();

        while (!state.IsOver && state.Ticks < 100)
        {
            state.Step(GameAction.Nil);
            visited.UnionWith(state.Sprites()
                .Where(sprite => sprite.Type.Name == patrol)
                .Select(sprite => (sprite.X / board.TileSize, sprite.Y / board.TileSize)));
        }

        Assert.That(visited.Select(tile => board.Level.Rows[tile.Y][tile.X]).ToList(), Has.Count.AtLeast(3).And.No.Member('w'));
    }

    /// <summary>The framework's replayer spends 40 ms on every tick, so this takes the first level of each game only.</summary>
    [Test]
    public void TheJavaFrameworkReplaysTheWins()
    {
        string[] java = ["-Djava.awt.headless=true", "-cp", Outside.GvgaiClasses, Save("Replayer.java", JavaReplayer)];
        var files = BundledGames.Names.SelectMany(game => new[] { FileOf(game), FileOf(game + "_lvl0"), LogOf(game + "_lvl0") });

        using var replayer = new ChildProcess(Outside.GvgaiHome, "java", [.. java, .. files]);
        var reply = replayer.Finish();

        Assert.That(reply.Status, Is.Zero, reply.Error);
        Assert.That(reply.Out.Split('\n').Count(line => line.Contains("Player0:1,")), Is.EqualTo(BundledGames.Names.Count), reply.Out);
    }

    private static string GameOf(string level) => level[..level.IndexOf("_lvl", StringComparison.Ordinal)];

    private static string FileOf(string name) => Path.Combine(Outside.Repository, "games", name + ".txt");

    private string LogOf(string level)
    {
        var (letters, score) = Wins[level];
        GameAction[] actions =
            [.. letters.Select(letter => GameActions.TryParse(letter, out var action) ? action : throw new FormatException(letters))];
        return Save(level + ".log", ActionLog.From(new Playthrough(1, actions, Outcome.Win, score)).ToString());
    }
}
