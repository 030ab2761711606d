using VgdlEngine.Language;

namespace VgdlEngine.Dialects;

/// <summary>The engines whose VGDL can be converted. They give the same words different defaults.</summary>
public enum Dialect
{
    /// <summary>GVGAI, of any year.</summary>
    Gvgai,

    /// <summary>Tom Schaul's py-vgdl, and Ruben Vereecken's version of it.</summary>
    PyVgdl,

    /// <summary>The descendant of py-vgdl in which Tsividis et al. wrote the games for their agent EMPA.</summary>
    Empa,
}

/// <summary>What is known of a game to convert, besides its text.</summary>
public sealed record ConversionSettings
{
    /// <summary>If null, it is told from the words that only one dialect has.</summary>
    public Dialect? Dialect { get; init; }

    /// <summary>Of several games in the text, the name of a Python variable or the number of a fenced block. If null, the first.</summary>
    public string? Game { get; init; }

    /// <summary>Levels of the game, whose unmapped characters may need a mapping.</summary>
    public IReadOnlyList<Level> Levels { get; init; } = [];
}
