using Harness.Input;
using LevelDesign.Slices;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using VgdlEngine.Language;

namespace Harness.Slices;

/// <summary>
/// A tile legend in the JSON of the Video Game Level Corpus, with its text, so that it can be put beside generated levels.
/// </summary>
internal sealed record LegendFile(TileLegend Legend, string Text, string Name)
{
    public const string FileName = "legend.json";

    /// <summary>The characters that the corpus uses for Super Mario Bros.</summary>
    public static LegendFile BuiltIn { get; } = Parse(Embedded.Text("platformer-legend"), "the built-in legend");

    public static LegendFile Read(string path) => Parse(TextFile.Read(path), path);

    /// <summary>The legend in a level's folder, or the built-in one if the folder has none.</summary>
    public static LegendFile In(string folder)
    {
        string[] found = [.. Directory.GetFiles(folder, "*.json").Where(IsLegend).Order(StringComparer.Ordinal)];
        return found switch
        {
            [] => BuiltIn,
            [var only] => Read(only),
            _ => throw new VgdlException(
                folder,
                0,
                $"the folder has several legends ({string.Join(", ", found.Select(Path.GetFileName))}); choose one with --legend"),
        };
    }

    private static bool IsLegend(string path) =>
        Path.GetFileName(path) == FileName
        || (new FileInfo(path).Length < 1 << 16 && TextFile.Read(path).Contains("\"tiles\"", StringComparison.Ordinal));

    private static LegendFile Parse(string text, string file)
    {
        VgdlException Fault(IJsonLineInfo place, string cause) => new(file, place.LineNumber, cause);
        try
        {
            JToken root = JToken.Parse(text, new JsonLoadSettings { CommentHandling = CommentHandling.Ignore });
            JObject tiles = (root as JObject)?["tiles"] as JObject
                ?? throw Fault(root, "a legend needs the object \"tiles\", with a list of properties for each character");
            var properties = tiles.Properties().ToDictionary(
                tile => tile.Name is [var symbol] ? symbol : throw Fault(tile, $"\"{tile.Name}\" is not one character"),
                IReadOnlyList<string> (tile) => tile.Value is JArray words && words.All(word => word.Type == JTokenType.String)
                    ? [.. words.Select(word => word.ToString())]
                    : throw Fault(tile, $"\"{tile.Name}\" needs a list of words, such as [\"solid\", \"ground\"]"));
            return new LegendFile(new TileLegend(properties), text, file);
        }
        catch (JsonReaderException problem)
        {
            throw new VgdlException(file, problem.LineNumber, $"this is not valid JSON: {problem.Message.TrimEnd('.')}");
        }
        catch (ArgumentException problem)
        {
            throw new VgdlException(file, 1, problem.Message.TrimEnd('.'));
        }
    }
}
