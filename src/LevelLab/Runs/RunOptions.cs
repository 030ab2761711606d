using LevelLab.Generators;

namespace LevelLab.Runs;

// Like those of StoredRun.cs, this record is a file format: add fields, but never rename or remove one.

/// <summary>How runs are carried out. Unlike their settings, these may change when a run is carried on.</summary>
internal sealed record RunOptions
{
    /// <summary>Where the <c>exec:</c> and <c>levels:</c> generators were found.</summary>
    public IReadOnlyList<OutsideGenerator> Outside { get; init; } = [];

    /// <summary>How long a program may take over one level, if not the usual.</summary>
    public double? LevelTimeoutSeconds { get; init; }

    public long? LogLimitBytes { get; init; }

    public RunOptions? UnlessEmpty() => Outside.Count == 0 && LevelTimeoutSeconds is null && LogLimitBytes is null ? null : this;

    /// <summary>With the outside generators among these names found. One that is still where it was found before stays there.</summary>
    /// <exception cref="UsageException">A program or a folder is missing, or a folder has no level of one of the games.</exception>
    public RunOptions Locating(IEnumerable<string> generators, IReadOnlyList<string> games)
    {
        OutsideGenerator Locate(string name) =>
            Outside.FirstOrDefault(known => known.Name == name) is { } known && known.Exists() ? known : OutsideGenerator.Locate(name);
        OutsideGenerator[] found = [.. generators.Where(OutsideGenerator.IsNamed).Select(Locate)];
        foreach (string folder in found.Select(generator => generator.Folder).OfType<string>())
        {
            games.ToList().ForEach(game => LevelFolder.Files(folder, game));
        }

        return this with { Outside = found };
    }
}
