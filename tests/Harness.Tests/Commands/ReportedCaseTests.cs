using System.IO.Compression;
using Harness.Display;
using LevelLab.Pictures;
using VgdlEngine.Rules;

namespace Harness.Tests.Commands;

/// <summary>The inputs in the reference folder's <c>cases/</c>, each of which stands for a file that someone really had.</summary>
internal sealed class ReportedCaseTests : CommandTest
{
    [Test]
    public void ASearchIsNotStalledByAHeap([Values("game", "game_fast")] string game, [Values("designer", "meta")] string generator)
    {
        var reply = Run(
            "generate", Case("01", game), "--generator", generator, "--evaluations", "3", "--retests", "0", "--plays", "1", "--seed", "1",
            "--out", PathOf("run"), "--json");

        Assert.That(((int)reply.Json["evaluations"], (bool)reply.Json["solvable"]), Is.EqualTo((3, true)));
    }

    [Test]
    public void PlayStopsWhenTheAgentHasGivenUpIfAsked()
    {
        string[] play = ["play", Save("coins.txt", Coins), Save("walled.txt", "wwwww\nwAwcw\nwwwww"), "--json"];

        Assert.That((int)Run(play).Json["ticks"], Is.EqualTo(2001));
        Assert.That((string)Run([.. play, "--give-up"]).Json["outcome"], Is.EqualTo("running"));
    }

    [Test]
    public void TheKeyNamesEachCharacterByWhatTellsItFromTheOthers()
    {
        var key = new LevelText(Game.Read(Case("02"))).Key(new([".lcdkeAw"]));
        var run = new LevelText(Game.Read(Outside.GridFile("run"))).Key(new([".cl"]));

        Assert.That(key, Is.EqualTo(". plank, A avatar, c crate, d gate, e exit, k key, l lava, w wall"));
        Assert.That(run, Is.EqualTo(". ground, c cliff, l lock"));
    }

    [Test]
    public void PicturesDrawAFloorOverTheHazardThatItCovers()
    {
        var game = Game.Read(Case("02"));
        var theme = new Theme(game);

        Assert.That(game.Mapping['.'].MaxBy(theme.LayerOf).Name, Is.EqualTo("plank"));
    }

    [Test]
    public void AnEndlessLineOfEpisodesIsRefusedAtALimit()
    {
        using (var writer = new StreamWriter(new GZipStream(File.Create(PathOf("big.json.gz")), CompressionLevel.Fastest)))
        {
            writer.Write("\n[" + string.Concat(Enumerable.Repeat("""{"id":"a"},""", 500_000)));
        }

        AssertRefused(
            Run("replay", "--episodes", PathOf("big.json.gz"), "--games", Scratch),
            "big.json.gz:2: the line is longer than the limit of 4 MiB");
    }

    [TestCase("EOS EOS")]
    [TestCase("ghost EOS")]
    [TestCase("EOS ghost")]
    public void AnEdgeRuleOfNoSpriteIsAnErrorInTheFirstTickAsInJava(string names)
    {
        string game = Save("game.txt", File.ReadAllText(Case("04")).Replace("EOS EOS", names));

        var played = Run("play", game, Case("04", "level"));
        Assert.That((played.Status, played.Out), Is.EqualTo((2, "")));
        Assert.That(played.Error, Does.Contain("tick 1: an EOS rule names no sprite"));

        var validated = Run("validate", game, Case("04", "level"), "--gvgai", Outside.GvgaiHome, "--json").Json;
        Assert.That(((bool)validated["agree"], (string)validated["outcome"]), Is.EqualTo((true, "error")));
    }

    [Test]
    public void APhysicsTypeIsNotCalledANumber() =>
        Assert.That(Run("check", Case("05")).Out, Does.Contain("must be GRID or CONT").And.Not.Contain("number"));

