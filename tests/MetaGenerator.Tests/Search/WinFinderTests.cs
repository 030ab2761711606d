using MetaGenerator.Fitness;
using MetaGenerator.Search;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Tests.Search;

internal sealed class WinFinderTests
{
    /// <summary>
    /// Grain from a chute must pass a mill and then an oven, in that order and in one row.
    /// The mill turns only once the avatar has woken it.
    /// </summary>
    private static readonly Game Bakery = TinyGames.Parse("""
        BasicGame
            SpriteSet
                floor > Immovable
                chute > SpawnPoint stype=grain cooldown=15
                load > Missile orientation=RIGHT cooldown=6
                    grain >
                    flour >
                    bread >
                dormant > Immovable
                mill > Immovable
                oven > Immovable
                avatar > MovingAvatar
            LevelMapping
                . > floor
                c > floor chute
                m > floor dormant
                o > floor oven
                A > floor avatar
            InteractionSet
                avatar wall > stepBack
                load wall > killSprite
                dormant avatar > transformTo stype=mill
                grain mill > transformTo stype=flour
                flour oven > transformTo stype=bread
            TerminationSet
                MultiSpriteCounter stype1=bread limit=1 win=True
                Timeout limit=300 win=False
        """);

    [Test]
    public void ItLinesUpAChainThatNoLayoutKnows()
    {
        var empty = new Level(["wwwwwww", "w.....w", "w..A..w", "w.....w", "wwwwwww"]);

        Level found = new WinFinder(Bakery.GameProfile(), empty, _ => 0).Generate(seed: 1);

        Playthrough win = RandomPlays.Of(Bakery, found, seed: 0).Win;
        Assert.That(Referee.Replay(new Board(Bakery, found), win.Seed, win.Actions).Outcome, Is.EqualTo(Outcome.Win));
        Assert.That(found.Rows, Has.Some.Match("c.*m.*o"));
        Assert.That("cmo".Select(found.CountOf), Has.All.EqualTo(1), "what the win can do without is gone");
    }
}
