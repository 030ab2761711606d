using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// Lanes of traffic between a safe start at the bottom and the goal at the top. Each lane has one floor and one kind of mover, in convoys
/// with gaps. Safe strips part the groups of lanes, and traffic along both axes makes a crossroads.
/// </summary>
internal sealed class CrossingLayout(LevelDraft draft)
{
    private const int RoadBreadth = 3;

    /// <summary>The golden section, by which no two neighbouring lanes fall into step.</summary>
    private const double Stagger = 0.382;

    /// <summary>The tiles between two convoys of cars, from density 0 to 1.</summary>
    private const double WidestGap = 7.5, NarrowestGap = 4;

    private readonly GameProfile _profile = draft.GameProfile;
    private readonly Random _random = draft.Random;

    /// <summary>Where the last line's first convoy began, as a share of its period.</summary>
    private double _phase = draft.Random.NextDouble();

    public void Build()
    {
        Part[] movers = [.. draft.Parts.Where(part => part.Heading != default)];
        bool isLevel = movers.Length == 0 || movers.Any(part => part.Heading.X != 0);
        Cell[][] lines = draft.Lines(isLevel ? Cell.Right : Cell.Down);
        Part[] along = [.. movers.Where(part => (part.Heading.X != 0) == isLevel)];
        Part[] across = [.. movers.Except(along)];
        List<Cell[]> strips = across.Length > 0 ? LayCrossroads(lines, along, across) : LayLanes(lines, along);
        Cell[] kerb = lines[^1];
        draft.PutStart(kerb.Where(draft.IsVacant)
            .DefaultIfEmpty(kerb[0])
            .MinBy(cell => Cell.Steps(cell, kerb[kerb.Length / (across.Length > 0 ? 4 : 2)])));
        foreach (Part part in draft.Unplaced.Where(part =>
            part.IsGoal || part is { Role: SpriteRole.Spawner, Mechanic.Kind: MechanicKind.Reward }))
        {
            // Sources of one prize that moves about take the whole far side, so that each crossing ends somewhere else.
            Cell[] far = [.. lines[0].Concat(across.Length > 0 ? kerb[(kerb.Length / 2)..] : []).Where(draft.IsVacant)];
            int count = part.IsInvisible ? far.Length / (across.Length > 0 ? 2 : 1) : Math.Min(draft.CountOf(part), far.Length / 4);
            draft.Put(part, part.IsExit ? far.OrderBy(_ => _random.Next()).Take(1) : LevelDraft.Spaced(far, count));
        }

        foreach (Part hedge in draft.Unplaced.Where(part => part.Role == SpriteRole.Obstacle))
        {
            strips.ForEach(strip => draft.Put(hedge, Convoys(strip, length: _random.Next(1, 4), gap: 3).Where(draft.IsVacant)));
        }

        ArenaLayout.Furnish(draft, draft.Unplaced.Where(part => !part.IsTerrain && part.Heading == default));
    }

    /// <summary>Returns the safe strips between the lanes.</summary>
    private List<Cell[]> LayLanes(Cell[][] lines, Part[] movers)
    {
        // What a source makes shares that source's lanes. A deadly floor comes furthest from the start.
        Part[] leaders = [.. movers.Where(part => !movers.Any(source => _profile.ProductsOf(source).Contains(part)))];
        Part[][] roads =
        [
            .. leaders.GroupBy(FloorOf).OrderByDescending(road => _profile.Surfaces.IsForbidding(road.Key)).Select(road => road.ToArray()),
        ];
        List<Cell[]> strips = [];
        int breadth = lines.Length < 10 ? 2 : _random.Next(3, draft.Blueprint.Ambition > 1 ? 5 : 4);
        int groups = Math.Max(1, (lines.Length - 1) / (breadth + 1));
        int turn = _random.Next(4);
        for (int line = 1; line < lines.Length - 1 && roads.Length > 0; line++)
        {
            int group = (line - 1) * groups / (lines.Length - 1);
            if (line * groups / (lines.Length - 1) > group)
            {
                strips.Add(lines[line]);
                continue;
            }

            Part[] road = roads[Math.Min(roads.Length - 1, ((group * roads.Length) + (roads.Length / 2)) / groups)];
            FillLane(lines[line], road.OrderBy(part => part.Heading.X + part.Heading.Y).ElementAt(turn++ % road.Length));
        }

        return strips;
    }

    /// <summary>One road each way through the middle. Returns the strips beside the first.</summary>
    private List<Cell[]> LayCrossroads(Cell[][] lines, Part[] along, Part[] across)
    {
        int LayRoad(Cell[][] all, Part[] movers)
        {
            int breadth = Math.Min(RoadBreadth, all.Length / 3);
            int first = (all.Length - breadth) / 2;
            foreach ((int index, Cell[] lane) in all.Skip(first).Take(breadth).Index())
            {
                FillLane(lane, movers[index % movers.Length]);
            }

            return first;
        }

        int edge = LayRoad(lines, along);
        LayRoad(draft.Lines(Cell.Down), across);
        return edge > 1 ? [lines[edge - 1], lines[edge + Math.Min(RoadBreadth, lines.Length / 3)]] : [];
    }

    private char FloorOf(Part part) => (_profile.ProductsOf(part).FirstOrDefault() ?? part).Habitat;

    private void FillLane(Cell[] lane, Part part)
    {
        char floor = FloorOf(part);
        draft.Lay(lane, floor);
        draft.Reserved.UnionWith(lane);

        // Rafts over a deadly floor must be long and close, and cars short and far apart.
        bool areRafts = _profile.Surfaces.IsForbidding(floor);
        Part? traffic = part.Moves ? part : _profile.ProductsOf(part).FirstOrDefault();
        int gap = areRafts ? 3 : (int)double.Lerp(WidestGap, NarrowestGap, draft.Blueprint.Density);
        if (traffic is not null)
        {
            draft.Put(traffic, Convoys(lane, areRafts ? 3 : _random.Next(1, 3), gap));
        }

        if (!part.Moves)
        {
            draft.Put(part, part.Heading.X + part.Heading.Y > 0 ? lane[0] : lane[^1]);
        }
    }

    /// <summary>Runs of one length, with gaps that vary a little.</summary>
    private List<Cell> Convoys(Cell[] lane, int length, int gap)
    {
        List<Cell> cells = [];
        _phase = (_phase + Stagger) % 1;
        for (int at = (int)(_phase * (gap + length)); at + length <= lane.Length; at += length + gap + _random.Next(-1, 2))
        {
            cells.AddRange(lane.Skip(at).Take(length));
        }

        return cells;
    }
}
