using LevelDesign.Metrics;
using MetaGenerator.Criticism;
using MetaGenerator.Generators.Revising;
using VgdlEngine.Language;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>Makes one small change to a level: a repair, a blind variation or a revision.</summary>
/// <param name="profile">The game.</param>
/// <param name="level">The level as it is.</param>
/// <param name="critique">What the critic made of it.</param>
/// <param name="random">The draws.</param>
internal sealed partial class Editor(GameProfile profile, Level level, Critique critique, Random random)
{
    private readonly LevelView _view = new(profile, level);

    /// <summary>Whether a level may lose rows and columns that are all wall.</summary>
    public bool MayShrink { get; init; }

    /// <summary>Whether the level has no layout that is worth keeping.</summary>
    public bool IsMakeshift { get; init; }

    /// <summary>Whether a part may be added.</summary>
    public Func<Part, bool> IsCast { get; init; } = _ => true;

    /// <summary>The level that the search started from, whose pinned tiles and frame no edit touches.</summary>
    public StartLevel? Original { get; init; }

    private int[] Floor => field ??= [.. _view.Inner.Where(tile => _view.Tiles[tile] == profile.Surfaces.Ground && IsFree(tile))];

    private int[] Route => field ??= [.. _view.RouteOf(critique)];

    private bool IsFree(int tile) => Original?.IsFixed(tile) != true;

    private int[] TilesOf(Func<Part, bool> picked) =>
        [.. _view.Inner.Where(tile => profile.PartOf(_view.Tiles[tile]) is { } part && picked(part))];

    /// <summary>
    /// Tries edits in a random order, by their weights, until one applies. An edit lists its changes, or none if it does not apply.
    /// </summary>
    private Level? FirstOf((Func<(int Tile, char Symbol)[]> Edit, double Weight)[] edits) =>
        edits.OrderBy(entry => random.Exponential() / entry.Weight).Select(entry => entry.Edit())
            .Where(changes => changes.Length > 0 && changes.All(change => IsFree(change.Tile)))
            .Select(changes => Tidied(_view.With(changes))).FirstOrDefault();

    private (int, char)[] AtOneOf(IEnumerable<int> tiles, char? symbol) =>
        tiles.Where(IsFree).ToArray() is { Length: > 0 } some && symbol is { } put ? [(random.Pick(some), put)] : [];

    private (int, char)[] Moved(int from, IEnumerable<int> to) =>
        AtOneOf(to, _view.Tiles[from]) is [var arrival] ? [(from, _view.Bare(from)), arrival] : [];

    /// <summary>
    /// Walls up floor that an edit has cut off, and drops the outer lines that are then all wall.
    /// In somebody's own level that is left to them.
    /// </summary>
    private Level Tidied(Level edited)
    {
        if (Original is not null || critique.Measures is not { IsPushPuzzle: true } || profile.Surfaces.Wall is not char wall
            || _view.Margin == 0 || profile.Parts.Any(part => part.Role == SpriteRole.Portal))
        {
            return edited;
        }

        var after = new LevelView(profile, edited);
        IEnumerable<int> sealedOff =
            after.Inner.Where(tile => after.Tiles[tile] == profile.Surfaces.Ground && after.Distances[tile] == TileGraph.Unreachable);
        after = new LevelView(profile, after.With(sealedOff.Select(tile => (tile, wall))));
        Cell[] open = [.. after.Inner.Where(tile => !after.IsWall(tile)).Select(after.CellAt)];
        (int left, int right) = MayShrink ? (open.Min(cell => cell.X) - 1, open.Max(cell => cell.X) + 1) : (0, after.Width - 1);
        (int top, int bottom) = MayShrink ? (open.Min(cell => cell.Y) - 1, open.Max(cell => cell.Y) + 1) : (0, after.Height - 1);
        return new Level(after.Tiles.Chunk(after.Width).Take(top..(bottom + 1)).Select(row => new string(row[left..(right + 1)])));
    }
}
