using CommandLine;
using Harness.Display;
using Harness.Input;
using LevelLab;
using LevelLab.Text;
using VgdlEngine.Agents;
using VgdlEngine.Simulation;

namespace Harness.Commands;

[Verb("replay", HelpText = "Replays a GVGAI action log, or a file of recorded episodes.")]
internal sealed class ReplayCommand : Command
{
    [Option("episodes", MetaValue = "FILE", HelpText = "JSON Lines, plain or gzipped, with id, game, level, seed and actions.")]
    public string? Episodes { get; set; }

    [Option("games", MetaValue = "DIR", HelpText = "The folder in which the episodes' game paths start.")]
    public string? Games { get; set; }

    [Option("states", HelpText = "Answer episodes with whole state texts in place of their digests.")]
    public bool States { get; set; }

    public override IReadOnlyList<string> Usage => ["replay GAME LEVEL SOLUTION [--json]", "replay --episodes FILE --games DIR [--states]"];

    public override ExitStatus Run(Terminal terminal) => Episodes is null ? ReplayLog(terminal) : ReplayEpisodes(Episodes, terminal);

    private ExitStatus ReplayLog(Terminal terminal)
    {
        if (Games is not null || States)
        {
            throw Misuse("--games and --states go with --episodes");
        }

        string[] arguments = Expect("GAME", "LEVEL", "SOLUTION");
        var loader = new Loader(terminal.Error);
        var board = loader.Board(loader.Game(arguments[0]), arguments[1]);
        var log = ActionLog.Read(arguments[2]);

        var end = Referee.Replay(board, log.Seed, log.Actions);
        if (end.Outcome == Outcome.Error)
        {
            throw BrokenPlay.Of(end);
        }

        terminal.Out.WriteLine(AsJson
            ? Json.Line(new { Outcome = end.Outcome.Word(), end.Score, end.Ticks })
            : Wording.Ending(end.Outcome, end.Score, end.Ticks));

        var actual = ActionLog.From(new Playthrough(log.Seed, [.. log.Actions.Take(end.Ticks)], end.Outcome, end.Score));
        if (log.RecordsEnd && Claim(actual) != Claim(log))
        {
            terminal.Error.WriteLine($"{arguments[2]}:1: warning: the log records {Claim(log)}, but the replay gives {Claim(actual)}");
        }

        return log.Won && !actual.Won ? ExitStatus.Difference : ExitStatus.Done;
    }

    private static string Claim(ActionLog log) => $"{(log.Won ? "a win" : "no win")} with score {log.Score} at tick {log.LastTick}";

    private ExitStatus ReplayEpisodes(string file, Terminal terminal)
    {
        Expect();
        if (!Directory.Exists(Games ?? throw Misuse("--episodes needs --games DIR")))
        {
            throw new UsageException($"{Games}: no such folder.");
        }

        var replayer = new EpisodeReplayer(Games, States, terminal.Error);
        foreach (var (index, line) in LineFile.Read(file).Index().Where(entry => !string.IsNullOrWhiteSpace(entry.Item)))
        {
            terminal.Out.WriteLine(Json.Line(replayer.Answer(line, $"{file}:{index + 1}")));
        }

        return ExitStatus.Done;
    }
}
