using MetaGenerator.Fitness;

namespace LevelLab.Reports;

/// <summary>
/// Keeps trials in a nameless temporary file, from which they come back far faster than from the log, and take no memory.
/// </summary>
internal sealed class TrialSpool : IDisposable
{
    private BinaryWriter? _writer;

    public TrialSpool(string folder) => Attempt(() =>
    {
        string path = Path.Combine(folder, $"metagen-{Guid.NewGuid():N}.tmp");
        _writer = new BinaryWriter(new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 1 << 16));

        // The open file lives on, and not even a killed process leaves it behind.
        File.Delete(path);
    });

    public void Add(Trial trial) => Attempt(() =>
    {
        if (_writer is not null)
        {
            _writer.Write(trial.Seconds);
            foreach (var factor in Factor.All)
            {
                _writer.Write(factor.Of(trial.Factors));
            }

            _writer.Write(trial.Factors.Solvable);
        }
    });

    /// <summary>Null if the file could not be made or filled. That is no error, because the log holds the same.</summary>
    public IEnumerable<Trial>? Read()
    {
        Attempt(() => _writer?.Flush());
        return _writer is null ? null : Read(_writer.BaseStream);
    }

    public void Dispose()
    {
        var closing = _writer;
        _writer = null;
        Attempt(() => closing?.Dispose());
    }

    private static IEnumerable<Trial> Read(Stream file)
    {
        using var reader = new BinaryReader(file, System.Text.Encoding.UTF8, leaveOpen: true);
        long end = file.Length;
        for (file.Position = 0; file.Position < end;)
        {
            yield return new Trial(reader.ReadDouble(), new Factors
            {
                Win = reader.ReadDouble(),
                Score = reader.ReadDouble(),
                Danger = reader.ReadDouble(),
                DangerRate = reader.ReadDouble(),
                Interaction = reader.ReadDouble(),
                UniqueInteraction = reader.ReadDouble(),
                Length = reader.ReadDouble(),
                Solvable = reader.ReadBoolean(),
            });
        }
    }

    private void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            Dispose();
        }
    }
}
