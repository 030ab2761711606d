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

    private readonly string path;
    private readonly FileStream file;
    private readonly Stopwatch sinceSync = Stopwatch.StartNew();
    private bool lineIsOpen;

    /// <summary>Carries on after the first <paramref name="intactLength"/> bytes, and drops a torn line that follows them.</summary>
    public EvaluationLog(string path, long intactLength)
    {
        this.path = path;
        file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
        file.SetLength(intactLength);
        file.Position = Math.Max(0, intactLength - 1);
        lineIsOpen = file.ReadByte() is not ('\n' or -1);
    }

    public long Length => file.Position;

    /// <summary>Hands the line to the system at once and in one piece, so that killing the process loses no finished evaluation.</summary>
    public void Append(Evaluation evaluation) => Write(Json.Line(StoredEvaluation.From(evaluation)) + "\n", sync: sinceSync.Elapsed >= SyncInterval);

    /// <summary>Waits until every line is on the disk.</summary>
    public void Sync() => Write("", sync: true);

    public void Dispose() => file.Dispose();

    private void Write(string text, bool sync)
    {
        long intact = file.Position;
        try
        {
            file.Write(Encoding.UTF8.GetBytes(lineIsOpen ? "\n" + text : text));
            if (sync)
            {
                file.Flush(flushToDisk: true);
                sinceSync.Restart();
            }

            lineIsOpen = false;
        }
        catch (Exception problem) when (WholeFile.Refusal(problem) is { } cause)
        {
            file.SetLength(intact);
            throw new UsageException($"cannot write '{path}': {cause}.");
        }
    }
}
