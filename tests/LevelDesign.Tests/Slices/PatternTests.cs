using LevelDesign.Slices;

namespace LevelDesign.Tests.Slices;

internal sealed class PatternTests
{
    [TestCase("11001111111001", "Gap Gap")]
    [TestCase("110011001100111", "MultipleGaps")]
    [TestCase("1100110001111", "VariableGaps")]
    [TestCase("11003300111", "PillarGap")]
    [TestCase("113111311", "Valley EmptyValley")]
    [TestCase("112111211", "")]
    [TestCase("1123411", "StairUp")]
    [TestCase("11231", "")]
    [TestCase("1143211", "StairDown")]
    [TestCase("112341143211", "StairUp EmptyStairValley StairDown")]
    [TestCase("112340043211", "StairUp Gap GapStairValley StairDown")]
    public void PatternsOfTheGround(string heights, string patterns) =>
        Assert.That(Names(Platformers.Hills(heights)), Is.EqualTo(patterns));

    [TestCase("-E---EE---E-E-E---EEEEE-|XXXXXXXXXXXXXXXXXXXXXXXX", "Enemy TwoHorde ThreeHorde FourHorde Enemy")]
    [TestCase("--S--|-----|--E--|XXXXX", "Enemy Roof")]
    [TestCase("--E--|-----|X---X", "Gap GapEnemy")]
    [TestCase("-E-------|-<>---<>-|-[]-E-[]-|XXXXXXXXX", "PipeValley EnemyValley Enemy")]
    [TestCase("---S---|-X---X-|-X-E-X-|XXXXXXX", "Valley EnemyValley RoofValley Enemy Roof")]
    [TestCase("-S?S-|-----|XXXXX", "TwoPath")]
    [TestCase("--S--|-----|-SSS-|-----|XXXXX", "ThreePath")]
    [TestCase("-S?S-|-----|XX-XX", "TwoPath RiskAndReward Gap")]
    [TestCase("---X---X---|--XX---XX--|-XXX-E-XXX-|XXXXXXXXXXX", "StairUp EnemyStairValley Enemy StairDown")]
    public void PatternsOfEnemiesAndPlatforms(string rows, string patterns) =>
        Assert.That(Names(Platformers.Drawn(rows)), Is.EqualTo(patterns));

    [Test]
    public void TheComposerBuildsEachOfThe23PatternsPlayably([Values] MesoPattern pattern)
    {
        var composer = new PatternComposer(Platformers.Legend);
        Assert.That(Enum.GetValues<MesoPattern>(), Has.Length.EqualTo(23));
        for (int seed = 0; seed < 25; seed++)
        {
            PlatformLevel level = composer.Alone(pattern, new Random(seed));
            Assert.That(level.Patterns.Select(match => match.Pattern), Does.Contain(pattern), $"{level}");
            Assert.That(JumpReach.Obstacles(level.Columns), Is.Zero, $"{level}");
        }
    }

    [Test]
    public void ALegendOfTwoTilesIsEnoughToCompose()
    {
        var legend = new TileLegend(new Dictionary<char, IReadOnlyList<string>> { ['.'] = ["passable"], ['#'] = ["solid"] });
        PlatformLevel level = new PatternComposer(legend).Generate(150, new Random(1));
        Assert.That((level.Slices.Count, level.IsPlayable), Is.EqualTo((150, true)));
        Assert.That(level.Patterns, Has.Count.GreaterThan(5));
    }

    // Section 10.3.3 lists these for World 1-1, among finer ones.
    [Test]
    public void TheFirstLevelHasTheThesissLandmarksInOrder()
    {
        string folder = Path.Combine(Outside.Shared, "vglc");
        var level = new PlatformLevel(
            File.ReadAllLines(Path.Combine(folder, "mario-1-1.txt")), Platformers.ReadLegend(Path.Combine(folder, "smb.json")));
        Assert.That(
            Names(level),
            Does.Match("RiskAndReward.*EmptyValley.*EnemyValley.*Gap.*RiskAndReward.*TwoHorde.*RiskAndReward.*EmptyStairValley.*GapStairValley.*StairUp$"));
    }

    [Test]
    public void TheOrderSharedIsTheLongestCommonSubsequence()
    {
        var random = new Random(1);
        PatternMatch[] Any() =>
            [.. Enumerable.Range(0, random.Next(200)).Select(start => new PatternMatch((MesoPattern)random.Next(6), start))];
        for (int round = 0; round < 50; round++)
        {
            PatternMatch[] a = Any();
            PatternMatch[] b = Any();
            int[] row = new int[b.Length + 1];
            foreach (PatternMatch match in a)
            {
                int[] above = [.. row];
                for (int j = 1; j <= b.Length; j++)
                {
                    row[j] = match.Pattern == b[j - 1].Pattern ? above[j - 1] + 1 : Math.Max(above[j], row[j - 1]);
                }
            }

            Assert.That(new PatternOrder(a).Shared(b), Is.EqualTo(row[^1]));
        }
    }

    private static string Names(PlatformLevel level) => string.Join(' ', level.Patterns.Select(match => match.Pattern));
}
