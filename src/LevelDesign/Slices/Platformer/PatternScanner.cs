namespace LevelDesign.Slices;

/// <summary>
/// Finds the meso-patterns of levels up to some length, for the analyser and the fitness alike.
/// It allocates nothing per level, and is for one thread.
/// </summary>
internal sealed class PatternScanner(int longest)
{
    private const int LargestHorde = 4;
    private const int WidestIsland = 5;
    private const int WidestValley = 12;
    private const int ShortestPath = 3;
    private const int LeastSteps = 3;
    private const int WidestStep = 2;

    // No column starts more patterns than this on average.
    private readonly PatternMatch[] _found = new PatternMatch[(4 * longest) + 8];
    private readonly Plateau[] _plateaus = new Plateau[longest];
    private int _count;

    /// <summary>The patterns, in no particular order. The span holds until the next scan.</summary>
    public Span<PatternMatch> Scan(ReadOnlySpan<SliceProfile> level)
    {
        _count = 0;
        FindEnemies(level);
        FindPaths(level);
        ReadOnlySpan<Plateau> ground = Survey(level);
        FindGaps(level, ground);
        FindStairsAndValleys(ground);
        return _found.AsSpan(0, _count);
    }

    /// <summary>The patterns from left to right, and in the order of the tables where they start together.</summary>
    public Span<PatternMatch> Sequence(ReadOnlySpan<SliceProfile> level)
    {
        Span<PatternMatch> matches = Scan(level);
        matches.Sort(static (one, other) => one.Start != other.Start ? one.Start - other.Start : one.Pattern - other.Pattern);
        return matches;
    }

    private void Add(MesoPattern pattern, int start) => _found[_count++] = new PatternMatch(pattern, start);

    private void FindEnemies(ReadOnlySpan<SliceProfile> level)
    {
        for (int x = 0; x < level.Length; x++)
        {
            if (level[x].Enemies == 0 || level[x].IsGap)
            {
                continue;
            }

            int start = x;
            int size = 0;
            bool roofed = false;
            for (int next = x; next < level.Length && next <= x + 2 && size < LargestHorde && !level[next].IsGap; next++)
            {
                if (level[next].Enemies > 0)
                {
                    x = next;
                    size = size + level[next].Enemies;
                    roofed = roofed | level[next].HasRoofedEnemy;
                }
            }

            Add(MesoPattern.Enemy + Math.Min(size, LargestHorde) - 1, start);
            if (roofed)
            {
                Add(MesoPattern.Roof, start);
            }
        }
    }

    private void FindPaths(ReadOnlySpan<SliceProfile> level)
    {
        for (int x = 0; x < level.Length; x++)
        {
            int start = x;
            bool stacked = false;
            bool reward = false;
            bool risk = false;
            for (; x < level.Length && level[x].Platforms > 0; x++)
            {
                ref readonly SliceProfile column = ref level[x];
                stacked = stacked | (column.Platforms > 1);
                reward = reward | column.HasReward;
                risk = risk | column.IsGap | (column.Enemies > 0);
            }

            if (x - start >= ShortestPath)
            {
                Add(stacked ? MesoPattern.ThreePath : MesoPattern.TwoPath, start);
                if (reward && risk)
                {
                    Add(MesoPattern.RiskAndReward, start);
                }
            }
        }
    }

    private ReadOnlySpan<Plateau> Survey(ReadOnlySpan<SliceProfile> level)
    {
        int last = -1;
        for (int x = 0; x < level.Length; x++)
        {
            ref readonly SliceProfile column = ref level[x];
            if (last < 0 || _plateaus[last].Height != column.Ground)
            {
                _plateaus[++last] = new Plateau { Start = x, Height = column.Ground };
            }

            ref Plateau plateau = ref _plateaus[last];
            plateau.Width++;
            plateau.HasEnemy |= column.Enemies > 0;
            plateau.HasRoofedEnemy |= column.HasRoofedEnemy;
            plateau.HasPlant |= column.HasPlant;
        }

        return _plateaus.AsSpan(0, last + 1);
    }

