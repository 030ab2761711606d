using LevelLab.Pictures;
using Spectre.Console;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace Harness.Display;

/// <summary>A level for the screen: its own characters, on the colours that its picture has.</summary>
internal sealed class LevelText(Game game)
{
    private readonly Theme _theme = new(game);

    /// <summary>Two columns a tile, which makes tiles about square.</summary>
    public Paragraph Coloured(Level level)
    {
        var text = new Paragraph();
        foreach (var (index, row) in level.Rows.Index())
        {
            if (index > 0)
            {
                text.Append("\n");
            }

            foreach (char tile in row)
            {
                // A no-break space, because the layout trims ordinary ones at the ends of a line.
                text.Append($"{(char.IsControl(tile) || tile == ' ' ? '\u00a0' : tile)}\u00a0", StyleOf(tile));
            }
        }

        return text;
    }

    /// <summary>What each character of the level stands for, such as <c>A avatar, b box</c>.</summary>
    public string Key(Level level) => string.Join(", ",
        from tile in level.Rows.SelectMany(row => row).Distinct().Order()
        let name = TileNames.Of(game, tile)
        where name.Length > 0
        select $"{tile} {name}");

    private SpriteType? Top(char tile) => game.Mapping.GetValueOrDefault(tile)?.OrderBy(_theme.LayerOf).LastOrDefault();

    private Style StyleOf(char tile)
    {
        if (Top(tile) is not { } type)
        {
            return Style.Plain;
        }

        var fill = _theme[type].Colour;
        return new Style(fill.IsDark() ? Color.White : Color.Black, new Color(fill.Red, fill.Green, fill.Blue));
    }
}
