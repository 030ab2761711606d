using VgdlEngine.Language;
using static VgdlEngine.Rules.EffectTraits;

namespace VgdlEngine.Rules;

/// <summary>The effects of VGDL: one row each, with its traits and its own parameters.</summary>
internal static class EffectTable
{
    public static readonly IReadOnlyDictionary<string, Row> Rows = new Dictionary<string, Row>
    {
        ["stepBack"] = new(Effect.StepBack, NeedsSubject, PixelPerfect),
        ["undoAll"] = new(Effect.UndoAll, None, (r, p) => r.Exempt = p.Sprites("notStype")),
        ["turnAround"] = new(Effect.TurnAround, NeedsSubject),
        ["reverseDirection"] = new(Effect.ReverseDirection, NeedsSubject),
        ["flipDirection"] = new(Effect.FlipDirection, NeedsSubject),
        ["wrapAround"] = new(Effect.WrapAround, NeedsSubject, (r, p) => r.Amount = p.Number("offset")),
        ["bounceForward"] = new(Effect.BounceForward, NeedsBoth),
        ["pullWithIt"] = new(Effect.PullWithIt, NeedsBoth, PixelPerfect),
        ["teleportToExit"] = new(Effect.TeleportToExit, NeedsBoth),
        ["attractGaze"] = new(Effect.AttractGaze, NeedsBoth, (r, p) => r.Option = p.Truth("align")),
        ["align"] = new(Effect.Align, NeedsBoth, (r, p) => r.Option = p.Truth("orient", true)),

        ["wallStop"] = new(Effect.WallStop, NeedsBoth),
        ["wallBounce"] = new(Effect.WallBounce, NeedsBoth | Batch),
        ["wallReverse"] = new(Effect.WallReverse, NeedsBoth | Batch),
        ["bounceDirection"] =
            new(Effect.BounceDirection, NeedsBoth, (r, p) => r.Amount = p.Number("maxBounceAngleDeg", 60) * (Math.PI / 180)),
        ["halfSpeed"] = new(Effect.HalfSpeed, NeedsSubject),
        ["waterPhysics"] = new(Effect.WaterPhysics, None),
        ["increaseSpeedToAll"] = new(Effect.IncreaseSpeedToAll, None, Stype, (r, p) => r.Amount = p.Number("value", 0.1)),
        ["decreaseSpeedToAll"] = new(Effect.DecreaseSpeedToAll, None, Stype, (r, p) => r.Amount = p.Number("value", 0.1)),
        ["setSpeedForAll"] = new(Effect.SetSpeedForAll, None, Stype, (r, p) => r.Amount = p.Number("value")),

        ["killSprite"] = new(Effect.KillSprite, NeedsSubject),
        ["killBoth"] = new(Effect.KillBoth, NeedsBoth),
        ["killAll"] = new(Effect.KillAll, None, Stype),
        ["killIfAlive"] = new(Effect.KillIfAlive, NeedsBoth),
        ["killIfFromAbove"] = new(Effect.KillIfFromAbove, NeedsBoth | Conditional),
        ["killIfFrontal"] = new(Effect.KillIfFrontal, NeedsBoth | Conditional),
        ["killIfNotFrontal"] = new(Effect.KillIfNotFrontal, NeedsBoth | Conditional),
        ["killIfFast"] = new(Effect.KillIfFast, NeedsBoth, SpeedLimit),
        ["killIfSlow"] = new(Effect.KillIfSlow, NeedsBoth, SpeedLimit),
        ["killIfNotUpright"] = new(Effect.KillIfNotUpright, None),
        ["killIfHasMore"] = new(Effect.KillIfHasMore, NeedsSubject | Conditional, KnownResource, Limit),
        ["killIfHasLess"] = new(Effect.KillIfHasLess, NeedsSubject | Conditional, KnownResource, Limit),
        ["killIfOtherHasMore"] =
            new(Effect.KillIfOtherHasMore, NeedsBoth | Conditional, AnyResource, Limit, (r, p) => r.Option = p.Truth("subtract")),

        ["collectResource"] = new(Effect.CollectResource, NeedsBoth | Conditional, KillResource),
        ["collectResourceIfHeld"] = new(Effect.CollectResourceIfHeld, NeedsBoth | Conditional, KillResource, Value,
            (r, p) => r.Resource = p.ResourceOf(p.NeededSprite("heldResource"))),
        ["changeResource"] =
            new(Effect.ChangeResource, NeedsBoth | Conditional, AnyResource, Value, (r, p) => r.KillsPartner = p.Truth("killResource")),
        ["addHealthPoints"] = new(Effect.AddHealthPoints, NeedsSubject | Conditional, Value, KillSecond),
        ["addHealthPointsToMax"] = new(Effect.AddHealthPointsToMax, NeedsSubject | Conditional, Value, KillSecond),
        ["subtractHealthPoints"] = new(Effect.SubtractHealthPoints, None, Value, Limit,
            (r, p) => r.Target = p.Sprite("stype", ProblemCost.Cutoff),
            (r, p) => r.ScoreOtherwise = p.PlayerScore("scoreChangeIfKilled") ?? 0),
        ["removeScore"] = new(Effect.RemoveScore, NeedsSubject, KillSecond, (r, p) => r.Target = p.Sprite("stype")),

        ["cloneSprite"] = new(Effect.CloneSprite, NeedsSubject),
        ["spawn"] = new(Effect.Spawn, NeedsSubject, Stype),
        ["spawnIfHasMore"] =
            new(Effect.SpawnIfHasMore, NeedsSubject | Conditional, Stype, KnownResource, Limit, (r, p) => r.Value = p.Whole("spend")),
        ["spawnIfHasLess"] = new(Effect.SpawnIfHasLess, NeedsSubject | Conditional, Stype, KnownResource, Limit),
        ["spawnIfCounterSubTypes"] = new(Effect.SpawnIfCounterSubTypes, NeedsSubject | Conditional, Stype, Other("estype"), Limit,
            (r, p) => r.Counted = p.NeededSprite("stypeCount", ProblemCost.Cutoff),
            (r, p) => r.Value = p.Whole("subTypesNum", -1)),
        ["spawnBehind"] = new(Effect.SpawnBehind, NeedsPartner, Stype),
        ["spawnAbove"] = new(Effect.SpawnBeside, NeedsPartner, Beside(Direction.Up)),
        ["spawnBelow"] = new(Effect.SpawnBeside, NeedsPartner, Beside(Direction.Down)),
        ["spawnLeft"] = new(Effect.SpawnBeside, NeedsPartner, Beside(Direction.Left)),
        ["spawnRight"] = new(Effect.SpawnBeside, NeedsPartner, Beside(Direction.Right)),
        ["updateSpawnType"] = new(Effect.UpdateSpawnType, None, Stype, Other("spawnPoint")),

        ["transformTo"] = new(Effect.TransformTo, NeedsSubject, Transform),
        ["transformToRandomChild"] = new(Effect.TransformToRandomChild, NeedsSubject, Transform),
        ["transformToAll"] = new(Effect.TransformToAll, None, Transform, Other("stypeTo")),
        ["transformToSingleton"] =
            new(Effect.TransformToSingleton, NeedsBoth, Stype, Other("stype_other"), (r, p) => r.Option = p.Truth("takeOrientation")),
        ["transformIfCount"] = new(Effect.TransformIfCount, NeedsBoth | Conditional, Transform, CountRange),

        ["shieldFrom"] = new(Effect.ShieldFrom, NeedsSubject, Stype, (r, p) => r.ShieldedEffect = p.NeededWord("ftype")),
        ["addTimer"] = new(Effect.AddTimer, None),
    };

