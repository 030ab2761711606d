using VgdlEngine.Rules;

namespace MetaGenerator.Generators.Design;

/// <summary>A designer's rules of thumb: the structures, counts and layouts worth trying first for a game.</summary>
internal sealed class Priors(Brief brief)
{
    private static readonly Cell Top = new(0, -1), Bottom = new(0, 1), Left = new(-1, 0), Right = new(1, 0);

    private readonly Part[] movers = [.. brief.Parts.Where(part => part.Heading != default)];

    /// <summary>Whether what moves along an axis does so on floors of its own, or comes round again: then it is meant to be in lanes.</summary>
    private bool WantsLanes => movers.Any(part => part.Heading.Y == 0 && part.Side.Y == 0 && part.Hurts && part.Role == Role.Traffic && brief.Game.Rules.Any(
        rule => rule.Effect == Effect.WrapAround && part.Types.Any(type => type.IsA(rule.Subject!))));

    /// <summary>What a jumper can take off from, in a game whose wall is not such a thing.</summary>
    private Part? Footing => brief.Hero.Gait == Gait.Jumps ? brief.Parts.FirstOrDefault(part => part.Role == Role.Obstacle && part.Types.Any(type => type.IsSolid)) : null;

    public Style Style(Random random)
    {
        bool crossing = movers.Length > 0 && movers.All(part => part.Heading.X == 0) != movers.All(part => part.Heading.Y == 0);
        double walls = !brief.HasWalls ? 0 : brief.Surfaces.TypesOf(brief.Surfaces.Wall!.Value).Any(brief.Hero.CanBeHurtBy) ? 0.25 : 1, lanes = crossing ? 0.5 : 0;
        bool eatsItsWay = brief.Parts.Any(part => part.IsTarget && part.Symbol == brief.Surfaces.Carpet);
        return brief.Hero.Gait switch
        {
            Gait.Jumps => Design.Style.Platforms,
            Gait.Flies => Choose(random, (Design.Style.Platforms, walls), (Design.Style.Open, 1)),
            Gait.KeepsToRow or Gait.KeepsToColumn => Choose(random, (Design.Style.Open, 3), (Design.Style.Arena, walls)),
            _ when WantsLanes && crossing => Design.Style.Lanes,
            Gait.Steers => Choose(random, (Design.Style.Open, 1), (Design.Style.Arena, 2 * walls), (Design.Style.Caves, 0.3 * walls), (Design.Style.Rooms, 0.3 * walls)),
            _ => Choose(
                random,
                (Design.Style.Open, crossing ? 2 : 0.4), (Design.Style.Lanes, lanes), (Design.Style.Arena, 2.5 * walls), (Design.Style.Rooms, 3 * walls), (Design.Style.Halls, walls),
                (Design.Style.Caves, walls), (Design.Style.Maze, walls * (brief.IsPuzzle ? 0.2 : eatsItsWay ? 8 : 1.2)), (Design.Style.Switchback, 0.5 * walls)),
        };
    }

    public static Symmetry Symmetry(Style style, Random random) => style switch
    {
        Design.Style.Lanes or Design.Style.Switchback => Design.Symmetry.None,
        Design.Style.Platforms => Choose(random, (Design.Symmetry.None, 3), (Design.Symmetry.Mirror, 1)),
        Design.Style.Open or Design.Style.Arena => Choose(random, (Design.Symmetry.Mirror, 3), (Design.Symmetry.Fourfold, 2), (Design.Symmetry.Turn, 2)),
        _ => Choose(random, (Design.Symmetry.None, 3), (Design.Symmetry.Mirror, 2), (Design.Symmetry.Fourfold, 1), (Design.Symmetry.Turn, 1.5)),
    };

    public bool Framed(Random random) => brief.NeedsFrame || (brief.HasWalls && (brief.Hero.Gait != Gait.Jumps || random.Chance(0.6)));

    /// <summary>Now and then, and mostly where the custom of the full stop says that it fills the level, a pit or an obstacle stands in for the inner walls.</summary>
    public char? Material(Random random) => brief.Hero.Gait != Gait.Walks ? Footing?.Symbol : Choose(
        random, [(null, 1), .. brief.Parts.Where(part => part is { Role: Role.Pit or Role.Obstacle, Bars: true } or { Role: Role.Lock, Hurts: true }).Select(part => ((char?)part.Symbol, part.Symbol == '.' ? 8 : part.Hurts ? 0.25 : 0.1))]);