    [Test]
    public void AnotherDialectsWordIsNamedAsSuchAndNotTakenForATypo()
    {
        var reply = Run("check", Case("06"));

        Assert.That(
            reply.Out,
            Does.Not.Contain("did you mean").And
                .Match("'MarioAvatar'; it is from py-vgdl.*PlatformerAvatar").And
                .Match("'changeScore'; it is from py-vgdl.*scoreChange="));
        Assert.That(reply.Error, Does.Contain("metagen convert"));
    }

    [Test]
    public void TheOldIdiomForASpawnIsNamedAndConverted()
    {
        AssertRefused(Run("generate", Case("07")), "stood for a plain spawn, and 'metagen convert' rewrites that");

        Assert.That(Run("convert", Case("07"), "--out", PathOf("new.txt")).Status, Is.Zero);
        Assert.That(
            File.ReadAllText(PathOf("new.txt")),
            Is.EqualTo(File.ReadAllText(Case("07")).Replace("spawnIfHasMore stype=bat resource=null limit=0", "spawn stype=bat")));
    }

    [Test]
    public void ALogWithOnlyItsSeedIsReplayed()
    {
        string old = Path.ChangeExtension(Case("08", "old"), "log");
        string clean = Save("clean.log", "3 0 0 0" + File.ReadAllText(old)[1..]);

        var reply = Run("replay", Case("08"), Case("08", "level"), old);

        Assert.That((reply.Status, reply.Out, reply.Error), Is.EqualTo((0, Run("replay", Case("08"), Case("08", "level"), clean).Out, "")));
    }

    [Test]
    public void ALargeEmptyRoomIsSolvable()
    {
        string wall = new('w', 100), blank = new(' ', 97);
        string room =
            Save("room.txt", string.Join('\n', [wall, $"wA{blank}w", .. Enumerable.Repeat($"w {blank}w", 96), $"w{blank}gw", wall]));

        Assert.That((bool)Run("evaluate", Case("09"), room, "--repeats", "1", "--json").Json[0]["solvable"]);
    }

    [Test]
    public void ARuleThatIsDroppedIsSaidToBe() =>
        Assert.That(
            Run("play", Case("10"), Case("10", "level"), "--agent", "random", "--seed", "3").Error,
            Does.Match(":18: warning: .*this rule is dropped"));

    [Test]
    public void FencedFilesGiveTheResultOfTheCleanOnes()
    {
        string level = Save("level.txt", string.Join('\n', File.ReadAllLines(Case("11", "level_fenced"))[1..^1]));

        Assert.That(Run("check", Case("11", "game_fenced"), "--json").Out, Is.EqualTo(Run("check", Case("11"), "--json").Out));
        Assert.That(Run("play", Case("11", "game_fenced"), Case("11", "level_fenced")), Is.EqualTo(Run("play", Case("11"), level)));
    }

    [Test]
    public void JavaIsGivenAGameWithoutItsFence() =>
        Assert.That(Run("validate", Case("11", "game_fenced"), Case("11", "level_fenced"), "--gvgai", Outside.GvgaiHome).Status, Is.Zero);

    [Test]
    public void SolutionsAmongLevelsAreSkippedWithANote([Values("evaluate", "explain", "check")] string command)
    {
        string game = Save("coins.txt", Coins);
        string level = Save("a.txt", Corridor);
        string solution = Save("a.solution.txt", "1 1 4 1\nACTION_RIGHT\nACTION_RIGHT\n");

        var reply = Run(command, game, solution, level, "--json");

        Assert.That((reply.Status, reply.Out), Is.EqualTo((0, Run(command, game, level, "--json").Out)));
        Assert.That(reply.Error, Does.Contain("skipped 1 solution"));
        AssertRefused(Run("play", game, solution), "this is an action log, not a level");
    }

    private static string Case(string number, string file = "game") =>
        Path.Combine(Directory.GetDirectories(Path.Combine(Outside.Shared, "cases"), number + "-*").Single(), file + ".txt");
}
