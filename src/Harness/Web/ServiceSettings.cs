using System.Net;

namespace Harness.Web;

/// <summary>Where the service listens, and its limits.</summary>
internal sealed record ServiceSettings
{
    public const int BodyBytes = 1 << 20;
    public const int LongestSide = 64;

    /// <summary>In visits to a tile, as estimated before any is made.</summary>
    public const long Work = 1_000_000_000;

    public const int Connections = 512;

    public IPAddress Address { get; init; } = IPAddress.Loopback;

    public int Port { get; init; }

    /// <summary>Searches that run at once. As many evaluations may run beside them.</summary>
    public int Searches { get; init; } = Environment.ProcessorCount;

    /// <summary>Requests of each kind that may wait for their turn.</summary>
    public int Waiting { get; init; } = 64;

    /// <summary>How long one request may run, in case its work was underestimated.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(60);
}
