using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// Lays a mission out on a tree of rooms. It works back from the goal: each lock shuts off what was placed last, and its key goes
/// into a far room of what is left. So the rooms are joined only through the links, and every key lies before its lock.
/// </summary>
internal sealed class DungeonLayout(LevelDraft draft)
{
    /// <summary>The chance that rooms shrink, so that passages join them.</summary>
    private const double PassageChance = 0.35;

    /// <summary>The densities above which rivers give way to a maze, and rooms are small.</summary>
    private const double MazeDensity = 0.35, SmallRoomDensity = 0.3;

    /// <summary>What a large room takes with its walls. A level needs more rooms than links.</summary>
    private const int CellsPerLargeRoom = 28;

    private readonly GameProfile _profile = draft.GameProfile;
    private readonly Random _random = draft.Random;

    /// <summary>The rooms that hold something which the player must go to.</summary>
    private readonly List<Room> _stops = [];

    public void Build()
    {
        List<Link> links = Mission.Of(draft);
        int side = RoomSide(links);
        bool shrinks = _profile.Sea is not null || _random.Chance(PassageChance);

        // Side rooms are for keys and prizes.
        // With none of those, or in a race, they would be walled up, so the tree with the longest way is taken.
        bool needsSideRooms = !draft.IsRace
            && draft.Parts.Any(part =>
                part.Role is SpriteRole.Item or SpriteRole.Switch or SpriteRole.Portal || (part.IsGoal && !part.IsExit));
        Room first = Enumerable.Range(0, needsSideRooms ? 2 : 8)
            .Select(_ => RoomTree.Grow(draft, side, shrinks))
            .MaxBy(tree => tree.Subtree.Max(room => room.Path.Count()))!;
        Room[] rooms = [.. first.Subtree];
        var fitter = new RoomFitter(draft, rooms);
        fitter.Carve();
        draft.PutStart(fitter.Spot(first, RoomFitter.FarFromDoors(first)) ?? first.Cells[0]);

        // A sea that can be bridged parts only what lies far apart.
        double worthOfStep = _profile.Sea?.Role == SpriteRole.Gate ? 1 : 0;
        Room last = rooms.MaxBy(room => room.Path.Count() + (worthOfStep * Cell.Steps(room.Cells[0], first.Cells[0])))!;
        _stops.Add(last);
        foreach (Part exit in draft.Parts.Where(part => part.IsExit))
        {
            fitter.PutFar(exit, last);
        }

        Lock(links, [.. rooms], last, fitter);
        new RoomFurnisher(draft, fitter, rooms, _stops).Furnish();
    }

    /// <summary>Pushing and fighting need room. A level with nothing but locks is a maze, unless they can be rivers.</summary>
    private int RoomSide(List<Link> links)
    {
        bool needsRoom = _profile.Sea is not null
            || draft.Parts.Any(part => part.Moves || part.Role is SpriteRole.Pushable or SpriteRole.Spawner);
        if (!needsRoom && (draft.Blueprint.Density > MazeDensity || !links.Any(link => link.Lock.Hurts)))
        {
            return 1;
        }

        bool isDense = draft.Blueprint.Density > SmallRoomDensity && !draft.Parts.Any(part => part.IsLaneSource);
        bool hasTooFewRooms = draft.Inner.Length / CellsPerLargeRoom <= links.Count;
        return isDense || hasTooFewRooms ? 3 : 4;
    }

    private void Lock(List<Link> links, HashSet<Room> open, Room target, RoomFitter fitter)
    {
        for (int index = links.Count - 1; index >= 0; index--)
        {
            // Each link takes about its share of the rooms that are left.
            double share = open.Count / (index + 2.0);
            Room? behind = target.Path.SkipLast(1).Where(room => room.Path.Count() > Math.Min(index + 1, target.Path.Count() - 1))
                .MinBy(room => Math.Abs(room.Subtree.Count(open.Contains) - share) + _random.NextDouble());
            if (behind?.Parent is not { } before)
            {
                continue;
            }

            foreach (Room room in behind.Subtree.Where(open.Remove))
            {
                room.Zone = index + 1;
            }

            // A form is lost at the next key, so there is no going back through its lock: that must lie before both the key and its use.
            bool isOneWay = draft.IsRace
                || links.Take(index).Any(earlier => Mission.IsByForm(_profile, earlier) || earlier.Lock.Role == SpriteRole.Portal);
            int leastFork = isOneWay ? before.Path.Count() * index / (index + 1) : 0;
            Room? keyRoom = new LinkFitter(draft, fitter).Fit(links[index], behind, KeyRoom(open, before, leastFork), [.. open]);
            _stops.AddRange(keyRoom is null ? [] : [keyRoom]);
            target = keyRoom is not null && !isOneWay
                ? new[] { keyRoom, before }.MaxBy(room => room.Path.Count())!
                : before.Path.First((keyRoom ?? before).Path.Contains);
        }
    }

    /// <summary>A dead end a few doors away from the lock is best: it makes for a detour, but not for a trek.</summary>
    /// <param name="open">The rooms before the lock.</param>
    /// <param name="before">The last of them.</param>
    /// <param name="leastFork">How many rooms the ways to the key and to the lock should share, so that earlier locks fit in there.</param>
    private Room KeyRoom(HashSet<Room> open, Room before, int leastFork)
    {
        int detour = before.Cells.Length == 1 ? 9 : draft.IsRace ? 1 : 3;
        double Merit(Room room)
        {
            int asDeadEnd = room.Children.Any(open.Contains) ? 0 : 3;
            int ifTaken = _stops.Contains(room) || room.Parent is null ? 4 : 0;
            int ifOnTheWay = before.Path.Contains(room) ? 2 : 0;
            double offDetour = Math.Abs(room.DoorsTo(before) - detour) * (draft.IsRace ? 4 : 2) / (double)detour;
            return asDeadEnd - ifTaken - ifOnTheWay - offDetour + _random.NextDouble();
        }

        return open.MaxBy(room => (room.Path.Intersect(before.Path).Count() >= leastFork, Merit(room)))!;
    }
}
