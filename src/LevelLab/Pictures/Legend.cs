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

    private readonly SKFont _nameFont = Lettering.Font(17);
    private readonly SKFont _roleFont = Lettering.Font(14);
    private readonly List<(SpriteType Type, string Name, string Role)> _entries;
    private readonly int _columnWidth;
    private readonly int _columns;

    public Legend(IEnumerable<SpriteType> types, Theme theme, int preferredWidth)
    {
        _entries = [.. theme.InLegendOrder(types).Select(type => (type, Shortened(type.Name), theme.Remark(type)))];
        float widest = _entries.Select(entry => _nameFont.MeasureText(entry.Name) + Gap + _roleFont.MeasureText(entry.Role))
            .DefaultIfEmpty()
            .Max();
        _columnWidth = Swatch + Gap + (int)widest + ColumnGap;
        _columns = Math.Max(1, (preferredWidth + ColumnGap) / _columnWidth);
    }

    public int Width => (_columns * _columnWidth) - ColumnGap;

    public int Height => (_entries.Count + _columns - 1) / _columns * RowHeight;

    public void Draw(SKCanvas canvas, Action<SpriteType, SKRect> drawSwatch)
    {
        using var ink = new SKPaint { Color = new SKColor(0x21, 0x25, 0x29), IsAntialias = true };
        using var faint = new SKPaint { Color = new SKColor(0x6c, 0x75, 0x7d), IsAntialias = true };
        foreach (var (index, (type, name, role)) in _entries.Index())
        {
            var box = SKRect.Create(index % _columns * _columnWidth, (index / _columns * RowHeight) + RowHeight - Swatch, Swatch, Swatch);
            drawSwatch(type, box);
            float baseline = box.MidY + 6;
            canvas.DrawText(name, box.Right + Gap, baseline, _nameFont, ink);
            canvas.DrawText(role, box.Right + Gap + _nameFont.MeasureText(name) + Gap, baseline, _roleFont, faint);
        }
    }

    public void Dispose()
    {
        _nameFont.Dispose();
        _roleFont.Dispose();
    }

    private static string Shortened(string name) => name.Length <= LongestName ? name : name[..(LongestName - 1)] + "…";
}
