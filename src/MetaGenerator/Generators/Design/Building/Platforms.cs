namespace MetaGenerator.Generators.Design;

/// <summary>Builds ground for games with gravity.</summary>
internal static class Platforms
{
    /// <summary>Ground in level stretches that step up or down by one tile. A jumper also gets platforms two tiles above them, and gaps where there is no frame.</summary>
    public static void Build(Site site, double density, bool jumps, Random random)
    {
        int floor = site.Height - 1 - site.Margin, lowest = jumps ? 1 : 1 - site.Margin, height = lowest;
        for (int x = site.Margin, end; x < site.Width - site.Margin; x = end + 1)
        {
            end = x + random.Next(3, 6);
            bool isGap = jumps && site.Margin == 0 && x > 0 && end < site.Width - 4 && random.Chance(0.4 * density);
            foreach (Cell cell in Masonry.Box(isGap ? x + random.Next(1, 3) : x, floor - height + 1, end, floor))
            {
                site.SetWall(cell, true);
            }

            int level = floor - height - 2;
            for (; jumps && level > site.Margin + 1 && x > site.Margin && random.Chance(0.25 + (0.4 * density)); level -= 3)
            {
                int shift = random.Next(-1, 2);
                foreach (Cell cell in Masonry.Box(x + 1 + shift, level, end - 1 + shift, level))
                {
                    site.SetWall(cell, true);
                }
            }

            height = Math.Clamp(height + (random.Chance(0.3 + (0.5 * density)) ? random.Pick([-1, 1, 1]) : 0), lowest, site.Height / 3);
        }
    }
}
