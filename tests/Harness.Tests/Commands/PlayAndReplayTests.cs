namespace Harness.Tests.Commands;

internal sealed class PlayAndReplayTests : CommandTest
{
    private string _game;
    private string _level;

    [SetUp]
    public void SaveGame()
    {
        _game = Save("coins.txt", Coins);
        _level = Save("corridor.txt", Corridor);
    }

    [Test]
    public void TheExpertWalksDownTheCorridor() =>
        Assert.That(
            Run("play", _game, _level, "--json").Out, Is.EqualTo("""{"outcome":"win","score":4,"ticks":2,"actions":"RR"}""" + "\n"));

    [Test]
    public void TheSeedDecidesARandomPlay()
    {
        string Play(string seed) => Run("play", "butterflies", "butterflies_lvl0", "--agent", "random", "--seed", seed).Out;

        Assert.That(Play("-5"), Is.EqualTo(Play("-5")).And.Not.EqualTo(Play("6")));
    }

    [Test]
    public void ASavedPlayReplaysToTheSameEnd()
    {
        var played = Run("play", "butterflies", "butterflies_lvl0", "--agent", "random", "--seed", "9", "--out", PathOf("log.txt"));

        var replayed = Run("replay", "butterflies", "butterflies_lvl0", PathOf("log.txt"));

        Assert.That(replayed, Is.EqualTo(new Reply(0, played.Out.Split('\n')[0] + "\n", "")));
    }

    [Test]
    public void PlayOverwritesNoFile()
    {
        AssertRefused(Run("play", _game, _level, "--out", _level), "exists already");
        Assert.That(File.ReadAllText(_level), Is.EqualTo(Corridor));
    }

    [TestCase("1 1 4.0 1\nACTION_RIGHT\nACTION_RIGHT\n", 0, """{"outcome":"win","score":4,"ticks":2}""", false)]
    [TestCase("1 0 -1 0\nACTION_LEFT\n", 0, """{"outcome":"loss","score":-1,"ticks":1}""", false)]
    [TestCase("1 1 9 2\nACTION_RIGHT\nACTION_RIGHT\nACTION_UP\n", 0, """{"outcome":"win","score":4,"ticks":2}""", true)]
    [TestCase("1 1 4 1\nACTION_RIGHT\n", 1, """{"outcome":"running","score":2,"ticks":1}""", true)]
    [TestCase("1 1 4 1\nACTION_LEFT\nACTION_RIGHT\n", 1, """{"outcome":"loss","score":-1,"ticks":1}""", true)]
    public void ReplayReportsWhatHappenedAndChecksTheClaim(string log, int status, string json, bool warns)
    {
        var reply = Run("replay", _game, _level, Save("log.txt", log), "--json");

        Assert.That(
            (reply.Status, reply.Out.TrimEnd(), reply.Error.Contains("warning: the log records")), Is.EqualTo((status, json, warns)));
    }

    [Test]
    public void ABadLogIsNamedWithItsLine() =>
        AssertRefused(Run("replay", _game, _level, Save("log.txt", "1 1 4 1\nRIGHT\n")), "log.txt:2: error: 'RIGHT'");

    [Test]
    public void ALevelSavedByAGvgaiGeneratorBringsItsOwnMapping()
    {
        string saved =
            Save("saved.txt", "LevelMapping\n    1 > wall \n    2 > avatar \n    3 > coin \n\nLevelDescription\n1111\n1231\n1111");

        Assert.That(Run("play", _game, saved).Out, Is.EqualTo("win with score 2 after 1 tick\nR\n"));
    }
}
