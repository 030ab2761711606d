using System.IO.Compression;
using LevelLab;

namespace Harness.Input;

/// <summary>Streams a text file that may be gzipped, which is told by its first bytes and not by its name.</summary>
internal static class LineFile
{
    public static IEnumerable<string> Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new UsageException($"{path}: no such file.");
        }

        using var stream = Seekable(File.OpenRead(path));
        bool gzipped = stream.ReadByte() == 0x1f && stream.ReadByte() == 0x8b;
        stream.Position = 0;
        using var reader = new StreamReader(gzipped ? new GZipStream(stream, CompressionMode.Decompress) : stream);
        while (Next(reader, path) is { } line)
        {
            yield return line;
        }
    }

    private static Stream Seekable(FileStream file)
    {
        if (file.CanSeek)
        {
            return file;
        }

        using var pipe = file;
        var copy = new MemoryStream();
        pipe.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }

    private static string? Next(StreamReader reader, string path)
    {
        try
        {
            return reader.ReadLine();
        }
        catch (InvalidDataException)
        {
            throw new UsageException($"{path}: the gzip data is damaged or cut short.");
        }
    }
}
