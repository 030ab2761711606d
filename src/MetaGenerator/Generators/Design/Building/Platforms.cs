using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>Builds ground for games with gravity.</summary>
internal static class Platforms
{
    /// <summary>At density 0, the chances that a stretch has a gap, a further platform, and a step after it.</summary>
    private const double GapChance = 0.2, PlatformChance = 0.3, StepChance = 0.5;

    /// <summary>What full density adds to the first two. They stay below 1, so that some stretches are a rest.</summary>
    private const double ChanceByDensity = 0.4;

    /// <summary>
    /// Ground in level stretches that step up or down by one tile. A jumper also gets platforms two tiles above them, and gaps to jump:
    /// pits with a hazard in them, or with no bottom where there is no frame.
    /// </summary>
    public static void Build(LevelDraft draft, double density, bool jumps, Random random)
    {
        Part? hazard = draft.Parts.FirstOrDefault(part => part.Role == SpriteRole.Hazard);
        int floor = draft.Height - 1 - draft.Margin;
        int lowest = jumps ? 1 + draft.Margin : 1 - draft.Margin;
        int height = lowest;
        for (int x = draft.Margin, end; x < draft.Width - draft.Margin; x = end + 1)
        {
            end = x + random.Next(3, 6);
            bool hasGap = jumps && x > draft.Margin && end < draft.Width - 3 && random.Chance(GapChance + (ChanceByDensity * density));
            int gap = hasGap ? random.Next(1, 3) : 0;
            foreach (Cell cell in Cell.Rectangle(x + gap, floor - height + 1, end, floor))
            {
                draft.SetWall(cell, true);
            }

            if (hazard is not null)
            {
                draft.Put(hazard, Cell.Rectangle(x, floor, x + gap - 1, floor));
            }

            int level = floor - height - 2;
            for (;
                jumps && level > draft.Margin + 1 && x > draft.Margin && random.Chance(PlatformChance + (ChanceByDensity * density));
                level -= 3)
            {
                int shift = random.Next(-1, 2);
                foreach (Cell cell in Cell.Rectangle(x + 1 + shift, level, end - 1 + shift, level))
                {
                    draft.SetWall(cell, true);
                }
            }

            height = Math.Clamp(
                height + (random.Chance(StepChance + ((1 - StepChance) * density)) ? random.Pick([-1, 1, 1, 1]) : 0),
                Math.Min(lowest, draft.Height / 2),
                draft.Height / 2);
        }
    }
}
