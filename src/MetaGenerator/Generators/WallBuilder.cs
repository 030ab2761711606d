namespace MetaGenerator.Generators;

/// <summary>Draws short winding walls that leave the open space in one piece.</summary>
internal sealed class WallBuilder(Canvas canvas, char wall, Random random)
{
    private const double TurnChance = 0.2;

    /// <summary>
    /// Starts walls at random cells until about <paramref name="budget"/> cells are spent. A start that fails costs one too.
    /// </summary>
    public void Build(double budget)
    {
        while (budget > 0)
        {
            Cell start = random.Pick(canvas.FreeCells());
            budget -= 1 + (TryPlace(start) ? Extend(start, random.Next(2, 5)) : 0);
        }
    }

    private int Extend(Cell end, int length)
    {
        Cell[] preference = [.. Cell.Directions];
        for (int placed = 0; placed < length; placed++)
        {
            if (random.Chance(TurnChance))
            {
                random.Shuffle(preference);
            }

            int taken = Array.FindIndex(preference, direction => TryPlace(end + direction));
            if (taken < 0)
            {
                return placed;
            }

            end += preference[taken];
        }

        return length;
    }

    /// <summary>A wall needs free cells on two opposite sides, which keeps it thin, and must cut nothing off.</summary>
    private bool TryPlace(Cell cell)
    {
        Cell[] flanks = [.. Cell.Directions.Where(side => canvas.IsFree(cell + side) && canvas.IsFree(cell - side))];
        if (!canvas.IsFree(cell) || flanks.Length == 0)
        {
            return false;
        }

        canvas[cell] = wall;
        if (canvas.IsConnectedFrom(cell + flanks[0]))
        {
            return true;
        }

        canvas.Clear(cell);
        return false;
    }
}
