using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace MetaGenerator.Tests.Search;

internal sealed class DiagnosisTests
{
    private const string Vault = """
        BasicGame
            SpriteSet
                key > Resource limit=1
                chest > Immovable
                stove > SpawnPoint stype=smoke
                smoke > Immovable
            LevelMapping
                k > key
                c > chest
                s > stove
            InteractionSet
                avatar wall > stepBack
                key avatar > collectResource
                chest avatar > killIfOtherHasMore resource=key limit=1
            TerminationSet
                SpriteCounter stype=chest win=True
        """;

    [TestCase("win=True", "win=False", "The rules have no win: no termination")]
    [TestCase("SpriteCounter stype=chest", "Timeout limit=5000", "over before the Timeout on line 16")]
    [TestCase("killIfOtherHasMore resource=key limit=1", "stepBack", "no rule that can run removes 'chest', which line 16 counts")]
    [TestCase("k > key", "", "A win needs 'key', which no character places")]
    [TestCase("c > chest", "", "counts 'chest', which no character places, so every level is won at once")]
    public void TheRulesAreBlamedAfterARealSearch(string original, string changed, string cause)
    {
        var game = Game.Parse(Vault.Replace(original, changed), "vault");

        SearchResult result =
            new LevelSearch(game, new SearchSettings { Generator = "designer", Evaluations = 2, Retests = 0, Threads = 1 }).Run();

        Assert.That(Diagnosis.Of(game, result.Levels, result.Evaluations), Does.Contain(cause).And.Not.Contain("Try a larger budget"));
    }

    [TestCase("wAskcw", 9, "'smoke' breeds without limit")]
    [TestCase("wAwkcw", 0, "Raise the budget")]
    [TestCase("wAwkcw", 9, "no agent found one in the 9 levels tried. Try a larger budget")]
    public void OtherwiseTheLevelOrTheBudgetIs(string row, int evaluations, string cause) =>
        Assert.That(
            Diagnosis.Of(Game.Parse(Vault, "vault"), [new RatedLevel { Level = new Level([row]) }], evaluations), Does.Contain(cause));

    [Test]
    public void NoGameOfTheFrameworkThatCanBeWonIsBlamed()
    {
        var blamed =
            from level in Directory.GetFiles(Path.Combine(Outside.Shared, "gvgai"), "*_lvl0.txt", SearchOption.AllDirectories)
            let game = Game.Read(level.Replace("_lvl0", ""))
            where game.Terminations.Any(ending => ending.Wins)
            select Diagnosis.Of(game, [], 0) + game.Name;

        Assert.That(blamed.Where(cause => !cause.Contains("Raise the budget")), Is.Empty);
    }
}
