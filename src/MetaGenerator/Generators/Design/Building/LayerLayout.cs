using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// Layers for a game in which fire goes up or down: those who shoot on one side, what they shoot at on the other,
/// and between them the cover and the player. Each layer has the floor of those who live in it.
/// </summary>
internal sealed class LayerLayout
{
    /// <summary>The ambition from which drifting cover is doubled.</summary>
    private const double RichAmbition = 1.1;

    /// <summary>The tiles from one bank of cover to the next, from density 0 to 1.</summary>
    private const double LongestPeriod = 14, ShortestPeriod = 8;

    /// <summary>
    /// The share of the width that a figure of targets takes, by the density, and the share of it that the most modest level keeps.
    /// </summary>
    private const double NarrowestFigure = 0.4, WidestFigure = 0.9, LeastOfFigure = 0.05;

    private readonly LevelDraft _draft;
    private readonly GameProfile _profile;
    private readonly Part[] _attackers;

    /// <summary>The rows from the attackers' side to the far one.</summary>
    private readonly Cell[][] _rows;

    public LayerLayout(LevelDraft draft)
    {
        _draft = draft;
        _profile = draft.GameProfile;
        _attackers = [.. draft.Parts.Where(part => part.Fire.Y != 0 || (part.IsThreat && part.Moves && _profile.QuarryOf(part).Any()))];
        bool firesUp = _attackers.Length > 0 && _attackers.All(part => part.Fire.Y < 0);
        _rows = firesUp ? [.. draft.Lines(Cell.Right).Reverse()] : draft.Lines(Cell.Right);
    }

    private bool KeepsToRow => _profile.Avatar.Locomotion == Locomotion.KeepsToRow;

    public void Build()
    {
        OpenTheBottom();
        PutAttackers();
        int depth = PutVictims();
        Cell[] home = KeepsToRow ? _draft.Lines(Cell.Right)[^1] : _rows[_rows.Length / 2];
        _draft.PutStart(home.Where(_draft.IsFree).DefaultIfEmpty(home[0]).MinBy(cell => Cell.Steps(cell, home[home.Length / 2])));
        _draft.Reserved.UnionWith(_draft.Start.Neighbourhood());

        Cell[][] field = _rows[Math.Min(2, _rows.Length - 1)..Math.Max(Math.Min(3, _rows.Length), _rows.Length - depth)];
        Part[] drifters = [.. _draft.Unplaced.Where(part => part is { IsTraffic: true, Heading.Y: 0, IsSpawned: false })];
        PutDrifters(drifters, field);
        Part[] targets = [.. _draft.Unplaced.Where(part => part.IsGoal && !part.Moves && part.Role != SpriteRole.Spawner)];
        PutTargets(targets, field);
        foreach (Part part in _draft.Unplaced.Where(part => !part.IsSpawned && !IsFaller(part)))
        {
            PutOther(part, field);
        }

        foreach (Part faller in _draft.Unplaced.Where(IsFaller))
        {
            Cell[] ledges =
            [
                .. _draft.Inner.Where(cell => _draft.IsFree(cell)
                    && _draft.IsInside(cell + Cell.Down)
                    && _profile.PartOf(_draft.Canvas[cell + Cell.Down]) is { Role: SpriteRole.Prop }),
            ];
            _draft.Put(faller, LevelDraft.Spaced(ledges, _draft.CountOf(faller)));
        }
    }

    private static bool IsFaller(Part part) => part is { IsTraffic: true, Heading.Y: > 0 };

    /// <summary>Where it costs the player to let something past, it must be able to get past.</summary>
    private void OpenTheBottom()
    {
        bool canMiss = _profile.Game.Rules.Any(rule =>
            rule is { Trigger: RuleTrigger.Edge, Effect: Effect.SubtractHealthPoints, Target.IsAvatar: true });
        if (KeepsToRow && canMiss && _draft.Margin > 0)
        {
            foreach (Cell cell in Cell.Rectangle(1, _draft.Height - 1, _draft.Width - 2, _draft.Height - 1))
            {
                _draft.Canvas.Clear(cell);
            }
        }
    }

