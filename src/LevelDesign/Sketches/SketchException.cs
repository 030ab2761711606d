namespace LevelDesign.Sketches;

/// <summary>A request cannot be carried out. The message starts with the field at fault.</summary>
/// <param name="field">Its path in the request's JSON.</param>
/// <param name="problem">What is wrong with it.</param>
public sealed class SketchException(string field, string problem) : Exception($"{field}: {problem}")
{
    /// <summary>The path of the field at fault in the request's JSON, such as <c>Fitness[2].targetTiles</c>.</summary>
    public string Field { get; } = field;
}
