using Harness.Commands;
using Harness.Input;
using LevelLab.Generators;
using LevelLab.Runs;
using MetaGenerator.Fitness;
using MetaGenerator.Search;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VgdlEngine.Agents;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Dialects;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace Harness.Web.Studio;

/// <summary>The calls that keep no state: the bundled games, checking a game or a level file, and play-testing a level.</summary>
internal sealed class GameRoutes(ServiceSettings settings, WorkQueue evaluations)
{
    /// <summary>For a level that the play-test does not win. An author is waiting, so it is a tenth of the usual.</summary>
    private const long SolverSteps = Solver.DefaultSteps / 10;

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/api/setup", context => context.Send(new
        {
            Games = BundledGames.Names,
            Generators = LevelSearch.GeneratorNames.OrderBy(name => name != LevelSearch.Designer),
            Voting = settings.Experiment is not null,
            Limits = new
            {
                Side = ServiceSettings.LongestSide,
                Seconds = ServiceSettings.LongestSearchSeconds,
                Count = ServiceSettings.MostLevels,
            },
        }));
        routes.MapGet("/api/games/{id}", context => context.Send(Bundled(context.Id())));
        routes.MapPost("/api/check", async context =>
        {
            (string game, string? level) = await context.Read(fields => (fields.GameText(), fields.Text("level")));
            await context.Send(await evaluations.Run(_ => Check(game, level), context.RequestAborted));
        });
        routes.MapPost("/api/convert", async context =>
        {
            string game = await context.Read(fields => fields.GameText());
            var conversion = await evaluations.Run(_ => Conversion.Of(game, "game"), context.RequestAborted);
            await context.Send(new
            {
                conversion.Text,
                conversion.Changes,
                Problems = conversion.Problems.Select(CheckCommand.JsonOf),
                conversion.Levels,
            });
        });
        routes.MapPost("/api/evaluations", Evaluate);
    }

    private static object Bundled(string name) => !BundledGames.Names.Contains(name)
        ? throw new HttpError(StatusCodes.Status404NotFound, "there is no such bundled game")
        : new
        {
            Name = name,
            Text = BundledGames.Find(name),
            Levels = BundledGames.Files.Where(file => file.StartsWith(name + "_lvl", StringComparison.Ordinal))
                .Select(file => new { Name = file, Level.Parse(BundledGames.Find(file)!, file).Rows }),
        };

    /// <summary>The game in plain words.</summary>
    private static object Guide(Game game)
    {
        var model = GameModel.Of(game);
        return new
        {
            model.Goal,
            Controls = model.Controls.Select(control => new { Actions = GameActions.ToLetters(control.Actions), control.Purpose }).ToList(),
            Mechanics = model.Mechanics.Select(mechanic => new { mechanic.Name, mechanic.Description }).ToList(),
            Requirable = PageJson.UnlessRefused(() => LevelSearch.RequirableSprites(game)) ?? [],
        };
    }

    private object Check(string text, string? levelText)
    {
        var check = new GameCheck(text, "game");
        List<Diagnostic> problems = [.. check.Problems];
        object? looks = null;
        object? guide = null;
        Level? level = null;
        try
        {
            // What GVGAI plays through can be played here too, though it cannot be generated for.
            Game game = Game.Parse(text, "game");
            looks = Looks.Of(game, settings.Sprites);
            guide = Guide(game);
            if (levelText is not null)
            {
                Level read = Level.Parse(levelText, "level");
                var board = new Board(game, read);
                problems.AddRange(read.Warnings.Concat(board.Warnings));
                level = Math.Max(read.Width, read.Height) <= ServiceSettings.LongestSide
                    ? ExampleLevels.InGameCharacters(board, levelText)
                    : throw new VgdlException("level", 1, $"the page takes levels of at most {ServiceSettings.LongestSide} tiles a side");
            }
        }
        catch (VgdlException refusal) when (looks is not null || problems.Exists(problem => problem.Severity == Severity.Error))
        {
            problems.AddRange(looks is null ? [] : refusal.Diagnostics);
        }

        return new
        {
            Ok = !problems.Exists(problem => problem.Severity == Severity.Error),
            Problems = problems.Select(CheckCommand.JsonOf),
            Looks = looks,
            Guide = guide,
            level?.Rows,
            Convertible = ConversionHint.ChangesTo(text) > 0,
        };
    }

    private async Task Evaluate(HttpContext context)
    {
        var (board, steps, known) = await context.Read(fields =>
            (fields.Board(), fields.Within("agentSteps", 1, AgentCatalog.DefaultSteps, new PlayTestSettings().AgentSteps),
                fields.KnownPlay()));
        await context.Send(await evaluations.Run(stop =>
        {
            // Always on one seed, so that factors move with the tiles and not with luck.
            PlayTest test = new PlayTester(board.Game, new PlayTestSettings { AgentSteps = steps }).Evaluate(board.Level, seed: 0, stop);
            Playthrough? win = test.Solution ?? PageJson.Confirmed(board, known, stop);
            win ??= test.Fault is null ? Solver.Solve(board, seed: 0, SolverSteps, stop).Play : null;
            stop.ThrowIfCancellationRequested();
            return new
            {
                Solvable = win is not null,
                Factors = StoredFactors.From(test.Factors),
                Solution = PageJson.Solution(win),
                test.Fault,
            };
        }, context.RequestAborted));
    }
}
