using LevelLab.Pictures;
using MetaGenerator.Fitness;
using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace LevelLab.Reports.Charts;

internal sealed record SheetEntry(string Title, RatedLevel Rated)
{
    public string Heading { get; } = Svg.Shortened(Title, 220);

    public string Score { get; } = (Rated.Review?.Merit is { } merit ? $"merit {merit:0.00}, " : "")
        + $"{(Rated.Factors.Solvable ? "fitness" : "unsolved,")} {Rated.Fitness:0.000}".Replace('-', '−');

    /// <summary>The width of the level or of the words above it.</summary>
    public double Room(double tile) => Math.Max(Rated.Level.Width * tile, Math.Max(Svg.TextWidth(Heading), Svg.TextWidth(Score)));
}

/// <summary>Levels of one game side by side as vector drawings, at one tile size so that their sizes compare, above one legend.</summary>
internal sealed class LevelSheet
{
    private const int Gap = 18;
    private const int TitleHeight = 42;
    private const int LargestTile = 36;
    private const int SmallestClearTile = 12;
    private const int Tallest = 460;
    private const int Swatch = 18;

    private readonly Game _game;
    private readonly Theme _theme;
    private readonly Svg _svg;
    private readonly Dictionary<SpriteType, Drawing> _defined = [];

    private LevelSheet(Game game, Theme theme, Svg svg)
    {
        _game = game;
        _theme = theme;
        _svg = svg;
    }

    public static Chart Draw(Game game, Theme theme, IReadOnlyList<SheetEntry> entries)
    {
        var sheet = new LevelSheet(game, theme, new Svg(entries.Count == 1 ? Svg.ColumnWidth : Svg.PageWidth));
        var data = new Table("level", "origin", "fitness", "solvable", "width", "height");
        var (tile, rows) = Arrange(entries, sheet._svg.Width - 2);
        foreach (var row in rows)
        {
            double left = 1;
            foreach (var entry in row)
            {
                var rated = entry.Rated;
                data.Add(entry.Title, rated.Origin, rated.Fitness, rated.Factors.Solvable, rated.Level.Width, rated.Level.Height);
                sheet.DrawEntry(entry, left, tile);
                left += entry.Room(tile) + Gap;
            }

            sheet._svg.Height += TitleHeight + (row.Max(entry => entry.Rated.Level.Height) * tile) + 10;
        }

        sheet.DrawLegend([.. sheet._defined.Keys]);
        return new Chart(sheet._svg, data);
    }

    /// <summary>The legend alone.</summary>
    public static Svg Legend(Game game, Theme theme, IEnumerable<SpriteType> types)
    {
        var sheet = new LevelSheet(game, theme, new Svg(Svg.PageWidth));
        sheet.DrawLegend(types);
        return sheet._svg;
    }

    /// <summary>As few rows as leave the sprites clear, and then the largest tile that needs no more.</summary>
    private static (double Tile, List<List<SheetEntry>> Rows) Arrange(IReadOnlyList<SheetEntry> entries, double width)
    {
        double tile = entries.Min(entry =>
            Math.Min(LargestTile, Math.Min(width / entry.Rated.Level.Width, (double)Tallest / entry.Rated.Level.Height)));
        int fewest = Flow(Math.Min(tile, SmallestClearTile)).Count;
        while (Flow(tile).Count > fewest)
        {
            tile *= 0.98;
        }

        return (tile, Flow(tile));

        List<List<SheetEntry>> Flow(double size)
        {
            List<List<SheetEntry>> rows = [];
            double left = double.PositiveInfinity;
            foreach (var entry in entries)
            {
                if (left + entry.Room(size) > width)
                {
                    rows.Add([]);
                    left = 0;
                }

                rows[^1].Add(entry);
                left += entry.Room(size) + Gap;
            }

            return rows;
        }
    }

    private static Markup Opacity(SpriteType type) => type.Invisible ? Markup.Of($" opacity=\"{Drawing.Faint}\"") : new Markup();

    private void DrawEntry(SheetEntry entry, double left, double tile)
    {
        var level = entry.Rated.Level;
        var top = _svg.Height + TitleHeight;
        _svg.Text(left, top - 25, entry.Heading, bold: true);
        _svg.Text(left, top - 8, entry.Score, colour: Svg.FaintInk);
        _svg.Box(left, top, level.Width * tile, level.Height * tile, Drawing.Paper.Hex());
        try
        {
            DrawSprites(new Board(_game, level).Start(entry.Rated.Solution?.Seed ?? 0), left, top, tile);
        }
        catch (VgdlException)
        {
            _svg.Text(left + 6, top + 18, "does not load", colour: Svg.FaintInk);
        }

        _svg.Line(Markup.Of($"M{left} {top}h{level.Width * tile}v{level.Height * tile}H{left}Z"), "#adb5bd", 0.8);
    }