    private void FindGaps(ReadOnlySpan<SliceProfile> level, ReadOnlySpan<Plateau> ground)
    {
        int first = 0;
        int gaps = 0;
        int island = 0;
        bool even = true;
        bool pillar = false;
        int previous = -1;
        for (int i = 1; i < ground.Length; i++)
        {
            if (ground[i].Height != 0 || i == ground.Length - 1)
            {
                continue;
            }

            if (ground[i].HasEnemy)
            {
                Add(MesoPattern.GapEnemy, ground[i].Start);
            }

            int between = previous < 0 ? int.MaxValue : ground[i].Start - ground[previous + 1].Start;
            if (between > WidestIsland)
            {
                Close();
                first = ground[i].Start;
                gaps = 0;
                even = true;
                pillar = false;
            }
            else
            {
                even &= ground[i].Width == ground[previous].Width && (gaps == 1 || between == island);
                for (int j = previous + 1; j < i; j++)
                {
                    pillar |= level[ground[j].Start].IsPillar;
                }
            }

            previous = i;
            island = between;
            gaps = gaps + 1;
        }

        Close();

        void Close()
        {
            if (gaps > 0)
            {
                Add(
                    gaps == 1 ? MesoPattern.Gap
                        : pillar ? MesoPattern.PillarGap
                        : even ? MesoPattern.MultipleGaps
                        : MesoPattern.VariableGaps,
                    first);
            }
        }
    }

    private void FindStairsAndValleys(ReadOnlySpan<Plateau> ground)
    {
        int stairTop = -1;
        for (int i = 0; i + 1 < ground.Length; i++)
        {
            if (i > 0
                && ground[i - 1].Height > ground[i].Height
                && ground[i + 1].Height > ground[i].Height
                && ground[i].Width <= WidestValley)
            {
                AddDip(ground[i - 1], ground[i], ground[i + 1], betweenStairs: stairTop == i - 1 && Steps(ground, i + 1, -1) >= LeastSteps);
            }

            int rise = ground[i + 1].Height - ground[i].Height;
            if (rise is 1 or -1 && Steps(ground, i, rise) is >= LeastSteps and var steps)
            {
                Add(rise > 0 ? MesoPattern.StairUp : MesoPattern.StairDown, ground[i + 1].Start);
                stairTop = rise > 0 ? i + steps : -1;
                i += steps - 1;
            }
        }
    }

    /// <summary>How many steps of one tile lead on from a plateau. A gap is no step.</summary>
    private static int Steps(ReadOnlySpan<Plateau> ground, int from, int rise)
    {
        int i = from;
        while (i + 1 < ground.Length && ground[i].Height > 0 && ground[i + 1].Height > 0 && ground[i + 1].Height - ground[i].Height == rise
            && (i == from || ground[i].Width <= WidestStep))
        {
            i++;
        }

        return i - from;
    }

    private void AddDip(in Plateau left, in Plateau dip, in Plateau right, bool betweenStairs)
    {
        if (betweenStairs)
        {
            Add(
                dip.Height == 0 ? MesoPattern.GapStairValley : dip.HasEnemy ? MesoPattern.EnemyStairValley : MesoPattern.EmptyStairValley,
                dip.Start);
        }
        else if (dip.Height > 0 && dip.Width >= 2 && Math.Min(left.Height, right.Height) >= dip.Height + 2)
        {
            Add(left.HasPlant || right.HasPlant ? MesoPattern.PipeValley : MesoPattern.Valley, dip.Start);
            Add(dip.HasEnemy ? MesoPattern.EnemyValley : MesoPattern.EmptyValley, dip.Start);
            if (dip.HasRoofedEnemy)
            {
                Add(MesoPattern.RoofValley, dip.Start);
            }
        }
    }

    /// <summary>A stretch of ground at one height, or a gap.</summary>
    private struct Plateau
    {
        public int Start;
        public int Width;
        public byte Height;
        public bool HasEnemy;
        public bool HasRoofedEnemy;
        public bool HasPlant;
    }
}
