using VgdlEngine.Agents;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Criticism;

/// <summary>
/// Asks whether a threat is live: plan without it, then play that plan with it. One that neither spoils the plan nor comes near is scenery.
/// </summary>
internal sealed class ThreatTrials(CritiqueContext context, DeterministicVariant? variant, PlayTracer tracer)
{
    private const long Budget = 30_000;

    /// <summary>The seeds on which a plan is tried against threats that move at random.</summary>
    private const int Replays = 4;

    private readonly Dictionary<string, HashSet<int>> _culpritsByFamily = [];

    /// <param name="threat">A threat that the level has.</param>
    /// <param name="pieces">The pieces that are it, or make it.</param>
    public MechanicFinding Try(Mechanic threat, int[] pieces)
    {
        bool spoilsPlan = context.TriesFully(threat) && !threat.IsGoal && CulpritsOf(threat.Family).Overlaps(pieces);
        MechanicStatus status = threat.IsGoal || spoilsPlan ? MechanicStatus.Needed
            : pieces.Any(IsLive) ? MechanicStatus.Used
            : MechanicStatus.Idle;
        return new MechanicFinding(threat, status);
    }

    public bool IsLive(int piece)
    {
        (Mechanic mechanic, int tile) = context.Map.Pieces[piece];
        PieceRecord record = tracer.Records[piece];
        bool liesInWait = record.Ticks == 0
            && tracer.StepsFromRoute[tile] <= (context.Model.Graph.IsStill(mechanic.Sprite) ? 1 : IdlePieces.Reach);
        return record.HasHarmed || record.HasActed || tracer.MeetsRoute(piece) || liesInWait;
    }

    /// <summary>The pieces that hurt a player who has planned as if a family of threats were not there.</summary>
    private HashSet<int> CulpritsOf(string family)
    {
        if (_culpritsByFamily.TryGetValue(family, out HashSet<int>? culprits))
        {
            return culprits;
        }

        culprits = _culpritsByFamily[family] = [];
        Playthrough plan = PlanWithout(family);
        for (int replay = 0; replay < Replays; replay++)
        {
            tracer.Begin(Seeds.Derive(context.Seed, SeedPurpose.Rollouts, replay));
            foreach (GameAction action in plan.Actions.TakeWhile(_ => !tracer.State.IsOver))
            {
                tracer.Step(action);
            }

            context.Steps += tracer.State.Ticks;
            culprits.UnionWith(tracer.Culprits);
        }

        return culprits;
    }

    /// <summary>Where waiting wins, the plan that heeds nothing is to wait.</summary>
    private Playthrough PlanWithout(string family)
    {
        var wait = new Playthrough(0, new GameAction[context.Board.Schedule.Timeout], Outcome.Running, 0);
        if (context.Model.Graph.Analysis.WinsByWaiting)
        {
            return wait;
        }

        Variation basis = variant?.Board.Variation ?? Variation.None;
        Board varied = context.Vary(
            basis.Without((type, _) =>
                context.Model.MechanicOf(type) is { Kind: MechanicKind.Threat, IsGoal: false } threat && threat.Family == family));
        return context.Charged(context.SolverFor(varied).Run(Budget)).Play ?? wait with { Actions = [] };
    }
}
