using System.Text;

namespace VgdlEngine.Language;

/// <summary>The one place where input files are decoded, whichever editor saved them.</summary>
public static class TextFile
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>
    /// Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
    /// Every line end becomes a line feed.
    /// </summary>
    /// <exception cref="VgdlException">The file is missing, unreadable, not text, or larger than 1 MiB.</exception>
    public static string Read(string path)
    {
        string text = Decode(ReadBytes(path));
        return text.Contains('\0') ? throw new VgdlException(path, 0, "this is not a text file") : Normalise(text);
    }

    /// <summary>The lines of a text. A final line end does not start another line.</summary>
    internal static string[] Lines(string text, string file)
    {
        if (text.Length > Limits.FileBytes)
            throw TooLarge(file);

        string[] lines = Normalise(text).Split('\n', Limits.Lines + 1);
        if (lines[^1].Length == 0)
            return lines[..^1];

        return lines.Length <= Limits.Lines
            ? lines
            : throw new VgdlException(file, lines.Length, $"the file has more than the limit of {Limits.Lines} lines");
    }

    // Ctrl-Z is the end-of-file mark that some DOS tools append.
    private static string Normalise(string text) =>
        text.TrimStart('\uFEFF').TrimEnd('\u001A').Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');

    private static byte[] ReadBytes(string path)
    {
        if (Directory.Exists(path))
            throw new VgdlException(path, 0, "this is a folder, not a file");

        try
        {
            // Read in bounded pieces: pipes and devices have no length to check beforehand.
            using FileStream stream = File.OpenRead(path);
            using var bytes = new MemoryStream();
            byte[] piece = new byte[1 << 14];
            for (int read; (read = stream.Read(piece)) > 0;)
            {
                bytes.Write(piece, 0, read);
                if (bytes.Length > Limits.FileBytes)
                    throw TooLarge(path);
            }

            return bytes.ToArray();
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new VgdlException(path, 0, "no such file");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new VgdlException(path, 0, $"cannot read the file: {e.Message}");
        }
    }

    private static string Decode(byte[] bytes)
    {
        Encoding? wide = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

        try
        {
            return (wide ?? StrictUtf8).GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return (CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1).GetString(bytes);
        }
    }

    private static VgdlException TooLarge(string file) =>
        new(file, 0, $"the file is larger than the limit of {Limits.FileBytes >> 20} MiB");
}
