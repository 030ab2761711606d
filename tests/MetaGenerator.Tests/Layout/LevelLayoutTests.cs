using MetaGenerator.Layout;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace MetaGenerator.Tests.Layout;

internal sealed class LevelLayoutTests
{
    [Test]
    public void ACorridorFromTheAvatarToTheGoalHasTheValuesOfTheFormulas()
    {
        LevelLayout layout = Of("wwwwwwwww", "wA.c...gw", "wwwwwwwww");

        // The two ends own the two tiles each whose safety, 1 and 2/3, is above 0.35. The flood covers all seven to find the goal.
        Assert.That((layout.Passable, layout.Rewards, layout.Goals, layout.Hazards), Is.EqualTo((7, 1, 1, 0)));
        Assert.That(
            new[] { layout.AreaControl, layout.AreaBalance, layout.Exploration, layout.Reachable },
            Is.EqualTo(new[] { 4 / 7.0, 1, 1, 1 }).Within(1e-12));
        Assert.That(
            (layout.Rooms, layout.Corridors, layout.ChokePoints, layout.DeadEnds, layout.FlankingRoutes), Is.EqualTo((0, 1, 5, 2, 0)));
    }

    [Test]
    public void ADeadlyTileIsWalkedAroundOnEitherSide()
    {
        LevelLayout layout = Of("...", "Axg", "...");

        Assert.That((layout.Passable, layout.Hazards, layout.FlankingRoutes), Is.EqualTo((8, 1, 1)));
    }

    [Test]
    public void AWalledOffPartIsNotReachable() => Assert.That(Of("A.w.g.").Reachable, Is.EqualTo(2 / 5.0));

    [Test]
    public void EveryLevelOfTheCorpusHasMetricsFromZeroToOne()
    {
        foreach (string file in Directory.GetFiles(Path.Combine(Outside.Shared, "gvgai"), "*_lvl0.txt", SearchOption.AllDirectories))
        {
            LevelLayout layout = LevelLayout.Of(new Board(Game.Read(file[..^9] + ".txt"), Level.Read(file)));
            double[] metrics =
            [
                layout.Reachable, layout.ResourceControl, layout.ResourceBalance, layout.AreaControl, layout.AreaBalance,
                layout.Exploration, layout.ExplorationBalance,
            ];
            Assert.That(metrics, Is.All.InRange(0, 1 + 1e-9), file);
        }
    }

    private static LevelLayout Of(params string[] rows) => LevelLayout.Of(new Board(TinyGames.Maze(), new Level(rows)));
}
