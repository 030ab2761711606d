using CsCheck;
using LevelDesign.Sketches;
using static LevelDesign.Tests.Sketches.Strategy;

namespace LevelDesign.Tests.Sketches;

internal sealed class SketchSearchTests
{
    private static readonly SketchRequest TwoBases = Request with
    {
        Constraints = [Count("base", "equals 2"), Count("resource", "inRange 2 4"), Rule("ConnectivityConstraint", "base resource")],
        Fitness = [Rule("TileSafetyFitness", "base", "resource")],
    };

    [TestCase("base", "equals 3", "B", 3, 3)]
    [TestCase("base", "minimum 4", "B", 4, 4)]
    [TestCase("base", "notEquals 0", "B", 1, 1)]
    [TestCase("base", "notInRange 0 5", "B", 6, 6)]
    [TestCase("base", "equals 30", "B", 30, 30)]
    [TestCase("wall", "maximum 1", "#", 0, 1)]
    [TestCase("base resource", "inRange 7 9", "Br", 7, 9)]
    [TestCase("empty", "maximum 10", ".", 0, 10)]
    public void RepairAloneMeetsACount(string tiles, string bounds, string letters, int least, int most) =>
        Assert.That(
            Best(Request with { Constraints = [Count(tiles, bounds)] }, given => given with { MaxGenerations = 0 }).Count(letters.Contains),
            Is.InRange(least, most));

    [Test]
    public void ARunWithNoFeasibleMapGivesNone() => Assert.That(Best(Request with { Constraints = [Count("base", "equals 31")] }), Is.Null);

    [TestCase(1, 2 / 3.0)]
    [TestCase(-1, 0)]
    public void TheSignOfAWeightChoosesBetweenTheBestAndTheWorstCorridor(double weight, double safety)
    {
        // In a corridor of 7 the safest resource is 1 step from one base and 5 from the other; the least safe is midway.
        SketchRequest request = TwoBases with
        {
            Constraints = [Count("base", "equals 2"), Count("resource", "equals 1")],
            Fitness = [TwoBases.Fitness[0] with { Weight = weight }],
        };
        string map = Best(request, given => given with
        {
            MapSizeX = 7,
            MapSizeY = 1,
            MutateOnlyProbability = 100,
            MutateToggle = new Dictionary<string, double>(),
        });

        Assert.That(
            new SketchEvaluator(request).Evaluate(map).Scores.Values.Single(),
            weight > 0 ? Is.GreaterThanOrEqualTo(safety) : Is.EqualTo(safety));
    }

    [Test]
    public void TheInfeasiblePopulationReachesWhatTheDeathPenaltyMisses()
    {
        SketchRequest spread = Request with
        {
            Constraints = [Count("base", "equals 11"), Rule("DistanceConstraint", "base", "", "minimum 3")],
        };

        Assert.That(Found(twoPopulations: true), Is.GreaterThan(Found(twoPopulations: false)));

        int Found(bool twoPopulations) => Enumerable.Range(0, 3).Count(seed => null != Best(spread, given =>
            given with
            {
                MapSizeX = 12,
                MapSizeY = 12,
                MaxGenerations = 100,
                MutateOnlyProbability = 100,
                MutateToggle = new Dictionary<string, double>(),
                Fi2Pop = twoPopulations,
                Seed = seed,
            }));
    }

    [Test]
    public void EvolutionImprovesOnItsFirstGeneration()
    {
        Assert.That(Score(generations: 60), Is.GreaterThan(Score(generations: 0)));

        static double Score(int generations) =>
            new SketchEvaluator(TwoBases).Evaluate(
                Best(TwoBases, given => given with { MaxGenerations = generations, MutateAnyProbability = 50 })).Scores.Values.Single();
    }

    [Test]
    public void ASeedRepeatsItsMapsAndRunsDiffer()
    {
        SketchRequest request = TwoBases with { Parameters = TwoBases.Parameters with { Runs = 2 } };
        var first = new SketchSearch(request);
        var again = new SketchSearch(request);

        Assert.That(first.Run(1), Is.EqualTo(again.Run(1)).And.Not.EqualTo(again.Run(0)));
    }

