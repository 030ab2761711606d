using System.Diagnostics;

namespace Harness.Tests;

/// <summary>A program that a test starts, and that never outlives the test.</summary>
internal sealed class ChildProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process _process;
    private readonly Task<string> _output;
    private readonly Task<string> _error;

    public ChildProcess(string folder, string program, params string[] arguments)
    {
        _process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        _output = _process.StandardOutput.ReadToEndAsync();
        _error = _process.StandardError.ReadToEndAsync();
    }

    /// <summary>The program under test, for <c>dotnet</c> to run.</summary>
    public static string Metagen => Path.Combine(AppContext.BaseDirectory, "metagen.dll");

    public int Id => _process.Id;

    public Reply Finish(TimeSpan? patience = null)
    {
        Assert.That(_process.WaitForExit(patience ?? Patience), "The program did not end.");
        return new Reply(_process.ExitCode, _output.Result, _error.Result);
    }

    /// <summary>Ends the process, and not its children, with no chance to tidy up.</summary>
    public void Kill()
    {
        _process.Kill();
        Assert.That(_process.WaitForExit(Patience), "The program did not end.");
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
    }
}
