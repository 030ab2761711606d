using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>One connected space, shaped by walls or platforms, with the cast spread over it.</summary>
internal sealed class ArenaLayout(Site site)
{
    /// <summary>What needs a place of its own goes first, and what fills in last. Roles that are not listed come after these.</summary>
    private static readonly SpriteRole[] Order =
        [SpriteRole.Spawner, SpriteRole.Ward, SpriteRole.Gate, SpriteRole.Obstacle, SpriteRole.Hazard, SpriteRole.Goal, SpriteRole.Pushable, SpriteRole.Prop, SpriteRole.Item];

    private readonly Brief brief = site.Brief;
    private readonly Style style = site.Plan.Style;

    /// <summary>Places whatever of the cast is still lacking.</summary>
    public static void Furnish(Site site, IEnumerable<Part> parts, Func<Part, Cell, bool>? allowed = null)
    {
        foreach (Part part in parts.OrderBy(part => (!part.IsExit, (uint)Array.IndexOf(Order, part.Role))).ToList())
        {
            new Placer(site, part, cell => allowed?.Invoke(part, cell) ?? true).Place();
        }
    }

    public void Build()
    {
        Part? footing = brief.Hero.Gait == Gait.Jumps ? brief.Parts.FirstOrDefault(part => part.Role == SpriteRole.Obstacle && part.Sprite.IsSolid) : null;
        if (style == Style.Platforms)
        {
            Platforms.Build(site, site.Plan.Density, brief.Hero.Gait == Gait.Jumps, site.Random);
        }
        else if (brief.HasWalls)
        {
            new Masonry(site, site.Plan.Density, site.Random).Build(style);
        }

        List<Part> penned = style == Style.Maze ? [.. site.Parts.Where(part => part is { Role: SpriteRole.Spawner, Hurts: true })] : [];
        BuildPen(penned);
        OpenSideTunnel();
        LayHabitats();
        PlaceStart();
        Furnish(site, site.Unplaced.Where(part => part != footing));
        if (footing is not null)
        {
            site.Put(footing, site.Inner.Where(cell => site.IsWall(cell) && !site.IsWall(cell + Site.Up)));
        }

        if (brief.Surfaces.Carpet is char cover)
        {
            Cover(cover);
        }
    }

    /// <summary>A room in the middle of a maze for the sources of its hunters, with one way out and a corridor round it.</summary>
    private void BuildPen(List<Part> penned)
    {
        (int x, int y) = (site.Width / 2, site.Height / 2);
        if (penned.Count == 0 || site.Width < 13 || site.Height < 11)
        {
            return;
        }

        // The corridors of a maze run on odd lines.
        y -= 1 - (y % 2);
        int reach = x % 2 == 1 ? 4 : 5;
        foreach (Cell cell in Masonry.Box(x - reach, y - 2, x + reach, y + 2))
        {
            bool isRing = Math.Abs(cell.X - x) == reach || Math.Abs(cell.Y - y) == 2;
            bool isInside = Math.Abs(cell.X - x) < reach - 1 && cell.Y == y;
            site.SetWall(cell, !isRing && !isInside && cell != new Cell(x, y - 1));
            site.Reserved.UnionWith(isRing ? [] : [cell]);
        }

        Cell[] stalls = [.. Masonry.Box(x - reach + 2, y, x + reach - 2, y)];
        foreach ((Part part, Cell stall) in penned.Zip(Site.Spaced(stalls, penned.Count)))
        {
            site.Put(part, stall);
        }

        Tunnels.Connect(site, site.Random);
    }

    /// <summary>If the avatar comes round again at the edge, a maze has a way out on each side.</summary>
    private void OpenSideTunnel()
    {
        if (style != Style.Maze || site.Margin == 0 || !brief.Model.Graph.RulesOn(brief.Hero.Type).Any(rule => rule.Effect == Effect.WrapAround))
        {
            return;
        }

        foreach (Cell[] row in site.Lines(Site.Right).Where(row => site.IsFree(row[0]) && site.IsFree(row[^1])).OrderBy(row => Math.Abs(row[0].Y - (site.Height / 2))).Take(1))
        {
            site.Canvas.Clear(row[0] + Site.Left);
            site.Canvas.Clear(row[^1] + Site.Right);
        }
    }

    /// <summary>Parts that stand on a floor of their own get a band of it, from the top down.</summary>
    private void LayHabitats()
    {
        Cell[][] rows = site.Lines(Site.Right);
        char[] habitats = [.. site.Parts.Select(part => part.Habitat).Where(floor => floor != brief.Surfaces.Ground && floor != brief.Surfaces.Carpet).Distinct()];
        int depth = Math.Max(1, rows.Length / (2 + habitats.Length));
        foreach ((int band, char floor) in habitats.Index())
        {
            site.Lay(rows.Skip(band * depth).Take(depth).SelectMany(row => row), floor);
        }
    }

    private void PlaceStart()
    {
        Gait gait = brief.Hero.Gait;
        bool hasExit = site.Parts.Any(part => part.IsExit);
        Cell side = gait switch
        {
            Gait.KeepsToRow when brief.Hero.Type.Actions.Contains(GameAction.Left) => Site.Down,
            Gait.KeepsToRow or Gait.Jumps => Site.Down + Site.Left,
            Gait.KeepsToColumn => Site.Left,
            Gait.Flies => brief.Hero.Type.Behaviour == Behaviour.BirdAvatar ? Site.Left : Site.Up,
            _ when style == Style.Maze => Site.Down,
            _ => hasExit ? Site.Left + new Cell(0, site.Random.Next(-1, 2)) : default,
        };

        // What cannot stop at once starts away from the walls.
        int inset = site.Margin + (gait is Gait.Steers or Gait.Flies || style == Style.Maze ? 2 : 0);
        int Along(int place, int length) => place == 0 ? (length - 1) / 2 : place < 0 ? inset : length - 1 - inset;
        Cell wanted = new(Along(side.X, site.Width), Along(side.Y, site.Height));
        bool IsFit(Cell cell) => site.IsVacant(cell) && (gait != Gait.Jumps || (site.IsWall(cell + Site.Down) && cell.Y < site.Height - 1));
        site.PutStart(site.Inner.MinBy(cell => (!IsFit(cell), site.Floor(cell) != brief.Surfaces.Ground, Site.Steps(cell, wanted))));
    }

    /// <summary>Covers the open ground with earth or pellets. What the cover would stop keeps a cave to move in.</summary>
    private void Cover(char cover)
    {
        bool IsStopped(SpriteType type) => Motion.Steers(type) && brief.Surfaces.TypesOf(cover).Any(layer => brief.Game.Analysis.Between(type, layer).HasFlag(Reaction.Blocks));
        IEnumerable<Cell> dwellers = site.Inner.Where(cell => brief.PartOf(site.Canvas[cell])?.Brood.Any(IsStopped) == true);
        HashSet<Cell> open = [.. site.Reserved, .. dwellers.SelectMany(cell => Masonry.Box(cell.X - 1, cell.Y - 1, cell.X + 1, cell.Y + 1))];
        site.Lay(site.Inner.Where(cell => site.Floor(cell) == brief.Surfaces.Ground && !open.Contains(cell)), cover);
    }
}
