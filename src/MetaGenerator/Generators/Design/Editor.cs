using MetaGenerator.Fitness;
using VgdlEngine.Language;

namespace MetaGenerator.Generators.Design;

/// <summary>Makes one small change to a level, in keeping with its symmetry, its lanes and its floors.</summary>
internal sealed class Editor(Brief brief, Level level) : ILevelGenerator
{
    private const int Attempts = 12;

    /// <summary>The share of its looks that a level must keep.</summary>
    private const double LeastLooks = 0.97;

    public Level Generate(int seed)
    {
        Random random = Seeds.NewRandom(seed);
        var plan = new Plan(brief, level);
        var taste = new Taste(brief);
        double looks = taste.OfLayout(plan);
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            List<(int Tile, char Symbol)> changes = Edit(plan, random);
            if (changes.Exists(change => plan.Tiles[change.Tile] != change.Symbol) && plan.With(changes) is var edited && taste.OfLayout(new Plan(brief, edited)) >= LeastLooks * looks)
            {
                return edited;
            }
        }

        return level;
    }

    private List<(int, char)> Edit(Plan plan, Random random)
    {
        // Each kind of piece is as likely as any other, however few it has.
        int[] kin = plan.Pieces.Length > 0 ? random.Pick([.. plan.Pieces.GroupBy(tile => plan.Tiles[tile]).Select(kind => kind.ToArray())]) : [];
        double roll = random.NextDouble();
        if (kin.Length == 0 || roll >= 0.75)
        {
            return roll >= 0.93 ? MoveStart(plan, random) : Rebuild(plan, random);
        }

        int piece = random.Pick(kin);
        if (brief.PartOf(plan.Tiles[piece])?.Role is not (Role.Roamer or Role.Traffic or Role.Pushable) && plan.Beside(piece).Any(kin.Contains))
        {
            // A line or a cluster of still things keeps its shape.
            return [];
        }

        Symmetry symmetry = kin.Length > 1 ? plan.SymmetryOf(kin) : Symmetry.None;
        List<(int, char)> removal = [.. plan.Images(piece, symmetry).Where(kin.Contains).Select(tile => (tile, plan.Bare(tile)))];
        return roll switch
        {
            < 0.4 => Addition(plan, piece, symmetry, random) is { Count: > 0 } moved ? [.. removal, .. moved] : [],
            < 0.6 => brief.PartOf(plan.Tiles[piece]) is not { } part || kin.Length < brief.Most(part) ? Addition(plan, piece, symmetry, random) : [],
            _ => removal,
        };
    }

    /// <summary>Another piece like the given one. What stands in a line, or moves along one, keeps to it.</summary>
    private List<(int, char)> Addition(Plan plan, int piece, Symmetry symmetry, Random random)
    {
        char symbol = plan.Tiles[piece], floor = brief.Surfaces.Under(symbol);
        Cell origin = plan.CellAt(piece);
        bool IsOpen(int tile) => plan.Tiles[tile] == floor || (floor == brief.Surfaces.Ground && plan.Tiles[tile] == brief.Surfaces.Carpet);
        int Alike(Func<Cell, bool> inLine) => plan.Pieces.Count(tile => plan.Tiles[tile] == symbol && inLine(plan.CellAt(tile)));
        Part? part = brief.PartOf(symbol);
        bool row = Alike(cell => cell.Y == origin.Y) > 2 || part is { Role: Role.Spawner, Side.Y: not 0 } || brief.Hero.Gait == Gait.Jumps;
        bool column = !row && (Alike(cell => cell.X == origin.X) > 2 || part is { Role: Role.Spawner, Side.X: not 0 });
        int reach = random.Chance(0.6) ? 2 : int.MaxValue;
        int[] room =
        [
            .. from tile in plan.Inner
               let cell = plan.CellAt(tile)
               where IsOpen(tile) && Site.Steps(cell, origin) <= reach && (!row || cell.Y == origin.Y) && (!column || cell.X == origin.X)
               where part is not { Hurts: true } || Site.Steps(cell, plan.CellAt(plan.Start)) > 2
               select tile,
        ];
        return room.Length == 0 ? [] : [.. plan.Images(random.Pick(room), symmetry).Where(IsOpen).Select(tile => (tile, symbol))];
    }

    /// <summary>Lengthens a wall, or a line of anything else that is in the way, at its end, or shortens it there.</summary>
    private List<(int, char)> Rebuild(Plan plan, Random random)
    {
        int[] Twins(int tile) => [.. plan.Beside(tile).Where(near => plan.Tiles[near] == plan.Tiles[tile])];
        int[] ends = [.. plan.Inner.Where(tile => (brief.Bars(plan.Tiles[tile]) || brief.PartOf(plan.Tiles[tile])?.Role == Role.Lock) && Twins(tile).Length == 1)];
        if (ends.Length == 0)
        {
            return [];
        }

        int end = random.Pick(ends), beyond = (2 * end) - Twins(end)[0];
        char symbol = plan.Tiles[end];
        Symmetry symmetry = plan.SymmetryOf([.. plan.Inner.Where(tile => plan.Tiles[tile] == symbol)]);
        return random.Chance(0.35) ? [.. plan.Images(end, symmetry).Where(tile => plan.Tiles[tile] == symbol).Select(tile => (tile, plan.Bare(tile)))]
            : plan.Beside(end).Contains(beyond) ? [.. plan.Images(beyond, symmetry).Where(tile => brief.IsBackground(plan.Tiles[tile])).Select(tile => (tile, symbol))]
            : [];
    }

    private List<(int, char)> MoveStart(Plan plan, Random random)
    {
        Cell start = plan.CellAt(plan.Start);
        bool keepsToRow = brief.Hero.Gait is Gait.KeepsToRow or Gait.Jumps;
        int[] room =
        [
            .. plan.Inner.Where(tile => (plan.Tiles[tile] == brief.Surfaces.Ground || plan.Tiles[tile] == brief.Surfaces.Carpet) && plan.CellAt(tile) is var cell
                && (keepsToRow ? cell.Y == start.Y : brief.Hero.Gait == Gait.KeepsToColumn ? cell.X == start.X : Site.Steps(cell, start) <= 3)),
        ];
        return room.Length > 0 && random.Pick(room) is var tile ? [(plan.Start, plan.Tiles[tile]), (tile, plan.Tiles[plan.Start])] : [];
    }
}
