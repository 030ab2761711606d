using System.IO.Compression;
using System.Text.Json;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Simulation;

/// <summary>A play recorded from the Java framework: the digest of its state before the first tick and after each.</summary>
internal sealed record ReferenceEpisode(string Id, string Game, string[] Level, int Seed, string Actions, string[] Digests)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web);

    public static List<ReferenceEpisode> ReadAll(string path)
    {
        using Stream file = File.OpenRead(path);
        using var reader =
            new StreamReader(path.EndsWith(".gz", StringComparison.Ordinal) ? new GZipStream(file, CompressionMode.Decompress) : file);
        var episodes = new List<ReferenceEpisode>();
        while (reader.ReadLine() is { } line)
            episodes.Add(JsonSerializer.Deserialize<ReferenceEpisode>(line, Json));

        return episodes;
    }

    /// <summary>Where our engine first departs from the recording; null if it never does.</summary>
    public string FirstDifference(Game game)
    {
        State state = new Board(game, new Level(Level)).Start(Seed);
        for (int tick = 0; tick < Digests.Length; tick++)
        {
            if (tick > 0 && GameActions.TryParse(Actions[tick - 1], out GameAction action))
                state.Step(action);
            if (state.Digest() != Digests[tick])
                return $"{Id} differs after {tick} ticks {state.Fault}";
        }

        return null;
    }
}
