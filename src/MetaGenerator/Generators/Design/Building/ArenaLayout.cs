using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>One connected space, shaped by walls or platforms, with the cast spread over it.</summary>
internal sealed class ArenaLayout(LevelDraft draft)
{
    /// <summary>What needs a place of its own goes first, and what fills in last. Roles that are not listed come after these.</summary>
    private static readonly SpriteRole[] Order =
        [
            SpriteRole.Spawner, SpriteRole.Ward, SpriteRole.Gate, SpriteRole.Obstacle, SpriteRole.Hazard, SpriteRole.Goal,
            SpriteRole.Pushable, SpriteRole.Prop, SpriteRole.Item,
        ];

    private readonly GameProfile _profile = draft.GameProfile;
    private readonly Style _style = draft.Blueprint.Style;

    /// <summary>Places whatever of the cast is still lacking.</summary>
    public static void Furnish(LevelDraft draft, IEnumerable<Part> parts, Func<Part, Cell, bool>? allowed = null)
    {
        foreach (Part part in parts.OrderBy(part => (!part.IsExit, (uint)Array.IndexOf(Order, part.Role))).ToList())
        {
            new Placer(draft, part, cell => allowed?.Invoke(part, cell) ?? true).Place();
        }
    }

    public void Build()
    {
        Part? footing = _profile.Avatar.Locomotion == Locomotion.Jumps
            ? _profile.Parts.FirstOrDefault(part => part.Role == SpriteRole.Obstacle && part.Sprite.IsSolid)
            : null;
        if (_style == Style.Platforms)
        {
            Platforms.Build(draft, draft.Blueprint.Density, _profile.Avatar.Locomotion == Locomotion.Jumps, draft.Random);
        }
        else if (_profile.HasWalls)
        {
            new WallPatterns(draft, draft.Blueprint.Density, draft.Random).Build(_style);
        }

        List<Part> penned = _style == Style.Maze ? [.. draft.Parts.Where(part => part is { Role: SpriteRole.Spawner, Hurts: true })] : [];
        BuildPen(penned);
        OpenSideTunnel();
        LayHabitats();
        PlaceStart();
        Furnish(draft, draft.Unplaced.Where(part => part != footing));
        if (footing is not null)
        {
            draft.Put(footing, draft.Inner.Where(cell => draft.IsWall(cell) && !draft.IsWall(cell + Cell.Up)));
        }

        if (_profile.Surfaces.Carpet is char cover)
        {
            Cover(cover);
        }
    }

    /// <summary>A room in the middle of a maze for the sources of its hunters, with one way out and a corridor round it.</summary>
    private void BuildPen(List<Part> penned)
    {
        (int x, int y) = (draft.Width / 2, draft.Height / 2);
        if (penned.Count == 0 || draft.Width < 13 || draft.Height < 11)
        {
            return;
        }

        // The corridors of a maze run on odd lines.
        y -= 1 - (y % 2);
        int reach = x % 2 == 1 ? 4 : 5;
        foreach (Cell cell in Cell.Rectangle(x - reach, y - 2, x + reach, y + 2))
        {
            bool isRing = Math.Abs(cell.X - x) == reach || Math.Abs(cell.Y - y) == 2;
            bool isInside = Math.Abs(cell.X - x) < reach - 1 && cell.Y == y;
            draft.SetWall(cell, !isRing && !isInside && cell != new Cell(x, y - 1));
            draft.Reserved.UnionWith(isRing ? [] : [cell]);
        }

        Cell[] stalls = [.. Cell.Rectangle(x - reach + 2, y, x + reach - 2, y)];
        foreach ((Part part, Cell stall) in penned.Zip(LevelDraft.Spaced(stalls, penned.Count)))
        {
            draft.Put(part, stall);
        }

        Tunnels.Connect(draft, draft.Random);
    }

