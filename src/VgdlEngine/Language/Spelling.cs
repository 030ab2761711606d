namespace VgdlEngine.Language;

/// <summary>Finds the word that a typo was meant to be.</summary>
internal static class Spelling
{
    private const int LongestWord = 64;

    /// <summary>From this length on, a word with two slips is still more likely a typo than another word.</summary>
    private const int LongWord = 8;

    /// <summary>
    /// The known word that one slip turns into <paramref name="word"/>, or two if it is long and starts alike; else one that it is most of.
    /// </summary>
    public static string? Closest(string word, IEnumerable<string> known)
    {
        if (word.Length > LongestWord)
            return null;

        string? closest = null;
        int fewest = (word.Length >= LongWord ? 2 : word.Length > 2 ? 1 : 0) + 1;
        foreach (string candidate in known)
        {
            if (candidate == word || Math.Abs(candidate.Length - word.Length) >= fewest)
                continue;

            int edits = Edits(word.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (edits < fewest && (edits < 2 || candidate.StartsWith(word[..1], StringComparison.OrdinalIgnoreCase)))
            {
                closest = candidate;
                fewest = edits;
            }
        }

        return closest ?? known.FirstOrDefault(candidate =>
            candidate.Length > word.Length
                && candidate.Length < 2 * word.Length
                && candidate.StartsWith(word, StringComparison.OrdinalIgnoreCase));
    }

    // Optimal string alignment distance: insertions, deletions, substitutions and swaps of neighbours.
    private static int Edits(string a, string b)
    {
        int[,] cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                int substituted = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(substituted, Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