    public delegate void Reader(Rule rule, Parameters parameters);

    private static void PixelPerfect(Rule r, Parameters p) => r.Option = p.Truth("pixelPerfect");

    private static void Stype(Rule r, Parameters p) => r.Target = p.NeededSprite("stype", ProblemCost.Cutoff);

    private static void Limit(Rule r, Parameters p) => r.Limit = p.Whole("limit");

    private static void Value(Rule r, Parameters p) => r.Value = p.Whole("value", 1);

    private static void SpeedLimit(Rule r, Parameters p) => r.Amount = p.Number("limspeed", 1);

    private static void KillSecond(Rule r, Parameters p) => r.KillsPartner = p.Truth("killSecond");

    private static void KillResource(Rule r, Parameters p) => r.Option = p.Truth("killResource", true);

    private static void KnownResource(Rule r, Parameters p) => r.Resource = p.ResourceOf(p.NeededSprite("resource", ProblemCost.Cutoff));

    private static void AnyResource(Rule r, Parameters p) => r.Resource = p.ResourceOf(p.NeededSprite("resource"));

    private static Reader Other(string name) => (r, p) => r.Other = p.NeededSprite(name, ProblemCost.Cutoff);

    private static Reader Beside(Direction side) => (r, p) =>
    {
        r.Target = p.NeededSprite("stype");
        r.Side = side;
        r.Option = p.Truth("stepBack");
    };

    private static void Transform(Rule r, Parameters p)
    {
        Stype(r, p);
        KillSecond(r, p);
        r.Option = p.Truth("forceOrientation");
    }

    private static void CountRange(Rule r, Parameters p)
    {
        r.Counted = p.NeededSprite("stypeCount");
        r.Other = p.Sprite("estype");
        r.HasOther = p.Has("estype");
        r.Limit = p.Whole("geq");
        r.UpperLimit = p.Whole("leq", Limits.FrameworkSprites);
    }

    private static void FirstVerdict(Rule r, Parameters p) => r.HeldAtFirst = p.Truth("applyScore", true);

    public sealed record Row(Effect Effect, EffectTraits Traits, params Reader[] Readers)
    {
        public Reader[] Readers { get; } = Traits.HasFlag(Conditional) ? [.. Readers, FirstVerdict] : Readers;
    }
}
