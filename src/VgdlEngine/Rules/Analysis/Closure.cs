namespace VgdlEngine.Rules.Analysis;

/// <summary>The transitive closure, by breadth-first search.</summary>
internal static class Closure
{
    /// <summary>The given items and all that follows from them, in the order found.</summary>
    public static List<T> Of<T>(IEnumerable<T> first, Func<T, IEnumerable<T>> next)
    {
        HashSet<T> seen = [];
        List<T> found = [.. first.Where(seen.Add)];
        for (int i = 0; i < found.Count; i++)
        {
            found.AddRange(next(found[i]).Where(seen.Add));
        }

        return found;
    }
}
