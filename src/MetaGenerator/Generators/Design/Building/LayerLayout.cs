using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// Layers for a game in which fire goes up or down: those who shoot on one side, what they shoot at on the other,
/// and between them the cover and the player. Each layer has the floor of those who live in it.
/// </summary>
internal sealed class LayerLayout
{
    private readonly LevelDraft draft;
    private readonly GameProfile profile;
    private readonly Part[] attackers;

    /// <summary>The rows from the attackers' side to the far one.</summary>
    private readonly Cell[][] rows;

    public LayerLayout(LevelDraft draft)
    {
        (this.draft, profile) = (draft, draft.GameProfile);
        attackers = [.. draft.Parts.Where(part => part.Fire.Y != 0 || (part.IsThreat && part.Moves && profile.QuarryOf(part).Any()))];
        bool firesUp = attackers.Length > 0 && attackers.All(part => part.Fire.Y < 0);
        rows = firesUp ? [.. draft.Lines(LevelDraft.Right).Reverse()] : draft.Lines(LevelDraft.Right);
    }

    private bool KeepsToRow => profile.AvatarProfile.Locomotion == Locomotion.KeepsToRow;

    public void Build()
    {
        OpenTheBottom();
        PutAttackers();
        int depth = PutVictims();
        Cell[] home = KeepsToRow ? draft.Lines(LevelDraft.Right)[^1] : rows[rows.Length / 2];
        draft.PutStart(home.Where(draft.IsFree).DefaultIfEmpty(home[0]).MinBy(cell => LevelDraft.Steps(cell, home[home.Length / 2])));
        draft.Reserved.UnionWith(WallPatterns.Box(draft.Start.X - 1, draft.Start.Y - 1, draft.Start.X + 1, draft.Start.Y + 1));

        Cell[][] field = rows[Math.Min(2, rows.Length - 1)..Math.Max(Math.Min(3, rows.Length), rows.Length - depth)];
        Part[] drifters = [.. draft.Unplaced.Where(part => part is { IsTraffic: true, Heading.Y: 0, IsSpawned: false })];
        PutDrifters(drifters, field);
        Part[] targets = [.. draft.Unplaced.Where(part => part.IsGoal && !part.Moves && part.Role != SpriteRole.Spawner)];
        PutTargets(targets, field);
        foreach (Part part in draft.Unplaced.Where(part => !part.IsSpawned && !IsFaller(part)))
        {
            PutOther(part, field);
        }

        foreach (Part faller in draft.Unplaced.Where(IsFaller))
        {
            Cell[] ledges = [.. draft.Inner.Where(cell => draft.IsFree(cell) && draft.IsInside(cell + LevelDraft.Down) && profile.PartOf(draft.Canvas[cell + LevelDraft.Down]) is { Role: SpriteRole.Prop })];
            draft.Put(faller, LevelDraft.Spaced(ledges, draft.CountOf(faller)));
        }
    }

    private static bool IsFaller(Part part) => part is { IsTraffic: true, Heading.Y: > 0 };

    /// <summary>Where it costs the player to let something past, it must be able to get past.</summary>
    private void OpenTheBottom()
    {
        bool canMiss = profile.Game.Rules.Any(rule => rule is { Trigger: RuleTrigger.Edge, Effect: Effect.SubtractHealthPoints, Target.IsAvatar: true });
        foreach (Cell cell in KeepsToRow && canMiss && draft.Margin > 0 ? WallPatterns.Box(1, draft.Height - 1, draft.Width - 2, draft.Height - 1) : [])
        {
            draft.Canvas.Clear(cell);
        }
    }

    /// <summary>Sources stand at the end of their row that their sprites move away from. Those who move themselves spread out along it.</summary>
    private void PutAttackers()
    {
        foreach (IGrouping<bool, Part> side in attackers.GroupBy(part => part.Fire.Y < 0 && attackers.Any(other => other.Fire.Y > 0)))
        {
            Cell[][] home = side.Key ? [rows[^1], rows[^2]] : [rows[0], rows[1]];
            bool isSolid = profile.Surfaces.IsForbidding(side.First().Habitat);
            draft.Lay(home.Take(isSolid ? 1 : 2).SelectMany(row => row), side.First().Habitat);
            foreach (Part source in side.Where(part => !part.Moves))
            {
                IEnumerable<Cell> heads = home.Select(row => source.Heading.X < 0 ? row[^1] : row[0]).Where(draft.IsFree);
                draft.Put(source, heads.Take(Math.Min(2, draft.CountOf(source))));
            }

            Part[] movers = [.. side.Where(part => part.Moves && !part.IsSpawned).SelectMany(part => Enumerable.Repeat(part, isSolid ? 1 : draft.CountOf(part))).OrderBy(_ => draft.Random.Next())];
            foreach ((Part part, Cell cell) in movers.Zip(LevelDraft.Spaced([.. home[0].Where(draft.IsFree)], movers.Length)))
            {
                draft.Put(part, cell);
            }
        }
    }

    /// <summary>Returns how many rows they take. A source of wards and the place that those make for stand at the two ends of the last row.</summary>
    private int PutVictims()
    {
        int depth = 1;
        foreach (Part ward in draft.Unplaced.Where(part => part.SelfAndSpawned.Any(profile.Model.Traits.IsWard) && !IsFaller(part)))
        {
            if (ward.Role == SpriteRole.Spawner)
            {
                draft.Put(ward, rows[^1][0]);
                profile.QuarryOf(ward).Take(1).ToList().ForEach(goal => draft.Put(goal, rows[^1][^1]));
                continue;
            }

            // There must be fewer wards than attackers that each take one, or the level could not be lost.
            int attacks = attackers.Where(part => part.Fire == default).Sum(draft.CountOf);
            int count = attacks > 0 ? Math.Clamp(attacks / 2, 1, draft.CountOf(ward)) : draft.CountOf(ward);
            depth = ward.Moves ? Math.Min(3, rows.Length / 3) : 1;
            draft.Lay(rows[^depth..].SelectMany(row => row), ward.Habitat);
            draft.Put(ward, LevelDraft.Spaced(rows[^1], count).Select((cell, index) => new Cell(cell.X, rows[^(1 + (index % depth))][0].Y)));
        }

        return depth;
    }

