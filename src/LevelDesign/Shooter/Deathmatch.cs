namespace LevelDesign.Shooter;

/// <summary>Matches between four equal bots, and their totals. In a tick a bot moves one tile, which is the speed of a player of Cube 2.</summary>
internal sealed class Deathmatch
{
    public const int Bots = 4;
    public const int TicksASecond = 6;

    private const int MatchTicks = 120 * TicksASecond;
    private const int RespawnTicks = 2 * TicksASecond;
    private const int PickupTicks = 15 * TicksASecond;

    /// <summary>The ticks for which an enemy must be in sight before a bot fires.</summary>
    private const int ReactionTicks = 3;

    private const int FullHealth = 100, LowHealth = 50, PackHealth = 25, RifleRounds = 5, MostRounds = 15;

    /// <summary>In tiles: beyond the first nobody is noticed, and within the second a bot dodges and comes no nearer.</summary>
    private const int SightRange = 24, FightingRange = 6;

    private const int Nowhere = -1;

    private static readonly Weapon Pistol = new(Damage: 15, Ticks: 3, Accuracy: 0.5, HalvedAt: 8), Rifle = new(Damage: 100, Ticks: 9, Accuracy: 0.3, HalvedAt: 12);

    private readonly Arena arena;
    private readonly int[] spawns;
    private readonly int[] pickups;
    private readonly int healthPacks;
    private readonly int[] readyAt;

    /// <summary>By node, the number of the pickup there, plus 1.</summary>
    private readonly short[] pickupAt;
    private readonly Bot[] bots = new Bot[Bots];
    private Random random = new(0);
    private int now;

    public Deathmatch(ShooterLevel level)
    {
        (arena, healthPacks) = (level.Arena, level.HealthPacks.Count);
        (spawns, pickups) = ([.. level.SpawnPoints.Select(arena.NodeOf)], [.. level.HealthPacks.Concat(level.Rifles).Select(arena.NodeOf)]);
        (readyAt, pickupAt, Visits, Deaths) = (new int[pickups.Length], new short[2 * arena.Tiles], new int[2 * arena.Tiles], new int[2 * arena.Tiles]);
        for (int i = 0; i < pickups.Length; i++)
        {
            pickupAt[pickups[i]] = (short)(i + 1);
        }
    }

    /// <summary>By node, the ticks that bots have spent there in all matches.</summary>
    public int[] Visits { get; }

    public int[] Deaths { get; }

    /// <summary>Plays one match. A life's fighting time runs from its first shot, given or taken, to its death or the end of the match; the mean is over the lives that had a fight.</summary>
    public (double FightingSeconds, int[] Kills) Play(int seed)
    {
        random = new Random(seed);
        Array.Clear(readyAt);
        for (int i = 0; i < Bots; i++)
        {
            bots[i] = new Bot();
        }

        for (now = 0; now < MatchTicks; now++)
        {
            Look();

            // Who acts first goes round, so that no bot has the edge.
            for (int turn = 0; turn < Bots; turn++)
            {
                Act(bots[(now + turn) % Bots]);
            }
        }

        Array.ForEach(bots, EndFight);
        return (bots.Sum(bot => bot.FightTicks) / (double)TicksASecond / Math.Max(1, bots.Sum(bot => bot.Fights)), Array.ConvertAll(bots, bot => bot.Kills));
    }

    /// <summary>Gives each bot the nearest enemy that it sees.</summary>
    private void Look()
    {
        Array.ForEach(bots, bot => (bot.Enemy, bot.Range) = (null, SightRange));
        for (int i = 0; i < Bots; i++)
        {
            for (int j = 0; j < i; j++)
            {
                (Bot one, Bot other) = (bots[i], bots[j]);
                if (one.IsAlive && other.IsAlive && arena.Distance(one.Node, other.Node) is var range && range < Math.Max(one.Range, other.Range) && arena.CanSee(one.Node, other.Node))
                {
                    one.Notice(other, range);
                    other.Notice(one, range);
                }
            }
        }
    }

