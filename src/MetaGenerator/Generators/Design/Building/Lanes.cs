namespace MetaGenerator.Generators.Design;

/// <summary>Lays out traffic in lanes: each has one floor and one kind of mover, in convoys at even gaps. Safe strips part the groups of lanes.</summary>
internal sealed class Lanes(Brief brief, Site site, Blueprint plan)
{
    /// <summary>Builds the lanes, and returns the parts that it has dealt with.</summary>
    public HashSet<Part> Build(IReadOnlyList<(Part Part, Allotment Lot)> present, int seed)
    {
        bool level = present.Count(entry => entry.Part.Heading.X != 0) >= present.Count(entry => entry.Part.Heading.Y != 0);
        var movers = present.Where(entry => (level ? entry.Part.Heading.X : entry.Part.Heading.Y) != 0).ToList();
        var hedges = present.Where(entry => entry.Part.Role == Role.Obstacle).ToList();
        if (movers.Count == 0)
        {
            return [];
        }

        // What a spawner of the level makes shares that spawner's lanes.
        var leaders = movers.FindAll(entry => !movers.Exists(other => Makes(other.Part, entry.Part)));
        Part? MadeBy(Part part) => movers.Select(entry => entry.Part).FirstOrDefault(made => Makes(part, made));

        // The lanes of one floor lie together, and a deadly floor furthest from the start.
        var roads = leaders.GroupBy(entry => (MadeBy(entry.Part) ?? entry.Part).Habitat).OrderByDescending(road => brief.Surfaces.IsForbidding(road.Key)).Select(road => road.ToList()).ToList();
        Cell[][] lines = [.. site.Inner.GroupBy(cell => level ? cell.Y : cell.X).Select(line => line.ToArray())];
        Random random = Seeds.NewRandom(seed);
        int group = random.Next(2, 4), turn = random.Next(leaders.Count), first = site.Inner.Length > 200 && random.Chance(0.4) ? 2 : 1;
        bool busyStart = random.Chance(0.5);
        for (int i = first, run = 0, road = 0; i < lines.Length - (busyStart ? 0 : 1); i++)
        {
            if (++run > group && i < lines.Length - 2)
            {
                Hedge(lines[i], hedges, Seeds.NewRandom(seed + i));
                (run, road) = (0, (i + 2) * roads.Count / lines.Length);
                continue;
            }

            var users = roads[Math.Min(road, roads.Count - 1)];
            (Part part, Allotment lot) = users[turn++ % users.Count];
            Fill(lines[i], part, lot, MadeBy(part), Seeds.NewRandom(seed ^ lot.Salt ^ i));
        }

        return [.. movers.Concat(hedges).Select(entry => entry.Part)];
    }

    private static bool Makes(Part spawner, Part made) => spawner.Role == Role.Spawner && made.Role == Role.Traffic && spawner.Types.SelectMany(type => type.Produces).Intersect(made.Types).Any();

    private void Fill(Cell[] lane, Part part, Allotment lot, Part? made, Random random)
    {
        Part? traffic = part.Role == Role.Spawner ? made : part;
        foreach (Cell cell in lane)
        {
            site.Lay(cell, (traffic ?? part).Habitat);
            site.Reserved.Add(cell);
        }

        int convoy = Math.Clamp(1 + (lot.Count / 4), 1, 3) + (brief.Surfaces.IsForbidding(site.Floor(lane[0])) ? 1 : 0);
        int period = convoy + 2 + (int)((1 - plan.Density) * 6) + random.Next(2), phase = random.Next(period);
        for (int i = 0; i < lane.Length && traffic is not null; i++)
        {
            if ((i + phase) % period < convoy)
            {
                site.Canvas[lane[i]] = traffic.Symbol;
            }
        }

        if (part.Role == Role.Spawner)
        {
            site.Canvas[part.Heading.X + part.Heading.Y > 0 ? lane[0] : lane[^1]] = part.Symbol;
        }
    }

    private void Hedge(Cell[] strip, List<(Part Part, Allotment Lot)> hedges, Random random)
    {
        if (hedges.Count == 0)
        {
            return;
        }

        (Part part, Allotment lot) = random.Pick(hedges);
        int length = Math.Clamp(1 + (lot.Count / 5), 1, 4), period = length + random.Next(2, 4), phase = random.Next(period);
        for (int i = 0; i < strip.Length; i++)
        {
            if ((Math.Min(i, strip.Length - 1 - i) + phase) % period < length)
            {
                site.Canvas[strip[i]] = part.Symbol;
            }
        }
    }
}
