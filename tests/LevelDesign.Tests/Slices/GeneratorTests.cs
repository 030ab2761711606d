using LevelDesign.Slices;

namespace LevelDesign.Tests.Slices;

internal sealed class GeneratorTests
{
    private static readonly PatternSearchSettings Short = new() { Generations = 120, Population = 60, Length = 120 };

    [Test]
    public void ASymbolIsDrawnAsOftenAsItFollowedItsContext()
    {
        var model = new NGramModel([[1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 4, 5, 2, 6]], 3);
        var random = new Random(1);
        int[] Draws(params int[] before) => [.. Enumerable.Range(0, 4000).Select(_ => model.Next(before, random))];
        Assert.That(Draws(1, 2).Count(symbol => symbol == 3), Is.EqualTo(3000).Within(100));
        Assert.That(Draws(1, 2).Distinct(), Is.EquivalentTo(new[] { 3, 4 }));
        Assert.That(Draws(9, 2).Distinct(), Is.EquivalentTo(new[] { 3, 4, 6 }), "backs off to the bigram");
        Assert.That(Draws(2, 6).Distinct(), Is.EquivalentTo(new[] { 1, 2, 3, 4, 5, 6 }), "backs off to the unigram");
    }

    [Test]
    public void NGramLevelsArePlayableAndMadeOfTheExamplesSlices([Range(1, 4)] int n, [Values(1, 100, 1500)] int length)
    {
        PlatformLevel level = new NGramGenerator(Platformers.Corpus, n).Generate(length, new Random(n));
        Assert.That((level.Slices.Count, level.IsPlayable), Is.EqualTo((length, true)));
        Assert.That(level.Slices.Except(Platformers.Corpus.SelectMany(example => example.Slices)), Is.Empty);
    }

    [Test]
    public void TheCorpussLastSliceIsNoTrap()
    {
        PlatformLevel level = new NGramGenerator([Platformers.Hills("112112112333")], 3).Generate(600, new Random(1));
        Assert.That(level.Rows[^3].Count(tile => tile == 'X'), Is.LessThan(300));
    }

    [Test]
    public void ExamplesThatAllowNoPlayableLevelGiveNone() =>
        Assert.That(new NGramGenerator([Platformers.Hills("19")], 2).Generate(30, new Random(1))?.IsPlayable, Is.Not.False);

    [Test]
    public void EverySearchEndsPlayableWithWholePipes([Values] PatternFitness fitness)
    {
        PlatformLevel level = Search(fitness, 1);
        Assert.That((level.Slices.Count, level.IsPlayable), Is.EqualTo((120, true)));
        Assert.That(level.Rows.Select(row => row.Replace("<>", "").Replace("[]", "")), Has.None.Match(@"[<>\[\]]"));
        Assert.That(Search(fitness, 1).Rows, Is.EqualTo(level.Rows));
    }

    [Test]
    public void EachFitnessGetsMostOfWhatItRewards()
    {
        Dictionary<PatternFitness, PlatformLevel[]> found = Enum.GetValues<PatternFitness>()
            .ToDictionary(fitness => fitness, fitness => Enumerable.Range(0, 4).Select(seed => Search(fitness, seed)).ToArray());
        double Mean(PatternFitness fitness, Func<PlatformLevel, int> measure) => found[fitness].Average(measure);
        var weighing = new PatternSearch(Platformers.Corpus, Short);
        int Rare(PlatformLevel level) => level.Patterns.Count(match => weighing.WeightOf(match.Pattern) > 1);
        int Kinds(PlatformLevel level) => level.Patterns.DistinctBy(match => match.Pattern).Count();
        int Ordered(PlatformLevel level) => PatternSearch.InOrder(level, Platformers.Corpus[0]);
        Assert.That(
            Mean(PatternFitness.Count, level => level.Patterns.Count),
            Is.GreaterThan(Mean(PatternFitness.Unique, level => level.Patterns.Count)));
        Assert.That(Mean(PatternFitness.Unique, Kinds), Is.GreaterThan(Mean(PatternFitness.Count, Kinds)));
        Assert.That(Mean(PatternFitness.Weighted, Rare), Is.GreaterThan(2 * Mean(PatternFitness.Count, Rare)));
        Assert.That(Mean(PatternFitness.Macro, Ordered), Is.GreaterThan(Mean(PatternFitness.Weighted, Ordered)));
    }

    [Test]
    public void TheAxisIsTheOneAlongWhichSlicesRepeat()
    {
        string[] kinds = ["a..a.a...aa.a..a", ".bb...b.b..bb.b.", "c.c..cc....c.c.c", "..dd.d..dd..d..d", "e....eee.e..e.e."];
        string[] lanes = [.. kinds, .. kinds, .. kinds];
        Assert.That(SliceAxis.PrefersRows([lanes]));
        Assert.That(SliceAxis.PrefersRows([SliceLibrary.Transpose(lanes)]), Is.False);
        Assert.That(SliceAxis.PrefersRows([.. Platformers.Corpus.Select(level => level.Rows)]), Is.False);
    }

    private static PlatformLevel Search(PatternFitness fitness, int seed) =>
        new PatternSearch(Platformers.Corpus, Short with
        {
            Fitness = fitness,
            Target = fitness == PatternFitness.Macro
            ? Platformers.Corpus[0]
            : null
        }).Run(new Random(seed));
}