    /// <summary>
    /// Sources stand at the end of their row that their sprites move away from. Those who move themselves spread out along it.
    /// </summary>
    private void PutAttackers()
    {
        foreach (IGrouping<bool, Part> side in _attackers.GroupBy(part => part.Fire.Y < 0 && _attackers.Any(other => other.Fire.Y > 0)))
        {
            Cell[][] home = side.Key ? [_rows[^1], _rows[^2]] : [_rows[0], _rows[1]];
            bool isSolid = _profile.Surfaces.IsForbidding(side.First().Habitat);
            _draft.Lay(home.Take(isSolid ? 1 : 2).SelectMany(row => row), side.First().Habitat);
            foreach (Part source in side.Where(part => !part.Moves))
            {
                IEnumerable<Cell> heads = home.Select(row => source.Heading.X < 0 ? row[^1] : row[0]).Where(_draft.IsFree);
                _draft.Put(source, heads.Take(Math.Min(2, _draft.CountOf(source))));
            }

            Part[] movers =
            [
                .. side.Where(part => part.Moves && !part.IsSpawned)
                    .SelectMany(part => Enumerable.Repeat(part, isSolid ? 1 : _draft.CountOf(part)))
                    .OrderBy(_ => _draft.Random.Next()),
            ];
            foreach ((Part part, Cell cell) in movers.Zip(LevelDraft.Spaced([.. home[0].Where(_draft.IsFree)], movers.Length)))
            {
                _draft.Put(part, cell);
            }
        }
    }

    /// <summary>
    /// Returns how many rows they take. A source of wards and the place that those make for stand at the two ends of the last row.
    /// </summary>
    private int PutVictims()
    {
        int depth = 1;
        foreach (Part ward in _draft.Unplaced.Where(part => part.SelfAndSpawned.Any(_profile.Model.Traits.IsWard) && !IsFaller(part)))
        {
            if (ward.Role == SpriteRole.Spawner)
            {
                _draft.Put(ward, _rows[^1][0]);
                _profile.QuarryOf(ward).Take(1).ToList().ForEach(goal => _draft.Put(goal, _rows[^1][^1]));
                continue;
            }

            // There must be fewer wards than attackers that each take one, or the level could not be lost.
            int attacks = _attackers.Where(part => part.Fire == default).Sum(_draft.CountOf);
            int count = attacks > 0 ? Math.Clamp(attacks / 2, 1, _draft.CountOf(ward)) : _draft.CountOf(ward);
            depth = ward.Moves ? Math.Min(3, _rows.Length / 3) : 1;
            _draft.Lay(_rows[^depth..].SelectMany(row => row), ward.Habitat);
            _draft.Put(
                ward, LevelDraft.Spaced(_rows[^1], count).Select((cell, index) => new Cell(cell.X, _rows[^(1 + (index % depth))][0].Y)));
        }

        return depth;
    }

    /// <summary>
    /// Cover that drifts, such as clouds: a row for each kind, next to those whom it shelters.
    /// A rich level has as many again round the player.
    /// </summary>
    private void PutDrifters(Part[] drifters, Cell[][] field)
    {
        const int Length = 3;
        Part[] banks = _draft.Blueprint.Ambition > RichAmbition ? [.. drifters, .. drifters] : drifters;
        foreach ((int index, Part part) in banks.Index())
        {
            Cell[] row = field[^(1 + (index % field.Length))];
            int period = (int)double.Lerp(LongestPeriod, ShortestPeriod, _draft.Blueprint.Density);
            int phase = _draft.Random.Next(period);
            _draft.Put(part, row.Where((cell, at) => (at + phase) % period < Length && _draft.IsVacant(cell)));
        }
    }

