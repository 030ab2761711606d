using System.Diagnostics;

namespace Harness.Tests;

/// <summary>A program that a test starts, and that never outlives the test.</summary>
internal sealed class ChildProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> error;

    public ChildProcess(string folder, string program, params string[] arguments)
    {
        process = Process.Start(new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true });
        output = process.StandardOutput.ReadToEndAsync();
        error = process.StandardError.ReadToEndAsync();
    }

    /// <summary>The program under test, for <c>dotnet</c> to run.</summary>
    public static string Metagen => Path.Combine(AppContext.BaseDirectory, "metagen.dll");

    public int Id => process.Id;

    public Reply Finish(TimeSpan? patience = null)
    {
        Assert.That(process.WaitForExit(patience ?? Patience), "The program did not end.");
        return new Reply(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>Ends the process, and not its children, with no chance to tidy up.</summary>
    public void Kill()
    {
        process.Kill();
        Assert.That(process.WaitForExit(Patience), "The program did not end.");
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }
}