    private void Act(Bot bot)
    {
        if (!bot.IsAlive)
        {
            if (now >= bot.BackAt)
            {
                (bot.Node, bot.Health, bot.Rounds, bot.Goal, bot.Watched) = (spawns[random.Next(spawns.Length)], FullHealth, 0, Nowhere, 0);
            }

            return;
        }

        bot.Watched = bot.Enemy is null ? 0 : bot.Watched + 1;
        if (bot.Enemy is { IsAlive: true } enemy && bot.Watched >= ReactionTicks && now >= bot.LoadedAt)
        {
            Shoot(bot, enemy);
        }

        Move(bot);
        Visits[bot.Node]++;
        if (pickupAt[bot.Node] - 1 is >= 0 and var pickup && now >= readyAt[pickup] && (pickup < healthPacks ? bot.Health < FullHealth : bot.Rounds < MostRounds))
        {
            (bot.Health, bot.Rounds) = pickup < healthPacks ? (Math.Min(FullHealth, bot.Health + PackHealth), bot.Rounds) : (bot.Health, Math.Min(MostRounds, bot.Rounds + RifleRounds));
            readyAt[pickup] = now + PickupTicks;
        }
    }

    private void Shoot(Bot bot, Bot enemy)
    {
        Weapon weapon = bot.Rounds > 0 ? Rifle : Pistol;
        (bot.Rounds, bot.LoadedAt) = (Math.Max(0, bot.Rounds - 1), now + weapon.Ticks);
        bot.FightingSince ??= now;
        enemy.FightingSince ??= now;
        if (random.NextDouble() < weapon.Accuracy / (1 + (bot.Range / weapon.HalvedAt)) && (enemy.Health -= weapon.Damage) <= 0)
        {
            bot.Kills++;
            Deaths[enemy.Node]++;
            enemy.BackAt = now + RespawnTicks;
            EndFight(enemy);
        }
    }

    private void EndFight(Bot bot)
    {
        if (bot.FightingSince is int since)
        {
            (bot.FightTicks, bot.Fights, bot.FightingSince) = (bot.FightTicks + now - since, bot.Fights + 1, null);
        }
    }

    /// <summary>A hurt bot runs for health. Otherwise it closes in on an enemy and dodges, or fetches a rifle, or roams from one object to another.</summary>
    private void Move(Bot bot)
    {
        ReadOnlySpan<int> ways = arena.Graph.Neighbours(bot.Node);
        int cure = bot.Health <= LowHealth ? Nearest(bot, 0, healthPacks) : Nowhere;
        if (ways.IsEmpty)
        {
            return;
        }

        int first = random.Next(ways.Length);
        if (cure == Nowhere && bot.Enemy is { } enemy)
        {
            int best = ways[first];
            foreach (int way in bot.Range > FightingRange ? ways : [])
            {
                best = arena.Distance(way, enemy.Node) < arena.Distance(best, enemy.Node) ? way : best;
            }

            (bot.Node, bot.Goal) = (best, Nowhere);
            return;
        }

        if (cure != Nowhere || bot.Goal == Nowhere || bot.Goal == bot.Node)
        {
            int wanted = cure != Nowhere ? cure : bot.Rounds == 0 ? Nearest(bot, healthPacks, pickups.Length) : Nowhere;
            int[] sights = pickups.Length > 1 ? pickups : [.. spawns, .. pickups];
            bot.Goal = wanted != Nowhere ? wanted : sights[random.Next(sights.Length)];
        }

        short[] steps = arena.StepsTo(bot.Goal);
        for (int i = 0; i < ways.Length; i++)
        {
            if (ways[(first + i) % ways.Length] is var way && steps[way] == steps[bot.Node] - 1 && steps[way] >= 0)
            {
                bot.Node = way;
                return;
            }
        }

        (bot.Node, bot.Goal) = (ways[first], Nowhere);
    }

    /// <summary>The node of the nearest pickup of some that is there to be taken.</summary>
    private int Nearest(Bot bot, int from, int to)
    {
        (int nearest, int fewest) = (Nowhere, int.MaxValue);
        for (int i = from; i < to; i++)
        {
            if (now >= readyAt[i] && arena.StepsTo(pickups[i])[bot.Node] is >= 0 and var steps && steps < fewest)
            {
                (nearest, fewest) = (pickups[i], steps);
            }
        }

        return nearest;
    }

    /// <summary>A shot hits with the chance <c>Accuracy / (1 + range / HalvedAt)</c>, and the next comes <c>Ticks</c> later.</summary>
    private sealed record Weapon(int Damage, int Ticks, double Accuracy, double HalvedAt);

    private sealed class Bot
    {
        public int Node, Health, Rounds, Goal, Watched, LoadedAt, BackAt, Kills, Fights, FightTicks;
        public int? FightingSince;
        public Bot? Enemy;
        public double Range;

        public bool IsAlive => Health > 0;

        public void Notice(Bot enemy, double range) => (Enemy, Range) = range < Range ? (enemy, range) : (Enemy, Range);
    }
}
