using LevelDesign.Slices;
using MetaGenerator.Generators.Design;
using VgdlEngine.Language;

namespace MetaGenerator.Generators.Imitation;

/// <summary>Strings the examples' slices together by n-grams, from a first slice to a last, and then puts the counts of avatars and goals right.</summary>
internal sealed class SliceGenerator(Brief brief, Examples examples, SliceParameters parameters) : ILevelGenerator
{
    private const int Edge = -1;
    private const int Attempts = 40;

    /// <summary>A part of which no example has more is a landmark, like a goal, and its count is kept.</summary>
    private const int Few = 3;

    public Level Generate(int seed)
    {
        Random random = Seeds.NewRandom(seed);
        Level model = examples.Levels[parameters.Model];
        IReadOnlyList<string> own = examples.SlicesOf(model);
        Level[] kin = [.. examples.Levels.Where(level => examples.SlicesOf(level)[0].Length == own[0].Length)];
        var library = new SliceLibrary();
        int[][] corpus = [.. kin.Select(level => library.Add(examples.SlicesOf(level)))];
        var nGrams = new NGramModel(corpus.Select(IReadOnlyList<int> (level) => [Edge, .. level, Edge]), parameters.Order);

        // Small levels seldom repeat a slice, so n-grams alone could only retell them. Slices of one make-up may stand in for each other.
        string[] makeUps = [.. library.Slices.Select(slice => $"{slice[0]}{slice[^1]}{string.Concat(slice.Distinct().Order())}")];
        ILookup<string, int> alike = corpus.SelectMany(level => level).ToLookup(slice => makeUps[slice]);
        List<int> Draw()
        {
            List<int> drawn = [Edge];
            while (drawn.Count <= 2 * own.Count && nGrams.Next(drawn, random) is not Edge and var next)
            {
                drawn.Add(random.Chance(parameters.Looseness / 2) ? random.Pick([.. alike[makeUps[next]]]) : next);
            }

            return drawn.Count > 2 * own.Count ? [.. corpus[0]] : drawn[1..];
        }

        Dictionary<char, (int Least, int Most)> counts = Counts(kin);
        double Misfit(Level level) => Math.Max(0, Math.Abs(Math.Log(examples.SlicesOf(level).Count / (double)own.Count)) - 0.2) * 10 + (examples.IsCopy(level) ? 100 : 0)
            + counts.Sum(entry => Math.Abs(Surplus(level.Rows.SelectMany(row => row), entry.Key, entry.Value)));
        Level best = Enumerable.Range(0, Attempts).Select(_ => examples.Assemble(library.Spell(Draw()))).MinBy(Misfit)!;
        return Repaired(best, model, counts, random);
    }

    private char KindOf(char symbol) => brief.IsAvatar(symbol) ? brief.Hero.Symbol : symbol;

    private int Surplus(IEnumerable<char> tiles, char kind, (int Least, int Most) range) => tiles.Count(symbol => KindOf(symbol) == kind) is var count ? count - Math.Clamp(count, range.Least, range.Most) : 0;

    /// <summary>The range that the examples show for the avatar, for all that the terminations count, and for the landmarks.</summary>
    private Dictionary<char, (int Least, int Most)> Counts(Level[] kin)
    {
        (int Least, int Most) Range(char symbol) => kin.Select(level => level.Rows.Sum(row => row.Count(tile => tile == symbol))).Order().ToList() is var seen ? (seen[0], seen[^1]) : default;
        Dictionary<char, (int Least, int Most)> counts = brief.Parts.Select(part => (part, Range: Range(part.Symbol))).Where(entry => entry.part.IsTarget || entry.part.Role == Role.Ward || entry.Range.Most <= Few)
            .ToDictionary(entry => entry.part.Symbol, entry => entry.Range.Most <= Few ? entry.Range : ((entry.Range.Least + 1) / 2, entry.Range.Most * 3 / 2));
        counts[brief.Hero.Symbol] = (1, 1);
        return counts;
    }

    /// <summary>What is too many gives way to its floor. What is missing goes on the free floor nearest to where an example has it.</summary>
    private Level Repaired(Level level, Level model, Dictionary<char, (int Least, int Most)> counts, Random random)
    {
        Plan plan = new(brief, level), guide = new(brief, model);
        foreach ((char kind, (int Least, int Most) range) in counts)
        {
            int[] Places(Plan within) => [.. Enumerable.Range(0, within.Tiles.Length).Where(tile => KindOf(within.Tiles[tile]) == kind)];
            int[] usual = Places(guide);
            for (int surplus = Surplus(plan.Tiles, kind, range); surplus > 0; surplus--)
            {
                int tile = random.Pick(Places(plan));
                plan.Tiles[tile] = plan.Bare(tile);
            }

            for (int surplus = Surplus(plan.Tiles, kind, range); surplus < 0 && usual.Length > 0; surplus++)
            {
                int like = random.Pick(usual);
                Cell wanted = new(guide.CellAt(like).X * (plan.Width - 1) / Math.Max(1, guide.Width - 1), guide.CellAt(like).Y * (plan.Height - 1) / Math.Max(1, guide.Height - 1));
                int tile = Enumerable.Range(0, plan.Tiles.Length)
                    .MinBy(free => (plan.Tiles[free] == guide.Bare(like) ? 0 : counts.ContainsKey(KindOf(plan.Tiles[free])) ? 10_000 : 100) + Site.Steps(plan.CellAt(free), wanted));
                plan.Tiles[tile] = guide.Tiles[like];
            }
        }

        return plan.With([]);
    }
}
