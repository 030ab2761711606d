using System.Diagnostics;
using System.Text;
using LevelLab.Text;
using MetaGenerator.Search;

namespace LevelLab.Runs;

/// <summary>Appends to an <c>evaluations.jsonl</c>.</summary>
internal sealed class EvaluationLog : IDisposable
{
    /// <summary>The most that a power cut can cost.</summary>
    private static readonly TimeSpan SyncInterval = TimeSpan.FromSeconds(5);

    private readonly string _path;
    private readonly FileStream _file;
    private readonly Stopwatch _sinceSync = Stopwatch.StartNew();
    private bool _lineIsOpen;

    /// <summary>Carries on after the first <paramref name="intactLength"/> bytes, and drops a torn line that follows them.</summary>
    public EvaluationLog(string path, long intactLength)
    {
        _path = path;
        _file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
        _file.SetLength(intactLength);
        _file.Position = Math.Max(0, intactLength - 1);
        _lineIsOpen = _file.ReadByte() is not ('\n' or -1);
    }

    public long Length => _file.Position;

    /// <summary>Hands the line to the system at once and in one piece, so that killing the process loses no finished evaluation.</summary>
    public void Append(Evaluation evaluation) =>
        Write(Json.Line(StoredEvaluation.From(evaluation)) + "\n", sync: _sinceSync.Elapsed >= SyncInterval);

    /// <summary>Waits until every line is on the disk.</summary>
    public void Sync() => Write("", sync: true);

    public void Dispose() => _file.Dispose();

    private void Write(string text, bool sync)
    {
        long intact = _file.Position;
        try
        {
            _file.Write(Encoding.UTF8.GetBytes(_lineIsOpen ? "\n" + text : text));
            if (sync)
            {
                _file.Flush(flushToDisk: true);
                _sinceSync.Restart();
            }

            _lineIsOpen = false;
        }
        catch (Exception problem) when (WholeFile.Refusal(problem) is { } cause)
        {
            _file.SetLength(intact);
            throw new UsageException($"cannot write '{_path}': {cause}.");
        }
    }
}
