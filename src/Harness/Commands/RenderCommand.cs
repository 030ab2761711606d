using CommandLine;
using Harness.Display;
using Harness.Input;
using LevelLab.Pictures;
using LevelLab.Runs;
using LevelLab.Text;

namespace Harness.Commands;

[Verb("render", HelpText = "Draws a level as a PNG picture with a legend.")]
internal sealed class RenderCommand : Command
{
    [Option("out", MetaValue = "FILE.png", HelpText = "Where the picture goes.")]
    public string? Out { get; set; }

    [Option("sprites", MetaValue = "DIR", HelpText = "Use the art in GVGAI's sprites/ folder in place of plain shapes.")]
    public string? Sprites { get; set; }

    public override IReadOnlyList<string> Usage => ["render GAME LEVEL --out FILE.png [--sprites DIR]"];

    public override ExitStatus Run(Terminal terminal)
    {
        string[] arguments = Expect("GAME", "LEVEL");
        string path = Out ?? throw Misuse("--out is missing");
        RequirePng(path);

        var loader = new Loader(terminal.Error);
        var board = loader.Board(loader.Game(arguments[0]), arguments[1]);

        using var art = Sprites is null ? null : new SpriteArt(Sprites);
        WholeFile.Write(path, new LevelPicture(board.Game, art).Png(board.Start(seed: 0)));
        art?.WarnOfMissing(terminal.Error);
        terminal.Out.WriteLine(AsJson ? Json.Line(new { Picture = path }) : path);
        return ExitStatus.Done;
    }
}
