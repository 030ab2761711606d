namespace Harness.Tests.Java;

/// <summary>Looks at processes through Linux's /proc.</summary>
internal static class Processes
{
    private const int PatienceMilliseconds = 60_000;

    /// <summary>Waits for a file that a child writes when it is under way.</summary>
    public static void AwaitFile(string path) => Assert.That(() => File.Exists(path), Is.True.After(PatienceMilliseconds, 50));

    /// <summary>Waits until a process with this text in its command line runs, or until none does.</summary>
    public static void Await(string text, bool running) =>
        Assert.That(
            () => Directory.GetDirectories("/proc").Any(folder => CommandLine(folder).Contains(text)),
            Is.EqualTo(running).After(PatienceMilliseconds, 100));

    /// <summary>Kills a child of the test outright, and none of its own children.</summary>
    public static void KillAlone(ChildProcess child)
    {
        using var process = System.Diagnostics.Process.GetProcessById(child.Id);
        process.Kill(entireProcessTree: false);
    }

    private static string CommandLine(string folder)
    {
        try
        {
            return File.ReadAllText(Path.Combine(folder, "cmdline"));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
