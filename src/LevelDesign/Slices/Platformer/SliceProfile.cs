using System.Numerics;

namespace LevelDesign.Slices;

/// <summary>What the jump check, the patterns and the metrics need to know of one slice. Heights are in tiles from the bottom.</summary>
internal readonly struct SliceProfile
{
    /// <summary>The rows above the level that a jump may pass through.</summary>
    public const int Sky = 4;

    /// <summary>With the sky, a column fits the bits of a <see cref="ulong"/>.</summary>
    public const int Tallest = 59;

    /// <summary>A platform further above the ground than two jumps is a ceiling, not a path.</summary>
    private const int HighestPath = 9;

    /// <summary>A roof this near to the ground cuts a jump short.</summary>
    private const int LowRoof = 3;

    /// <summary>Reads a slice from top to bottom.</summary>
    public SliceProfile(string slice, TileLegend legend)
    {
        TileTraits[] up = [.. slice.Reverse().Select(tile => legend.Tiles[tile])];
        bool Is(int height, TileTraits trait) => height >= 0 && height < up.Length && up[height].HasFlag(trait);
        int[] tops = [.. Enumerable.Range(1, up.Length).Where(height => Is(height - 1, TileTraits.Solid) && !Is(height, TileTraits.Solid))];
        int Bottom(int top) => Enumerable.Range(0, top).Reverse().TakeWhile(height => Is(height, TileTraits.Solid)).Last();
        int ground = tops.FirstOrDefault(top => Bottom(top) == 0 || Is(Bottom(top), TileTraits.Ground));

        ulong solid = Enumerable.Range(0, up.Length)
            .Where(height => Is(height, TileTraits.Solid))
            .Aggregate(0UL, (bits, height) => bits | (1UL << (Sky + up.Length - 1 - height)));
        Free = ~solid & ((1UL << (Sky + up.Length)) - 1);
        Standing = Free & (solid >> 1);
        Ground = (byte)ground;
        Platforms = (byte)tops.Count(top => top > ground && top <= Math.Max(1, ground) + HighestPath);
        Floats = ground > 0 && Bottom(ground) > 0;
        Top = ground > 0 ? up[ground - 1] : TileTraits.None;
        HasPlant = Top.HasFlag(TileTraits.Pipe) && Is(ground, TileTraits.Enemy);
        Enemies = (byte)(up.Count(tile => tile.HasFlag(TileTraits.Enemy)) - (HasPlant ? 1 : 0));
        HasCannon = up.Any(tile => tile.HasFlag(TileTraits.Hazard));
        HasReward = up.Any(tile => tile.HasFlag(TileTraits.Reward));
        HasRoofedEnemy = ground > 0
            && !HasPlant
            && Is(ground, TileTraits.Enemy)
            && Enumerable.Range(ground + 1, LowRoof).Any(height => Is(height, TileTraits.Solid));
    }

    /// <summary>A bit for each row that can be passed, from the top of the sky down.</summary>
    public ulong Free { get; }

    /// <summary>Those of <see cref="Free"/> with something solid below.</summary>
    public ulong Standing { get; }

    /// <summary>The height of the lowest ground; 0 over a gap.</summary>
    public byte Ground { get; }

    /// <summary>The hanging platforms above the ground.</summary>
    public byte Platforms { get; }

    /// <summary>The enemies, without a plant.</summary>
    public byte Enemies { get; }

    /// <summary>The tile that the ground ends in.</summary>
    public TileTraits Top { get; }

    /// <summary>Whether the ground is an island with air below it.</summary>
    public bool Floats { get; }

    public bool IsPillar => Ground >= 3 && !Floats;

    /// <summary>Whether an enemy sits in the mouth of a pipe.</summary>
    public bool HasPlant { get; }

    public bool HasCannon { get; }

    public bool HasReward { get; }

    public bool HasRoofedEnemy { get; }

    public bool IsGap => Ground == 0;

    public int Threats => Enemies + (HasPlant ? 1 : 0) + (HasCannon ? 1 : 0);

    /// <summary>The heights at which one can stand.</summary>
    public int Paths => BitOperations.PopCount(Standing);

    /// <summary>Whether a level may start or end with it.</summary>
    public bool IsSafeEnd => !IsGap && Threats == 0 && !Top.HasFlag(TileTraits.Pipe);

    /// <summary>Whether <paramref name="next"/> may follow without leaving half a pipe.</summary>
    public bool Joins(in SliceProfile next) =>
        Top.HasFlag(TileTraits.Left) ? next.Top.HasFlag(TileTraits.Right) && next.Ground == Ground : !next.Top.HasFlag(TileTraits.Right);
}
