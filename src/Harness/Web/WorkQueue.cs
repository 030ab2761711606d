using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace Harness.Web;

/// <summary>Runs a bounded number of jobs at once, lets a bounded number wait in order, and tells the rest that it is busy.</summary>
internal sealed class WorkQueue(ServiceSettings settings) : IDisposable
{
    private readonly ConcurrencyLimiter _limiter =
        new(new ConcurrencyLimiterOptions { PermitLimit = settings.Searches, QueueLimit = settings.Waiting });

    public long Running => settings.Searches - _limiter.GetStatistics()!.CurrentAvailablePermits;

    public long Waiting => _limiter.GetStatistics()!.CurrentQueuedCount;

    public async Task<T> Run<T>(Func<CancellationToken, T> job, CancellationToken hungUp)
    {
        using var turn = await _limiter.AcquireAsync(cancellationToken: hungUp);
        if (!turn.IsAcquired)
        {
            throw new HttpError(StatusCodes.Status503ServiceUnavailable, "busy");
        }

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(hungUp);
        deadline.CancelAfter(settings.Patience);
        try
        {
            // On a thread of its own: the pool's are needed to answer others and to notice a hang-up.
            return await Task.Factory.StartNew(
                () => job(deadline.Token), deadline.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        catch (OperationCanceledException) when (!hungUp.IsCancellationRequested)
        {
            throw new HttpError(
                StatusCodes.Status422UnprocessableEntity,
                $"the request ran for longer than the limit of {settings.Patience.TotalSeconds} s");
        }
    }

    public void Dispose() => _limiter.Dispose();
}
