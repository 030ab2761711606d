using LevelLab.Runs;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using Newtonsoft.Json.Linq;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Tests.Runs;

internal sealed class RunFolderTests : CommandTest
{
    private const string FactorsJson =
        """{"win":1.0,"score":2.0,"danger":0.3,"dangerRate":0.4,"interaction":5.0,"uniqueInteraction":6.0,"length":7.0}""";
    private const string SolutionJson = """{"seed":8,"score":2,"actions":"NR"}""";

    private static readonly Game Game = Game.Parse(Coins, "coins.txt");
    private static readonly Level Level = new(["Ac"]);
    private static readonly Playthrough Solution = new(8, [GameAction.Nil, GameAction.Right], Outcome.Win, 2);

    private static readonly Factors Factors =
        new() { Win = 1, Score = 2, Danger = 0.3, DangerRate = 0.4, Interaction = 5, UniqueInteraction = 6, Length = 7, Solvable = true };

    private static readonly SearchSettings Settings = new()
    {
        Budget = TimeSpan.FromSeconds(90),
        Seed = 11,
        Threads = 12,
        Count = 13,
        Retests = 14,
        PlayTest = new() { Plays = 15, AgentSteps = 16, DangerRollouts = 17, DangerRolloutLength = 18 },
        Meta = new() { PopulationSize = 19, Offspring = 20, LevelsPerChild = 21, MutationRate = 0.22, Exploration = 2.3 },
    };

    private static readonly StoredRun Begun = StoredRun.Begin(Game, Settings, new DateTimeOffset(2030, 1, 2, 3, 4, 5, 678, TimeSpan.Zero));

    /// <summary>Fields may be added to the format. Any other change to this expectation breaks the folders that users have.</summary>
    [Test]
    public void RunJsonKeepsFormatVersionOne()
    {
        using var folder = RunFolder.Create(Scratch, Begun);
        var best = new RatedLevel { Level = Level, Fitness = 0.75, Factors = Factors, Solution = Solution, Origin = "meta/3" };

        folder.Finish(
            Game,
            new SearchResult { Levels = [best], Evaluations = 40, Solvable = 30, Elapsed = TimeSpan.FromSeconds(89.5), Retested = true },
            false);

        var expected = JObject.Parse($$"""
            {
              "formatVersion": 1, "productVersion": "{{Product.Version}}", "started": "2030-01-02T03:04:05Z",
              "game": { "name": "coins", "text": {{new JValue(Game.Text).ToString(Newtonsoft.Json.Formatting.None)}} },
              "settings": {
                "generator": "meta", "budgetSeconds": 90.0, "evaluations": null, "seed": 11, "threads": 12, "count": 13, "retests": 14,
                "playTest": { "plays": 15, "agentSteps": 16, "dangerRollouts": 17, "dangerRolloutLength": 18, "weakAgent": "onestep" },
                "weights": { "win": 3.0, "score": 2.0, "danger": 2.0, "dangerRate": 1.0, "interaction": 1.0, "uniqueInteraction": 1.0, "length": 1.0 },
                "meta": { "populationSize": 19, "offspring": 20, "levelsPerChild": 21, "mutationRate": 0.22, "exploration": 2.3, "firstPopulation": 16 }
              },
              "result": {
                "solvable": true, "fitness": 0.75, "evaluations": 40, "solvableEvaluations": 30, "seconds": 89.5, "interrupted": false, "retested": true,
                "levels": [{ "origin": "meta/3", "rows": ["Ac"], "solvable": true, "fitness": 0.75, "factors": {{FactorsJson}}, "solution": {{SolutionJson}} }]
              }
            }
            """);
        Assert.That(JObject.Parse(File.ReadAllText(PathOf("run.json"))).ToString(), Is.EqualTo(expected.ToString()));
    }

    [Test]
    public void EverySettingOfTheLibraryIsStored()
    {
        Assert.That(
            Names<StoredSettings>().Select(name => name.Replace("BudgetSeconds", "Budget").Replace("Start", "From")),
            Is.SupersetOf(Names<SearchSettings>()));
        Assert.That(Names<StoredPlayTest>(), Is.SupersetOf(Names<PlayTestSettings>()));
        Assert.That(Names<StoredMeta>(), Is.SupersetOf(Names<MetaSettings>()));
        Assert.That(Names<StoredFactors>(), Is.SupersetOf(Names<FactorWeights>()));

        static IEnumerable<string> Names<T>() => typeof(T).GetProperties().Select(property => property.Name);
    }

    [Test]
    public void SettingsAndEvaluationsAreInTheFolderBeforeTheRunEnds()
    {
        using var folder = RunFolder.Create(Scratch, Begun);

        folder.Append(new Evaluation
        {
            Index = 0,
            Time = TimeSpan.FromSeconds(1.25),
            Origin = "pwg",
            Level = Level,
            Factors = Factors,
            Solution = Solution,
        });

        using var log = new StreamReader(new FileStream(PathOf("evaluations.jsonl"), FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        Assert.That(log.ReadToEnd(), Is.EqualTo(
            $$"""{"index":0,"time":1.25,"origin":"pwg","rows":["Ac"],"solvable":true,"factors":{{FactorsJson}},"solution":{{SolutionJson}},"fault":null}"""
                + "\n"));
        Assert.That(JObject.Parse(File.ReadAllText(PathOf("run.json")))["result"].Type, Is.EqualTo(JTokenType.Null));
    }

    [Test]
    public void RunsOfTheSameSecondGetFoldersOfTheirOwn()
    {
        string[] locations = new string[8];

        Parallel.For(0, locations.Length, index =>
        {
            using var folder = RunFolder.CreateBelow(Scratch, Begun);
            locations[index] = folder.Location;
        });

        Assert.That(locations, Is.Unique.And.All.StartWith(PathOf("coins-2030")));
    }
}
