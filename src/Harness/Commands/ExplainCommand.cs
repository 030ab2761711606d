using CommandLine;
using Harness.Display;
using Harness.Input;
using LevelLab.Pictures;
using LevelLab.Runs;
using LevelLab.Text;
using MetaGenerator.Criticism;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace Harness.Commands;

[Verb("explain", HelpText = "Says how a game's rules are read, or what its levels ask of a player.")]
internal sealed class ExplainCommand : Command
{
    [Option("out", MetaValue = "FILE.png", HelpText = "Also draw the levels with their routes, bypasses and idle pieces.")]
    public string? Out { get; set; }

    [Option("sprites", MetaValue = "DIR", HelpText = "Use the art in GVGAI's sprites/ folder in that picture.")]
    public string? Sprites { get; set; }

    [Option("seed", MetaValue = "S", HelpText = "Seed of the plays.")]
    public int Seed { get; set; }

    [Option("quick", HelpText = "Estimate, as the designer's search does.")]
    public bool Quick { get; set; }

    public override IReadOnlyList<string> Usage => ["explain GAME [LEVEL...] [--out FILE.png] [OPTIONS]"];

    public override ExitStatus Run(Terminal terminal)
    {
        string[] arguments = Expect("GAME...");
        if (Out is not null && arguments.Length == 1)
        {
            throw Misuse("--out draws levels, and no LEVEL is given");
        }

        if (Out is not null)
        {
            RequirePng(Out);
        }

        var loader = new Loader(terminal.Error);
        Game game = loader.Game(arguments[0]);
        if (arguments.Length == 1)
        {
            ExplainRules(terminal, GameModel.Of(game));
        }
        else
        {
            ExplainLevels(
                terminal, game, [.. loader.WithoutSolutions(arguments[1..]).Select(argument => (argument, loader.Board(game, argument)))]);
        }

        return ExitStatus.Done;
    }

    private void ExplainRules(Terminal terminal, GameModel model) =>
        terminal.Out.WriteLine(
            AsJson ? Json.Line(Explanation.JsonOf(model)) : string.Join(terminal.Out.NewLine, Explanation.LinesOf(model)));

    private void ExplainLevels(Terminal terminal, Game game, List<(string Name, Board Board)> levels)
    {
        using SpriteArt? art = Sprites is null ? null : new SpriteArt(Sprites);
        var critic = new Critic(game);
        var settings = new CriticSettings { Seed = Seed, IsQuick = Quick };
        List<ExplainedLevel> explained =
        [
            .. levels.AsParallel()
                .AsOrdered()
                .Select(level => new ExplainedLevel(level.Name, level.Board, critic.Examine(level.Board.Level, settings))),
        ];
        terminal.Out.WriteLine(AsJson
            ? Json.Line(explained.Select(Explanation.JsonOf))
            : string.Join(
                terminal.Out.NewLine + terminal.Out.NewLine,
                explained.Select(level => string.Join(terminal.Out.NewLine, Explanation.LinesOf(level)))));
        if (Out is not null)
        {
            WholeFile.Write(Out, new CritiquePicture(game, art).Png(explained));
            art?.WarnOfMissing(terminal.Error);
            terminal.Error.WriteLine($"The picture is in {Out}.");
        }
    }
}
