using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// The first draft of a small puzzle: one room with a few walls in it. If the game has gates, the exit or a key lies at the end of
/// a passage that they bar. Its depth comes later, from the <see cref="Editor"/>.
/// </summary>
internal sealed class PuzzleLayout(Site site)
{
    private readonly Random random = site.Random;

    public void Build()
    {
        BuildPassage();
        Cell[] room = [.. site.Inner.Where(site.IsVacant)];
        for (int walls = (int)(room.Length * double.Lerp(0.08, 0.22, site.Plan.Density)); walls > 0 && site.Brief.HasWalls; walls--)
        {
            Cell cell = Enumerable.Range(0, 2).Select(_ => random.Pick(room)).MaxBy(site.WallsAround);
            if (site.IsFree(cell))
            {
                site.SetWall(cell, true);
                site.SetWall(cell, site.Inner.Where(site.IsFree).Take(1).Any(site.Canvas.IsConnectedFrom));
            }
        }

        Cell[] free = [.. site.Inner.Where(site.IsVacant).DefaultIfEmpty(site.Inner[0])];
        site.PutStart(random.Pick(free));
        ArenaLayout.Furnish(site, site.Parts.Where(part => part.Role != SpriteRole.Gate || site.Unplaced.Contains(part)));
    }

    /// <summary>A passage along the top or the bottom, walled off from the room but for its mouth.</summary>
    private void BuildPassage()
    {
        List<Part> gates = [.. site.Parts.Where(part => part is { Role: SpriteRole.Gate, CanBeNeeded: true }).SelectMany(part => Enumerable.Repeat(part, site.CountOf(part)))];
        Part[] prizes = [.. site.Parts.Where(part => part.IsExit || (part is { Role: SpriteRole.Prop, CanBeNeeded: true } && part.IsUnique))];
        Cell[][] rows = site.Lines(random.Pick([Site.Left, Site.Right]));
        if (gates.Count == 0 || prizes.Length == 0 || rows.Length < 5 || rows[0].Length < 5 || !site.Brief.HasWalls)
        {
            return;
        }

        // Where the exit needs a key, the gates may as well guard that.
        Part prize = prizes[0].Keys.Where(key => key.Role == SpriteRole.Item && site.CountOf(key) == 1 && random.Chance(0.7)).FirstOrDefault(prizes[0]);
        (Cell[] passage, Cell[] wall) = random.Chance(0.5) ? (rows[0], rows[1]) : (rows[^1], rows[^2]);
        Part[] chosen = [.. gates.OrderBy(_ => random.Next()).Take(passage.Length - 4)];
        site.Put(prize, passage[0]);
        foreach ((int index, Part gate) in chosen.Index())
        {
            site.Put(gate, passage[index + 1]);
        }

        foreach (Cell cell in wall.Take(chosen.Length + 1))
        {
            site.SetWall(cell, true);
        }

        site.Reserved.UnionWith(passage.Skip(chosen.Length + 1).Take(2));
    }
}
