using System.Numerics;
using VgdlEngine.Rules;
using VgdlEngine.Simulation.Behaviours;

namespace VgdlEngine.Simulation.Effects;

/// <summary>Effects that move sprites, turn them or change their speed.</summary>
internal static class MovementEffects
{
    // GVGAI's continuous physics has a tile of this size, whatever the level's.
    private const int ContinuousTile = 10;

    public static void StepBack(State state, Rule rule, int subject, int partner)
    {
        ref Sprite sprite = ref state.At(subject);
        Box back = rule.Option && partner != 0 ? Flush(sprite, state.Any(partner).Box) : sprite.Last;

        // In a heap the rule runs once for every partner, and settling again would look at them all each time.
        if (partner == 0 || back != sprite.Box)
            state.Reshape(subject, ref sprite, back);
    }

    /// <summary>Where a sprite that moved along one axis just touches an obstacle; for any other move, where it was.</summary>
    public static Box Flush(in Sprite sprite, in Box obstacle)
    {
        Box box = sprite.Box;
        return (box.CentreX - sprite.Last.CentreX, box.CentreY - sprite.Last.CentreY) switch
        {
            (0, > 0) => box with { Y = obstacle.Y - box.Height },
            (0, < 0) => box with { Y = obstacle.Bottom },
            ( > 0, 0) => box with { X = obstacle.X - box.Width },
            ( < 0, 0) => box with { X = obstacle.Right },
            _ => sprite.Last,
        };
    }

    public static void UndoAll(State state, Rule rule)
    {
        Span<Marks> words = state.MarkWords;
        for (int word = 0; word < words.Length; word++)
        {
            for (ulong moved = words[word].Moved; moved != 0; moved &= moved - 1)
            {
                int slot = (word << 6) + BitOperations.TrailingZeroCount(moved);
                ref Sprite sprite = ref state.At(slot);
                SpriteType type = state.TypeOf(sprite);
                state.Scratch.Work++;
                if (sprite.Box != sprite.Last && type.Layout.Rank >= 0 && (rule.Exempt.Length == 0 || Array.IndexOf(rule.Exempt, type) < 0))
                    state.Reshape(slot, ref sprite, sprite.Last);
            }
        }
    }

    /// <summary>Steps back, takes two steps down and faces the other way, as an alien of Space Invaders does.</summary>
    public static void TurnAround(State state, int subject)
    {
        ref Sprite sprite = ref state.At(subject);
        SpriteType type = state.TypeOf(sprite);
        state.Reshape(subject, ref sprite, sprite.Last);
        for (int step = 0; step < 2; step++)
        {
            Physics.SkipCooldown(state, ref sprite, type);
            Physics.Steer(state, subject, ref sprite, type, Direction.Down, sprite.Speed);
        }

        sprite.Facing = sprite.Facing.Reversed;
    }

    /// <summary>Puts the sprite at the edge it faces away from, whichever edge it crossed.</summary>
    public static void WrapAround(State state, Rule rule, int subject)
    {
        ref Sprite sprite = ref state.At(subject);
        Box box = sprite.Box;
        int Entry(double facing, int size, int screen) => (int)(facing > 0 ? rule.Amount * size : screen - (size * (1 + rule.Amount)));
        if (sprite.Facing.X is > 0 or < 0)
            box.X = Entry(sprite.Facing.X, box.Width, state.Board.PixelWidth);
        else if (sprite.Facing.Y is > 0 or < 0)
            box.Y = Entry(sprite.Facing.Y, box.Height, state.Board.PixelHeight);

        sprite.MovedAt = (short)state.Globals.Tick;
        state.Reshape(subject, ref sprite, box);
    }

    /// <summary>Pushes the subject the way the partner came, but never against the way the partner faces.</summary>
    public static void BounceForward(State state, int subject, int partner)
    {
        ref Sprite sprite = ref state.At(subject);
        ref readonly Sprite pusher = ref state.Any(partner);
        Direction came = pusher.Displacement.Normalised();
        var push = new Direction(came.X * pusher.Facing.X < 0 ? -came.X : came.X, came.Y * pusher.Facing.Y < 0 ? -came.Y : came.Y);
        Physics.Steer(state, subject, ref sprite, state.TypeOf(sprite), push, pusher.Speed);
        sprite.Facing = push;
    }

