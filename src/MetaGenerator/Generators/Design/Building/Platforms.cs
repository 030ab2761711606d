using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>Builds ground for games with gravity.</summary>
internal static class Platforms
{
    /// <summary>
    /// Ground in level stretches that step up or down by one tile. A jumper also gets platforms two tiles above them, and gaps to jump:
    /// pits with a hazard in them, or with no bottom where there is no frame.
    /// </summary>
    public static void Build(Site site, double density, bool jumps, Random random)
    {
        Part? hazard = site.Parts.FirstOrDefault(part => part.Role == SpriteRole.Hazard);
        int floor = site.Height - 1 - site.Margin, lowest = jumps ? 1 + site.Margin : 1 - site.Margin, height = lowest;
        for (int x = site.Margin, end; x < site.Width - site.Margin; x = end + 1)
        {
            end = x + random.Next(3, 6);
            bool hasGap = jumps && x > site.Margin && end < site.Width - 3 && random.Chance(0.2 + (0.4 * density));
            int gap = hasGap ? random.Next(1, 3) : 0;
            foreach (Cell cell in Masonry.Box(x + gap, floor - height + 1, end, floor))
            {
                site.SetWall(cell, true);
            }

            if (hazard is not null)
            {
                site.Put(hazard, Masonry.Box(x, floor, x + gap - 1, floor));
            }

            int level = floor - height - 2;
            for (; jumps && level > site.Margin + 1 && x > site.Margin && random.Chance(0.3 + (0.4 * density)); level -= 3)
            {
                int shift = random.Next(-1, 2);
                foreach (Cell cell in Masonry.Box(x + 1 + shift, level, end - 1 + shift, level))
                {
                    site.SetWall(cell, true);
                }
            }

            height = Math.Clamp(height + (random.Chance(0.5 + (0.5 * density)) ? random.Pick([-1, 1, 1, 1]) : 0), Math.Min(lowest, site.Height / 2), site.Height / 2);
        }
    }
}
