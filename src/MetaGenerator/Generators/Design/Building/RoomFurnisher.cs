using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>Fills a dungeon whose locks are in place: goals in its far rooms, threats on the route, rewards in its dead ends.</summary>
/// <param name="draft">The level.</param>
/// <param name="fitter">Finds places in rooms.</param>
/// <param name="rooms">All rooms; the first holds the start.</param>
/// <param name="stops">The rooms that the player must go to.</param>
internal sealed class RoomFurnisher(LevelDraft draft, RoomFitter fitter, Room[] rooms, List<Room> stops)
{
    /// <summary>
    /// The chance of a further doorway between two rooms of one zone, where things roam and a player needs a way round them.
    /// </summary>
    private const double LoopChance = 0.6;

    /// <summary>The ambition from which no room on the route is left empty.</summary>
    private const double FullAmbition = 0.9;

    private readonly GameProfile _profile = draft.GameProfile;
    private readonly Random _random = draft.Random;

    /// <summary>The rooms that the player passes, but for the first.</summary>
    private Room[] Route =>
        [.. stops.SelectMany(stop => stop.Path).Distinct().Where(room => room.Parent is not null).DefaultIfEmpty(rooms[0])];

    public void Furnish()
    {
        List<Part> parts = draft.Unplaced;
        foreach (Part part in parts.Where(part => part.IsGoal).OrderBy(part => part.Keys.Count))
        {
            PutGoals(part);
        }

        // The keys of goals, and the ammunition. A key whose lock found no place is left out.
        foreach (Part part in parts.Where(part => !part.IsGoal && part.CanBeNeeded && IsCalledFor(part)))
        {
            Deal(
                part,
                part.Role == SpriteRole.Pushable ? Route : Remote(),
                part.Role is SpriteRole.Pushable or SpriteRole.Prop,
                isStop: true);
        }

        foreach (Part part in parts.Where(part =>
            !part.IsGoal && !part.CanBeNeeded && !part.IsThreat && part.Role != SpriteRole.Obstacle && !IsLane(part)))
        {
            // A station serves best at the start, and a help before the end.
            bool isReward = part.Mechanic?.Kind == MechanicKind.Reward;
            int hoard = rooms[0].Cells.Length == 1 ? 1 : 2;
            IEnumerable<Room> takers = isReward ? ByWorth(part, Remote()).Take(Math.Max(2, draft.CountOf(part) / hoard))
                : part.IsUnique ? rooms[..1]
                : Emptiest().OrderBy(room => room == stops[0]);
            Deal(part, [.. takers], part.Moves, isStop: isReward);
        }

        foreach (Part part in draft.Parts.Where(part => part.IsThreat && !part.IsGoal && part.Role != SpriteRole.Hazard && !IsLane(part)))
        {
            PutThreats(part);
        }

        GuardEmptyRooms();
        HashSet<Room> used = [.. rooms.Where(room => stops.Contains(room) || !room.Cells.All(draft.IsFree)).SelectMany(room => room.Path)];
        AddLoops(used);
        FillUnusedRooms(used);
        Room[] route = Route;
        foreach (Part part in draft.Parts.Where(part => part.Role is SpriteRole.Hazard or SpriteRole.Obstacle && part != _profile.Sea))
        {
            PutHazards(part, route);
        }

        new RoomShaper(draft, fitter).Shape([.. rooms.Where(used.Contains)]);
    }

    private static bool IsLane(Part part) => part is { IsLaneSource: true, Bars: true };

    private bool IsCalledFor(Part part) => part.Role != SpriteRole.Gate && !IsLane(part)
        && (draft.Parts.Any(goal => goal.IsGoal && goal.Keys.Contains(part)) || !_profile.Parts.Any(other => other.Keys.Contains(part)));

    /// <summary>The rooms, those first that are dead ends, hold nothing yet, and are far from all that does.</summary>
    private Room[] Remote() =>
        [
            .. rooms.Skip(1)
                .DefaultIfEmpty(rooms[0])
                .OrderBy(room => (stops.Contains(room), room.Children.Count > 0, -stops.Append(rooms[0]).Min(room.DoorsTo),
                    _random.Next())),
        ];

    /// <summary>Of the variants of a prize, those worth more lie behind more locks.</summary>
    private IEnumerable<Room> ByWorth(Part prize, Room[] choices)
    {
        int[] points = [.. draft.Parts.Where(part => part.Family == prize.Family).Select(_profile.PointsFor).Distinct().Order()];
        double zone = rooms.Max(room => room.Zone) * (Array.IndexOf(points, _profile.PointsFor(prize)) + 0.5) / points.Length;
        return choices.GroupBy(room => points.Length > 1 ? Math.Abs(room.Zone - zone) : 0).MinBy(alike => alike.Key)!;
    }

    private IEnumerable<Room> Emptiest() => Route.OrderBy(room => (room.Cells.Count(cell => !draft.IsFree(cell)), _random.Next()));

    /// <summary>Hands a part's tiles out to rooms in turn.</summary>
    private void Deal(Part part, Room[] takers, bool isCentral, bool isStop)
    {
        for (int index = 0, count = draft.Lacking(part); index < count; index++)
        {
            Room room = takers[index % takers.Length];
            fitter.Put(part, room, isCentral ? RoomFitter.Central(room) : RoomFitter.FarFromDoors(room));
            stops.AddRange(isStop ? [room] : []);
        }
    }