    public Cell Start(Style style, Random random)
    {
        Cell[] downstream = [.. brief.Parts.Where(part => part.Hurts && part.Side != default && part.Heading != default).Select(part => default(Cell) - part.Side)];
        Cell[] upstream = [.. brief.Parts.Where(part => part.Role == Role.Goal && part.Side != default).Select(part => default(Cell) - part.Side)];
        Cell anywhere = new(random.Next(-1, 2), random.Next(-1, 2));
        return brief.Hero.Gait switch
        {
            Gait.KeepsToRow => brief.Hero.Type.Actions.Contains(GameAction.Left) ? Bottom : Bottom + Left,
            Gait.KeepsToColumn => Left,
            Gait.Jumps => Bottom + Left,
            Gait.Flies => brief.Hero.Type.Behaviour == Behaviour.BirdAvatar ? Left : new Cell(anywhere.X, -1),
            Gait.Steers => new Cell(Math.Min(0, anywhere.X), anywhere.Y),
            _ when style == Design.Style.Lanes && movers.Any(part => part.Heading.Y == 0) && random.Chance(0.9) => Bottom,
            _ when !brief.HasWalls && random.Chance(0.4) => default,
            _ when style == Design.Style.Switchback => Top + Left,
            _ when downstream.Length + upstream.Length > 0 && random.Chance(0.4) => random.Pick([.. downstream, .. upstream]),
            _ => anywhere,
        };
    }

    /// <summary>The chance that a level has a part which it could do without.</summary>
    public double Presence(Part part, double ambition)
    {
        int kin = brief.Parts.Count(other => other.Role == part.Role);
        double usual = part.Symbol == brief.Surfaces.Carpet || part == Footing ? 0 : part.IsSpawned ? 0.35 : part.IsInvisible && part.Role == Role.Fixture ? 0.3 : Math.Min(1, 3.5 / kin);
        return usual * Math.Min(1, 0.15 + (1.3 * ambition));
    }

    /// <summary>The parameters of a part that is present.</summary>
    /// <param name="part">The part.</param>
    /// <param name="plan">The level's size and style.</param>
    /// <param name="ambition">From 0 for as little as will do, to 1 for a full level.</param>
    /// <param name="random">The draws.</param>
    public Allotment Allot(Part part, Blueprint plan, double ambition, Random random)
    {
        Pattern pattern = PatternFor(part, plan.Style, random);
        Cell side = part.Side != default && random.Chance(0.9) ? part.Side
            : part.Role == Role.Goal && brief.Hero.Gait == Gait.Flies && plan.Start.Y < 0 ? Bottom
            : part.Role == Role.Goal || plan.Style == Design.Style.Lanes ? Opposite(plan.Start, random)
            : random.Pick([Top, Bottom, Left, Right]);
        double room = Math.Sqrt(plan.Width * plan.Height / 200.0) / Math.Sqrt(brief.Parts.Count(other => other.Role == part.Role));
        int line = side.X == 0 ? plan.Width : plan.Height;
        double most = pattern switch
        {
            Pattern.Gate => 3,
            Pattern.Fence => 3,
            Pattern.Far => 1,
            _ when brief.Most(part) <= 6 => 2.4,
            Pattern.Edge when part.Role is Role.Spawner or Role.Traffic && plan.Style != Design.Style.Lanes => 7 * room,
            Pattern.Edge => (part.IsInvisible ? 2 : 1) * line,
            Pattern.Block or Pattern.Row => (part.Role == Role.Pushable ? 9 : 24) * room,
            _ => room * part.Role switch
            {
                Role.Roamer or Role.Item when part.Rewards && !part.Hurts && !part.Types.Any(type => type.IsResource) => 24,
                Role.Roamer or Role.Item or Role.Traffic or Role.Pit => 10,
                Role.Goal or Role.Ward => 8,
                Role.Pushable => 7,
                _ => 4,
            },
        };
        double least = pattern is Pattern.Block or Pattern.Row ? 3 : pattern == Pattern.Edge && (part.IsTerrain || part.IsInvisible && !part.Hurts) ? line : 1;
        double share = Math.Clamp(ambition + (0.25 * random.Normal()), 0, 1);
        int count = (int)Math.Round(least * Math.Pow(Math.Max(1, most / least), share));
        return new Allotment(Math.Min(count, brief.Most(part)), pattern, side, random.Chance(0.85), random.Next());
    }

