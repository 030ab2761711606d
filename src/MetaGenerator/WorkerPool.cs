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

    private readonly Queue<Action> _waiting = new();
    private readonly List<Thread> _threads = [];
    private readonly CancellationTokenSource _stop = new();

    public static int DefaultThreads => Math.Min(Environment.ProcessorCount, MostThreads);

    public static void Validate(int threads) => Require.InRange(threads, 1, MostThreads, "The number of threads");

    /// <summary>Queues a job. Only the thread that owns the pool may call this.</summary>
    public Task<T> Submit<T>(Func<CancellationToken, T> job)
    {
        var completion = new TaskCompletionSource<T>();
        CancellationToken token = _stop.Token;
        lock (_waiting)
        {
            _waiting.Enqueue(() => Complete(completion, job, token));
            Monitor.Pulse(_waiting);
        }

        if (_threads.Count < threadCount)
        {
            _threads.Add(new Thread(() => Work(token)) { IsBackground = true, Name = "Play-tests" });
            _threads[^1].Start();
        }

        return completion.Task;
    }

    public void Dispose()
    {
        _stop.Cancel();
        lock (_waiting)
        {
            Monitor.PulseAll(_waiting);
        }

        long deadline = Environment.TickCount64 + PatienceMilliseconds;
        if (_threads.TrueForAll(thread => thread.Join((int)Math.Max(0, deadline - Environment.TickCount64))))
        {
            _stop.Dispose();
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
        lock (_waiting)
        {
            while (_waiting.Count == 0 && !token.IsCancellationRequested)
            {
                Monitor.Wait(_waiting);
            }

            return token.IsCancellationRequested ? null : _waiting.Dequeue();
        }
    }
}
