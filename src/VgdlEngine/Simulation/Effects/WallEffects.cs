using VgdlEngine.Rules;

namespace VgdlEngine.Simulation.Effects;

/// <summary>The effects of continuous physics that stop a sprite at an obstacle or bounce it off.</summary>
internal static class WallEffects
{
    /// <summary>Which part of a sprite's motion an obstacle blocks.</summary>
    private enum Impact
    {
        Corner,
        Sideways,
        Upright,
    }

    /// <summary>Puts the subject against the obstacle and keeps the part of its motion that runs along it.</summary>
    public static void Stop(State state, int subject, int partner)
    {
        ref Sprite sprite = ref state.At(subject);
        Box wall = state.Any(partner).Box;
        state.Reshape(subject, ref sprite, MovementEffects.Flush(sprite, wall));
        bool beside = Math.Abs(sprite.Box.CentreX - wall.CentreX) > Math.Abs(sprite.Box.CentreY - wall.CentreY);
        Slide(state, ref sprite, beside ? new Direction(0, sprite.Facing.Y) : new Direction(sprite.Facing.X, 0));
    }

    /// <summary><c>wallBounce</c> or <c>wallReverse</c> against all that the subject touches. Returns how many of them counted.</summary>
    public static int Rebound(State state, Rule rule, int subject, Span<int> partners)
    {
        ref Sprite sprite = ref state.At(subject);
        Box? joined = partners.Length == 2 ? Join(state.Any(partners[0]).Box, state.Any(partners[1]).Box) : null;
        Turn(state, rule, ref sprite, joined ?? Closest(state, sprite, partners));
        state.Reshape(subject, ref sprite, sprite.Last);
        foreach (int partner in partners)
            PutBack(state, partner);

        return joined is null ? 1 : 2;
    }

    /// <summary>The same with <c>inBatch=False</c>.</summary>
    public static void ReboundFromOne(State state, Rule rule, int subject, int partner)
    {
        ref Sprite sprite = ref state.At(subject);
        if (rule.Effect == Effect.WallBounce && Physics.GravityOf(sprite, state.TypeOf(sprite)) > 0)
            Physics.Steer(state, subject, ref sprite, state.TypeOf(sprite), Direction.Up, 0);

        Rebound(state, rule, subject, [partner]);
    }

    /// <summary><c>bounceDirection</c>: the further from a paddle's middle the subject hits it, the flatter it leaves.</summary>
    public static void Deflect(State state, Rule rule, int subject, int partner)
    {
        ref Sprite ball = ref state.At(subject);
        Box box = ball.Box, paddle = state.Any(partner).Box;
        int gapX = Math.Min(Gap(ball.Last.X, paddle.Right), Gap(ball.Last.X + box.Width, paddle.X));
        int gapY = Math.Min(Gap(ball.Last.Y, paddle.Bottom), Gap(ball.Last.Y + box.Height, paddle.Y));
        double Angle(double offset, int length) => Math.Clamp(offset / (0.5 * length), -1, 1) * rule.Amount;
        switch (FirstToClose(gapX, gapY, Physics.VelocityOf(ball)))
        {
            case Impact.Upright:
                Direction up = Direction.OfAngle(Angle(box.CentreX - paddle.CentreX, paddle.Width));
                ball.Facing = new Direction(up.Y, box.CentreY < paddle.CentreY ? -up.X : up.X).Normalised();
                break;
            case Impact.Sideways:
                Direction side = Direction.OfAngle(Angle(paddle.CentreY - box.CentreY, paddle.Height));
                ball.Facing = new Direction(box.CentreX > paddle.CentreX ? side.X : -side.X, -side.Y).Normalised();
                break;
            default:
                ball.Facing = new Direction(-ball.Facing.X, ball.Facing.Y);
                break;
        }
    }

    private static void Turn(State state, Rule rule, ref Sprite sprite, in Box wall)
    {
        Impact impact = ImpactOn(sprite, wall);
        double x = impact == Impact.Upright ? sprite.Facing.X : -sprite.Facing.X;
        if (rule.Effect == Effect.WallReverse)
            Slide(state, ref sprite, new Direction(x, 0));
        else
            sprite.Facing = new Direction(x, impact == Impact.Sideways ? sprite.Facing.Y : -sprite.Facing.Y);
    }

    private static Impact ImpactOn(in Sprite sprite, in Box wall)
    {
        Box box = sprite.Box;
        if (wall.X <= box.X && box.Right <= wall.Right)
            return Impact.Upright;
        if (wall.Y <= box.Y && box.Bottom <= wall.Bottom)
            return Impact.Sideways;

        // A part of the velocity that is 0 closes no gap, unless there is none to close.
        Direction velocity = Physics.VelocityOf(sprite);
        int gapX = velocity.X == 0 ? Gap(sprite.Last.X, wall.X)
            : velocity.X > 0 ? Gap(sprite.Last.X + box.Width, wall.X)
            : Gap(sprite.Last.X, wall.Right);
        int gapY = velocity.Y == 0 ? Gap(sprite.Last.Y, wall.Y)
            : velocity.Y > 0 ? Gap(sprite.Last.Y + box.Height, wall.Y)
            : Gap(sprite.Last.Y, wall.Bottom);
        return FirstToClose(gapX, gapY, velocity);
    }

    private static Impact FirstToClose(int gapX, int gapY, Direction velocity)
    {
        double timeX = Math.Abs(gapX / velocity.X);
        double timeY = Math.Abs(gapY / velocity.Y);
        return timeY < timeX ? Impact.Upright : timeX < timeY ? Impact.Sideways : Impact.Corner;
    }

    private static int Gap(int a, int b) => a > b ? a - b : b - a;

    /// <summary>Two obstacles in one row or column count as one of twice the first's length.</summary>
    private static Box? Join(in Box a, in Box b) =>
        a.CentreX == b.CentreX ? a with { Y = Math.Min(a.Y, b.Y), Height = (short)Math.Min(short.MaxValue, 2 * a.Height) }
        : a.CentreY == b.CentreY ? a with { X = Math.Min(a.X, b.X), Width = (short)Math.Min(short.MaxValue, 2 * a.Width) }
        : null;

    /// <summary>The box of the partner that was nearest when the tick began.</summary>
    private static Box Closest(State state, in Sprite sprite, Span<int> partners)
    {
        double least = double.PositiveInfinity;
        Box closest = default;
        foreach (int partner in partners)
        {
            ref readonly Sprite other = ref state.Any(partner);
            double distance = new Direction(sprite.Last.CentreX - other.Last.CentreX, sprite.Last.CentreY - other.Last.CentreY).Length;
            if (distance < least)
            {
                least = distance;
                closest = other.Box;
            }
        }

        return closest;
    }

    private static void Slide(State state, ref Sprite sprite, Direction kept)
    {
        double speed = kept.Length * sprite.Speed;
        double gravity = Physics.GravityOf(sprite, state.TypeOf(sprite));
        sprite.Facing = kept.Normalised();
        sprite.Speed = speed < gravity ? gravity : speed;
    }

    private static void PutBack(State state, int slot)
    {
        if (slot > 0 && state.At(slot).Box != state.At(slot).Last)
            state.Reshape(slot, ref state.At(slot), state.At(slot).Last);
    }
}