    /// <summary>Things to be hit or gathered lie in a mirrored figure: bands, a diamond, an arch or a lattice.</summary>
    private void PutTargets(Part[] targets, Cell[][] field)
    {
        Cell[][] band = KeepsToRow ? field[..Math.Max(1, Math.Min(field.Length / 2, 2 + (int)(3 * _draft.Blueprint.Density)))] : field;
        int shape = _draft.Random.Next(4);
        int half = band[0].Length / 2;
        int reach = Math.Max(2, (int)(half * double.Lerp(NarrowestFigure, WidestFigure, _draft.Blueprint.Density)));
        List<(Part Part, Cell Cell)> figure = [];
        if (targets.Length > 0)
        {
            foreach ((int y, Cell[] row) in band.Index())
            {
                Part part = targets[Math.Min(y, band.Length - 1 - y) % targets.Length];
                int width = (int)Math.Ceiling(part.Sprite.WidthInTiles);
                int fromMiddle = Math.Abs((2 * y) - band.Length + 1);
                bool IsIn(int x) => x <= reach && shape switch
                {
                    0 => y % 2 == 0 || KeepsToRow,
                    1 => x + fromMiddle <= reach,
                    2 => x >= y || y == 0,
                    _ => (x + y) % 2 == 0,
                };
                figure.AddRange(
                    row.Where((cell, x) => IsIn(Math.Abs(x - half)) && x % width == 0 && x + width <= row.Length && _draft.IsVacant(cell))
                        .Select(cell => (part, cell)));
            }
        }

        // A modest level has only the middle of the figure.
        int kept = (int)Math.Ceiling(figure.Count * Math.Min(1, LeastOfFigure + Math.Pow(_draft.Blueprint.Ambition, 2)));
        foreach ((Part part, Cell cell) in figure.OrderBy(target => Cell.Steps(target.Cell, band[band.Length / 2][half])).Take(kept))
        {
            _draft.Put(part, cell);
        }
    }

    private void PutOther(Part part, Cell[][] field)
    {
        if (part.IsLaneSource && part.Heading.Y == 0)
        {
            IEnumerable<Cell> heads = field.Select(row => part.Heading.X < 0 ? row[^1] : row[0]).Where(_draft.IsFree);
            _draft.Put(part, LevelDraft.Spaced([.. heads], Math.Min(2, _draft.CountOf(part))));
        }
        else if (part is { Role: SpriteRole.Prop, Moves: false } && _attackers.Any(attacker => _profile.Meets(attacker, part)))
        {
            PutBunkers(part, field);
        }
        else if (part.Role == SpriteRole.Pushable)
        {
            PutHeaps(part, field);
        }
        else if (!part.IsTerrain)
        {
            HashSet<Cell> cells =
            [
                .. (part.Role == SpriteRole.Switch
                    ? _rows[..1]
                    : field[..Math.Max(1, KeepsToRow ? field.Length / 2 : field.Length)]).SelectMany(row => row),
            ];
            new Placer(_draft, part, cells.Contains).Place();
        }
    }

    /// <summary>Arches of cover, a little in front of those who shelter behind them.</summary>
    private void PutBunkers(Part cover, Cell[][] field)
    {
        int far = Math.Max(0, field.Length - (KeepsToRow ? 2 : 3));
        int reach = _draft.Random.Next(1, 3);
        foreach (Cell middle in LevelDraft.Spaced(field[far], Math.Max(2, field[far].Length / ((2 * reach) + 4))))
        {
            int top = Math.Min(field[far][0].Y, field[Math.Max(0, far - 2)][0].Y);
            bool IsArch(Cell cell) =>
                cell.Y == top
                    ? Math.Abs(cell.X - middle.X) < Math.Max(2, reach)
                    : cell.Y == top + 1 || Math.Abs(cell.X - middle.X) == reach;
            _draft.Put(
                cover,
                Cell.Rectangle(middle.X - reach, top, middle.X + reach, top + 2)
                    .Where(cell => IsArch(cell) && _draft.IsInside(cell) && _draft.IsVacant(cell)));
        }
    }

    /// <summary>Cover to push lies about in short rows.</summary>
    private void PutHeaps(Part cover, Cell[][] field)
    {
        const int Length = 3;
        foreach (Cell middle in Enumerable.Range(0, Math.Max(1, _draft.CountOf(cover) / Length)).Select(_ => _draft.Random.Pick(field[0])))
        {
            int y = _draft.Random.Pick(field[..Math.Max(1, field.Length - 1)])[0].Y;
            _draft.Put(cover, Cell.Rectangle(middle.X - 1, y, middle.X + 1, y).Where(_draft.IsVacant));
        }
    }
}
