using System.Globalization;
using System.Text;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Agents;

/// <summary>
/// A play in the file format that GVGAI records and <c>ArcadeMachine.replayGame</c> reads: a line
/// <c>seed won score tick</c>, then one <c>ACTION_…</c> a line. Until April 2016 the first line held only the seed.
/// </summary>
public sealed record ActionLog
{
    private static readonly Dictionary<GameAction, string> Words =
        Enum.GetValues<GameAction>().ToDictionary(action => action, action => "ACTION_" + action.ToString().ToUpperInvariant());

    private static readonly Dictionary<string, GameAction> Meanings =
        Words.ToDictionary(pair => pair.Value, pair => pair.Key, StringComparer.OrdinalIgnoreCase);

    /// <summary>The seed of the game's random generator.</summary>
    public int Seed { get; init; }

    /// <summary>Whether the log says how the play ended. An old one does not, and its other figures are then 0.</summary>
    public bool RecordsEnd { get; init; } = true;

    /// <summary>Whether the play claims to win.</summary>
    public bool Won { get; init; }

    /// <summary>The score as GVGAI reports it, where a win scores at least 1.</summary>
    public double Score { get; init; }

    /// <summary>The number of the last tick. GVGAI counts from 0, so this is one less than the ticks played.</summary>
    public int LastTick { get; init; }

    /// <summary>One action a tick.</summary>
    public IReadOnlyList<GameAction> Actions { get; init; } = [];

    /// <summary>The log that GVGAI would have recorded for a play.</summary>
    public static ActionLog From(Playthrough play)
    {
        bool won = play.Outcome == Outcome.Win;
        return new ActionLog
        {
            Seed = play.Seed,
            Won = won,
            Score = won ? Math.Max(1, play.Score) : play.Score,
            LastTick = play.Actions.Count - 1,
            Actions = play.Actions,
        };
    }

    /// <summary>Reads a log from a file.</summary>
    /// <exception cref="VgdlException">The file cannot be read, or is not an action log.</exception>
    public static ActionLog Read(string path) => Parse(TextFile.Read(path), path);

    /// <summary>Reads a log from text, ignoring blank lines and letter case. <paramref name="file"/> names it in messages.</summary>
    /// <exception cref="VgdlException">The text is not an action log.</exception>
    public static ActionLog Parse(string text, string file)
    {
        (int skipped, string[] all) = Markdown.Other(text.ReplaceLineEndings("\n").Split('\n'));
        var lines = all
            .Select((line, index) => (Text: line.Trim(), Number: skipped + index + 1))
            .Where(line => line.Text.Length > 0)
            .ToList();
        var (firstLine, firstNumber) = lines.FirstOrDefault(("", 1));
        var header = ParseHeader(firstLine)
            ?? throw new VgdlException(
                file,
                firstNumber,
                "an action log starts with four numbers, 'seed won score tick', as in '7 1 12 85', or with the seed alone");

        var actions = new List<GameAction>(lines.Count);
        foreach (var (word, number) in lines.Skip(1))
        {
            actions.Add(Meanings.TryGetValue(word, out var action)
                ? action
                : throw new VgdlException(
                    file, number, $"'{word[..Math.Min(word.Length, 40)]}' is not one of {string.Join(", ", Words.Values)}"));
        }

        return header with { Actions = actions };
    }

    /// <summary>The text of the file, each line ending in a line feed.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        string end = RecordsEnd ? string.Create(CultureInfo.InvariantCulture, $" {(Won ? 1 : 0)} {Score} {LastTick}") : "";
        text.Append(CultureInfo.InvariantCulture, $"{Seed}{end}\n");
        foreach (var action in Actions)
        {
            text.Append(Words[action]).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>Whether a text begins as a log does, with a first line and an action.</summary>
    public static bool IsLog(string text) => IsLog(text.Split('\n'));

    internal static bool IsLog(string[] lines) =>
        lines.Select(line => line.Trim()).Where(line => line.Length > 0).Take(2).ToArray() is [var first, var second]
        && Meanings.ContainsKey(second) && ParseHeader(first) is not null;

    private static ActionLog? ParseHeader(string line)
    {
        var culture = CultureInfo.InvariantCulture;
        if (int.TryParse(line, culture, out int alone))
        {
            return new ActionLog { Seed = alone, RecordsEnd = false };
        }

        return line.Split(
            (char[]?)null, StringSplitOptions.RemoveEmptyEntries) is [var seedText, var won and ("0" or "1"), var scoreText, var tickText]
            && int.TryParse(seedText, culture, out int seed)
            && double.TryParse(scoreText, NumberStyles.Float, culture, out double score) && double.IsFinite(score)
            && int.TryParse(tickText, culture, out int tick)
            ? new ActionLog { Seed = seed, Won = won == "1", Score = score, LastTick = tick }
            : null;
    }
}
