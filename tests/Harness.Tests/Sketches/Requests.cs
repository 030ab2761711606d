using Newtonsoft.Json.Linq;

namespace Harness.Tests.Sketches;

internal static class Requests
{
    /// <summary>Serves all three calls. Its lines are counted by a test.</summary>
    public const string Corridor = """
        {"TileTypes": [
            {"name": "empty", "asciiChar": ".", "passable": "true", "defaultTile": "true"},
            {"name": "base", "asciiChar": "B", "passable": true},
            {"name": "resource", "asciiChar": "r", "passable": "True"}],
         "Constraints": [{"name": "bases", "type": "NumericalConstraint", "referenceTiles": "base", "arguments": "equals, 2"}],
         "Fitness": [{"name": "Control", "type": "TileSafetyFitness", "referenceTiles": "base", "targetTiles": "resource", "weight": "2"},
            {"name": "area", "type": "SafeAreaThresholdFitness", "referenceTiles": "base", "arguments": 0.35}],
         "Parameters": {"runs": "2", "population": 4, "maxGenerations": 2, "mutateOnly": "100"},
         "referenceTileMaps": ["B.r...B"]}
        """;

    public static string PathOf(string example) => Path.Combine(Outside.Repository, "examples", "sketches", example + ".json");

    public static JObject Example(string name) => JObject.Parse(File.ReadAllText(PathOf(name)));
}
