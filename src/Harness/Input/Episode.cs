using LevelLab;
using Newtonsoft.Json.Linq;
using VgdlEngine.Rules;

namespace Harness.Input;

/// <summary>What it takes to play one line of an episode file again.</summary>
internal sealed record Episode(string Game, IReadOnlyList<string> Rows, int Seed, IReadOnlyList<GameAction> Actions)
{
    public static Episode From(JObject line) => new(
        line["game"] is JValue { Value: string { Length: > 0 } game } && !game.Contains('\0')
            ? game
            : throw Missing("game", "the path of a game file"),
        line["level"] is JArray rows && rows.All(row => row.Type == JTokenType.String)
            ? [.. rows.Values<string>()!]
            : throw Missing("level", "a list of rows"),
        line["seed"] is JValue { Value: long seed and >= int.MinValue and <= int.MaxValue }
            ? (int)seed
            : throw Missing("seed", "a whole number of 32 bits"),
        line["actions"] is JValue { Value: string letters }
            ? [.. letters.Select(ToAction)]
            : throw Missing("actions", "a string of letters"));

    private static GameAction ToAction(char letter) =>
        GameActions.TryParse(letter, out var action)
            ? action
            : throw new UsageException($"'{letter}' is not an action; the letters are N, U, L, D, R and S");

    private static UsageException Missing(string field, string kind) => new($"'{field}' must be {kind}");
}
