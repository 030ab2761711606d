using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Tests.Agents;

namespace VgdlEngine.Tests.Rules.Analysis;

internal sealed class GameAnalysisTests
{
    private static readonly Game Vault = Toys.Vault;

    [TestCase("wall", "Blocks")]
    [TestCase("gate", "Blocks")]
    [TestCase("lava", "Kills")]
    [TestCase("ghost", "Kills")]
    [TestCase("coin", "None")]
    public void KnowsWhatEachSpriteDoesToTheAvatar(string name, string reaction) =>
        Assert.That(Vault.Analysis.Between(Vault.Type("avatar"), Vault.Type(name)).ToString(), Is.EqualTo(reaction));

    [Test]
    public void TellsAThreatThatMovesAtRandomFromOneThatLiesStill()
    {
        Assert.That(Vault.Analysis.Threats.Select(type => type.Name), Is.EquivalentTo(new[] { "lava", "ghost" }));
        Assert.That(Vault.Analysis.RandomThreats.Select(type => type.Name), Is.EqualTo(new[] { "ghost" }));
    }

    [Test]
    public void KnowsWhenSurvivingIsEnough() =>
        Assert.That((Toys.Haunt.Analysis.WinsByWaiting, Vault.Analysis.WinsByWaiting), Is.EqualTo((true, false)));

    [Test]
    public void AGateCostsTwoTransitionsWithoutTheKeyAndOneWithIt()
    {
        int gate = Vault.Type("gate").Id;

        Assert.That(RelaxedPlanOf(Vault, 0, "avatar", "exit", "gate", "key").AdditiveHeuristic.ToRemove[gate], Is.EqualTo(2));
        Assert.That(RelaxedPlanOf(Vault, 1, "avatar", "exit", "gate").AdditiveHeuristic.ToRemove[gate], Is.EqualTo(1));
        Assert.That(
            RelaxedPlanOf(Vault, 0, "avatar", "exit", "gate").AdditiveHeuristic.ToRemove[gate], Is.EqualTo(AdditiveHeuristic.Never));
    }

    [Test]
    public void TheExitComesFirstThenTheKeyThenTheCoin() =>
        Assert.That(
            RelaxedPlanOf(Vault, 0, "avatar", "exit", "gate", "key", "coin").Subgoals.Select(subgoal => subgoal.Target.Name),
            Is.EqualTo(new[] { "exit", "key", "coin" }));

    [Test]
    public void ACrateIsToBeBroughtToAPit() =>
        Assert.That(
            RelaxedPlanOf(Toys.Crates, 0, "avatar", "crate", "pit").Subgoals,
            Is.EqualTo(new[] { new Subgoal(Toys.Crates.Type("crate"), Toys.Crates.Type("pit"), 0) }));

    [Test]
    public void TheSnowmanIsBuiltFromTheBottomUp()
    {
        Game game = Game.Read(Outside.GridFile("thesnowman"));

        RelaxedPlan relaxedPlan = RelaxedPlanOf(game, 0, "avatar", "base", "body", "chest", "head");

        // Body on base and chest on body come before the head, which is the one that counts.
        Assert.That(relaxedPlan.Stages, Is.EqualTo(new[] { 2 }));
        Assert.That(
            relaxedPlan.Subgoals.Where(subgoal => subgoal.Detour == 0),
            Is.EqualTo(new[] { new Subgoal(game.Type("body"), game.Type("base"), 0) }));
    }

    [Test]
    public void AGameWithTooMuchToListIsAnalysedInPartAndSaysSo()
    {
        string kinds = string.Concat(Enumerable.Range(0, 300).Select(i => $"            kind{i} >\n"));
        Game game = Game.Parse(
            $"BasicGame\n    SpriteSet\n        thing > Passive\n{kinds}    InteractionSet\n        "
            + "thing thing > transformToRandomChild stype=thing\n",
            "many.txt");

        Assert.That((game.Analysis.IsComplete, Vault.Analysis.IsComplete), Is.EqualTo((false, true)));
    }

    private static RelaxedPlan RelaxedPlanOf(Game game, int ofEachResource, params string[] present) => new(
        game,
        new Inventory([.. game.Types.Select(type => present.Contains(type.Name) ? 1 : 0)], [.. game.Resources.Select(_ => ofEachResource)]),
        game.Type("avatar"));
}
