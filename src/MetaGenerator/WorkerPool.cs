namespace MetaGenerator;

/// <summary>
/// Runs jobs in the order given on threads of its own: play-tests would starve the shared pool, and with it the caller's timers.
/// Disposing cancels the running jobs and drops the waiting ones, whose tasks never complete.
/// </summary>
internal sealed class WorkerPool(int threadCount) : IDisposable
{
    private const int MostThreads = 1024;

    /// <summary>How long disposing waits for running jobs. One that is slower to notice ends unobserved in the background.</summary>
    private const int PatienceMilliseconds = 200;

    private readonly Queue<Action> waiting = new();
    private readonly List<Thread> threads = [];
    private readonly CancellationTokenSource stop = new();

    public static int DefaultThreads => Math.Min(Environment.ProcessorCount, MostThreads);

    public static void Validate(int threads) => Require.InRange(threads, 1, MostThreads, "The number of threads");

    /// <summary>Queues a job. Only the thread that owns the pool may call this.</summary>
    public Task<T> Submit<T>(Func<CancellationToken, T> job)
    {
        var completion = new TaskCompletionSource<T>();
        CancellationToken token = stop.Token;
        lock (waiting)
        {
            waiting.Enqueue(() => Complete(completion, job, token));
            Monitor.Pulse(waiting);
        }

        if (threads.Count < threadCount)
        {
            threads.Add(new Thread(() => Work(token)) { IsBackground = true, Name = "Play-tests" });
            threads[^1].Start();
        }

        return completion.Task;
    }

    public void Dispose()
    {
        stop.Cancel();
        lock (waiting)
        {
            Monitor.PulseAll(waiting);
        }

        long deadline = Environment.TickCount64 + PatienceMilliseconds;
        if (threads.TrueForAll(thread => thread.Join((int)Math.Max(0, deadline - Environment.TickCount64))))
        {
            stop.Dispose();
        }
    }

    private static void Complete<T>(TaskCompletionSource<T> completion, Func<CancellationToken, T> job, CancellationToken token)
    {
        try
        {
            completion.SetResult(job(token));
        }
        catch (OperationCanceledException) when (token.IsCancellationRequested)
        {
            completion.SetCanceled(token);
        }
        catch (Exception failure)
        {
            completion.SetException(failure);
        }
    }

    private void Work(CancellationToken token)
    {
        while (Take(token) is { } job)
        {
            job();
        }
    }

    private Action? Take(CancellationToken token)
    {
        lock (waiting)
        {
            while (waiting.Count == 0 && !token.IsCancellationRequested)
            {
                Monitor.Wait(waiting);
            }

            return token.IsCancellationRequested ? null : waiting.Dequeue();
        }
    }
}
