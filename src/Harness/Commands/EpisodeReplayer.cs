using Harness.Input;
using LevelLab;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace Harness.Commands;

/// <summary>Answers the lines of an episode file one by one. A bad line gets an error as its answer and stops nothing.</summary>
internal sealed class EpisodeReplayer(string gamesFolder, bool wholeStates, TextWriter warnings)
{
    // An id that looks like a date has to come back as it was written.
    private static readonly JsonSerializerSettings Verbatim = new() { DateParseHandling = DateParseHandling.None };

    private readonly Dictionary<string, Game> _games = [];

    public object Answer(string line, string place)
    {
        JToken? id = null;
        try
        {
            var fields = JsonConvert.DeserializeObject<JToken>(line, Verbatim) as JObject
                ?? throw new UsageException("the line is not a JSON object");
            id = fields["id"];
            var trace = Trace(Episode.From(fields), place);
            return wholeStates ? new { Id = id, States = trace } : new { Id = id, Digests = trace };
        }
        catch (JsonException problem)
        {
            return new { Id = id, Error = $"{place}: the line is not JSON: {problem.Message}" };
        }
        catch (Exception problem) when (problem is UsageException or VgdlException)
        {
            return new { Id = id, Error = $"{place}: {problem.Message}" };
        }
    }

    /// <summary>The state before the first tick and after each, until the actions or the game end.</summary>
    private List<string> Trace(Episode episode, string place)
    {
        var board = new Board(Load(episode.Game), new Level(episode.Rows));
        foreach (var warning in board.Warnings)
        {
            warnings.WriteLine($"{place}: warning: row {warning.Line}: {warning.Message}");
        }

        var state = board.Start(episode.Seed);
        List<string> trace = [Record(state)];
        foreach (var action in episode.Actions.TakeWhile(_ => !state.IsOver))
        {
            state.Step(action);
            trace.Add(Record(state));
        }

        return trace;
    }

    private string Record(State state) =>
        state.Outcome == Outcome.Error ? throw BrokenPlay.Of(state) : wholeStates ? state.Describe() : state.Digest();

    private Game Load(string path)
    {
        if (!_games.TryGetValue(path, out var game))
        {
            _games[path] = game = Game.Read(Path.Combine(gamesFolder, path));
            foreach (var warning in game.Warnings)
            {
                warnings.WriteLine(warning);
            }
        }

        return game;
    }
}
