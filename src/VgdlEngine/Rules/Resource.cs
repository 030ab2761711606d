namespace VgdlEngine.Rules;

/// <summary>Something that sprites hold an amount of. It is named after a sprite type.</summary>
/// <param name="index">Its place among a sprite's amounts.</param>
/// <param name="type">The type it is named after; null for a name that refers to nothing.</param>
internal sealed class Resource(int index, SpriteType? type)
{
    public int Index => index;

    public SpriteType? Type => type;

    /// <summary>The most a sprite can hold. It is 0 unless a type of class <c>Resource</c> sets it.</summary>
    public int Limit { get; set; }
}
