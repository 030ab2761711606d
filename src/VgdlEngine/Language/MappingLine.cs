namespace VgdlEngine.Language;

/// <summary>One line of a <c>LevelMapping</c>: a character and the names of the sprites it stands for.</summary>
internal sealed record MappingLine(int Line, char Character, string[] Sprites);