    /// <summary>
    /// A goal that needs a form lies where the player has it: in a zone with the key to that form, or in the one that this opens.
    /// </summary>
    private void PutGoals(Part part)
    {
        bool HasKey(Room room) =>
            room.Cells.Any(cell =>
                _profile.PartOf(draft.Canvas[cell]) is { } key && part.Keys.Contains(key) && _profile.Minimums.ChangesForm(key));
        HashSet<int> zones = [.. rooms.Where(HasKey).SelectMany(room => new[] { room.Zone, room.Zone + 1 })];
        int deepest = rooms.Max(room => room.Zone);
        bool leads = !draft.Parts.Any(other => other.IsExit) && draft.Lacking(part) == draft.CountOf(part);
        Room[] takers =
        [
            .. Remote().OrderBy(room =>
                (zones.Count > 0 && !zones.Contains(room.Zone), !(leads && room == stops[0] && room.Zone == deepest))),
        ];
        Deal(part, takers, part.Moves || part.Role == SpriteRole.Pushable, isStop: true);
    }

    /// <summary>
    /// What eats the safe ground starts behind the player. All else waits on the route, and first where the keys and the exit are.
    /// </summary>
    private void PutThreats(Part part)
    {
        Random draws = draft.DrawsOf(part);
        Room[] route = [.. Route.OrderBy(room => (!stops.Contains(room), draws.Next()))];
        if (_profile.Pursues(part))
        {
            Cell back = draft.Start;
            if (fitter.Spot(rooms[0], cell => -RoomFitter.FarFromDoors(rooms[0])(cell)) is { } ahead)
            {
                draft.PutStart(ahead);
                draft.Canvas.Clear(back);
                draft.Put(part, rooms[0].Cells.Where(cell => draft.IsFree(cell) && Cell.Steps(cell, back) <= 1));
            }

            return;
        }

        for (int count = draft.Lacking(part); count > 0; count--)
        {
            Room room = route.MinBy(one => one.Cells.Count(cell => _profile.PartOf(draft.Canvas[cell]) is { IsThreat: true }))!;
            fitter.Put(part, room, cell =>
                RoomFitter.Central(room)(cell) + Math.Min(6, Cell.Steps(cell, draft.Start)) + (2 * draws.NextDouble()));
        }
    }

    /// <summary>In a full level, a room on the route with nothing in it gets a threat.</summary>
    private void GuardEmptyRooms()
    {
        Part[] guards =
        [
            .. draft.Parts.Where(part => part is { IsThreat: true, IsGoal: false, Role: SpriteRole.Enemy or SpriteRole.Spawner }
                && CastSampler.Most(part) > 1
                && !IsLane(part)
                && !_profile.Pursues(part)),
        ];
        if (guards.Length > 0 && draft.Blueprint.Ambition >= FullAmbition)
        {
            foreach (Room room in Route.Where(room => room.Cells.All(draft.IsFree)))
            {
                Part rarest = guards.MinBy(guard => draft.Inner.Count(cell => draft.Canvas[cell] == guard.Symbol))!;
                fitter.Put(rarest, room, cell => RoomFitter.Central(room)(cell) + Math.Min(6, Cell.Steps(cell, draft.Start)));
            }
        }
    }

    /// <summary>A room that nothing leads through and that holds nothing is walled up. The dead ends of a maze stay.</summary>
    private void FillUnusedRooms(HashSet<Room> used)
    {
        foreach (Room room in rooms.Where(room => !used.Contains(room) && room.Cells.Length > 1))
        {
            fitter.Fill(room.Cells.Concat(room.Doorway));
        }
    }

    private void AddLoops(HashSet<Room> used)
    {
        foreach (Room room in rooms.Where(room => draft.HasRoamers && used.Contains(room)))
        {
            // A loop must not cut the way short by much.
            bool Suits(Room other) =>
                used.Contains(other)
                && other.Zone == room.Zone
                && room.DoorsTo(other) == 3
                && other.Left + other.Top > room.Left + room.Top;
            foreach (Room other in room.Neighbours.Where(other => Suits(other) && _random.Chance(LoopChance)))
            {
                (Cell[] doorway, Cell way) = RoomTree.Doorway(room, other, _random);
                if (draft.IsFree(doorway[0] - way) && draft.IsFree(doorway[^1] + way) && doorway.All(fitter.IsSolid))
                {
                    fitter.Open(doorway, way);
                }
            }
        }
    }

    /// <summary>Hazards stand in the middle of rooms on the route, or in a maze in its walls, where they look like short cuts.</summary>
    private void PutHazards(Part part, Room[] route)
    {
        foreach (Room room in route.OrderBy(_ => _random.Next()).TakeWhile(_ => draft.Lacking(part) > 0))
        {
            Cell[] middle = [.. room.Interior.Where(draft.IsVacant)];
            IEnumerable<Cell> gaps = room.Cells
                .SelectMany(cell => Cell.Directions.Select(way => (Gap: cell + way, Beyond: cell + (2 * way))))
                .Where(pair => draft.IsInside(pair.Gap) && fitter.IsSolid(pair.Gap) && !fitter.IsSolid(pair.Beyond))
                .Select(pair => pair.Gap);
            draft.Put(part, middle.Length > 0 ? middle.Take(4) : part.Bars ? gaps.Take(1) : []);
        }
    }
}
