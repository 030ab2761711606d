using CommandLine;
using Harness.Input;
using Harness.Java;
using JavaBridge;
using JavaBridge.Validation;
using VgdlEngine.Agents;
using VgdlEngine.Dialects;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Benchmarks;

[Verb("conversion",
    HelpText = "How many games of another dialect pass the check after conversion, "
        + "and then agree with Java on a random play. Set GVGAI_HOME.")]
internal sealed class ConversionBenchmark : IBenchmark
{
    [Value(0, MetaName = "FILE...", Min = 1, HelpText = "Those without 'BasicGame' are passed over.")]
    public IEnumerable<string> Files { get; set; } = [];

    [Option("ticks", Default = 500)]
    public int Ticks { get; set; }

    public void Run()
    {
        using GvgaiJvm java = new JavaOptions(null, null).Start();
        int games = 0;
        int before = 0;
        int changed = 0;
        int after = 0;
        int agreeing = 0;
        foreach (string file in Files.Where(file => File.ReadAllText(file).Contains("BasicGame", StringComparison.Ordinal)))
        {
            string text = TextFile.Read(file);
            Conversion conversion = Conversion.Of(text, file, ConversionHint.SettingsFor(file));
            games++;
            before += FirstError(new GameCheck(text, file).Problems) is null ? 1 : 0;
            changed += conversion.Changes.Count > 0 ? 1 : 0;
            if (FirstError(conversion.Problems) is { } error)
            {
                Console.WriteLine(error);
                continue;
            }

            after++;
            Agreement agreement = Compare(java, Game.Parse(conversion.Text, file), conversion.Levels);
            agreeing += agreement.FirstDifference is null ? 1 : 0;
            if (agreement is not { FirstDifference: null, Fault: null, Outcome: not Outcome.Aborted })
            {
                Console.WriteLine(
                    $"{file}: {agreement.Outcome} at tick {agreement.Ticks}. {agreement.Fault} {agreement.FirstDifference?.JavaFault}");
            }
        }

        MarkdownTable.Header("games", "pass as they are", "changed", "pass after", "agree with Java");
        MarkdownTable.Row($"{games}", $"{before}", $"{changed}", $"{after}", $"{agreeing}");
    }

    private static Diagnostic? FirstError(IEnumerable<Diagnostic> problems) =>
        problems.FirstOrDefault(problem => problem.Severity == Severity.Error);

    /// <summary>The game's first level, or else a room with one of every character.</summary>
    private static Level LevelOf(Game game, IReadOnlyList<string> inFile)
    {
        string beside = $"{Path.ChangeExtension(game.File, null)}_lvl0.txt";
        string pieces = string.Join(' ', game.Mapping.Keys);
        string wall = new('w', pieces.Length + 2);
        string empty = $"w{new string(' ', pieces.Length)}w";
        return inFile.Count > 0 ? Level.Parse(inFile[0], game.File)
            : File.Exists(beside) ? Level.Read(beside)
            : new Level([wall, empty, $"w{pieces}w", empty, wall]);
    }

    private Agreement Compare(GvgaiJvm java, Game game, IReadOnlyList<string> levels)
    {
        var stage = new Stage(game, LevelOf(game, levels));
        try
        {
            Playthrough play =
                Referee.Play(new Board(game, stage.Level), 1, AgentCatalog.Create("random", 1), new PlayOptions { MaxTicks = Ticks });
            return Agreement.Check(java, stage, 1, play.Actions);
        }
        catch (VgdlException)
        {
            // Whether Java refuses the level too is part of the question.
            return Agreement.Check(java, stage, 1, [GameAction.Nil]);
        }
    }
}
