using LevelDesign.Metrics;
using MetaGenerator.Criticism;
using MetaGenerator.Fitness;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace MetaGenerator.Tests.Generators.Design;

internal sealed class BuilderTests
{
    private static readonly GameProfile Castle = DesignGames.Castle.GameProfile();

    [Test]
    public void EveryStyleGivesOneAvatarAndAFloorEverywhereAtEverySize()
    {
        foreach (Game game in new[] { DesignGames.Castle, DesignGames.Road, DesignGames.Siege, DesignGames.Warehouse })
        {
            GameProfile profile = game.GameProfile();
            var random = new Random(1);
            foreach (Style style in Enum.GetValues<Style>())
            {
                foreach ((int, int) size in new[] { (5, 5), (5, 64), (64, 5), (random.Next(6, 30), random.Next(6, 30)) })
                {
                    Level level =
                        Builder.Build(profile, new BlueprintFamily(profile, size).Draw(random, 1, _ => true) with { Style = style });
                    Assert.That((level.Width, level.Height), Is.EqualTo(size));
                    Assert.That((level.CountOf(profile.Avatar.Symbol), level.CountOf(' ')), Is.EqualTo((1, 0)), $"{style}\n{level}");
                }
            }
        }
    }

    [Test]
    public void ThereIsOneExitAndNoEnemyIsNextToTheStart()
    {
        foreach (Level level in Levels(Castle, 100))
        {
            (int x, int y) = level.Find('@').Single();
            Assert.That(level.CountOf('e'), Is.EqualTo(1), $"{level}");
            Assert.That(level.Find('r').Select(rat => Math.Abs(rat.X - x) + Math.Abs(rat.Y - y)), Has.All.GreaterThan(1), $"{level}");
        }
    }

    [Test]
    public void AGateBarsTheWayAndItsKeyLiesBeforeIt()
    {
        foreach (Level level in Levels(Castle, 60, part => part.Symbol is 'e' or 'l' or 'k'))
        {
            var locked = new LevelView(Castle, new Level(level.Rows.Select(row => row.Replace('l', 'w'))));
            Assert.That(locked.Distances[Array.IndexOf(locked.Tiles, 'e')], Is.EqualTo(TileGraph.Unreachable), $"{level}");
            Assert.That(
                locked.Inner.Where(tile => locked.Tiles[tile] == 'k').Select(tile => locked.Distances[tile]),
                Has.Some.Positive,
                $"{level}");
        }
    }

    [Test]
    public void TrafficThatComesRoundAgainGetsLanes()
    {
        foreach (Level level in Levels(DesignGames.Road.GameProfile(), 40))
        {
            Assert.That(
                level.Rows.Where(row => row.Contains('e') || row.Contains('v')),
                Is.Not.Empty.And.All.Match("^w([-e]+|[-v]+)w$"),
                $"{level}");
        }
    }

    [Test]
    public void NeighbouringLanesDoNotStartInStep()
    {
        foreach (Level level in Levels(DesignGames.Road.GameProfile(), 40))
        {
            int[] firsts = [.. level.Rows.Select(row => row.IndexOfAny(['e', 'v']))];
            Assert.That(
                firsts.Zip(firsts.Skip(1)).Where(pair => pair.First >= 0).Select(pair => pair.First - pair.Second),
                Has.None.Zero,
                $"{level}");
        }
    }

    [Test]
    public void ARepairWallsUpARoomThatThePuzzleDoesNotUse()
    {
        GameProfile profile = DesignGames.Warehouse.GameProfile();
        var level = new Level(["wwwwwwwww", "wAb.ow..w", "w.......w", "wwwwww..w", "wwwwwwwww"]);
        Critique critique = new Critic(profile.Game).Examine(level);
        Level repaired = new Editor(profile, level, critique, new Random(0)) { MayShrink = true }.Repair();
        Assert.That(repaired.Rows, Is.EqualTo(new[] { "wwwwww", "wAb.ow", "w....w", "wwwwww" }));
        Assert.That(new TasteScore(profile).Of(repaired, critique), Is.GreaterThan(new TasteScore(profile).Of(level, critique)));
    }

    [Test]
    public void EveryVariantIsCastThoughOneHasNoSpeedOfItsOwn()
    {
        GameProfile profile = TinyGames.Parse("""
            BasicGame
                SpriteSet
                    flag > Door
                    rock > Missile physicstype=CONT gravity=1
                        loose > speed=0
                        thrown > speed=2
                    avatar > MovingAvatar
                LevelMapping
                    f > flag
                    l > loose
                    t > thrown
                InteractionSet
                    avatar wall > stepBack
                    avatar rock > killSprite
                    flag avatar > killSprite
                TerminationSet
                    SpriteCounter stype=flag limit=0 win=True
            """).GameProfile();
        IEnumerable<Blueprint> plans =
            Enumerable.Range(0, 20).Select(seed => new BlueprintFamily(profile, null).Draw(new Random(seed), 1, _ => true));
        Assert.That(plans.SelectMany(blueprint => blueprint.Cast).Select(share => share.Count), Has.Exactly(60).Positive);
    }

    [Test]
    public void EveryCrateHasAMarkOfItsOwnAfterAnyEdit()
    {
        GameProfile profile = DesignGames.Warehouse.GameProfile();
        var level = new Level(["wwwwwwww", "w......w", "w.Ab.o.w", "w..b.o.w", "w......w", "wwwwwwww"]);
        Critique critique = new Critic(profile.Game).Examine(level);
        Level[] edits = [.. Enumerable.Range(0, 100).Select(seed => new Editor(profile, level, critique, new Random(seed)).Vary())];
        Assert.That(edits.Select(edit => edit.CountOf('b')).Distinct(), Is.EquivalentTo(new[] { 1, 2, 3 }));
        Assert.That(edits.Concat(Levels(profile, 40)).Select(made => made.CountOf('b') - made.CountOf('o')), Has.All.Zero);
    }

    [Test]
    public void ARepairWallsUpTheWayRoundAGate()
    {
        var level = new Level(["wwwwwwwww", "wk@_l__ew", "www_w_www", "www___www", "wwwwwwwww"]);
        Critique critique = new Critic(Castle.Game).Examine(level);
        IEnumerable<Level> repairs = Enumerable.Range(0, 30).Select(seed => new Editor(Castle, level, critique, new Random(seed)).Repair());
        Assert.That(repairs.Select(repair => repair.Rows[2] + repair.Rows[3]), Has.Some.Not.EqualTo(level.Rows[2] + level.Rows[3]));
    }

    private static IEnumerable<Level> Levels(GameProfile profile, int count, Func<Part, bool> isCast = null)
    {
        var family = new BlueprintFamily(profile, null);
        return Enumerable.Range(0, count).Select(seed => Builder.Build(profile, family.Draw(new Random(seed), 1, isCast ?? (_ => true))));
    }
}
