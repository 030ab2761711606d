using VgdlEngine.Agents;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Criticism;

/// <summary>Asks whether a tool is needed, by taking it away and trying to win. A gate or a box is not taken away, but walled up.</summary>
internal sealed class ToolTrials(CritiqueContext context, DeterministicVariant? variant, PlayTracer tracer, IReadOnlyList<int> route)
{
    /// <summary>A bypass is sought with this many times the steps that the level itself took, within the limits below.</summary>
    private const int BudgetFactor = 4;

    private const long QuickFloor = 6_000;
    private const long QuickCeiling = 60_000;
    private const long FullFloor = 60_000;
    private const long FullCeiling = 400_000;

    /// <summary>The most pieces that are taken out one by one to see whether the solution misses them.</summary>
    private const int MostSpareTrials = 24;

    private long Budget =>
        Math.Clamp(
            BudgetFactor * (variant?.Steps ?? 0),
            context.IsQuick ? QuickFloor : FullFloor,
            context.IsQuick ? QuickCeiling * context.BudgetFactor : FullCeiling);

    /// <param name="tool">A tool that the level has.</param>
    /// <param name="pieces">The pieces that are it, or make it.</param>
    public MechanicFinding Try(Mechanic tool, int[] pieces)
    {
        bool isUsed = tracer.IsUsed[tool.Sprite.Id] || pieces.Any(piece => tracer.Records[piece].IsUsed);
        if (!tool.CanBeNeeded)
        {
            return new MechanicFinding(tool, isUsed || pieces.Any(IsAtHand) ? MechanicStatus.Used : MechanicStatus.Idle);
        }

        if (tool.IsGoal && !tool.IsWeapon)
        {
            return new MechanicFinding(tool, MechanicStatus.Needed) { IsProved = true };
        }

        // What the winning play never touches is bypassed by that very play.
        if (!isUsed && tool.Role is SpriteRole.Gate or SpriteRole.Wall or SpriteRole.Pushable or SpriteRole.Shot)
        {
            return new MechanicFinding(tool, MechanicStatus.Idle) { Bypass = [.. route.Select(context.Map.Place)] };
        }

        if (Without(tool) is not { } variation)
        {
            return new MechanicFinding(tool, isUsed ? MechanicStatus.Used : MechanicStatus.Idle);
        }

        Board varied = context.Vary(variation);
        Solution attempt = Attempt(varied);
        return attempt.Play is { OutOfTime: false } bypass
            ? new MechanicFinding(
                tool,
                isUsed ? MechanicStatus.Used : MechanicStatus.Idle)
            {
                Bypass = [.. context.RouteOf(varied, bypass).Select(context.Map.Place)],
            }
            : new MechanicFinding(
                tool,
                isUsed || attempt.Steps > 0 ? MechanicStatus.Needed : MechanicStatus.Idle)
            {
                IsProved = attempt.Verdict == Solvability.Unwinnable,
            };
    }

    /// <summary>The keys and switches that the solution touches in passing, and wins just as well without.</summary>
    public HashSet<int> Spares(IEnumerable<MechanicFinding> findings)
    {
        HashSet<int> spares = [];
        HashSet<Mechanic> keys =
        [
            .. findings.Where(finding => finding.Mechanic is { CanBeNeeded: true, Role: SpriteRole.Item or SpriteRole.Switch })
                .Select(finding => finding.Mechanic),
        ];
        IEnumerable<int> touched = Enumerable.Range(0, context.Map.Pieces.Count)
            .Where(piece => tracer.Records[piece].IsUsed && keys.Contains(context.Map.Pieces[piece].Mechanic));
        IEnumerable<int> duplicates = touched.GroupBy(one => context.Map.Pieces[one].Mechanic)
            .Where(kind => kind.Count() > 1)
            .SelectMany(kind => kind);
        if (variant is not null)
        {
            foreach (int piece in duplicates.Take(MostSpareTrials))
            {
                spares.Add(piece);
                Board varied =
                    context.Vary(variant!.Board.Variation.Without((type, tile) => spares.Contains(context.Map.PieceAt(tile, type))));
                if (Referee.Replay(varied, variant.Play.Seed, variant.Play.Actions).Outcome != Outcome.Win)
                {
                    spares.Remove(piece);
                }

                context.Steps += variant.Play.Ticks + context.Map.Count;
            }
        }

        return spares;
    }

    /// <summary>Whether a help that the winning play did without is there for a player who does want it.</summary>
    private bool IsAtHand(int piece) =>
        tracer.Records[piece].HasActed || tracer.MeetsRoute(piece)
        || context.Map.Pieces[piece].Tile is var tile && (tile < 0 || tracer.StepsFromRoute[tile] <= IdlePieces.Reach);

    /// <summary>Null if there is nothing to wall a gate or a box up with.</summary>
    private Variation? Without(Mechanic tool)
    {
        Variation basis = variant?.Board.Variation ?? Variation.None;
        if (tool.IsWeapon)
        {
            return basis with { IsUnarmed = true };
        }

        if (tool.Role is SpriteRole.Gate or SpriteRole.Wall or SpriteRole.Pushable)
        {
            return context.Model.Barrier is { } wall ? basis.Replacing(tool.Sprite, wall) : null;
        }

        HashSet<SpriteType> sources =
        [
            .. context.Model.Mechanics.Select(mechanic => mechanic.Sprite)
                .Where(sprite => context.Model.Graph.SelfAndSpawned(sprite).Contains(tool.Sprite)),
        ];
        return basis.Without((type, _) => sources.Contains(type));
    }

    /// <summary>
    /// A quick critique of a level with chance has no time for further plays, and goes by the rules and the one play that it has.
    /// </summary>
    private Solution Attempt(Board varied)
    {
        Solver solver = context.SolverFor(varied);
        return variant is null && context.IsQuick && !solver.IsHopeless ? new Solution(null) : context.Charged(solver.Run(Budget));
    }
}
