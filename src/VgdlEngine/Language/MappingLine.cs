namespace VgdlEngine.Language;

/// <summary>One line of a <c>LevelMapping</c>: a character and the names of the sprites it stands for.</summary>
internal sealed record MappingLine(int Line, char Character, string[] Sprites)
{
    public void CheckLength(Problems problems)
    {
        if (Sprites.Length > Limits.ListLength)
            throw problems.Fatal(Line, $"the character stands for more than the limit of {Limits.ListLength} sprites");
    }
}
