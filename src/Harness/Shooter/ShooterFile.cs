using Harness.Sketches;
using LevelDesign.Shooter;
using LevelDesign.Sketches;
using LevelLab.Runs;
using LevelLab.Text;
using VgdlEngine.Language;

namespace Harness.Shooter;

/// <summary>
/// The <c>level.json</c> of docs/shooter.md: a level, and the seed of the matches that it was scored by.
/// Add fields; never rename or remove one.
/// </summary>
internal static class ShooterFile
{
    public static string Text(ShooterLevel level, int seed) => Json.Document(new
    {
        StoredJson.FormatVersion,
        Seed = seed,
        level.FirstFloor,
        level.SecondFloor,
        Stairs = level.Stairs.Select(stair => new { stair.X, stair.Y, Down = EnumName.Of(stair.Down) }),
        level.SpawnPoints,
        level.HealthPacks,
        level.Rifles,
    });

    public static (ShooterLevel Level, int Seed) Read(string path)
    {
        string json = TextFile.Read(path);
        try
        {
            return RequestReader.Read(json, Level);
        }
        catch (Exception problem) when (((problem as SketchException)?.Field ?? (problem as ShooterException)?.Field) is { } field)
        {
            string cause = field == RequestReader.Whole ? problem.Message[(field.Length + 2)..] : problem.Message;
            throw new VgdlException(path, Math.Max(1, RequestReader.LineOf(json, field)), cause.ReplaceLineEndings(" "));
        }
    }

    private static (ShooterLevel, int) Level(JsonFields fields)
    {
        if (fields.Whole("formatVersion") is not (null or StoredJson.FormatVersion))
        {
            throw fields.Fault("formatVersion", $"metagen {Product.Version} reads version {StoredJson.FormatVersion}");
        }

        static int Whole(JsonFields entry, string name) => entry.Whole(name) ?? throw entry.Missing(name);
        Spot[] Spots(string name) =>
            fields.Objects(name, spot => new Spot(Whole(spot, "x"), Whole(spot, "y"), spot.Whole("floor") ?? 1)) ?? [];
        Stair[] stairs = fields.Objects("stairs", stair =>
            new Stair(Whole(stair, "x"), Whole(stair, "y"), stair.Choice<Heading>("down") ?? throw stair.Missing("down")))
            ?? [];
        string[] first = fields.Texts("firstFloor") ?? throw fields.Missing("firstFloor");
        return (new ShooterLevel(
            first, fields.Texts("secondFloor") ?? [], stairs, Spots("spawnPoints"), Spots("healthPacks"), Spots("rifles")),
            fields.Whole("seed") ?? 0);
    }
}
