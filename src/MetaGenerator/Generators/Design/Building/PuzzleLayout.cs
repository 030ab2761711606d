using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>
/// The first draft of a small puzzle: one room with a few walls in it. If the game has gates, the exit or a key lies at the end of
/// a passage that they bar. Its depth comes later, from the <see cref="Editor"/>.
/// </summary>
internal sealed class PuzzleLayout(LevelDraft draft)
{
    /// <summary>
    /// The share of the room that is wall, by the density. It starts low, since the climb adds walls where they deepen it.
    /// </summary>
    private const double LeastWalls = 0.08, MostWalls = 0.22;

    /// <summary>The chance that the gates guard the exit's key in place of the exit.</summary>
    private const double GuardedKeyChance = 0.7;

    private readonly Random _random = draft.Random;

    public void Build()
    {
        BuildPassage();
        Cell[] room = [.. draft.Inner.Where(draft.IsVacant)];
        for (int walls = (int)(room.Length * double.Lerp(LeastWalls, MostWalls, draft.Blueprint.Density));
            walls > 0 && draft.GameProfile.HasWalls;
            walls--)
        {
            Cell cell = Enumerable.Range(0, 2).Select(_ => _random.Pick(room)).MaxBy(draft.WallsAround);
            if (draft.IsFree(cell))
            {
                draft.SetWall(cell, true);
                draft.SetWall(cell, draft.Inner.Where(draft.IsFree).Take(1).Any(draft.Canvas.IsConnectedFrom));
            }
        }

        Cell[] free = [.. draft.Inner.Where(draft.IsVacant).DefaultIfEmpty(draft.Inner[0])];
        draft.PutStart(_random.Pick(free));
        ArenaLayout.Furnish(draft, draft.Parts.Where(part => part.Role != SpriteRole.Gate || draft.Unplaced.Contains(part)));
    }

    /// <summary>A passage along the top or the bottom, walled off from the room but for its mouth.</summary>
    private void BuildPassage()
    {
        List<Part> gates =
        [
            .. draft.Parts.Where(part => part is { Role: SpriteRole.Gate, CanBeNeeded: true })
                .SelectMany(part => Enumerable.Repeat(part, draft.CountOf(part))),
        ];
        Part[] prizes =
            [.. draft.Parts.Where(part => part.IsExit || (part is { Role: SpriteRole.Prop, CanBeNeeded: true } && part.IsUnique))];
        Cell[][] rows = draft.Lines(_random.Pick([Cell.Left, Cell.Right]));
        if (gates.Count == 0 || prizes.Length == 0 || rows.Length < 5 || rows[0].Length < 5 || !draft.GameProfile.HasWalls)
        {
            return;
        }

        Part prize = prizes[0].Keys.Where(key => key.Role == SpriteRole.Item && draft.CountOf(key) == 1 && _random.Chance(GuardedKeyChance))
            .FirstOrDefault(prizes[0]);
        (Cell[] passage, Cell[] wall) = _random.Chance(0.5) ? (rows[0], rows[1]) : (rows[^1], rows[^2]);
        Part[] chosen = [.. gates.OrderBy(_ => _random.Next()).Take(passage.Length - 4)];
        draft.Put(prize, passage[0]);
        foreach ((int index, Part gate) in chosen.Index())
        {
            draft.Put(gate, passage[index + 1]);
        }

        foreach (Cell cell in wall.Take(chosen.Length + 1))
        {
            draft.SetWall(cell, true);
        }

        draft.Reserved.UnionWith(passage.Skip(chosen.Length + 1).Take(2));
    }
}
