using VgdlEngine.Simulation;

namespace LevelLab.Pictures;

/// <summary>Pictures of levels, as <c>metagen render</c> draws them.</summary>
public static class Picture
{
    /// <summary>A state of a game, at the start or in mid-play, above a legend.</summary>
    /// <param name="state">What to draw.</param>
    /// <param name="sprites">GVGAI's sprites folder, for its art in place of plain shapes.</param>
    /// <exception cref="UsageException">There is no such folder.</exception>
    public static byte[] Png(State state, string? sprites = null)
    {
        using SpriteArt? art = sprites is null ? null : new SpriteArt(sprites);
        return new LevelPicture(state.Board.Game, art).Png(state);
    }
}
