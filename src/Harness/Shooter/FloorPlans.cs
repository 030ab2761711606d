using LevelDesign.Shooter;
using LevelLab.Pictures;
using SkiaSharp;
using VgdlEngine.Rules.Analysis;

namespace Harness.Shooter;

/// <summary>The paper's figure 2: for each floor its plan, where the bots moved, and where they died.</summary>
internal sealed class FloorPlans(ShooterEvaluation played)
{
    private const int PanelSide = 432;
    private const int Margin = 16;
    private const int Line = 28;

    private static readonly SKColor Wall = new(0xff212529), Floor = SKColors.White, Below = new(0xffb9c0c7), Tunnel = new(0xff6c757d),
        Steps = new(0xffa9702f), Heat = new(0xffe8590c);
    private static readonly SKColor Spawn = new(0xff22a447), Health = new(0xff1f6feb), Rifle = new(0xffe03131);

    private readonly ShooterLevel _level = played.Level;

    private int Side => _level.FirstFloor.Count;

    private int Tile => PanelSide / Side;

    private int Floors => _level.SecondFloor.Count > 0 ? 2 : 1;

    private IEnumerable<Spot> Spots =>
        from floor in Enumerable.Range(1, Floors)
        from y in Enumerable.Range(0, Side)
        from x in Enumerable.Range(0, Side)
        select new Spot(x, y, floor);

    public byte[] Png()
    {
        (int across, int down) = (PanelSide + Margin, PanelSide + Line + Margin);
        using var surface = SKSurface.Create(new SKImageInfo((3 * across) + Margin, (Floors * down) + Line + Margin));
        using SKFont font = Lettering.Font(15);
        using var ink = new SKPaint { Color = Wall, IsAntialias = true };
        SKCanvas canvas = surface.Canvas;
        canvas.Clear(SKColors.White);
        (string Title, Func<Spot, int>? Count, Action<SKCanvas, int> Draw)[] panels =
            [("plan", null, DrawObjects), ("movement", played.VisitsTo, DrawMovement), ("deaths", played.DeathsAt, DrawDeaths)];
        foreach ((int floor, (int column, var panel)) in Enumerable.Range(1, Floors)
            .SelectMany(floor => panels.Index().Select(entry => (floor, entry))))
        {
            using var restore = new SKAutoCanvasRestore(canvas);
            canvas.Translate(Margin + (column * across), Line + ((floor - 1) * down) + (Margin / 2));
            string share = panel.Count is null || Floors == 1
                ? ""
                : $", {Spots.Where(spot => spot.Floor == floor).Sum(panel.Count) / Math.Max(1.0, Spots.Sum(panel.Count)):0%} of all";
            canvas.DrawText($"{(floor == 1 ? "First" : "Second")} floor: {panel.Title}{share}", 0, -8, font, ink);
            DrawTiles(canvas, floor);
            panel.Draw(canvas, floor);
        }

        canvas.Translate(Margin, (Floors * down) + (Margin / 2));
        DrawKey(canvas, font, ink);
        return surface.Png();
    }

    private static void Paint(SKColor colour, Action<SKPaint> draw, bool smooth = false)
    {
        using var paint = new SKPaint { Color = colour, IsAntialias = smooth };
        draw(paint);
    }

    private SKRect Box(int x, int y) => SKRect.Create(x * Tile, y * Tile, Tile, Tile);

    private void DrawTiles(SKCanvas canvas, int floor)
    {
        foreach ((int x, int y, _) in Spots.Where(spot => spot.Floor == floor))
        {
            bool ground = _level.FirstFloor[y][x] == ShooterLevel.Open;
            bool upper = floor == 2 && _level.SecondFloor[y][x] == ShooterLevel.Open;
            Paint(upper ? ground ? Floor : Tunnel
                : !ground ? Wall
                : floor == 1 ? Floor
                : Below, paint => canvas.DrawRect(Box(x, y), paint));
        }

        // A flight is darker at its foot.
        foreach ((int step, (int x, int y)) in _level.Stairs.SelectMany(stair =>
            Enumerable.Range(1, Stair.Length).Select(step => (step, stair.Tile(step)))))
        {
            Paint(Steps.Towards(SKColors.Black, step == 1 ? 0 : 0.3f), paint => canvas.DrawRect(Box(x, y), paint));
        }
    }

    private void DrawObjects(SKCanvas canvas, int floor)
    {
        foreach ((IReadOnlyList<Spot> spots, Shape shape, SKColor colour) in Kinds())
        {
            foreach (Spot spot in spots.Where(spot => spot.Floor == floor))
            {
                ShapePainter.Draw(canvas, new Look(SpriteRole.Item, shape, colour), SKRect.Inflate(Box(spot.X, spot.Y), 6, 6));
            }
        }
    }

    private (IReadOnlyList<Spot>, Shape, SKColor)[] Kinds() =>
        [(_level.SpawnPoints, Shape.Dot, Spawn), (_level.HealthPacks, Shape.Plus, Health), (_level.Rifles, Shape.Diamond, Rifle)];

    private void DrawMovement(SKCanvas canvas, int floor)
    {
        double most = Math.Max(1, Spots.Max(played.VisitsTo));
        foreach (Spot spot in Spots.Where(spot => spot.Floor == floor))
        {
            Paint(Heat.WithAlpha((byte)(255 * Math.Sqrt(played.VisitsTo(spot) / most))), paint =>
                canvas.DrawRect(Box(spot.X, spot.Y), paint));
        }
    }

    private void DrawDeaths(SKCanvas canvas, int floor)
    {
        foreach (Spot spot in Spots.Where(spot => spot.Floor == floor && played.DeathsAt(spot) > 0))
        {
            SKRect box = Box(spot.X, spot.Y);
            Paint(
                Rifle.WithAlpha(150),
                paint => canvas.DrawCircle(box.MidX, box.MidY, 0.7f * Tile * MathF.Sqrt(played.DeathsAt(spot)), paint),
                smooth: true);
        }
    }

    private void DrawKey(SKCanvas canvas, SKFont font, SKPaint ink)
    {
        (string Name, Shape Shape, SKColor Colour)[] key =
        [
            .. Kinds().Zip(["spawn point", "health pack", "rifle"], (kind, name) => (name, kind.Item2, kind.Item3)),
            ("wall", Shape.Block, Wall),
            .. Floors == 1
                ? []
                : new[]
                {
                    ("stairs", Shape.Block, Steps),
                    ("floor or balcony", Shape.Block, Floor),
                    ("tunnel", Shape.Block, Tunnel),
                    ("the floor below", Shape.Block, Below),
                },
        ];
        foreach ((string name, Shape shape, SKColor colour) in key)
        {
            ShapePainter.Draw(canvas, new Look(SpriteRole.Item, shape, colour), SKRect.Create(22, 22));
            canvas.DrawText(name, 27, 16, font, ink);
            canvas.Translate(font.MeasureText(name) + 50, 0);
        }
    }
}
