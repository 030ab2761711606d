using System.Globalization;
using LevelDesign.Sketches;
using LevelLab.Text;
using Newtonsoft.Json.Linq;

namespace Harness.Sketches;

/// <summary>
/// The fields of one JSON object, taken out by name in any case. Booleans and numbers may be strings, as the service's paper writes
/// them, and null is the same as absent.
/// </summary>
internal sealed class JsonFields
{
    private readonly Dictionary<string, JToken> _unread = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _known = [];
    private readonly string _path;

    private JsonFields(JToken token, string path)
    {
        _path = path;
        foreach (var property in (token as JObject
            ?? throw new SketchException(path.Length > 0 ? path : RequestReader.Whole, "must be a JSON object")).Properties())
        {
            if (!_unread.TryAdd(property.Name, property.Value))
            {
                throw Fault(property.Name, "is given twice");
            }
        }
    }

    /// <summary>Reads an object, and refuses any field that <paramref name="read"/> did not ask for.</summary>
    public static T Read<T>(JToken token, string path, Func<JsonFields, T> read)
    {
        var fields = new JsonFields(token, path);
        var result = read(fields);
        return fields._unread.Keys.FirstOrDefault() is { } stray
            ? throw fields.Fault(stray, $"there is no such field; choose from {string.Join(", ", fields._known)}")
            : result;
    }

    public SketchException Fault(string name, string problem) => new(PathOf(name), problem);

    public SketchException Missing(string name) => Fault(name, "is missing");

    public string? Text(string name) => Take(name) is { } token ? TextOf(token, PathOf(name)) : null;

    public bool? Flag(string name) => Text(name) is not { } text ? null
        : bool.TryParse(text, out bool flag) ? flag
        : throw Fault(name, $"must be true or false, not '{text}'");

    public T? Choice<T>(string name)
        where T : struct, Enum => Text(name) is not { } text ? null
        : EnumName.Find<T>(text) ?? throw Fault(name, $"must be one of {string.Join(", ", EnumName.All<T>())}, not '{text}'");

    public double? Number(string name) => Text(name) is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number) ? number
        : throw Fault(name, $"must be a number, not '{text}'");

    public int? Whole(string name) => Number(name) is not { } number ? null
        : double.IsInteger(number) && number is >= int.MinValue and <= int.MaxValue ? (int)number
        : throw Fault(name, "must be a whole number of 32 bits");

    /// <summary>A text divided by commas, or an array of such.</summary>
    public string[] Words(string name)
    {
        JToken[] parts = Take(name) switch { null => [], JArray array => [.. array], var single => [single] };
        return
        [
            .. parts.SelectMany(part =>
                TextOf(part, PathOf(name)).Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)),
        ];
    }

    public T? Nested<T>(string name, Func<JsonFields, T> read)
        where T : class => Take(name) is { } token ? Read(token, PathOf(name), read) : null;

    public T[]? Objects<T>(string name, Func<JsonFields, T> read) => Items(name, (item, at) => Read(item, at, read));

    public string[]? Texts(string name) => Items(name, TextOf);

    /// <summary>The numbers whose names start with <paramref name="prefix"/>, by the rest of the name.</summary>
    public Dictionary<string, double> NumbersAfter(string prefix)
    {
        Dictionary<string, double> numbers = [];
        foreach (string name in _unread.Keys.Where(name => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)).ToList())
        {
            numbers[name[prefix.Length..]] = Number(name) ?? 0;
        }

        _known.Add(prefix + "TILE");
        return numbers;
    }

    private static string TextOf(JToken token, string path) => token is JValue { Value: { } value }
        ? Convert.ToString(value, CultureInfo.InvariantCulture)!
        : throw new SketchException(path, $"must be a single value, not {token.Type.ToString().ToLowerInvariant()}");

    private T[]? Items<T>(string name, Func<JToken, string, T> read) => Take(name) switch
    {
        null => null,
        JArray array => [.. array.Select((item, index) => read(item, $"{PathOf(name)}[{index}]"))],
        _ => throw Fault(name, "must be an array"),
    };

    private JToken? Take(string name)
    {
        _known.Add(name);
        return _unread.Remove(name, out var token) && token.Type != JTokenType.Null ? token : null;
    }

    private string PathOf(string name) => _path.Length > 0 ? $"{_path}.{name}" : name;
}
