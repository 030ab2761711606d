using VgdlEngine.Language;

namespace MetaGenerator.Generators;

/// <summary>The random baseline: a frame, one of every character, and a tenth of the remaining cells filled at random.</summary>
internal sealed class RandomGenerator(Palette palette) : ILevelGenerator
{
    private const double FillChance = 0.1;

    public Level Generate(int seed)
    {
        Random random = Seeds.NewRandom(seed);
        Canvas canvas = NewCanvas(random);
        canvas.Frame(palette.Solid ?? palette.Empty);

        char[] certain = [random.Pick(palette.Avatars), .. palette.Pieces];
        Cell[] cells = [.. canvas.FreeCells()];
        random.Shuffle(cells);
        for (int i = 0; i < cells.Length; i++)
        {
            if (i < certain.Length)
            {
                canvas[cells[i]] = certain[i];
            }
            else if (palette.Pieces.Count > 0 && random.Chance(FillChance))
            {
                canvas[cells[i]] = random.Pick(palette.Pieces);
            }
        }

        return canvas.ToLevel(palette.Empty);
    }

    private Canvas NewCanvas(Random random)
    {
        int Side() => Math.Clamp((int)(palette.Roles.Sprites.Count * random.Between(1, 1.25)), SampleSides.Smallest, SampleSides.Largest);

        (int width, int height) = (Side(), Side());
        while ((width - 2) * (height - 2) < palette.Pieces.Count + 1)
        {
            (width, height) = width <= height ? (width + 1, height) : (width, height + 1);
        }

        return new Canvas(width, height);
    }
}
