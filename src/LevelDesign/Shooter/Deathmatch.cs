namespace LevelDesign.Shooter;

/// <summary>
/// Matches between four equal bots, and their totals. In a tick a bot moves one tile, which is the speed of a player of Cube 2.
/// </summary>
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

    private static readonly Weapon Pistol = new(Damage: 15, Ticks: 3, Accuracy: 0.5, HalvedAt: 8),
        Rifle = new(Damage: 100, Ticks: 9, Accuracy: 0.3, HalvedAt: 12);

    private readonly Arena _arena;
    private readonly int[] _spawns;
    private readonly int[] _pickups;
    private readonly int _healthPacks;
    private readonly int[] _readyAt;

    /// <summary>By node, the number of the pickup there, plus 1.</summary>
    private readonly short[] _pickupAt;
    private readonly Bot[] _bots = new Bot[Bots];
    private Random _random = new(0);
    private int _now;

    public Deathmatch(ShooterLevel level)
    {
        _arena = level.Arena;
        _healthPacks = level.HealthPacks.Count;
        _spawns = [.. level.SpawnPoints.Select(_arena.NodeOf)];
        _pickups = [.. level.HealthPacks.Concat(level.Rifles).Select(_arena.NodeOf)];
        _readyAt = new int[_pickups.Length];
        _pickupAt = new short[2 * _arena.Tiles];
        Visits = new int[2 * _arena.Tiles];
        Deaths = new int[2 * _arena.Tiles];
        for (int i = 0; i < _pickups.Length; i++)
        {
            _pickupAt[_pickups[i]] = (short)(i + 1);
        }
    }

    /// <summary>By node, the ticks that bots have spent there in all matches.</summary>
    public int[] Visits { get; }

    public int[] Deaths { get; }

    /// <summary>
    /// Plays one match. A life's fighting time runs from its first shot, given or taken, to its death or the end of the match; the mean is
    /// over the lives that had a fight.
    /// </summary>
    public (double FightingSeconds, int[] Kills) Play(int seed)
    {
        _random = new Random(seed);
        Array.Clear(_readyAt);
        for (int i = 0; i < Bots; i++)
        {
            _bots[i] = new Bot();
        }

        for (_now = 0; _now < MatchTicks; _now++)
        {
            Look();

            // Who acts first goes round, so that no bot has the edge.
            for (int turn = 0; turn < Bots; turn++)
            {
                Act(_bots[(_now + turn) % Bots]);
            }
        }

        Array.ForEach(_bots, EndFight);
        return (_bots.Sum(bot => bot.FightTicks) / (double)TicksASecond / Math.Max(1, _bots.Sum(bot => bot.Fights)),
            Array.ConvertAll(_bots, bot => bot.Kills));
    }

    /// <summary>Gives each bot the nearest enemy that it sees.</summary>
    private void Look()
    {
        Array.ForEach(_bots, bot => (bot.Enemy, bot.Range) = (null, SightRange));
        for (int i = 0; i < Bots; i++)
        {
            for (int j = 0; j < i; j++)
            {
                Bot one = _bots[i];
                Bot other = _bots[j];
                if (one.IsAlive && other.IsAlive && _arena.Distance(one.Node, other.Node) is var range
                    && range < Math.Max(one.Range, other.Range) && _arena.CanSee(one.Node, other.Node))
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
            if (_now >= bot.BackAt)
            {
                bot.Node = _spawns[_random.Next(_spawns.Length)];
                bot.Health = FullHealth;
                bot.Rounds = 0;
                bot.Goal = Nowhere;
                bot.Watched = 0;
            }

            return;
        }

        bot.Watched = bot.Enemy is null ? 0 : bot.Watched + 1;
        if (bot.Enemy is { IsAlive: true } enemy && bot.Watched >= ReactionTicks && _now >= bot.LoadedAt)
        {
            Shoot(bot, enemy);
        }

        Move(bot);
        Visits[bot.Node]++;
        if (_pickupAt[bot.Node] - 1 is >= 0 and var pickup
            && _now >= _readyAt[pickup]
            && (pickup < _healthPacks ? bot.Health < FullHealth : bot.Rounds < MostRounds))
        {
            bool isPack = pickup < _healthPacks;
            bot.Health = isPack ? Math.Min(FullHealth, bot.Health + PackHealth) : bot.Health;
            bot.Rounds = isPack ? bot.Rounds : Math.Min(MostRounds, bot.Rounds + RifleRounds);
            _readyAt[pickup] = _now + PickupTicks;
        }
    }

    private void Shoot(Bot bot, Bot enemy)
    {
        Weapon weapon = bot.Rounds > 0 ? Rifle : Pistol;
        bot.Rounds = Math.Max(0, bot.Rounds - 1);
        bot.LoadedAt = _now + weapon.Ticks;
        bot.FightingSince ??= _now;
        enemy.FightingSince ??= _now;
        if (_random.NextDouble() < weapon.Accuracy / (1 + (bot.Range / weapon.HalvedAt)) && (enemy.Health -= weapon.Damage) <= 0)
        {
            bot.Kills++;
            Deaths[enemy.Node]++;
            enemy.BackAt = _now + RespawnTicks;
            EndFight(enemy);
        }
    }

    private void EndFight(Bot bot)
    {
        if (bot.FightingSince is int since)
        {
            bot.FightTicks = bot.FightTicks + _now - since;
            bot.Fights = bot.Fights + 1;
            bot.FightingSince = null;
        }
    }

    /// <summary>
    /// A hurt bot runs for health. Otherwise it closes in on an enemy and dodges, or fetches a rifle, or roams from one object to another.
    /// </summary>
    private void Move(Bot bot)
    {
        ReadOnlySpan<int> ways = _arena.Graph.Neighbours(bot.Node);
        int cure = bot.Health <= LowHealth ? Nearest(bot, 0, _healthPacks) : Nowhere;
        if (ways.IsEmpty)
        {
            return;
        }

        int first = _random.Next(ways.Length);
        if (cure == Nowhere && bot.Enemy is { } enemy)
        {
            int best = ways[first];
            if (bot.Range > FightingRange)
            {
                foreach (int way in ways)
                {
                    best = _arena.Distance(way, enemy.Node) < _arena.Distance(best, enemy.Node) ? way : best;
                }
            }

            bot.Node = best;
            bot.Goal = Nowhere;
            return;
        }

        if (cure != Nowhere || bot.Goal == Nowhere || bot.Goal == bot.Node)
        {
            int wanted = cure != Nowhere ? cure : bot.Rounds == 0 ? Nearest(bot, _healthPacks, _pickups.Length) : Nowhere;
            int[] sights = _pickups.Length > 1 ? _pickups : [.. _spawns, .. _pickups];
            bot.Goal = wanted != Nowhere ? wanted : sights[_random.Next(sights.Length)];
        }

        short[] steps = _arena.StepsTo(bot.Goal);
        for (int i = 0; i < ways.Length; i++)
        {
            if (ways[(first + i) % ways.Length] is var way && steps[way] == steps[bot.Node] - 1 && steps[way] >= 0)
            {
                bot.Node = way;
                return;
            }
        }

        bot.Node = ways[first];
        bot.Goal = Nowhere;
    }

    /// <summary>The node of the nearest pickup of some that is there to be taken.</summary>
    private int Nearest(Bot bot, int from, int to)
    {
        int nearest = Nowhere;
        int fewest = int.MaxValue;
        for (int i = from; i < to; i++)
        {
            if (_now >= _readyAt[i] && _arena.StepsTo(_pickups[i])[bot.Node] is >= 0 and var steps && steps < fewest)
            {
                nearest = _pickups[i];
                fewest = steps;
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
