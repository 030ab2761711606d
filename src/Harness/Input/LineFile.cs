using System.Buffers;
using System.IO.Compression;
using System.IO.Pipelines;
using System.Text;
using LevelLab;

namespace Harness.Input;

/// <summary>Streams a text file that may be gzipped, which is told by its first bytes and not by its name.</summary>
internal static class LineFile
{
    /// <summary>The most characters in a line. An episode of 2,000 ticks with its digests has a hundredth of it.</summary>
    private const int LongestLine = 4 << 20;

    public static IEnumerable<string> Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new UsageException($"{path}: no such file.");
        }

        using var reader = new StreamReader(Unpacked(File.OpenRead(path)));
        var line = new StringBuilder();
        for (int number = 1; Next(reader, line, path, number); number++)
        {
            yield return line.ToString();
        }
    }

    /// <summary>It looks ahead without seeking, so a pipe need not be held in memory.</summary>
    private static Stream Unpacked(FileStream file)
    {
        var pipe = PipeReader.Create(file);
        var start = pipe.ReadAtLeastAsync(2).AsTask().GetAwaiter().GetResult().Buffer;
        bool gzipped = start.Length >= 2 && start.Slice(0, 2).ToArray() is [0x1f, 0x8b];
        pipe.AdvanceTo(start.Start);
        return gzipped ? new GZipStream(pipe.AsStream(), CompressionMode.Decompress) : pipe.AsStream();
    }

    /// <summary>Reads up to a line end of any system; false at the end of the file.</summary>
    private static bool Next(StreamReader reader, StringBuilder line, string path, int number)
    {
        try
        {
            line.Clear();
            int next;
            while ((next = reader.Read()) is not (-1 or '\n' or '\r'))
            {
                if (line.Append((char)next).Length > LongestLine)
                {
                    throw new UsageException($"{path}:{number}: the line is longer than the limit of {LongestLine >> 20} MiB. "
                        + "Each episode needs a line of its own.");
                }
            }

            if (next == '\r' && reader.Peek() == '\n')
            {
                reader.Read();
            }

            return next != -1 || line.Length > 0;
        }
        catch (InvalidDataException)
        {
            throw new UsageException($"{path}: the gzip data is damaged or cut short.");
        }
    }
}