    [Test]
    public void AReferenceMapSetsTheSizeAndIsKeptIfNothingBeatsIt() =>
        Assert.That(Best(TwoBases with { Fitness = [], ReferenceTileMaps = ["Br.;#rB"] }), Is.EqualTo("Br.;#rB"));

    [Test]
    public void ACancelledRunStops() =>
        Assert.That(
            () => new SketchSearch(TwoBases).Run(0, new CancellationToken(canceled: true)),
            Throws.InstanceOf<OperationCanceledException>());

    [TestCase(0, 0)]
    [TestCase(1, 1)]
    [TestCase(2, 2)]
    [TestCase(7, 7)]
    [TestCase(1000, 29)]
    public void CrossoverChangesParentAtEachPoint(int points, int changes)
    {
        byte[] child =
            BreederFor(Request.Parameters with { CrossoverPoints = points }).Cross(new byte[30], [.. Enumerable.Repeat((byte)1, 30)]);

        Assert.That(child.Zip(child[1..]).Count(pair => pair.First != pair.Second), Is.EqualTo(changes));
    }

    [Test]
    public void ASwapExchangesNeighboursAndAToggleChangesOneTile()
    {
        SketchParameters once = Request.Parameters with { MutateTileMinNumber = 1, MutateTileMaxNumber = 1 };
        Breeder swapper = BreederFor(once with { MutateToggle = new Dictionary<string, double>() });
        Breeder toggler = BreederFor(once with { MutateShift = 0 });
        for (int trial = 0; trial < 100; trial++)
        {
            int[] moved =
            [
                .. swapper.Mutant([.. Enumerable.Range(0, 30).Select(tile => (byte)tile)])
                    .Where((type, tile) => type != tile)
                    .Select(type => (int)type),
            ];
            Assert.That(Math.Abs((moved[0] % 6) - (moved[1] % 6)) + Math.Abs((moved[0] / 6) - (moved[1] / 6)), Is.EqualTo(1));
            Assert.That(toggler.Mutant(new byte[30]).Where(type => type != 0), Is.EqualTo(new byte[] { 1 }));
        }
    }

    [TestCase(null, 1)]
    [TestCase(0, 0)]
    [TestCase(12, 3)]
    [TestCase(100, 19)]
    public void TheSteadyPercentageSetsTheElites(double? percentage, int elites) =>
        Assert.That(PlanFor(Request.Parameters with { SteadyPercentage = percentage }).Populations.Elites, Is.EqualTo(elites));

    [Test]
    public void WhateverTheSettingsAReturnedMapHasItsSizeAndIsFeasible() =>
        Gen.Select(Gen.Int[1, 6], Gen.Int[1, 6], Gen.Int[2, 6], Gen.Int[0, 100], Gen.Bool, Gen.Int[0, 40]).Sample(
            (width, height, population, chance, twoPopulations, points) =>
                Best(TwoBases, given => given with
                {
                    MapSizeX = width,
                    MapSizeY = height,
                    Population = population,
                    MaxGenerations = 3,
                    MutateOnlyProbability = chance,
                    SteadyPercentage = chance,
                    Fi2Pop = twoPopulations,
                    CrossoverPoints = points,
                    MutateTileMaxNumber = points,
                }) is not { } map || (map.Length == ((width + 1) * height) - 1 && new SketchEvaluator(TwoBases).Evaluate(map).Feasible),
            seed: "0000000000a1",
            iter: 300,
            threads: 1);

    private static SketchSearchSettings PlanFor(SketchParameters parameters) => new(parameters, new Alphabet(Request.TileTypes), []);

    private static Breeder BreederFor(SketchParameters parameters) => new(PlanFor(parameters), new Random(1));

    private static string Best(SketchRequest request, Func<SketchParameters, SketchParameters> adjust = null) =>
        new SketchSearch(request with { Parameters = adjust?.Invoke(request.Parameters) ?? request.Parameters }).Run(0);
}
