using System.Globalization;
using System.IO.Hashing;
using System.Text;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Simulation;

/// <summary>Shows a state to the outside. Nothing here changes it.</summary>
internal static class StateText
{
    public static List<SpriteView> Views(State state)
    {
        var views = new List<SpriteView>(state.SpriteCount);
        foreach (SpriteType type in state.Board.Game.DrawOrder)
        {
            views.AddRange(state.Board.FixtureViews[type.Id]);
            for (int slot = state.GroupOf(type.Id).First; slot != 0; slot = state.At(slot).Next)
            {
                if (!state.At(slot).Is(SpriteFlags.Disabled))
                    views.Add(View(type, state.At(slot)));
            }
        }

        return views;
    }

    public static List<(string Name, int Amount)> Resources(State state) =>
    [
        .. state.Board.Game.Resources
            .Select(resource => (Name: resource.Type?.Name ?? "null", Amount: state.Amount(state.At(state.Globals.Player), resource)))
            .Where(held => held.Amount != 0)
            .OrderBy(held => held.Name, StringComparer.Ordinal),
    ];

    public static string Describe(State state)
    {
        IEnumerable<string> resources =
            Resources(state).Select(one => string.Create(CultureInfo.InvariantCulture, $"{one.Name}={one.Amount}"));
        string[] sprites =
            [.. Views(state).Select(sprite => string.Create(CultureInfo.InvariantCulture, $"{sprite.Type.Name}@{sprite.X},{sprite.Y}"))];
        Array.Sort(sprites, StringComparer.Ordinal);
        string outcome = state.Outcome.ToString().ToLowerInvariant();
        string held = string.Join(' ', resources.Order(StringComparer.Ordinal));
        return string.Create(CultureInfo.InvariantCulture, $"{outcome}|{state.Score}|{state.Health}|{held}|{string.Join(' ', sprites)}");
    }

    public static string Digest(State state) =>
        Crc32.HashToUInt32(Encoding.UTF8.GetBytes(Describe(state))).ToString("x8", CultureInfo.InvariantCulture);

    public static string? Fault(State state)
    {
        SpriteType type = state.Board.Types[state.Globals.FaultType];
        string name = Problems.Quote(type.Name);
        string? cause = state.Globals.Fault switch
        {
            FaultKind.None => null,
            FaultKind.UnknownSprite => "a parameter that the play needs names no sprite",
            FaultKind.Unplaceable => $"{name} is to be made, but {type.Defect ?? "it is less than one pixel in size"}",
            FaultKind.SpawnsOwnType => $"a {name} is made while those of its type are acting, and GVGAI throws on that",
            FaultKind.AvatarRemoved => $"the avatar {name} is removed as the second sprite of a rule, and GVGAI throws on that",
            FaultKind.NoObstacles => $"{name} looks for a path, but the game's first line has no obs=",
            FaultKind.NoTarget => $"{name} picks a random target when there is none, and GVGAI throws on that",
            FaultKind.MissingSprite => "an EOS or TIME rule has an effect that needs the missing sprite, and GVGAI throws on that",
            FaultKind.EdgeRuleOfNothing => "an EOS rule names no sprite, and GVGAI throws on that",
            FaultKind.NotAResource => $"{name} is collected, but its class is not Resource",
            FaultKind.NoCounter => "a Timeout compares counters, but the game's first line has no no_counters=",
            FaultKind.TooManySprites => $"{name} breeds past the limit of {state.Board.SpriteLimit} live sprites",
            FaultKind.TooManyTimers => $"more than the limit of {Limits.PendingTimers} timers are running",
            _ => $"one tick needs more than the limit of {Limits.WorkPerTick} collision tests; too many of {name} lie on top of each other",
        };
        return cause is null ? null : $"tick {state.Ticks}: {cause}";
    }

    public static SpriteView View(SpriteType type, in Sprite sprite) =>
        new(type, sprite.Box.X, sprite.Box.Y, sprite.Box.Width, sprite.Box.Height, sprite.Facing.X, sprite.Facing.Y);
}
