namespace LevelLab.Runs;

// Like those of StoredRun.cs, these records are a file format: add fields, but never rename or remove one.

/// <summary>What the Java framework made of a run's final levels.</summary>
internal sealed record StoredJava
{
    public const string Confirmed = "confirmed";
    public const string Rejected = "rejected";
    public const string Unchecked = "unchecked";

    public required string Verdict { get; init; }

    /// <summary>Why the levels are unchecked.</summary>
    public string? Problem { get; init; }

    public required IReadOnlyList<StoredRejection> Rejections { get; init; }
}

internal sealed record StoredRejection(IReadOnlyList<string> Rows, StoredPlay Solution, string Reason);
