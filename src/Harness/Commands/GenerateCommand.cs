using CommandLine;
using Harness.Display;
using Harness.Input;
using Harness.Java;
using LevelLab;
using LevelLab.Generators;
using LevelLab.Pictures;
using LevelLab.Runs;
using LevelLab.Text;
using MetaGenerator.Search;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Harness.Commands;

[Verb("generate", HelpText = "Searches for winnable levels and writes the best to a run folder.")]
internal sealed class GenerateCommand : SearchCommand
{
    [Option("generator", MetaValue = "G",
        HelpText = "designer, meta, random, constructive, pwg, genetic, ntbea, exec:PROGRAM, levels:DIR or java:CLASS.")]
    public string Generator { get; set; } = LevelSearch.Designer;

    [Option("count", MetaValue = "K", HelpText = "Also write K distinct levels to levels/; the designer's are a campaign.")]
    public int? Count { get; set; }

    [Option("like", MetaValue = "LEVEL...", HelpText = "designer: make levels in the style of these.")]
    public IEnumerable<string>? Like { get; set; }

    [Option("require", MetaValue = "NAME,...", HelpText = "designer: the level must need these sprites.")]
    public string? Require { get; set; }

    [Option("from", MetaValue = "LEVEL", HelpText = "designer and genetic: start from this level.")]
    public string? From { get; set; }

    [Option("keep", MetaValue = "MASK", HelpText = "designer: a grid of the size of --from, in which x stays and . is free.")]
    public string? Keep { get; set; }

    [Option("change", MetaValue = "HOW", HelpText = "designer: what to do with --from: improve, repair, vary, easier, harder or redesign.")]
    public string? Change { get; set; }

    [Option("sprites", MetaValue = "DIR", HelpText = "Draw the levels with the art in GVGAI's sprites/ folder.")]
    public string? Sprites { get; set; }

    [Option("out", MetaValue = "DIR", HelpText = "The run folder; an earlier run is never overwritten. Default: runs/GAME-DATE-TIME.")]
    public string? Out { get; set; }

    [Option("resume", HelpText = "Carry on the run in --out, with its game, its settings and the rest of its budget.")]
    public bool Resume { get; set; }

    public override IReadOnlyList<string> Usage =>
        [
            "generate GAME [--budget TIME | --evaluations N] [OPTIONS]",
            "generate GAME --from LEVEL [--keep MASK] [--change HOW] [OPTIONS]",
            "generate [GAME] --out DIR --resume",
        ];

    public override ExitStatus Run(Terminal terminal)
    {
        SavedRun? saved = RunToResume();
        var (game, settings) = Assignment(saved, terminal);
        using SpriteArt? art = Sprites is null ? null : new SpriteArt(Sprites);
        using var java = JavaSearch.Open(new JavaOptions(Gvgai, ClassPath), settings.Generator, game, terminal.Error);
        RunOptions options = saved is { Finished: true }
            ? Options(saved.Stored.Options)
            : Options(saved?.Stored.Options).Locating([settings.Generator], [game.Name]);
        var searcher = Checked(() => new Searcher(game, settings)
        {
            NumberedLevels = Count is not null,
            Options = options,
            Java = java,
            Art = art,
            Watcher = search => SearchDisplay.Watch(terminal, game, settings, search),
            Reporter = (where, write) => FinalReport.Write(terminal, where, write),
        });

        using var interruption = new Interruption(terminal.Stop);
        using var folder = Out is null ? RunFolder.CreateBelow("runs", searcher.Begin())
            : Resume ? RunFolder.Resume(Out, searcher.Begin())
            : RunFolder.Create(Out, searcher.Begin());
        if (Resume && folder.Resumed is null)
        {
            terminal.Error.WriteLine($"'{Out}' holds no run to resume, so a new one starts.");
        }

        var result = searcher.Run(folder, terminal.Error, interruption.Token);

        var best = result.Levels.Count > 0 ? result.Levels[0] : null;
        bool solvable = best?.Solution is not null;
        string? cause = Diagnosis.Of(game, result.Levels, result.Evaluations);
        SearchSummary.Warn(terminal, settings, result, cause);
        art?.WarnOfMissing(terminal.Error);
        if (AsJson)
        {
            double seconds = Math.Round(result.Elapsed.TotalSeconds, 3);
            terminal.Out.WriteLine(Json.Line(
                new
                {
                    Solvable = solvable,
                    best?.Fitness,
                    result.Evaluations,
                    Seconds = seconds,
                    Folder = folder.Location,
                    result.Shortfalls,
                    Cause = cause,
                }));
        }
        else
        {
            SearchSummary.Write(terminal, game, settings, result, folder.Location);
        }

        return !solvable || result.Shortfalls.Count > 0
            ? ExitStatus.NoWinnableLevel
            : java?.Verdict?.Verdict == StoredJava.Rejected ? ExitStatus.Difference : ExitStatus.Done;
    }

    private SavedRun? RunToResume()
    {
        if (Resume && Out is null)
        {
            throw Misuse("--resume needs the run's folder as --out");
        }

        return Resume && SavedRun.IsIn(Out!) ? SavedRun.Read(Out!) : null;
    }

    /// <summary>What to search for and how: as the command line says, or as the run to resume has stored.</summary>
    private (Game Game, SearchSettings Settings) Assignment(SavedRun? saved, Terminal terminal)
    {
        string? argument = saved is null || Arguments.Any() ? Expect("GAME")[0] : null;
        var asked = Settings(GeneratorNamed(Generator)) with { Count = Count ?? 1 };
        if (saved is null)
        {
            RequireDesignerForItsOptions([asked.Generator]);
            if (From is null && Given.Intersect(["keep", "change"]).FirstOrDefault() is { } option)
            {
                throw new UsageException($"--{option} needs a level to start from; give one with --from.");
            }

            Game game = new Loader(terminal.Error).Game(argument!, strict: true);
            return (game, Steered(asked, game, terminal));
        }

        if (argument is not null)
        {
            ResumeCheck.RequireGame(
                Out!, saved.Stored.Game, new StoredGame(Path.GetFileNameWithoutExtension(argument), Loader.GameText(argument)));
        }

        return (saved.Game, CarriedOn(Out!, saved.Stored.Settings, Steered(asked, saved.Game, terminal)).ToSettings());
    }

    private SearchSettings Steered(SearchSettings settings, Game game, Terminal terminal)
    {
        var loader = new Loader(terminal.Error);
        Level Read(string level) => ExampleLevels.InGameCharacters(loader.Board(game, level), Loader.LevelText(level));
        string[] required = Require?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [];
        return settings with
        {
            From = From is null ? null : Read(From),
            Design = settings.Design with
            {
                Examples = [.. loader.WithoutSolutions(Like ?? []).Select(Read)],
                Required = Require is null || required.Length > 0 ? required : throw new UsageException("--require names no sprite."),
                Keep = Keep is null ? null : TileMask.Read(Keep),
                Revision = Change is null ? null : OneOf<Revision>(Change, "change"),
            },
        };
    }
}