    public static void PullWithIt(State state, Rule rule, int subject, int partner)
    {
        state.Scratch.HasSets = true;
        if (!(state.Scratch.Pulled ??= []).Add(((long)rule.Line << 20) | (uint)subject))
            return;

        ref Sprite sprite = ref state.At(subject);
        ref readonly Sprite carrier = ref state.Any(partner);
        SpriteType type = state.TypeOf(sprite);
        int tile = type.IsContinuous ? ContinuousTile : state.Board.TileSize;
        Physics.Advance(state, subject, ref sprite, type, carrier.Displacement.Normalised(), (int)(carrier.Speed * tile));
        if (type.IsContinuous)
        {
            state.MoveTo(subject, ref sprite, type, sprite.Box.X, carrier.Box.Y - carrier.Box.Height);
            sprite.Facing = new Direction(sprite.Facing.X, 0);
        }

        if (rule.Option)
            state.Reshape(subject, ref sprite, carrier.Box);
    }

    /// <summary>Moves the subject to a random sprite of the partner's <c>stype</c>, or kills it if there is none.</summary>
    public static void TeleportToExit(State state, int subject, int partner)
    {
        SpriteType entrance = state.TypeOf(state.Any(partner));
        SpriteType? exitType = Spawners.CanRetool(entrance) ? Spawners.Exit(state, partner, entrance) : entrance.Target;
        if (exitType is null)
        {
            state.LogWarning();
            return;
        }

        Group exits = state.GroupOf(exitType.Id);
        if (exits.Count == 0)
        {
            state.Kill(subject);
            return;
        }

        int exit = exits.First;
        for (int skip = state.Pick(exits.Count); skip > 0; skip--)
            exit = state.At(exit).Next;

        ref Sprite sprite = ref state.At(subject);
        state.Reshape(subject, ref sprite, state.At(exit).Box);
        sprite.MovedAt = (short)state.Globals.Tick;
        if (state.At(exit).Is(SpriteFlags.Oriented))
            sprite.Facing = state.At(exit).Facing;
    }

    public static void AttractGaze(State state, Rule rule, int subject, int partner)
    {
        ref Sprite sprite = ref state.At(subject);
        ref readonly Sprite guide = ref state.Any(partner);
        if (!sprite.Is(SpriteFlags.Oriented) || !guide.Is(SpriteFlags.Oriented) || !state.Roll(rule.Probability))
            return;

        sprite.Facing = guide.Facing;
        bool sideways = guide.Facing.Is(Direction.Left) || guide.Facing.Is(Direction.Right);
        if (rule.Option)
            state.Reshape(subject, ref sprite, sideways ? sprite.Box with { Y = guide.Box.Y } : sprite.Box with { X = guide.Box.X });
    }

    public static void Align(State state, Rule rule, int subject, int partner)
    {
        ref Sprite sprite = ref state.At(subject);
        ref readonly Sprite guide = ref state.Any(partner);
        if (rule.Option)
            sprite.Facing = guide.Facing;

        state.MoveTo(subject, ref sprite, state.TypeOf(sprite), guide.Box.X, guide.Box.Y);
    }

    public static void ChangeSpeeds(State state, Rule rule)
    {
        foreach (SpriteType type in rule.Target!.Family)
        {
            state.Scratch.Work += state.GroupOf(type.Id).Count;
            for (int slot = state.GroupOf(type.Id).First; slot != 0; slot = state.At(slot).Next)
            {
                ref double speed = ref state.At(slot).Speed;
                speed = rule.Effect switch
                {
                    Effect.IncreaseSpeedToAll => speed + rule.Amount,
                    Effect.DecreaseSpeedToAll => Math.Max(0, speed - rule.Amount),
                    _ => rule.Amount,
                };
            }
        }
    }
}
