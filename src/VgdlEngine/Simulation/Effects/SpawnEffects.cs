using VgdlEngine.Rules;
using VgdlEngine.Simulation.Behaviours;

namespace VgdlEngine.Simulation.Effects;

/// <summary>Effects that make sprites.</summary>
internal static class SpawnEffects
{
    /// <summary>Makes a sprite where another is. Returns its slot, or 0.</summary>
    public static int SpawnOn(State state, SpriteType? type, int slot, bool force = false) =>
        state.Spawn(type, state.At(slot).Box.X, state.At(slot).Box.Y, force);

    /// <summary><c>spawn</c>, which scores even when the draw fails, and its two forms that test a resource.</summary>
    public static bool Spawn(State state, Rule rule, int subject)
    {
        bool spawns = state.Roll(rule.Probability) && rule.Effect switch
        {
            Effect.SpawnIfHasMore => state.Amount(state.At(subject), rule.Resource) >= rule.Limit,
            Effect.SpawnIfHasLess => state.Amount(state.At(subject), rule.Resource) <= rule.Limit,
            _ => true,
        };
        if (spawns)
            SpawnOn(state, rule.Target, subject);
        if (spawns && rule.Effect == Effect.SpawnIfHasMore)
            state.Gain(subject, rule.Resource, -rule.Value);

        return spawns || rule.Effect == Effect.Spawn;
    }

    /// <summary><c>spawnIfCounterSubTypes</c>. GVGAI compares half the number of kinds with <c>subTypesNum</c>.</summary>
    public static bool SpawnByKinds(State state, Rule rule, int subject)
    {
        bool holds = state.CountEnabled(rule.Counted!) == rule.Limit && state.CountKinds(rule.Counted!) / 2 == rule.Value;
        SpawnOn(state, holds ? rule.Target : rule.Other, subject);
        return holds;
    }

    /// <summary>Spawns beside the partner, or at or beside the place it has left; the latter only if it has left it wholly.</summary>
    public static void SpawnNear(State state, Rule rule, int partner)
    {
        ref readonly Sprite other = ref state.Any(partner);
        bool behind = rule.Effect == Effect.SpawnBehind || rule.Option;
        if (!state.Roll(rule.Probability) || (behind && other.Last.Overlaps(other.Box)))
            return;

        Box from = behind ? other.Last : other.Box;
        state.Spawn(rule.Target, from.X + ((int)rule.Side.X * state.Board.TileSize), from.Y + ((int)rule.Side.Y * state.Board.TileSize));
    }

    public static void UpdateSpawnType(State state, Rule rule, int partner)
    {
        foreach (SpriteType type in rule.Other!.Family)
        {
            for (int slot = state.GroupOf(type.Id).First; slot != 0 && Spawners.CanRetool(type); slot = state.At(slot).Next)
            {
                state.Scratch.Work++;
                if (partner == 0)
                    state.Fail(FaultKind.MissingSprite);
                else
                    Spawners.Retool(state, slot, type, state.TypeOf(state.Any(partner)), rule.Target!);
            }
        }
    }
}
