using System.Collections.Concurrent;

namespace Benchmarks;

internal static class Cores
{
    /// <summary>Does one piece of work on each core at a time, starting them in order.</summary>
    public static void ForEach<T>(IEnumerable<T> items, Action<T> work) => Parallel.ForEach(
        Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering),
        new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
        work);
}
