namespace VgdlEngine.Language;

/// <summary>A <c>name=value</c> word. A sprite's arguments are shared with the sprites below it.</summary>
internal sealed class Argument(int line, string name, string value)
{
    public int Line => line;

    public string Name => name;

    public string Value => value;

    /// <summary>Whether any class, effect or termination that received it has such a parameter.</summary>
    public bool IsUnderstood { get; set; }

    /// <summary>Whether its value has been reported as one of the wrong type.</summary>
    public bool IsRejected { get; set; }
}
