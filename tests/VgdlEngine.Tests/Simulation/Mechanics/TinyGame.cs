using System.Globalization;
using System.Text.RegularExpressions;

namespace VgdlEngine.Tests.Simulation.Mechanics;

/// <summary>
/// A game with one level and one play, and what Java did with it. It is a block of lines, each a key and a value:
/// <code>
/// ==     The title.
/// game   The parameters of BasicGame; square_size=10 if there is no such line.
/// sprite A line of the SpriteSet. Its first letter stands for it in the level.
/// map    A further line of the LevelMapping.
/// rule   A line of the InteractionSet.
/// end    A line of the TerminationSet.
/// level  The rows, with '/' between them and '.' for an empty tile.
/// play   The actions; N20 is twenty times N. The seed is 1.
/// java   The first digits of each tick's digest; 1a2b*3 is three times 1a2b.
/// last   The last state.
/// throws The exception that came next.
/// </code>
/// The last three are written by <c>JavaTests</c>.
/// </summary>
internal sealed partial record TinyGame(TinyGame.Line[] Lines)
{
    private const int KeyWidth = 7;
    private const int DigestDigits = 4;

    public static IEnumerable<string> Files => Directory.GetFiles(Sources.Of("Mechanics"), "*.txt").Order(StringComparer.Ordinal);

    public static IEnumerable<TinyGame> All => Files.SelectMany(Read);

    public string Title => Value("==");

    public Play Play =>
        new(
            GameText(),
            Value("level").Replace('.', ' ').Split('/'),
            1,
            Repeated().Replace(Value("play"), run => new string(run.Value[0], Count(run.Value[1..]))));

    public JavaRecording Java =>
        new([.. Value("java").Split(' ', StringSplitOptions.RemoveEmptyEntries).SelectMany(Expand)], Value("last"), Value("throws"));

    public static TinyGame[] Read(string file) =>
    [
        .. from block in File.ReadAllText(file)
            .ReplaceLineEndings("\n")
            .Split("\n\n", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
           select new TinyGame([.. block.Split('\n')
               .Select(line => line.PadRight(KeyWidth))
               .Select(line => new Line(line[..KeyWidth].TrimEnd(), line[KeyWidth..]))]),
    ];

    public static void Write(string file, IEnumerable<TinyGame> games) => File.WriteAllText(file, string.Join("\n\n", games) + "\n");

    public string Value(string key) => Lines.FirstOrDefault(line => line.Key == key)?.Text ?? "";

    /// <summary>The game with another text in one line, or without that line if the text is null.</summary>
    public TinyGame With(int index, string text) =>
        new([.. Lines.Select((line, i) => i == index ? line with { Text = text } : line).Where(line => line.Text is not null)]);

    public TinyGame With(string key, string text) => With(Array.FindIndex(Lines, line => line.Key == key), text);

    public TinyGame With(JavaRecording java)
    {
        var runs = new List<(string Digest, int Count)>();
        foreach (string digest in java.Digests.Select(digest => digest[..DigestDigits]))
        {
            if (runs.Count > 0 && runs[^1].Digest == digest)
                runs[^1] = (digest, runs[^1].Count + 1);
            else
                runs.Add((digest, 1));
        }

        Line[] recorded =
        [
            new("java", string.Join(' ', runs.Select(run => run.Count == 1 ? run.Digest : $"{run.Digest}*{run.Count}"))),
            new("last", java.Last),
            new("throws", java.Thrown),
        ];
        return new(
            [.. Lines.Where(line => line.Key is not ("java" or "last" or "throws")), .. recorded.Where(line => line.Text.Length > 0)]);
    }

    public override string ToString() => string.Join('\n', Lines.Select(line => (line.Key.PadRight(KeyWidth) + line.Text).TrimEnd()));

    private static int Count(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static IEnumerable<string> Expand(string run) =>
        run.Split('*') is [string digest, string count] ? Enumerable.Repeat(digest, Count(count)) : [run];

    [GeneratedRegex(@"[A-Z]\d+")]
    private static partial Regex Repeated();

    private IEnumerable<string> Values(string key) => Lines.Where(line => line.Key == key).Select(line => line.Text);

    private string GameText()
    {
        IEnumerable<string> mapping = Values("sprite").Select(line => line.TrimStart().Split(' ')[0]).DistinctBy(name => name[0])
            .Where(name => Value("level").Contains(name[0], StringComparison.Ordinal) && !Values("map").Any(line => line[0] == name[0]))
            .Select(name => $"{name[0]} > {name}").Concat(Values("map"));
        static string Section(string name, IEnumerable<string> lines) =>
            $"  {name}\n{string.Concat(lines.Select(line => $"    {line}\n"))}";
        return $"BasicGame {Values("game").FirstOrDefault("square_size=10")}\n" + Section("SpriteSet", Values("sprite"))
            + Section("LevelMapping", mapping)
            + Section("InteractionSet", Values("rule")) + Section("TerminationSet", Values("end"));
    }

    internal sealed record Line(string Key, string Text);
}
