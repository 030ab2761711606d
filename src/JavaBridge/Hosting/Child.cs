using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace JavaBridge.Hosting;

/// <summary>A program of the JDK that we talk to in lines. Disposing ends it and all that it has started.</summary>
internal sealed class Child : IDisposable
{
    private const int KeptErrorLines = 200;
    private static readonly TimeSpan LastWords = TimeSpan.FromSeconds(2);

    private readonly Process _process;
    private readonly BlockingCollection<string> _output = [];
    private readonly ConcurrentQueue<string> _errors = new();
    private readonly Thread _errorReader;

    public Child(ProcessStartInfo command)
    {
        command.RedirectStandardInput = command.RedirectStandardOutput = command.RedirectStandardError = true;
        command.StandardInputEncoding = command.StandardOutputEncoding = command.StandardErrorEncoding = new UTF8Encoding(false);
        try
        {
            _process = Process.Start(command)!;
        }
        catch (Win32Exception problem)
        {
            throw new JavaException(
                $"cannot start '{command.FileName}': {new Win32Exception(problem.NativeErrorCode).Message}. {Jdk.Advice}");
        }

        Read(_process.StandardOutput, _output.Add, _output.CompleteAdding);
        _errorReader = Read(_process.StandardError, KeepError, () => { });
    }

    public bool HasEnded => _process.HasExited;

    /// <summary>The last lines of its standard error.</summary>
    public IEnumerable<string> Errors => _errors;

    /// <summary>Does not wait, as a child that hangs takes no input. A failure shows when its output ends.</summary>
    public void Send(string line) => _ = _process.StandardInput.BaseStream.WriteAsync(Encoding.UTF8.GetBytes(line + "\n")).AsTask();

    /// <summary>The next line of its output; null at the end.</summary>
    /// <exception cref="TimeoutException">None came in time.</exception>
    public string? Receive(TimeSpan patience, CancellationToken cancellation) =>
        _output.TryTake(out string? line, (int)Math.Clamp(patience.TotalMilliseconds, 0, int.MaxValue), cancellation) || _output.IsCompleted
            ? line
            : throw new TimeoutException();

    /// <summary>The exit status, once its output has ended; null if it runs on regardless.</summary>
    public int? AwaitExit()
    {
        _errorReader.Join(LastWords);
        return _process.WaitForExit(LastWords) ? _process.ExitCode : null;
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit(LastWords);
        _process.Dispose();
    }

    private static Thread Read(StreamReader stream, Action<string> take, Action end)
    {
        var thread = new Thread(() =>
        {
            using (stream)
            {
                while (stream.ReadLine() is { } line)
                {
                    take(line);
                }
            }

            end();
        })
        {
            IsBackground = true,
            Name = "Java output",
        };
        thread.Start();
        return thread;
    }

    private void KeepError(string line)
    {
        _errors.Enqueue(line);
        if (_errors.Count > KeptErrorLines)
        {
            _errors.TryDequeue(out _);
        }
    }
}
