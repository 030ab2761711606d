using CommandLine;
using Harness.Display;
using Harness.Input;
using Harness.Shooter;
using LevelDesign.Shooter;
using LevelLab;
using LevelLab.Runs;
using LevelLab.Text;
using Newtonsoft.Json.Linq;

namespace Harness.Commands;

[Verb("shooter", HelpText = "Evolves or scores deathmatch levels of one or two floors, and exports them to Cube 2.")]
internal sealed class ShooterCommand : Command
{
    private static readonly ShooterSettings Defaults = new();

    private static readonly (string Name, Func<ShooterEvaluation, int, byte[]> Content)[] Files =
    [
        ("level.json", (played, seed) => System.Text.Encoding.UTF8.GetBytes(ShooterFile.Text(played.Level, seed))),
        ("level.ogz", (played, _) => CubeMap.Map(played.Level)),
        ("level.cfg", (_, _) => System.Text.Encoding.UTF8.GetBytes(CubeMap.Script)),
        ("level.wpt", (played, _) => CubeMap.Waypoints(played.Level)),
        ("level.png", (played, _) => new FloorPlans(played).Png()),
    ];

    [Option("out", MetaValue = "DIR", HelpText = "The folder for the level, its floor plans and its Cube 2 map.")]
    public string? Out { get; set; }

    [Option("seed", MetaValue = "S",
        HelpText = "Seed of the search and the matches. Default: a fresh one for evolve, and the level's own for evaluate.")]
    public int? Seed { get; set; }

    [Option("floors", MetaValue = "N", HelpText = "evolve: 1 or 2.")]
    public int Floors { get; set; } = Defaults.Floors;

    [Option("generations", MetaValue = "N", HelpText = "evolve: the generations of each of the two stages.")]
    public int Generations { get; set; } = Defaults.Generations;

    [Option("population", MetaValue = "N", HelpText = "evolve: the levels in a generation.")]
    public int Population { get; set; } = Defaults.Population;

    [Option("threads", MetaValue = "T", HelpText = "evolve: levels evaluated at once.")]
    public int Threads { get; set; } = Defaults.Threads;

    public override IReadOnlyList<string> Usage =>
        ["shooter evolve --out DIR [--floors N] [--seed S] [OPTIONS]", "shooter evaluate LEVEL.json [--seed S] [--out DIR]"];

    public override ExitStatus Run(Terminal terminal)
    {
        bool evolves =
            OneOf(["evolve", "evaluate"], Arguments.FirstOrDefault() ?? throw Misuse("evolve or evaluate is missing"), "job") == "evolve";
        (ShooterEvaluation played, int seed) = evolves ? Evolve(terminal) : Evaluate();
        if (Out is not null)
        {
            foreach ((string name, var content) in Files)
            {
                WholeFile.Write(Path.Combine(Out!, name), content(played, seed));
            }
        }

        if (AsJson)
        {
            terminal.Out.WriteLine(Json.Line(
                new JObject(
                    JObject.Parse(Json.Line(played.Scores)).Properties(), new JProperty("seed", seed), new JProperty("folder", Out))));
        }
        else
        {
            TextTable.Write(
                terminal, [$"seed {seed}", "score"], ScoreTable.Rows.Select(row => new[] { row.Name, $"{row.Of(played.Scores):0.00}" }));
            terminal.Out.Write(Out is null ? "" : $"\nFolder  {Out} ({string.Join(", ", Files.Select(file => file.Name))})\n");
        }

        return ExitStatus.Done;
    }

    private (ShooterEvaluation, int) Evolve(Terminal terminal)
    {
        Expect("evolve");
        var settings = new ShooterSettings
        {
            Floors = Floors,
            Seed = Seed ?? FreshSeed.Draw(),
            Generations = Generations,
            Population = Population,
            Threads = Threads,
        };
        var search = Checked(() => new ShooterSearch(settings) { Progressed = progress => Show(terminal, progress) });
        Claim(Out ?? throw Misuse("--out is missing"));
        using var interruption = new Interruption(terminal.Stop);
        terminal.Error.WriteLine($"Evolving a level of {Wording.Count(Floors, "floor")}, "
            + $"seed {settings.Seed}, {Wording.Count(Threads, "thread")}. Ctrl-C stops and keeps the best level.");
        ShooterEvaluation best = search.Run(interruption.Token)[0];
        terminal.Error.Write(interruption.Token.IsCancellationRequested ? "\nStopped early.\n" : "");
        if (Floors == 2 && best.Level.Stairs.Count == 0)
        {
            terminal.Error.WriteLine("warning: no level had room for stairs, so this one has one floor. Try a larger --population.");
        }

        return (best, settings.Seed);
    }

    private (ShooterEvaluation, int) Evaluate()
    {
        string path = Expect("evaluate", "LEVEL.json")[1];
        AllowOnly("evaluate", "seed", "out");
        (ShooterLevel level, int own) = ShooterFile.Read(path);
        if (Out is not null)
        {
            Claim(Out);
        }

        return (new ShooterEvaluation(level, Seed ?? own), Seed ?? own);
    }

    /// <summary>Makes the folder before any work is done, so that a wrong one loses none.</summary>
    private static void Claim(string folder)
    {
        if (Files.Select(file => file.Name).FirstOrDefault(name => Path.Exists(Path.Combine(folder, name))) is { } occupant)
        {
            throw new UsageException($"'{folder}' already holds {occupant}, which is not overwritten. Choose another --out.");
        }

        WholeFile.Draft(Path.Combine(folder, Files[0].Name), "").Dispose();
    }

    private void Show(Terminal terminal, ShooterProgress progress)
    {
        string line = $"Stage {progress.Stage} of 2, generation {progress.Generation} of {Generations}: "
            + $"best {(progress.Stage == 1 ? "F_arc" : "F_arc + F_obj")} {progress.BestFitness:0.000}";
        bool isLast = progress.Generation == Generations;
        terminal.Error.Write(
            terminal.ErrorIsScreen ? $"\r{line}{(isLast ? "\n" : "")}" : isLast || progress.Generation % 10 == 0 ? line + "\n" : "");
    }
}