    /// <summary>Cover that drifts, such as clouds: a row for each kind, next to those whom it shelters. A rich level has as many again round the player.</summary>
    private void PutDrifters(Part[] drifters, Cell[][] field)
    {
        const int Length = 3;
        Part[] banks = draft.Blueprint.Ambition > 1.1 ? [.. drifters, .. drifters] : drifters;
        foreach ((int index, Part part) in banks.Index())
        {
            Cell[] row = field[^(1 + (index % field.Length))];
            int period = (int)double.Lerp(14, 8, draft.Blueprint.Density), phase = draft.Random.Next(period);
            draft.Put(part, row.Where((cell, at) => (at + phase) % period < Length && draft.IsVacant(cell)));
        }
    }

    /// <summary>Things to be hit or gathered lie in a mirrored figure: bands, a diamond, an arch or a lattice.</summary>
    private void PutTargets(Part[] targets, Cell[][] field)
    {
        Cell[][] band = KeepsToRow ? field[..Math.Max(1, Math.Min(field.Length / 2, 2 + (int)(3 * draft.Blueprint.Density)))] : field;
        int shape = draft.Random.Next(4), half = band[0].Length / 2, reach = Math.Max(2, (int)(half * double.Lerp(0.4, 0.9, draft.Blueprint.Density)));
        List<(Part Part, Cell Cell)> figure = [];
        foreach ((int y, Cell[] row) in targets.Length == 0 ? [] : band.Index())
        {
            Part part = targets[Math.Min(y, band.Length - 1 - y) % targets.Length];
            int width = (int)Math.Ceiling(part.Sprite.WidthInTiles), fromMiddle = Math.Abs((2 * y) - band.Length + 1);
            bool IsIn(int x) => x <= reach && shape switch
            {
                0 => y % 2 == 0 || KeepsToRow,
                1 => x + fromMiddle <= reach,
                2 => x >= y || y == 0,
                _ => (x + y) % 2 == 0,
            };
            figure.AddRange(row.Where((cell, x) => IsIn(Math.Abs(x - half)) && x % width == 0 && x + width <= row.Length && draft.IsVacant(cell)).Select(cell => (part, cell)));
        }

        // A modest level has only the middle of the figure.
        int kept = (int)Math.Ceiling(figure.Count * Math.Min(1, 0.05 + Math.Pow(draft.Blueprint.Ambition, 2)));
        foreach ((Part part, Cell cell) in figure.OrderBy(target => LevelDraft.Steps(target.Cell, band[band.Length / 2][half])).Take(kept))
        {
            draft.Put(part, cell);
        }
    }

    private void PutOther(Part part, Cell[][] field)
    {
        if (part.IsLaneSource && part.Heading.Y == 0)
        {
            IEnumerable<Cell> heads = field.Select(row => part.Heading.X < 0 ? row[^1] : row[0]).Where(draft.IsFree);
            draft.Put(part, LevelDraft.Spaced([.. heads], Math.Min(2, draft.CountOf(part))));
        }
        else if (part is { Role: SpriteRole.Prop, Moves: false } && attackers.Any(attacker => profile.Meets(attacker, part)))
        {
            PutBunkers(part, field);
        }
        else if (part.Role == SpriteRole.Pushable)
        {
            PutHeaps(part, field);
        }
        else if (!part.IsTerrain)
        {
            HashSet<Cell> cells = [.. (part.Role == SpriteRole.Switch ? rows[..1] : field[..Math.Max(1, KeepsToRow ? field.Length / 2 : field.Length)]).SelectMany(row => row)];
            new Placer(draft, part, cells.Contains).Place();
        }
    }

    /// <summary>Arches of cover, a little in front of those who shelter behind them.</summary>
    private void PutBunkers(Part cover, Cell[][] field)
    {
        int far = Math.Max(0, field.Length - (KeepsToRow ? 2 : 3)), reach = draft.Random.Next(1, 3);
        foreach (Cell middle in LevelDraft.Spaced(field[far], Math.Max(2, field[far].Length / ((2 * reach) + 4))))
        {
            int top = Math.Min(field[far][0].Y, field[Math.Max(0, far - 2)][0].Y);
            bool IsArch(Cell cell) => cell.Y == top ? Math.Abs(cell.X - middle.X) < Math.Max(2, reach) : cell.Y == top + 1 || Math.Abs(cell.X - middle.X) == reach;
            draft.Put(cover, WallPatterns.Box(middle.X - reach, top, middle.X + reach, top + 2).Where(cell => IsArch(cell) && draft.IsInside(cell) && draft.IsVacant(cell)));
        }
    }

    /// <summary>Cover to push lies about in short rows.</summary>
    private void PutHeaps(Part cover, Cell[][] field)
    {
        const int Length = 3;
        foreach (Cell middle in Enumerable.Range(0, Math.Max(1, draft.CountOf(cover) / Length)).Select(_ => draft.Random.Pick(field[0])))
        {
            int y = draft.Random.Pick(field[..Math.Max(1, field.Length - 1)])[0].Y;
            draft.Put(cover, WallPatterns.Box(middle.X - 1, y, middle.X + 1, y).Where(draft.IsVacant));
        }
    }
}
