using MetaGenerator.Generators.Design;

namespace MetaGenerator.Tests.Generators.Design;

internal sealed class GameProfileTests
{
    private static readonly GameProfile Castle = DesignGames.Castle.GameProfile();

    [Test]
    public void EveryCharacterGetsTheRoleThatTheRulesGiveIt() => Assert.That(
        Castle.Parts.Select(part => $"{part.Symbol} {part.Role}"),
        Is.EquivalentTo(new[] { "e Goal", "x Hazard", "k Item", "l Gate", "c Pushable", "g Item", "r Enemy", "b Missile", "s Spawner" }));

    [Test]
    public void TheFloorIsWhatLiesUnderTheAvatarWhateverItIsCalled() =>
        Assert.That(
            (Castle.Avatar.Symbol, Castle.Surfaces.Ground, Castle.Surfaces.Wall, Castle.NeedsFrame),
            Is.EqualTo(('@', '_', (char?)'w', true)));

    [Test]
    public void ALockKnowsItsKey() => Assert.That(Castle.PartOf('l').Keys.Select(part => part.Symbol), Is.EqualTo("k".ToCharArray()));

    [Test]
    public void ASpawnerIsAsHarmfulAsWhatItMakesAndHeadsTheSameWay()
    {
        Assert.That((Castle.PartOf('s').Hurts, Castle.PartOf('s').Heading), Is.EqualTo((true, new Cell(-1, 0))));
        Assert.That(Castle.Parts.Where(part => part.IsSpawned).Select(part => part.Symbol), Is.EqualTo("b".ToCharArray()));
    }

    [Test]
    public void QuotasFollowFromTheTerminationsAndFromWhatAGoalCosts()
    {
        GameProfile profile = TinyGames.Parse("""
            BasicGame
                SpriteSet
                    shrine > Immovable
                    pearl > Resource limit=20 value=2
                    lamb > Immovable
                    avatar > MovingAvatar
                LevelMapping
                    s > shrine
                    p > pearl
                    l > lamb
                InteractionSet
                    avatar wall > stepBack
                    pearl avatar > collectResource
                    shrine avatar > killIfOtherHasMore resource=pearl limit=7
                TerminationSet
                    SpriteCounter stype=lamb limit=2 win=False
                    SpriteCounter stype=shrine limit=0 win=True
            """).GameProfile();
        Assert.That(
            profile.Minimums.Quotas.GroupBy(quota => quota.Parts.Single().Symbol)
                .Select(quotas => (quotas.Key, quotas.Max(quota => quota.Least))),
            Is.EquivalentTo(new[] { ('l', 3), ('s', 1), ('p', 4) }));
    }

    [Test]
    public void ARaftStandsOnWaterThoughOnlyTheWaterHasGroundBelowIt()
    {
        GameProfile profile = TinyGames.Parse("""
            BasicGame
                SpriteSet
                    soil > Immovable
                    river > Immovable
                    berry > Immovable
                    raft > Missile orientation=LEFT
                    avatar > MovingAvatar
                LevelMapping
                    + > soil
                    ~ > soil river
                    = > river raft
                    . > soil berry
                    A > soil avatar
                InteractionSet
                    avatar raft > shieldFrom ftype=killSprite stype=river
                    avatar river > killSprite
                    berry avatar > killSprite scoreChange=1
                TerminationSet
                    Timeout limit=9 win=True
            """).GameProfile();
        Assert.That((profile.PartOf('=').Habitat, profile.PartOf('=').Hurts), Is.EqualTo(('~', false)));
        Assert.That(profile.Surfaces.Carpet, Is.Null, "a bonus does not carpet a level");
    }

    [Test]
    public void ABoxThatChangesOnItsSpotMakesAPushingPuzzleAndIsNeverPlacedThere()
    {
        GameProfile profile = DesignGames.Warehouse.GameProfile();
        Assert.That((profile.IsPushPuzzle, profile.PartOf('B').IsResult, profile.PartOf('b').IsResult), Is.EqualTo((true, true, false)));
    }

    [Test]
    public void AThreatThatGvgaiCannotReplayIsLeftOut()
    {
        GameProfile profile = TinyGames.Parse("""
            BasicGame
                SpriteSet
                    flag > Door
                    beetle > Walker physicstype=CONT gravity=1
                    flea > WalkerJumper physicstype=CONT gravity=1
                    avatar > PlatformerAvatar physicstype=CONT gravity=1
                LevelMapping
                    f > flag
                    b > beetle
                    j > flea
                InteractionSet
                    avatar wall > wallStop
                    avatar beetle flea > killSprite
                    flag avatar > killSprite
                TerminationSet
                    SpriteCounter stype=flag limit=0 win=True
            """).GameProfile();
        Assert.That(profile.Parts.Select(part => part.Symbol), Is.EquivalentTo("fb".ToCharArray()));
    }

    [TestCase("MovingAvatar", "Walks")]
    [TestCase("FlakAvatar stype=wall", "KeepsToRow")]
    [TestCase("VerticalAvatar", "KeepsToColumn")]
    [TestCase("OngoingAvatar", "Steers")]
    [TestCase("PlatformerAvatar physicstype=CONT gravity=1", "Jumps")]
    [TestCase("BirdAvatar physicstype=CONT gravity=1", "Flies")]
    public void TheLocomotionFollowsFromTheAvatarsClass(string avatar, string locomotion) => Assert.That(
        TinyGames.Parse($"BasicGame\n  SpriteSet\n    avatar > {avatar}\n  LevelMapping\n    A > "
            + "avatar\n  InteractionSet\n    avatar wall > stepBack\n  TerminationSet\n    Timeout limit=9 win=True\n")
            .GameProfile().Avatar.Locomotion
            .ToString(),
        Is.EqualTo(locomotion));
}
