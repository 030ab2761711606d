using System.Globalization;
using System.Xml.Linq;
using LevelLab.Experiments;
using LevelLab.Runs;
using LevelLab.Text;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using Microsoft.VisualBasic.FileIO;
using VgdlEngine.Agents;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Tests.Reports;

/// <summary>Stores runs and experiments with chosen factors, so that what their reports must show can be worked out on paper.</summary>
internal abstract class ReportTest : CommandTest
{
    protected static readonly XNamespace SvgNames = "http://www.w3.org/2000/svg";

    protected static readonly SearchSettings FourSeconds = new() { Budget = TimeSpan.FromSeconds(4), Threads = 1 };

    /// <summary>With the weights 3, 2 and 1 of 11 for win, score and length, their fitness is -1, 3.5/11 and 6/11.</summary>
    protected static readonly Evaluation[] ThreeLevels =
    [
        Tried(1, new Factors()),
        Tried(2, new Factors { Win = 1, Length = 2, Solvable = true }),
        Tried(4, new Factors { Win = 1, Score = 4, Length = 4, Solvable = true }),
    ];

    protected string Folder => PathOf("out");

    protected string Html => File.ReadAllText(Path.Combine(Folder, "report.html"));

    protected static Evaluation Tried(double seconds, Factors factors, string level = Corridor, string moves = "RR") => new()
    {
        Time = TimeSpan.FromSeconds(seconds),
        Origin = "meta/1",
        Level = Level.Parse(level, "level"),
        Factors = factors,
        Solution = factors.Solvable ? new Playthrough(1, [.. moves.Select(Move)], Outcome.Win, 4) : null,
    };

    protected static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    protected static List<string[]> ParseCsv(string text)
    {
        using var parser = new TextFieldParser(new StringReader(text)) { Delimiters = [","], TrimWhiteSpace = false };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } row)
        {
            rows.Add(row);
        }

        return rows;
    }

    /// <summary>The last evaluation is the result, if the run is finished.</summary>
    protected static void StoreRun(
        string folder, Evaluation[] log, bool finished = true, SearchSettings settings = null, StoredGame game = null)
    {
        var run = StoredRun.Begin(Game.Parse(Coins, "coins.txt"), settings ?? FourSeconds, DateTimeOffset.UnixEpoch);
        var result = new SearchResult
        {
            Levels = [.. log.TakeLast(1).Select(Rated)],
            Evaluations = log.Length,
            Elapsed = TimeSpan.FromSeconds(4),
            Retested = true,
        };
        Directory.CreateDirectory(folder);
        File.WriteAllText(
            Path.Combine(folder, "run.json"),
            Json.Document(run with { Game = game ?? run.Game, Result = finished ? StoredResult.From(result) : null }));
        File.WriteAllLines(
            Path.Combine(folder, "evaluations.jsonl"), log.Select(evaluation => Json.Line(StoredEvaluation.From(evaluation))));
    }

    /// <summary>
    /// Two generators with two runs each, in which only the score counts and spans 0 to 10, so fitness is a tenth of it. Each run finds
    /// a level of score 0 after 1 s and its final one after 2 s: meta 6 and 10, random 1 and 3. The game's own level scores 5.
    /// </summary>
    protected void StoreExperiment(
        string gameName = "coins", string gameText = Coins, string levelName = "coins_lvl0", string second = "random")
    {
        var settings = FourSeconds with
        {
            Weights = new FactorWeights
            {
                Win = 0,
                Score = 1,
                Danger = 0,
                DangerRate = 0,
                Interaction = 0,
                UniqueInteraction = 0,
                Length = 0,
            },
        };
        var game = new ExperimentGame(gameName, gameText, [new OwnLevel(levelName, Corridor)]);
        var experiment = new Experiment(Folder, new StoredExperiment
        {
            ProductVersion = Product.Version,
            Started = DateTime.UnixEpoch,
            Games = [game],
            Generators = ["meta", second],
            Repeats = 2,
            FinalTests = 1,
            Settings = StoredSettings.From(settings),
        });
        WholeFile.Write(Path.Combine(Folder, Experiment.PlanFile), Json.Document(experiment.Plan));
        StoreScore(experiment.ReferenceFileOf(game), levelName, Scoring(0, 5));
        foreach (var run in experiment.Runs)
        {
            var final = Scoring(2, (run.Generator, run.Repeat) switch { ("meta", 1) => 6, ("meta", _) => 10, (_, 1) => 1, _ => 3 });
            StoreRun(experiment.FolderOf(run), [Scoring(1, 0), final], settings: experiment.SettingsOf(run), game: game.Rules());
            StoreScore(experiment.ScoreFileOf(run), run.Generator, final);
        }

        static Evaluation Scoring(double seconds, double score) =>
            Tried(seconds, new Factors { Score = score, Length = 2, Solvable = true });
    }

    protected void MakeReport()
    {
        var reply = Run("report", Folder);
        Assert.That((reply.Status, reply.Error, reply.Out), Is.EqualTo((0, "", Path.Combine(Folder, "report.html") + "\n")));
    }

    protected string[] Files(string pattern) => Directory.GetFiles(Path.Combine(Folder, "report"), pattern);

    /// <summary>Without the row of headings.</summary>
    protected List<string[]> Csv(string stem) => ParseCsv(File.ReadAllText(Files(stem + ".csv").Single()))[1..];

    protected string[] Words(string stem) =>
        [.. XDocument.Load(Files(stem + ".svg").Single()).Descendants(SvgNames + "text").Select(text => text.Value)];

    private static GameAction Move(char letter) =>
        GameActions.TryParse(letter, out var action) ? action : throw new ArgumentException("Not an action.");

    private static RatedLevel Rated(Evaluation tried) => new()
    {
        Level = tried.Level,
        Factors = tried.Factors,
        Solution = tried.Solution,
        Origin = tried.Origin,
        Fitness = 0.5,
    };

    private static void StoreScore(string path, string origin, Evaluation level) => WholeFile.Write(path, Json.Document(new StoredScores(
        [new StoredScore(origin, level.Level.Rows, true, StoredFactors.From(level.Factors), StoredPlay.From(level.Solution), null)])));
}
