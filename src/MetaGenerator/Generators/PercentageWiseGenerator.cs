using VgdlEngine.Language;

namespace MetaGenerator.Generators;

/// <summary>
/// The percentage-wise generator of Drageset et al. (2019, section IV-B).
/// It knows the avatar, the wall and open space, and nothing of what other sprites do.
/// </summary>
internal sealed class PercentageWiseGenerator(Palette palette, PwgParameters parameters) : ILevelGenerator
{
    public Level Generate(int seed)
    {
        Random random = Seeds.NewRandom(seed);
        var canvas = new Canvas(parameters.Width, parameters.Height);
        if (parameters.Border && palette.Wall is char wall)
        {
            canvas.Frame(wall);
        }

        int area = canvas.FreeCells().Count;
        Place(canvas, random.Roulette(parameters.Avatars, avatar => avatar.Usage), 1, random);

        // The rarest go first, so that they are the last to be left out of a full level.
        double overfill = Math.Max(1, parameters.Pieces.Sum(piece => piece.Usage));
        foreach (SpriteParameters piece in parameters.Pieces.Where(piece => piece.Usage > 0).OrderBy(piece => piece.Usage))
        {
            Place(canvas, piece, Math.Max(1, (int)Math.Round(area * piece.Usage / overfill, MidpointRounding.AwayFromZero)), random);
        }

        return canvas.ToLevel(palette.Ground);
    }

    /// <summary>
    /// Draws free cells without replacement, in proportion to the density: the Gumbel top-k trick, which needs no retries however narrow
    /// the Gaussian.
    /// </summary>
    private static void Place(Canvas canvas, SpriteParameters sprite, int count, Random random)
    {
        Cell[] cells = [.. canvas.FreeCells()];
        double[] keys = Array.ConvertAll(
            cells, cell => Math.Log(random.Exponential()) - sprite.X.LogDensity(cell.X, canvas.Width)
                - sprite.Y.LogDensity(cell.Y, canvas.Height));
        Array.Sort(keys, cells);
        foreach (Cell cell in cells.Take(count))
        {
            canvas[cell] = sprite.Symbol;
        }
    }
}
