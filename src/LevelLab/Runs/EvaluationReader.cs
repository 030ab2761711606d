using System.Text;
using System.Text.Json;
using MetaGenerator.Search;

namespace LevelLab.Runs;

/// <summary>
/// Streams an <c>evaluations.jsonl</c>, which may still be growing. A last line that cannot be read was torn by a crash, and is left out.
/// </summary>
internal sealed class EvaluationReader(string path)
{
    private static readonly JsonSerializerOptions Strict = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>The bytes up to the end of the last evaluation read, with its line feed if it has one.</summary>
    public long IntactLength { get; private set; }

    public IEnumerable<Evaluation> Read()
    {
        Exception? damage = null;
        long number = 0;
        foreach (var (line, end) in Lines())
        {
            number++;
            if (string.IsNullOrWhiteSpace(line))
            {
                continue;
            }

            if (damage is not null)
            {
                throw damage;
            }

            Evaluation evaluation;
            try
            {
                evaluation = (ParseQuickly(line) ?? StoredJson.Parse<StoredEvaluation>(line.TrimStart('\uFEFF'))).ToEvaluation();
            }
            catch (Exception problem) when (StoredJson.IsDamage(problem))
            {
                damage = StoredJson.Damaged(path, number, problem);
                continue;
            }

            IntactLength = end;
            yield return evaluation;
        }
    }

    /// <summary>
    /// Several times as fast, for a line that is just as it was written. Null for any other, which the usual parser then reads or explains.
    /// </summary>
    private static StoredEvaluation? ParseQuickly(string line)
    {
        try
        {
            return JsonSerializer.Deserialize<StoredEvaluation>(line, Strict) is { } stored && !stored.Rows.Contains(null) ? stored : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>Each line with the offset after it, which a <see cref="StreamReader"/> does not tell.</summary>
    private IEnumerable<(string Line, long End)> Lines()
    {
        if (!File.Exists(path))
        {
            yield break;
        }

        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        using var line = new MemoryStream();
        byte[] block = new byte[1 << 16];
        long offset = 0;
        for (int read; (read = file.Read(block)) > 0; offset += read)
        {
            int start = 0;
            for (int feed; (feed = Array.IndexOf(block, (byte)'\n', start, read - start)) >= 0; start = feed + 1)
            {
                line.Write(block, start, feed - start);
                yield return (Take(line), offset + feed + 1);
            }

            line.Write(block, start, read - start);
        }

        yield return (Take(line), offset);
    }

    private static string Take(MemoryStream line)
    {
        string text = Encoding.UTF8.GetString(line.GetBuffer(), 0, (int)line.Length);
        line.SetLength(0);
        return text;
    }
}
