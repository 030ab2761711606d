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
        Assert.That(Vault.Analysis.Surprises.Select(type => type.Name), Is.EqualTo(new[] { "ghost" }));
    }

    [Test]
    public void KnowsWhenSurvivingIsEnough() =>
        Assert.That((Toys.Haunt.Analysis.WinsByWaiting, Vault.Analysis.WinsByWaiting), Is.EqualTo((true, false)));

    [Test]
    public void AGateCostsTwoHappeningsWithoutTheKeyAndOneWithIt()
    {
        int gate = Vault.Type("gate").Id;

        Assert.That(AgendaOf(Vault, 0, "avatar", "exit", "gate", "key").Outlook.ToRemove[gate], Is.EqualTo(2));
        Assert.That(AgendaOf(Vault, 1, "avatar", "exit", "gate").Outlook.ToRemove[gate], Is.EqualTo(1));
        Assert.That(AgendaOf(Vault, 0, "avatar", "exit", "gate").Outlook.ToRemove[gate], Is.EqualTo(Outlook.Never));
    }

    [Test]
    public void TheExitComesFirstThenTheKeyThenTheCoin() =>
        Assert.That(AgendaOf(Vault, 0, "avatar", "exit", "gate", "key", "coin").Errands.Select(errand => errand.Target.Name), Is.EqualTo(new[] { "exit", "key", "coin" }));

    [Test]
    public void ACrateIsToBeBroughtToAPit() =>
        Assert.That(AgendaOf(Toys.Crates, 0, "avatar", "crate", "pit").Errands, Is.EqualTo(new[] { new Errand(Toys.Crates.Type("crate"), Toys.Crates.Type("pit"), 0) }));

    [Test]
    public void TheSnowmanIsBuiltFromTheBottomUp()
    {
        Game game = Game.Read(Outside.GridFile("thesnowman"));

        Agenda agenda = AgendaOf(game, 0, "avatar", "base", "body", "chest", "head");

        // Body on base and chest on body come before the head, which is the one that counts.
        Assert.That(agenda.Stages, Is.EqualTo(new[] { 2 }));
        Assert.That(agenda.Errands.Where(errand => errand.Detour == 0), Is.EqualTo(new[] { new Errand(game.Type("body"), game.Type("base"), 0) }));
    }

    [Test]
    public void AGameWithTooMuchToListIsAnalysedInPartAndSaysSo()
    {
        string kinds = string.Concat(Enumerable.Range(0, 300).Select(i => $"            kind{i} >\n"));
        Game game = Game.Parse($"BasicGame\n    SpriteSet\n        thing > Passive\n{kinds}    InteractionSet\n        thing thing > transformToRandomChild stype=thing\n", "many.txt");

        Assert.That((game.Analysis.IsComplete, Vault.Analysis.IsComplete), Is.EqualTo((false, true)));
    }

    private static Agenda AgendaOf(Game game, int ofEachResource, params string[] present) => new(
        game,
        new Inventory([.. game.Types.Select(type => present.Contains(type.Name) ? 1 : 0)], [.. game.Resources.Select(_ => ofEachResource)]),
        game.Type("avatar"));
}
