using VgdlEngine.Simulation;

namespace VgdlEngine.Rules.Analysis;

/// <summary>What a player has to work with: how many sprites of each type are in play, and how much of each resource it holds.</summary>
internal sealed record Inventory(int[] Counts, int[] Amounts)
{
    public static Inventory Of(State state) => new(
        [.. state.Board.Types.Select(type => (int)state.GroupOf(type.Id).Count)],
        [.. state.Board.Game.Resources.Select(resource => state.Amount(state.At(state.Globals.Player), resource))]);
}
