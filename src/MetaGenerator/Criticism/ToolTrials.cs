using VgdlEngine.Agents;
using VgdlEngine.Agents.Solving;
using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;
using VgdlEngine.Simulation;

namespace MetaGenerator.Criticism;

/// <summary>Asks whether a tool is needed, by taking it away and trying to win. A gate or a box is not taken away, but walled up.</summary>
internal sealed class ToolTrials(Examination exam, Skeleton? skeleton, Tracer tracer, IReadOnlyList<int> route)
{
    /// <summary>A bypass is sought with this many times the steps that the level itself took, within the limits below.</summary>
    private const int BudgetFactor = 4;

    private const long QuickFloor = 6_000;
    private const long QuickCeiling = 60_000;
    private const long FullFloor = 60_000;
    private const long FullCeiling = 400_000;

    /// <summary>The most pieces that are taken out one by one to see whether the solution misses them.</summary>
    private const int MostSpareTrials = 24;

    private long Budget => Math.Clamp(BudgetFactor * (skeleton?.Steps ?? 0), exam.IsQuick ? QuickFloor : FullFloor, exam.IsQuick ? QuickCeiling * exam.BudgetFactor : FullCeiling);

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
            return new MechanicFinding(tool, MechanicStatus.Idle) { Bypass = [.. route.Select(exam.Map.Place)] };
        }

        if (Without(tool) is not { } variation)
        {
            return new MechanicFinding(tool, isUsed ? MechanicStatus.Used : MechanicStatus.Idle);
        }

        Board varied = exam.Vary(variation);
        Solution attempt = Attempt(varied);
        return attempt.Play is { OutOfTime: false } bypass
            ? new MechanicFinding(tool, isUsed ? MechanicStatus.Used : MechanicStatus.Idle) { Bypass = [.. exam.RouteOf(varied, bypass).Select(exam.Map.Place)] }
            : new MechanicFinding(tool, isUsed || attempt.Steps > 0 ? MechanicStatus.Needed : MechanicStatus.Idle) { IsProved = attempt.Verdict == Solvability.Unwinnable };
    }

    /// <summary>The keys and switches that the solution touches in passing, and wins just as well without.</summary>
    public HashSet<int> Spares(IEnumerable<MechanicFinding> findings)
    {
        HashSet<int> spares = [];
        HashSet<Mechanic> keys = [.. findings.Where(finding => finding.Mechanic is { CanBeNeeded: true, Role: SpriteRole.Item or SpriteRole.Switch }).Select(finding => finding.Mechanic)];
        IEnumerable<int> touched = Enumerable.Range(0, exam.Map.Pieces.Count).Where(piece => tracer.Records[piece].IsUsed && keys.Contains(exam.Map.Pieces[piece].Mechanic));
        foreach (int piece in skeleton is null ? [] : touched.GroupBy(one => exam.Map.Pieces[one].Mechanic).Where(kind => kind.Count() > 1).SelectMany(kind => kind).Take(MostSpareTrials))
        {
            spares.Add(piece);
            Board varied = exam.Vary(skeleton!.Board.Variation.Without((type, tile) => spares.Contains(exam.Map.PieceAt(tile, type))));
            if (Referee.Replay(varied, skeleton.Play.Seed, skeleton.Play.Actions).Outcome != Outcome.Win)
            {
                spares.Remove(piece);
            }

            exam.Steps += skeleton.Play.Ticks + exam.Map.Count;
        }

        return spares;
    }

    /// <summary>Whether a help that the winning play did without is there for a player who does want it.</summary>
    private bool IsAtHand(int piece) =>
        tracer.Records[piece].HasActed || tracer.MeetsRoute(piece)
        || exam.Map.Pieces[piece].Tile is var tile && (tile < 0 || tracer.StepsFromRoute[tile] <= IdlePieces.Reach);

    /// <summary>Null if there is nothing to wall a gate or a box up with.</summary>
    private Variation? Without(Mechanic tool)
    {
        Variation basis = skeleton?.Board.Variation ?? Variation.None;
        if (tool.IsWeapon)
        {
            return basis with { IsUnarmed = true };
        }

        if (tool.Role is SpriteRole.Gate or SpriteRole.Wall or SpriteRole.Pushable)
        {
            return exam.Model.Barrier is { } wall ? basis.Replacing(tool.Sprite, wall) : null;
        }

        HashSet<SpriteType> sources = [.. exam.Model.Mechanics.Select(mechanic => mechanic.Sprite).Where(sprite => exam.Model.Graph.Brood(sprite).Contains(tool.Sprite))];
        return basis.Without((type, _) => sources.Contains(type));
    }

    /// <summary>A quick critique of a level with chance has no time for further plays, and goes by the rules and the one play that it has.</summary>
    private Solution Attempt(Board varied)
    {
        Solver solver = exam.SolverFor(varied);
        return skeleton is null && exam.IsQuick && !solver.IsHopeless ? new Solution(null) : exam.Charged(solver.Run(Budget));
    }
}
