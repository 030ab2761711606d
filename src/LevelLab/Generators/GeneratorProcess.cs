using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using MetaGenerator.Generators;

namespace LevelLab.Generators;

/// <summary>
/// One running copy of an <c>exec:</c> program. It reads a seed on a line, and answers with a level's rows and an empty line.
/// </summary>
internal sealed class GeneratorProcess : IDisposable
{
    /// <summary>No level has more rows or longer ones. Output beyond this is not kept.</summary>
    private const int MostRows = 1024, LongestLine = 4096;

    private const int SigKill = 9;

    /// <summary>How long it has to end by itself, and to follow an empty line that answers nothing with a level.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    /// <summary>Where there is this, the program leads a process group of its own, so that even its orphans can be ended.</summary>
    private static readonly string? Setsid = OperatingSystem.IsLinux() ? OutsideGenerator.OnPath("setsid") : null;

    private readonly Process _process;
    private readonly BlockingCollection<string> _lines = new(MostRows);
    private readonly CancellationTokenSource _ended = new();
    private readonly Thread _errorReader;
    private volatile string? _lastError;
    private int _disposals;

    public GeneratorProcess(IEnumerable<string> command, IEnumerable<(string Name, string Value)> environment)
    {
        string[] words = Setsid is null ? [.. command] : [Setsid, .. command];
        var start = new ProcessStartInfo(words[0], words[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        _process = Process.Start(start)!;
        StreamReader output = _process.StandardOutput;
        StreamReader errors = _process.StandardError;
        Read(output, line => _lines.Add(line, _ended.Token), _lines.CompleteAdding);
        _errorReader = Read(errors, line => _lastError = string.IsNullOrWhiteSpace(line) ? _lastError : line.Trim(), () => { });
    }

    /// <summary>Whether it can be asked again.</summary>
    public bool IsSound { get; private set; } = true;

    /// <summary>Whether it has failed by keeping silent.</summary>
    public bool Hangs { get; private set; }

    /// <summary>The text of its answer, which may be empty.</summary>
    /// <exception cref="NoLevelException">It has died, hangs, or writes without end.</exception>
    /// <exception cref="OperationCanceledException">It was disposed of meanwhile.</exception>
    public string Ask(int seed, TimeSpan patience)
    {
        IsSound = false;
        Send(seed);
        long start = Stopwatch.GetTimestamp();
        List<string> rows = [];
        bool beganEmpty = false;
        while (rows.Count <= MostRows && Stopwatch.GetElapsedTime(start) < patience)
        {
            bool hasLine = _lines.TryTake(out string? line, (int)Grace.TotalMilliseconds, _ended.Token);
            if ((line is "" && rows.Count > 0) || (!hasLine && beganEmpty && rows.Count == 0 && !_lines.IsCompleted))
            {
                IsSound = true;
                return string.Join('\n', rows);
            }

            if (!hasLine && (_lines.IsCompleted || _process.HasExited))
            {
                throw new NoLevelException(Death());
            }

            beganEmpty |= line is "";
            rows.AddRange(line is null or "" ? [] : [line]);
        }

        Hangs = rows.Count <= MostRows;
        throw new NoLevelException(!Hangs ? $"it wrote over {MostRows} rows with no empty line to end the level"
            : rows.Count > 0 ? $"it did not end its level with an empty line in {patience.TotalSeconds:0.###} s"
            : $"it gave no answer in {patience.TotalSeconds:0.###} s; it may hang, or not flush its output");
    }

    /// <summary>Closes its input, gives a sound one a moment to end, and kills what is left of it and of its children.</summary>
    public void Dispose()
    {
        if (Interlocked.Increment(ref _disposals) > 1)
        {
            return;
        }

        _ended.Cancel();
        Quietly(_process.StandardInput.BaseStream.Close);
        _process.WaitForExit(IsSound ? Grace : TimeSpan.Zero);
        _process.Kill(entireProcessTree: true);
        if (Setsid is not null)
        {
            _ = Kill(-_process.Id, SigKill);
        }

        _process.WaitForExit(Grace);
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);

    private static void Quietly(Action action)
    {
        try
        {
            action();
        }
        catch (Exception problem) when (problem is IOException or ObjectDisposedException or OperationCanceledException)
        {
            // A closed pipe means that the program has ended, which the reading of its answer finds out.
        }
    }

    private static Thread Read(StreamReader reader, Action<string> take, Action end)
    {
        void ReadLines()
        {
            var line = new StringBuilder();
            for (int letter; (letter = reader.Read()) >= 0;)
            {
                if (letter == '\n')
                {
                    take(line.ToString().TrimEnd('\r'));
                    line.Clear();
                }
                else if (line.Length < LongestLine)
                {
                    line.Append((char)letter);
                }
            }

            if (line.Length > 0)
            {
                take(line.ToString());
            }
        }

        var thread = new Thread(() =>
        {
            Quietly(ReadLines);
            end();
            reader.Dispose();
        });
        thread.IsBackground = true;
        thread.Start();
        return thread;
    }

    /// <summary>What it has written beyond its last answer is dropped first.</summary>
    private void Send(int seed)
    {
        for (int stray = _lines.Count; stray > 0; stray--)
        {
            _lines.TryTake(out _);
        }

        Quietly(() =>
        {
            _process.StandardInput.BaseStream.Write(Encoding.ASCII.GetBytes($"{seed}\n"));
            _process.StandardInput.BaseStream.Flush();
        });
    }

    private string Death()
    {
        string how = _process.WaitForExit(Grace) ? $"it ended with status {_process.ExitCode}" : "it closed its output";
        _errorReader.Join(Grace);
        _ended.Token.ThrowIfCancellationRequested();
        return _lastError is { } said ? $"{how}, after saying: {said}" : how;
    }
}
