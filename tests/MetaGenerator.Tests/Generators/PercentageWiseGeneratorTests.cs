using MetaGenerator.Generators;
using VgdlEngine.Language;

namespace MetaGenerator.Tests.Generators;

internal sealed class PercentageWiseGeneratorTests
{
    private static readonly Palette Maze = new(TinyGames.Maze());

    [Test]
    public void UsageIsTheShareOfTheAreaInsideTheBorder()
    {
        Level level = Generate(
            Parameters(12, 12, Anywhere('c', 0.25), Anywhere('x', 0.1), Anywhere('g', 0.001), Anywhere('w', 0)) with { Border = true }, 1);

        // 100 cells inside 44 walls. Any usage above zero gives at least one.
        Assert.That("cxgAw.".Select(level.CountOf), Is.EqualTo(new[] { 25, 10, 1, 1, 44, 63 }));
        Assert.That(level.Find('w').Select(cell => cell.X is 0 or 11 || cell.Y is 0 or 11), Is.All.True);
    }

    [Test]
    public void UsagesAboveTheWholeAreScaledDownAndTheAvatarStays()
    {
        Level level = Generate(Parameters(6, 5, Anywhere('c', 1), Anywhere('x', 0.5)), 1);
        Assert.That((level.Width, level.Height), Is.EqualTo((6, 5)));
        Assert.That("cxA".Select(level.CountOf), Is.EqualTo(new[] { 19, 10, 1 }));
    }

    [Test]
    public void AGaussianIsScaledByTheSideAndTheOtherAxisStaysUniform()
    {
        PwgParameters parameters =
            Parameters(18, 10, new SpriteParameters('g', 0.001, new Spread(true, 0.4, 0.1), new Spread(false, 0.9, 0.01)));
        (int X, int Y)[] cells = [.. Enumerable.Range(0, 3000).Select(seed => Generate(parameters, seed).Find('g').Single())];

        // Cell centres: mean 0.4 × 18 and deviation 0.1 × 18; uniform over 10 cells has mean 5 and deviation √(99/12).
        Assert.That(Moments(cells.Select(cell => cell.X + 0.5)), Is.EqualTo(new[] { 7.2, 1.8 }).Within(0.1));
        Assert.That(Moments(cells.Select(cell => cell.Y + 0.5)), Is.EqualTo(new[] { 5, 2.872 }).Within(0.15));
    }

    [Test]
    public void ADeviationOfZeroFillsTheNearestFreeCells()
    {
        PwgParameters parameters = Parameters(4, 4, new SpriteParameters('c', 0.5, Spread.Uniform, new Spread(true, 1, 0))) with
        {
            Avatars = [new SpriteParameters('A', 1, new Spread(true, 0, 0), new Spread(true, 0, 0))],
        };
        Assert.That(Generate(parameters, 1).Rows, Is.EqualTo(new[] { "A...", "....", "cccc", "cccc" }));
    }

    [Test]
    public void ASearchStartsFromMostlyOpenLevelsOfEverySize()
    {
        var random = new Random(1);
        PwgParameters[] drawn = [.. Enumerable.Range(0, 1000).Select(_ => new PwgFamily(Maze).Draw(random))];
        Assert.That(drawn.Select(parameters => parameters.Pieces.Sum(piece => piece.Usage)), Is.All.InRange(0, 0.5));
        Assert.That(drawn.Select(parameters => parameters.Width).Distinct(), Is.EquivalentTo(Enumerable.Range(4, 15)));
        Assert.That(drawn.Select(parameters => parameters.Height).Distinct(), Is.EquivalentTo(Enumerable.Range(4, 15)));
        Assert.That(drawn.Count(parameters => parameters.Border), Is.EqualTo(500).Within(50));
    }

    [Test]
    public void MutationMovesEveryParameterAndStaysInTableOne()
    {
        var family = new PwgFamily(Maze);
        var random = new Random(1);
        List<PwgParameters> line = [family.Draw(random)];
        Assert.That(Numbers(family.Mutate(line[0], 0, random)), Is.EqualTo(Numbers(line[0])));
        while (line.Count < 500)
        {
            line.Add(family.Mutate(line[^1], 0.5, random));
        }

        double[][] numbers = [.. line.Select(Numbers)];
        Assert.That(numbers.SelectMany(row => row[..2]), Is.All.InRange(4, 18));
        Assert.That(numbers.SelectMany(row => row[2..]), Is.All.InRange(0, 1));
        Assert.That(numbers[0].Select((first, i) => numbers.Any(row => row[i] != first)), Has.Exactly(3 + (5 * 7)).Items.And.All.True);
    }

    [Test]
    public void CrossoverTakesEachSpriteWholeFromEitherParent()
    {
        var family = new PwgFamily(Maze);
        var random = new Random(1);
        PwgParameters first = family.Draw(random);
        PwgParameters second = family.Draw(random);
        SpriteParameters[] inherited = [.. Enumerable.Range(0, 500).SelectMany(_ => family.Cross(first, second, random).Pieces)];
        Assert.That(inherited.Distinct(), Is.EquivalentTo(first.Pieces.Concat(second.Pieces)));
        Assert.That(inherited.Count(first.Pieces.Contains), Is.EqualTo(1000).Within(70));
    }

    private static double[] Numbers(PwgParameters parameters) =>
    [
        parameters.Width, parameters.Height, parameters.Border ? 1 : 0,
        .. parameters.Avatars.Concat(parameters.Pieces).SelectMany(sprite => new[]
        {
            sprite.Usage, sprite.X.Gaussian ? 1 : 0, sprite.X.Mean, sprite.X.Deviation, sprite.Y.Gaussian ? 1 : 0, sprite.Y.Mean,
            sprite.Y.Deviation,
        }),
    ];

    private static double[] Moments(IEnumerable<double> values)
    {
        double[] all = [.. values];
        double mean = all.Average();
        return [mean, Math.Sqrt(all.Average(value => (value - mean) * (value - mean)))];
    }

    private static SpriteParameters Anywhere(char symbol, double usage) => new(symbol, usage, Spread.Uniform, Spread.Uniform);

    private static PwgParameters Parameters(int width, int height, params SpriteParameters[] pieces) =>
        new() { Width = width, Height = height, Border = false, Avatars = [Anywhere('A', 1)], Pieces = pieces };

    private static Level Generate(PwgParameters parameters, int seed) => new PercentageWiseGenerator(Maze, parameters).Generate(seed);
}
