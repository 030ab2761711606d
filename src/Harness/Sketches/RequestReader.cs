using LevelDesign.Sketches;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Harness.Sketches;

/// <summary>Reads the JSON of the map sketch service (Liapis 2015). Every fault is a <see cref="SketchException"/>.</summary>
internal static class RequestReader
{
    /// <summary>The field named by a fault of the request as a whole.</summary>
    public const string Whole = "request";

    public static SketchRequest Read(string json) => Read(json, Request);

    /// <summary>Reads any request that is a JSON object.</summary>
    public static T Read<T>(string json, Func<JsonFields, T> read)
    {
        try
        {
            return JsonFields.Read(Parse(json), "", read);
        }
        catch (JsonReaderException problem)
        {
            throw new SketchException(Whole, $"this is not valid JSON: {problem.Message.TrimEnd('.')}");
        }
    }

    /// <summary>The line of a field, or of the nearest thing around it if it is missing, or of the place where the JSON breaks.</summary>
    public static int LineOf(string json, string field)
    {
        try
        {
            var tokens = (Parse(json) as JContainer)?.Descendants() ?? [];
            IJsonLineInfo? nearest = tokens.Where(token => Holds(token.Path)).MaxBy(token => token.Path.Length);
            return nearest?.LineNumber ?? 0;
        }
        catch (JsonReaderException problem)
        {
            return problem.LineNumber;
        }

        bool Holds(string path) =>
            field.StartsWith(path, StringComparison.OrdinalIgnoreCase) && (field.Length == path.Length || field[path.Length] is '.' or '[');
    }

    private static JToken Parse(string json)
    {
        using var reader = new JsonTextReader(new StringReader(json)) { DateParseHandling = DateParseHandling.None, MaxDepth = 16 };
        var root = JToken.Load(reader, new JsonLoadSettings { DuplicatePropertyNameHandling = DuplicatePropertyNameHandling.Error });
        while (reader.Read())
        {
            // Reading on makes the reader refuse anything but comments after the end.
        }

        return root;
    }

    private static SketchRequest Request(JsonFields fields) => new()
    {
        TileTypes = fields.Objects("TileTypes", TileType) ?? throw fields.Missing("TileTypes"),
        Fitness = fields.Objects("Fitness", Criterion) ?? throw fields.Fault("Fitness", "is missing; write [] for none"),
        Constraints = fields.Objects("Constraints", Criterion) ?? throw fields.Fault("Constraints", "is missing; write [] for none"),
        Parameters = fields.Nested("Parameters", Parameters) ?? new(),
        ReferenceTileMaps = fields.Texts("ReferenceTileMaps") ?? [],
    };

    private static TileType TileType(JsonFields fields) => new()
    {
        Name = fields.Text("name") ?? throw fields.Missing("name"),
        AsciiChar = fields.Text("asciiChar") is [var letter] ? letter : throw fields.Fault("asciiChar", "must be one character"),
        Passable = fields.Flag("passable") ?? throw fields.Missing("passable"),
        DefaultTile = fields.Flag("defaultTile") ?? false,
    };

    private static Criterion Criterion(JsonFields fields) => new()
    {
        Name = fields.Text("name") ?? throw fields.Missing("name"),
        Type = fields.Text("type") ?? throw fields.Missing("type"),
        Weight = fields.Number("weight") ?? 1,
        ReferenceTiles = fields.Words("referenceTiles"),
        TargetTiles = fields.Words("targetTiles"),
        Arguments = fields.Words("arguments"),
    };

    private static SketchParameters Parameters(JsonFields fields)
    {
        var usual = new SketchParameters();
        return new SketchParameters
        {
            Runs = fields.Whole("runs"),
            MapSizeX = fields.Whole("mapSizeX"),
            MapSizeY = fields.Whole("mapSizeY"),
            Population = fields.Whole("population"),
            MaxGenerations = fields.Whole("maxGenerations"),
            Fi2Pop = fields.Flag("fi2pop") ?? usual.Fi2Pop,
            SteadyPercentage = fields.Number("steadyPercentage"),
            CrossoverPoints = fields.Whole("crossoverPoints") ?? usual.CrossoverPoints,
            MutateOnlyProbability = Chance(fields, "mutateOnly") ?? usual.MutateOnlyProbability,
            MutateAnyProbability = Chance(fields, "mutateAny") ?? usual.MutateAnyProbability,
            MutateTileMinNumber = fields.Whole("mutateTileMinNumber"),
            MutateTileMaxNumber = fields.Whole("mutateTileMaxNumber"),
            MutateShift = fields.Number("mutateShift") ?? usual.MutateShift,
            Seed = fields.Whole("seed"),
            MutateToggle = fields.NumbersAfter("mutateToggle"),
        };
    }

    /// <summary>The paper's text ends these names in "Probability", and its example does not.</summary>
    private static double? Chance(JsonFields fields, string name) => (fields.Number(name + "Probability"), fields.Number(name)) switch
    {
        (_, < 0 or > 100) => throw fields.Fault(name, "must be from 0 to 100"),
        ({ } full, { } profile) when full != profile =>
            throw fields.Fault(name, $"is another name for {name}Probability, and the two differ"),
        var (full, profile) => full ?? profile,
    };
}