    /// <summary>If the avatar comes round again at the edge, a maze has a way out on each side.</summary>
    private void OpenSideTunnel()
    {
        if (_style != Style.Maze
            || draft.Margin == 0
            || !_profile.Model.Graph.RulesOn(_profile.Avatar.Type).Any(rule => rule.Effect == Effect.WrapAround))
        {
            return;
        }

        foreach (Cell[] row in draft.Lines(Cell.Right)
            .Where(row => draft.IsFree(row[0]) && draft.IsFree(row[^1]))
            .OrderBy(row => Math.Abs(row[0].Y - (draft.Height / 2)))
            .Take(1))
        {
            draft.Canvas.Clear(row[0] + Cell.Left);
            draft.Canvas.Clear(row[^1] + Cell.Right);
        }
    }

    /// <summary>Parts that stand on a floor of their own get a band of it, from the top down.</summary>
    private void LayHabitats()
    {
        Cell[][] rows = draft.Lines(Cell.Right);
        char[] habitats =
        [
            .. draft.Parts.Select(part => part.Habitat)
                .Where(floor => floor != _profile.Surfaces.Ground && floor != _profile.Surfaces.Carpet)
                .Distinct(),
        ];
        int depth = Math.Max(1, rows.Length / (2 + habitats.Length));
        foreach ((int band, char floor) in habitats.Index())
        {
            draft.Lay(rows.Skip(band * depth).Take(depth).SelectMany(row => row), floor);
        }
    }

    private void PlaceStart()
    {
        Locomotion locomotion = _profile.Avatar.Locomotion;
        bool hasExit = draft.Parts.Any(part => part.IsExit);
        Cell side = locomotion switch
        {
            Locomotion.KeepsToRow when _profile.Avatar.Type.Actions.Contains(GameAction.Left) => Cell.Down,
            Locomotion.KeepsToRow or Locomotion.Jumps => Cell.Down + Cell.Left,
            Locomotion.KeepsToColumn => Cell.Left,
            Locomotion.Flies => _profile.Avatar.Type.Behaviour == Behaviour.BirdAvatar ? Cell.Left : Cell.Up,
            _ when _style == Style.Maze => Cell.Down,
            _ => hasExit ? Cell.Left + new Cell(0, draft.Random.Next(-1, 2)) : default,
        };

        // What cannot stop at once starts away from the walls.
        int inset = draft.Margin + (locomotion is Locomotion.Steers or Locomotion.Flies || _style == Style.Maze ? 2 : 0);
        int Along(int place, int length) => place == 0 ? (length - 1) / 2 : place < 0 ? inset : length - 1 - inset;
        Cell wanted = new(Along(side.X, draft.Width), Along(side.Y, draft.Height));
        bool IsFit(Cell cell) =>
            draft.IsVacant(cell) && (locomotion != Locomotion.Jumps || (draft.IsWall(cell + Cell.Down) && cell.Y < draft.Height - 1));
        draft.PutStart(draft.Inner.MinBy(cell => (!IsFit(cell), draft.Floor(cell) != _profile.Surfaces.Ground, Cell.Steps(cell, wanted))));
    }

    /// <summary>Covers the open ground with earth or pellets. What the cover would stop keeps a cave to move in.</summary>
    private void Cover(char cover)
    {
        bool IsStopped(SpriteType type) =>
            Motion.Steers(type)
            && _profile.Surfaces.TypesOf(cover).Any(layer => _profile.Game.Analysis.Between(type, layer).HasFlag(Reaction.Blocks));
        IEnumerable<Cell> dwellers = draft.Inner.Where(cell => _profile.PartOf(draft.Canvas[cell])?.SelfAndSpawned.Any(IsStopped) == true);
        HashSet<Cell> open = [.. draft.Reserved, .. dwellers.SelectMany(cell => cell.Neighbourhood())];
        draft.Lay(draft.Inner.Where(cell => draft.Floor(cell) == _profile.Surfaces.Ground && !open.Contains(cell)), cover);
    }
}
