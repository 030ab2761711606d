using SkiaSharp;
using VgdlEngine.Rules;

namespace LevelLab.Pictures;

/// <summary>A swatch, a name and a role for each sprite type, in as many columns as fit a width.</summary>
internal sealed class Legend : IDisposable
{
    private const int Swatch = 28;
    private const int RowHeight = 36;
    private const int Gap = 8;
    private const int ColumnGap = 22;
    private const int LongestName = 28;

    private readonly SKFont nameFont = Lettering.Font(17);
    private readonly SKFont roleFont = Lettering.Font(14);
    private readonly List<(SpriteType Type, string Name, string Role)> entries;
    private readonly int columnWidth;
    private readonly int columns;

    public Legend(IEnumerable<SpriteType> types, Theme theme, int preferredWidth)
    {
        entries = [.. theme.InLegendOrder(types).Select(type => (type, Shortened(type.Name), theme.Remark(type)))];
        float widest = entries.Select(entry => nameFont.MeasureText(entry.Name) + Gap + roleFont.MeasureText(entry.Role)).DefaultIfEmpty().Max();
        columnWidth = Swatch + Gap + (int)widest + ColumnGap;
        columns = Math.Max(1, (preferredWidth + ColumnGap) / columnWidth);
    }

    public int Width => (columns * columnWidth) - ColumnGap;

    public int Height => (entries.Count + columns - 1) / columns * RowHeight;

    public void Draw(SKCanvas canvas, Action<SpriteType, SKRect> drawSwatch)
    {
        using var ink = new SKPaint { Color = new SKColor(0x21, 0x25, 0x29), IsAntialias = true };
        using var faint = new SKPaint { Color = new SKColor(0x6c, 0x75, 0x7d), IsAntialias = true };
        foreach (var (index, (type, name, role)) in entries.Index())
        {
            var box = SKRect.Create(index % columns * columnWidth, (index / columns * RowHeight) + RowHeight - Swatch, Swatch, Swatch);
            drawSwatch(type, box);
            float baseline = box.MidY + 6;
            canvas.DrawText(name, box.Right + Gap, baseline, nameFont, ink);
            canvas.DrawText(role, box.Right + Gap + nameFont.MeasureText(name) + Gap, baseline, roleFont, faint);
        }
    }

    public void Dispose()
    {
        nameFont.Dispose();
        roleFont.Dispose();
    }

    private static string Shortened(string name) => name.Length <= LongestName ? name : name[..(LongestName - 1)] + "…";
}
