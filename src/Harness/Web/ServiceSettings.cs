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

    public const int LongestSearchSeconds = 600;
    public const int LongestSuggestionSeconds = 10;
    public const int MostLevels = 8;

    /// <summary>The ticks that one request may step a play by.</summary>
    public const int MostActions = 20;

    /// <summary>No play lasts longer.</summary>
    public const int MostTicks = 2001;

    public const int KeptSearches = 32;
    public const int KeptPlays = 64;
    public const int KeptBallots = 256;

    /// <summary>GVGAI's sprites folder, if its art is to be used.</summary>
    public string? Sprites { get; init; }

    /// <summary>The folder of the experiment to vote on.</summary>
    public string? Experiment { get; init; }

    /// <summary>The names under which the service may be reached, besides its own address.</summary>
    public IReadOnlyList<string> AllowedHosts { get; init; } = [];

    /// <summary>The sites whose pages may call the sketch service, each as scheme://host[:port].</summary>
    public IReadOnlyList<string> AllowedOrigins { get; init; } = [];

    public IPAddress Address { get; init; } = IPAddress.Loopback;

    public int Port { get; init; }

    /// <summary>Searches that run at once. As many evaluations and as many suggestions may run beside them.</summary>
    public int Searches { get; init; } = Environment.ProcessorCount;

    /// <summary>Requests of each kind that may wait for their turn.</summary>
    public int Waiting { get; init; } = 64;

    /// <summary>How long one request may run, in case its work was underestimated.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(60);
}
