using LevelLab.Experiments;
using VgdlEngine.Dialects;
using VgdlEngine.Language;

namespace Harness.Input;

/// <summary>Tells whether <c>convert</c> would help a game.</summary>
internal static class ConversionHint
{
    /// <summary>With the levels that lie beside a game's file and can be read.</summary>
    public static ConversionSettings SettingsFor(string gameFile) => new()
    {
        Levels = [.. OwnLevels.FilesBeside(gameFile).Select(LevelOrNone).OfType<Level>()],
    };

    /// <summary>The number of changes that it would make; 0 if it finds no game.</summary>
    public static int ChangesTo(string text, ConversionSettings? settings = null)
    {
        try
        {
            return Conversion.Of(text, "game", settings).Changes.Count;
        }
        catch (VgdlException)
        {
            return 0;
        }
    }

    private static Level? LevelOrNone(string file)
    {
        try
        {
            return Level.Read(file);
        }
        catch (VgdlException)
        {
            return null;
        }
    }
}
