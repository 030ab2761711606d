namespace MetaGenerator.Generators.Design;

/// <summary>Gives the parts that stand on a floor of their own a band of it, along the side where they belong.</summary>
internal static class Zones
{
    public static void Lay(Brief brief, Site site, IEnumerable<(Part Part, Allotment Lot)> parts)
    {
        char ground = brief.Surfaces.Ground;
        foreach (var natives in parts.Where(entry => entry.Part.Habitat != ground).GroupBy(entry => entry.Part.Habitat))
        {
            // A band runs the way that its parts move, and lies at the side that the most of them ask for.
            Cell[] sides = [.. natives.Select(entry => entry.Part.Heading != default && entry.Lot.Side == default(Cell) - entry.Part.Heading && entry.Part.Role == Role.Traffic
                ? new Cell(entry.Lot.Side.Y, entry.Lot.Side.X)
                : entry.Lot.Side)];
            Cell side = sides.CountBy(way => way).MaxBy(entry => entry.Value).Key;
            int span = side.X == 0 ? site.Height : site.Width;
            int Depth(Cell cell) => -((cell.X * side.X) + (cell.Y * side.Y));
            Cell[] left = [.. site.Inner.Where(cell => site.Floor(cell) == ground)];
            int thickness = Math.Clamp(natives.Sum(entry => entry.Part.Role is Role.Roamer or Role.Pushable ? 3 : 1), 2, Math.Max(2, span / 3));
            if (left.Length > site.Inner.Length / 2)
            {
                int edge = left.Min(Depth);
                Array.ForEach(Array.FindAll(left, cell => Depth(cell) < edge + thickness), cell => site.Lay(cell, natives.Key));
            }
        }
    }
}
