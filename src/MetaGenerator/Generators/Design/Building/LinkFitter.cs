using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>Builds one link of a mission into the doorway of a room.</summary>
internal sealed class LinkFitter(LevelDraft draft, RoomFitter fitter)
{
    /// <summary>The chance that a box stands in line with its lock. A puzzle should seldom be that plain.</summary>
    private const double LinedUpChance = 0.5, LinedUpInPuzzle = 0.2;

    /// <summary>The chance that a beam comes with something to block it.</summary>
    private const double ShieldChance = 0.7;

    private readonly GameProfile _profile = draft.GameProfile;
    private readonly Random _random = draft.Random;

    /// <param name="link">The lock and its key.</param>
    /// <param name="behind">The room that it shuts off.</param>
    /// <param name="keyRoom">Where a key that can be carried goes.</param>
    /// <param name="open">All the rooms before the lock.</param>
    /// <returns>The room that the player must go to for the key; null if that is at the lock itself.</returns>
    public Room? Fit(Link link, Room behind, Room keyRoom, Room[] open)
    {
        (Part part, Part? key) = link;
        Room before = behind.Parent!;
        if (part.Role == SpriteRole.Portal)
        {
            fitter.Fill(behind.Doorway);
            fitter.PutFar(key!, behind);
            fitter.PutFar(part, keyRoom);
            return keyRoom;
        }

        if (part.IsLaneSource)
        {
            Beam(link, behind);
            return null;
        }

        Bar(link, behind);
        switch (key)
        {
            case null:
            case { Role: SpriteRole.Prop } when key.Types.Contains(part.Sprite):
                return null;
            case { Role: SpriteRole.Pushable }:
                Cell front = behind.Doorway[0] - behind.Way;
                bool isLinedUp = _random.Chance(_profile.IsPushPuzzle ? LinedUpInPuzzle : LinedUpChance);
                fitter.Put(key, before, cell =>
                    RoomFitter.Central(before)(cell) + (isLinedUp && (cell.X == front.X || cell.Y == front.Y) ? 4 : 0));
                return null;
            case { IsLaneSource: true }:
                Aim(link, behind);
                return null;
            default:
                Scatter(link, keyRoom, open);
                return keyRoom;
        }
    }

    /// <summary>A door is one tile. Water or fire is a river along the whole wall, and so is what a weapon breaks.</summary>
    private void Bar(Link link, Room behind)
    {
        (Part part, Part? key) = link;
        Part? bridge = key?.Types.Contains(part.Sprite) == true ? key : null;
        bool isWide = part.Role == SpriteRole.Gate
            && (part.Hurts || (part.NeedsWeapon && key is not { IsLaneSource: true }))
            && part != _profile.Sea;
        draft.Put(part, isWide ? fitter.WallAround(behind) : []);
        draft.Put(bridge ?? part, part.Hurts && key?.Role != SpriteRole.Pushable ? behind.Doorway : behind.Doorway.Take(1));

        // In a maze, what boots or a coat let the player cross fills a stretch of the corridor.
        bool isCrossed = part.Role == SpriteRole.Gate
            && (part.Hurts || _profile.Game.Analysis.IsPermanent(part.Sprite))
            && part != _profile.Sea;
        if (isCrossed && key?.Role == SpriteRole.Item && behind.Cells.Length == 1)
        {
            draft.Put(part, behind.Cells.Concat(behind.Children.SelectMany(child => child.Doorway)).Where(draft.IsFree));
        }
    }

    /// <summary>A key that must be had many times is spread over all the rooms before its lock.</summary>
    private void Scatter(Link link, Room keyRoom, Room[] open)
    {
        fitter.PutFar(link.Key!, keyRoom);
        int more = _profile.Minimums.Price(link.Lock).Select(quota => quota.Least - 1).FirstOrDefault();
        Room[] rooms =
            [.. open.Where(room => room != keyRoom).DefaultIfEmpty(keyRoom).OrderBy(room => (room.Children.Count > 0, _random.Next()))];
        for (int index = 0; index < more; index++)
        {
            fitter.PutFar(link.Key!, rooms[index % rooms.Length]);
        }
    }

    /// <summary>A beam that runs along the wall in front of the doorway. What can block it stands in the same room.</summary>
    private void Beam(Link link, Room behind)
    {
        Room before = behind.Parent!;
        Cell front = behind.Doorway[0] - behind.Way;
        var guns = from gun in Variants(link.Lock)
                   where (gun.Heading.X == 0) != (behind.Way.X == 0)
                   let muzzle = Muzzle(front, gun.Heading, before)
                   where muzzle is not null
                   orderby draft.Unplaced.Contains(gun) descending, Cell.Steps(muzzle.Value, front) descending
                   select (gun, muzzle.Value);
        foreach ((Part gun, Cell muzzle) in guns.Take(1).ToList())
        {
            draft.Put(gun, muzzle);
            draft.Reserved.UnionWith(before.Cells.Where(cell => gun.Heading.X == 0 ? cell.X == front.X : cell.Y == front.Y));
            if (link.Key is { Role: SpriteRole.Pushable } shield && _random.Chance(ShieldChance))
            {
                fitter.Put(shield, before, RoomFitter.Central(before));
            }
        }
    }

    /// <summary>
    /// A beam that crosses the line to the gate, with a mirror to push into it, or one in that line which faces the wrong way.
    /// </summary>
    private void Aim(Link link, Room behind)
    {
        Room before = behind.Parent!;
        Cell way = behind.Way, crossing = behind.Doorway[0] - way;
        Part? mirror = link.Lock.Keys.Where(key => key.Role == SpriteRole.Pushable && draft.CountOf(key) > 0)
            .OrderBy(key => (!draft.Unplaced.Contains(key), _random.Next()))
            .FirstOrDefault();
        Part[] across = [.. Variants(link.Key!).Where(gun => (gun.Heading.X == 0) != (way.X == 0)).OrderBy(_ => _random.Next())];
        if (mirror is not null && before.Cells.Contains(crossing - (2 * way)) && draft.IsFree(crossing - way))
        {
            foreach (Part gun in across.Where(gun => Muzzle(crossing, gun.Heading, before) is not null).Take(1))
            {
                draft.Put(gun, Muzzle(crossing, gun.Heading, before)!.Value);
                draft.Put(mirror, crossing - way);
                return;
            }
        }

        if (across.Length > 0
            && before.Cells.Where(cell =>
                draft.IsVacant(cell) && (way.X == 0 ? cell.X == crossing.X : cell.Y == crossing.Y)).ToList() is { Count: > 0 } line)
        {
            draft.Put(across[0], line.MaxBy(cell => Cell.Steps(cell, crossing)));
        }
    }

    private IEnumerable<Part> Variants(Part part) => _profile.Parts.Where(other => other.Family == part.Family && other.IsLaneSource);

    /// <summary>The cell at the end of a room's line from which a beam would pass a target; null if it is taken.</summary>
    private Cell? Muzzle(Cell target, Cell heading, Room room)
    {
        Cell cell = target;
        while (room.Cells.Contains(cell - heading))
        {
            cell -= heading;
        }

        return cell != target && draft.IsVacant(cell) ? cell : null;
    }
}
