using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>Follows the sprites of one state while it is stepped. It must change nothing.</summary>
internal interface IPlayObserver
{
    /// <summary>A sprite has been made in this slot.</summary>
    void Born(int slot);

    /// <summary>A sprite has moved to a lower slot.</summary>
    void Renumbered(int from, int to);

    /// <summary>
    /// A rule has run, and its condition held or did not. A missing party has slot 0. A plain step back from a fixture is not reported.
    /// </summary>
    void Ran(Rule rule, int subject, int partner, bool held);
}
