using System.Numerics;

namespace LevelDesign.Slices;

/// <summary>The slices that the pattern search draws from, numbered from 0, and the rules that keep its pipes whole.</summary>
internal sealed class SliceAlphabet
{
    private readonly int[] _slices;
    private readonly byte[] _openers;
    private readonly byte[] _closers;
    private readonly byte _plain;

    /// <summary>
    /// Takes the commonest slices that differ in something that a pattern asks about, with the other halves of their pipes.
    /// First comes the plainest slice for each thing that some pattern cannot do without.
    /// </summary>
    public SliceAlphabet(PlatformCorpus corpus, int size)
    {
        SliceProfile[] all = corpus.Columns;

        // Single tiles of floating ground look like noise, so they are used only where the examples have little else.
        bool floats = corpus.Text.Count(slice => all[slice].Floats) > corpus.Text.Length / 3;
        int[] common =
        [
            .. corpus.Text.CountBy(slice => slice)
                .OrderByDescending(entry => entry.Value)
                .Select(entry => entry.Key)
                .Where(slice => floats || !all[slice].Floats),
        ];
        int? Closer(int slice) => common.Where(next => all[slice].Joins(all[next])).Cast<int?>().FirstOrDefault();
        int[] openings = [.. common.Where(slice => !all[slice].Top.HasFlag(TileTraits.Right) && Closer(slice) is not null)];
        Func<int, bool>[] needs =
        [
            slice => all[slice].IsSafeEnd,
            slice => all[slice].HasRoofedEnemy,
            slice => all[slice] is { IsGap: true, Enemies: > 0 },
            slice => all[slice].Platforms > 1,
            slice => all[slice].HasPlant || all[Closer(slice)!.Value].HasPlant,
        ];
        object Kind(int slice) =>
            all[slice] is var c
                ? (c.Ground, c.Platforms, c.Enemies > 0, c.HasPlant, c.HasReward, c.HasRoofedEnemy, c.Top.HasFlag(TileTraits.Pipe),
                    c.Floats)
                : 0;
        int[] chosen =
        [
            .. needs.SelectMany(need => openings.Where(need).OrderByDescending(slice => BitOperations.PopCount(all[slice].Free)).Take(1))
                .Concat(openings)
                .DistinctBy(Kind)
                .Take(size),
        ];
        int safe = corpus.Text.Where(slice => all[slice].IsSafeEnd).CountBy(slice => slice).MaxBy(entry => entry.Value).Key;
        _slices = [.. chosen.Append(safe).Concat(chosen.Select(slice => Closer(slice)!.Value)).Distinct()];
        Columns = [.. _slices.Select(slice => all[slice])];
        _openers = [.. chosen.DefaultIfEmpty(safe).Select(slice => (byte)Array.IndexOf(_slices, slice))];
        _closers = [.. _slices.Select(slice => (byte)Math.Max(0, Array.IndexOf(_slices, Closer(slice) ?? safe)))];
        _plain = (byte)Array.IndexOf(_slices, safe);
    }

    public SliceProfile[] Columns { get; }

    public IEnumerable<int> SlicesOf(byte[] genes) => genes.Select(gene => _slices[gene]);

    /// <summary>Draws the genes from <paramref name="start"/> on anew. A level's two ends stay plain ground.</summary>
    public void Redraw(byte[] genes, int start, int count, Random random)
    {
        for (int x = start; x < start + count; x++)
        {
            genes[x] = x > start && Columns[genes[x - 1]].Top.HasFlag(TileTraits.Left)
                ? _closers[genes[x - 1]]
                : _openers[random.Next(_openers.Length)];
        }

        genes[0] = genes[1] = genes[^1] = _plain;
        Mend(genes, start);
        Mend(genes, start + count);
        Mend(genes, 2);
        Mend(genes, genes.Length - 1);
    }

    /// <summary>Replaces half a pipe on either side of the joint before <paramref name="x"/> by plain ground.</summary>
    public void Mend(byte[] genes, int x)
    {
        if (x > 0 && x < genes.Length && !Columns[genes[x - 1]].Joins(Columns[genes[x]]))
        {
            genes[x - 1] = Columns[genes[x - 1]].Top.HasFlag(TileTraits.Left) ? _plain : genes[x - 1];
            genes[x] = Columns[genes[x]].Top.HasFlag(TileTraits.Right) ? _plain : genes[x];
        }
    }
}