    private static T Choose<T>(Random random, params (T Item, double Weight)[] options) => random.Roulette(options, option => option.Weight).Item;

    private static Cell Opposite(Cell start, Random random) =>
        start == default ? random.Pick([Top, Bottom, Left, Right]) : start.X != 0 && (start.Y == 0 || random.Chance(0.5)) ? new Cell(-start.X, 0) : new Cell(0, -start.Y);

    private Pattern PatternFor(Part part, Style style, Random random)
    {
        double sided = part.Side != default ? 1 : 0, open = style is Design.Style.Open or Design.Style.Arena ? 1 : 0;
        if (brief.Most(part) <= 6 && !part.IsExit && part.Role is Role.Item or Role.Fixture or Role.Pushable)
        {
            return part.Role == Role.Pushable ? Pattern.Spread : Choose(random, (Pattern.Spread, 1), (Pattern.Nook, 2), (Pattern.Far, 1));
        }

        if (brief.Hero.Gait == Gait.Flies && part.Role == Role.Goal)
        {
            return brief.Hero.Type.Behaviour == Behaviour.BirdAvatar || style == Design.Style.Open ? Pattern.Edge : Pattern.Row;
        }

        if (part.IsTerrain && random.Chance(0.8))
        {
            return Choose(random, (Pattern.Block, part.Bars ? 2 : 0.3), (Pattern.Edge, 1), (Pattern.Fence, part.Bars ? 0.5 : 0));
        }

        if (style == Design.Style.Lanes && part.Heading == default && part.Role is not (Role.Obstacle or Role.Pit) && !part.Hurts && random.Chance(0.85))
        {
            return part.IsExit ? Pattern.Far : part.IsTarget || part.Role == Role.Spawner ? Pattern.Edge : Pattern.Spread;
        }

        return part.Role switch
        {
            Role.Goal when part.IsExit => Pattern.Far,
            Role.Goal when brief.Parts.Any(pushed => brief.Needs.IsBroughtTo(pushed, part)) => Choose(random, (Pattern.Spread, 2), (Pattern.Nook, 1), (Pattern.Row, 0.5)),
            Role.Goal => Choose(random, (Pattern.Far, 1), (Pattern.Spread, 2), (Pattern.Nook, 1), (Pattern.Row, 0.7), (Pattern.Block, 0.5), (Pattern.Edge, 0.4 + (5 * sided))),
            Role.Lock when !part.Hurts && brief.Needs.KeysOf(part).Count > 0 && !brief.Hero.ActsAtADistance => Pattern.Gate,
            Role.Lock => Choose(random, (Pattern.Gate, 5), (Pattern.Block, 1), (Pattern.Row, 1), (Pattern.Spread, 0.5)),
            Role.Obstacle => Choose(random, (Pattern.Block, 2), (Pattern.Row, 2), (Pattern.Edge, open), (Pattern.Fence, 0.5 * open)),
            Role.Pit => Choose(random, (Pattern.Spread, 1.5), (Pattern.Block, 2), (Pattern.Row, 2), (Pattern.Nook, 0.5), (Pattern.Fence, brief.Hero.Gait == Gait.Flies ? 10 : open)),
            Role.Item => Choose(random, (Pattern.Spread, 2), (Pattern.Nook, 2), (Pattern.Row, 1), (Pattern.Block, 0.5)),
            Role.Pushable => Choose(random, (Pattern.Spread, 4), (Pattern.Row, 0.7), (Pattern.Gate, part.IsTarget ? 0 : 0.7)),
            Role.Roamer => Choose(random, (Pattern.Spread, 4), (Pattern.Far, 0.3), (Pattern.Nook, 0.5), (Pattern.Row, 0.7 * open)),
            Role.Traffic => Choose(random, (Pattern.Spread, 2), (Pattern.Row, 0.7), (Pattern.Edge, 0.3 + (3 * open))),
            Role.Spawner => Choose(random, (Pattern.Spread, 1), (Pattern.Nook, 1), (Pattern.Edge, 0.4 + (6 * sided))),
            Role.Ward => Choose(random, (Pattern.Spread, 1), (Pattern.Nook, 1), (Pattern.Row, 1), (Pattern.Block, 0.7), (Pattern.Edge, 0.5 + (3 * sided))),
            _ => Choose(random, (Pattern.Spread, 3), (Pattern.Nook, 1.5), (Pattern.Row, 0.5), (Pattern.Block, 0.3), (Pattern.Edge, 0.4 + (3 * sided))),
        };
    }
}
