namespace JavaBridge.Validation;

/// <summary>
/// What two states do not have in common. An item is a sprite with its pixel position (<c>key@40,80</c>),
/// a resource of the avatar (<c>coin=2</c>), or the <c>outcome=</c>, <c>score=</c> or <c>health=</c>.
/// </summary>
public sealed record Difference
{
    internal const string Broken = "outcome=error";

    /// <summary>The number of ticks played; 0 is the level as loaded.</summary>
    public int Tick { get; init; }

    /// <summary>What only our engine has.</summary>
    public IReadOnlyList<string> Ours { get; init; } = [];

    /// <summary>What only Java has.</summary>
    public IReadOnlyList<string> Java { get; init; } = [];

    /// <summary>What Java threw in this tick; otherwise null.</summary>
    public string? JavaFault { get; init; }

    /// <summary>Null if two state texts are equal. An engine that broke down has no text.</summary>
    internal static Difference? Between(int tick, string? ours, string? java)
    {
        if (ours == java)
        {
            return null;
        }

        string[] left = Items(ours), right = Items(java);
        return ours is null || java is null
            ? new Difference { Tick = tick, Ours = left[..1], Java = right[..1] }
            : new Difference { Tick = tick, Ours = Surplus(left, right), Java = Surplus(right, left) };
    }

    private static string[] Items(string? state) => state?.Split('|', 5) is [var outcome, var score, var health, var resources, var sprites]
        ? [$"outcome={outcome}", $"score={score}", $"health={health}",
            .. $"{resources} {sprites}".Split(' ', StringSplitOptions.RemoveEmptyEntries)]
        : [Broken];

    /// <summary>Sprites can lie on top of their like, so items are counted.</summary>
    private static string[] Surplus(string[] items, string[] others)
    {
        var matches = others.CountBy(item => item).ToDictionary();
        return [.. items.GroupBy(item => item).SelectMany(same => same.Skip(matches.GetValueOrDefault(same.Key)))];
    }
}
