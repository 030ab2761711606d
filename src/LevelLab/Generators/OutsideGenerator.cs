using System.Security.Cryptography;
using System.Text;

namespace LevelLab.Generators;

// This record is part of a file format: add fields, but never rename or remove one.

/// <summary>
/// A generator named <c>exec:PROGRAM</c> or <c>levels:DIR</c>, with absolute paths, so that it is found from any folder and by a cluster's
/// jobs.
/// </summary>
/// <param name="Name">As the user wrote it.</param>
/// <param name="Command">The program and its first arguments; null for a folder.</param>
/// <param name="Folder">Null for a program.</param>
internal sealed record OutsideGenerator(string Name, IReadOnlyList<string>? Command, string? Folder)
{
    private const string ProgramPrefix = "exec:", FolderPrefix = "levels:";
    private const int LongestStem = 40;

    public static bool IsProgram(string name) => name.StartsWith(ProgramPrefix, StringComparison.OrdinalIgnoreCase);

    public static bool IsNamed(string name) => IsProgram(name) || name.StartsWith(FolderPrefix, StringComparison.OrdinalIgnoreCase);

    /// <summary>A short name for its runs' folders, which no other generator has.</summary>
    public static string Stem(string name)
    {
        string last = Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(TargetOf(name)));
        string plain = string.Concat(last.Where(char.IsAsciiLetterOrDigit).Take(LongestStem));
        return $"{(IsProgram(name) ? "exec" : "levels")}-{plain}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)))[..6]}";
    }

    /// <exception cref="UsageException">There is no such program or folder.</exception>
    public static OutsideGenerator Locate(string name)
    {
        string target = TargetOf(name).Trim();
        if (target.Length == 0)
        {
            throw new UsageException($"'{name}' needs {(IsProgram(name) ? "a program" : "a folder")} after it.");
        }

        if (!IsProgram(name))
        {
            return Directory.Exists(target)
                ? new OutsideGenerator(name, null, Path.GetFullPath(target))
                : throw new UsageException($"{name}: there is no such folder.");
        }

        // There is no shell. A text that names no file is split at its blanks, as in "python3 mine.py".
        string[] words = File.Exists(target) ? [target] : target.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return new OutsideGenerator(
            name, [Program(name, words[0]), .. words.Skip(1).Select(word => Path.Exists(word) ? Path.GetFullPath(word) : word)], null);
    }

    /// <summary>The full path of a program on the PATH; null if there is none.</summary>
    public static string? OnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.GetFullPath(
                Path.Combine(folder, OperatingSystem.IsWindows() ? Path.ChangeExtension(program, "exe") : program)))
            .FirstOrDefault(File.Exists);

    public bool Exists() => Command is [var program, ..] ? File.Exists(program) : Directory.Exists(Folder);

    private static string TargetOf(string name) => name[(name.IndexOf(':') + 1)..];

    private static string Program(string name, string word)
    {
        string path = File.Exists(word) ? Path.GetFullPath(word)
            : (Path.GetFileName(word) == word ? OnPath(word) : null) ?? throw new UsageException($"{name}: there is no program '{word}'.");
        const UnixFileMode AnyoneMayRun = UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
        return OperatingSystem.IsWindows() || (File.GetUnixFileMode(path) & AnyoneMayRun) != 0
            ? path
            : throw new UsageException($"{name}: '{word}' is not executable. "
                + $"Give it that right with chmod +x, or name its interpreter, as in \"{ProgramPrefix}python3 {word}\".");
    }
}