    private void DrawSprites(State state, double left, double top, double tile)
    {
        var level = state.Board.Level;
        double unit = (double)Drawing.Size / state.Board.TileSize;

        // An inner svg element clips the sprites that reach over the edge.
        _svg.Body.Add($"<svg x=\"{left}\" y=\"{top}\" width=\"{level.Width * tile}\" height=\"{level.Height * tile}\" ");
        _svg.Body.Add($"viewBox=\"0 0 {level.Width * Drawing.Size} {level.Height * Drawing.Size}\">\n");
        foreach (var sprites in state.Sprites().GroupBy(sprite => sprite.Type).OrderBy(sprites => _theme.LayerOf(sprites.Key)))
        {
            var drawing = Define(sprites.Key);
            Markup ground = new(), figures = new();
            foreach (var sprite in sprites)
            {
                double x = sprite.X * unit;
                double y = sprite.Y * unit;
                double width = sprite.Width * unit;
                double height = sprite.Height * unit;
                int degrees = drawing.Turns ? Drawing.Degrees(sprite) : 0;
                ground.Add($"M{x} {y}h{width}v{height}H{x}Z");
                Place(figures, sprite.Type, x, y, width, height, degrees);
            }

            // The squares of one type are one path, because separate ones show seams in a PDF.
            var squares = drawing.FillsTile ? Markup.Of($"<path d=\"{ground}\" fill=\"{drawing.Strokes[0].Colour.Hex()}\"/>") : null;
            _svg.Body.Add($"<g{Opacity(sprites.Key)}>{squares}{figures}</g>\n");
        }

        _svg.Body.Add($"</svg>\n");
    }

    private static void Place(Markup target, SpriteType type, double x, double y, double width, double height, int degrees = 0)
    {
        const int Size = Drawing.Size;
        target.Add($"<use xlink:href=\"#{Svg.Id(type.Id)}\" ");
        if (degrees == 0 && Math.Abs(width - Size) + Math.Abs(height - Size) < 0.01)
        {
            target.Add($"x=\"{x}\" y=\"{y}\"/>");
        }
        else
        {
            target.Add($"transform=\"translate({x} {y}) scale({width / Size:0.###} {height / Size:0.###}) rotate({degrees} {Size / 2} {Size / 2})\"/>");
        }
    }

    /// <summary>Defines a type's strokes the first time it is met, all but the square of one that fills its tile.</summary>
    private Drawing Define(SpriteType type)
    {
        if (!_defined.TryGetValue(type, out var drawing))
        {
            _defined[type] = drawing = new Drawing(_theme[type]);
            _svg.Body.Add(
                $"<defs><g id=\"{Svg.Id(type.Id)}\" stroke-width=\"{Drawing.LineWidth}\" stroke-linejoin=\"round\" fill-rule=\"evenodd\">");
            foreach (var stroke in drawing.Strokes.Skip(drawing.FillsTile ? 1 : 0))
            {
                string colour = stroke.Colour.Hex();
                _svg.Body.Add($"<path d=\"{stroke.Path}\" fill=\"{(stroke.Filled ? colour : "none")}\" stroke=\"{(stroke.Filled ? "none" : colour)}\"/>");
            }

            _svg.Body.Add($"</g></defs>\n");
        }

        return drawing;
    }

    private void DrawLegend(IEnumerable<SpriteType> types) =>
        _svg.Key(
            _theme.InLegendOrder(types)
                .Select(type => new KeyEntry(type.Name, (x, y) => DrawSwatch(type, x, y - (Swatch / 2)), _theme.Remark(type))),
            1,
            Swatch);

    private void DrawSwatch(SpriteType type, double x, double y)
    {
        var drawing = Define(type);
        _svg.Body.Add($"<g{Opacity(type)}>");
        if (drawing.FillsTile)
        {
            _svg.Box(x, y, Swatch, Swatch, drawing.Strokes[0].Colour.Hex());
            _svg.Line(Markup.Of($"M{x} {y}h{Swatch}v{Swatch}H{x}Z"), "#adb5bd", 0.6);
        }

        Place(_svg.Body, type, x, y, Swatch, Swatch);
        _svg.Body.Add($"</g>\n");
    }
}
