using System.Globalization;
using VgdlEngine.Rules;
using VgdlEngine.Tests.Simulation.Mechanics;

namespace VgdlEngine.Tests.Simulation;

/// <summary>
/// Makes up games from the engine's tables. They make no sense, which is the point. They leave out only what Java draws
/// from an unseeded source, and so cannot be compared.
/// </summary>
internal sealed class RandomGames
{
    private const string Characters = "bcdefghijklmnopqrstuvxyzBCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private static readonly string[] Avatars = [.. Tables.Classes.Keys.Where(name => name.EndsWith("Avatar", StringComparison.Ordinal))];
    private static readonly string[] Others =
    [
        .. Tables.Classes.Keys.Except(Avatars), "Immovable", "Immovable", "Passive", "Missile", "Missile", "RandomNPC", "Resource",
        "Resource",
    ];
    private static readonly string[] Needed =
    [
        "stype", "stype1", "stypes", "stypeMissile", "stypeTo", "stype_other", "stypeCount", "estype", "spawnPoint", "resource",
        "heldResource", "ftype",
    ];
    private static readonly string[] Unused =
    [
        "is_avatar", "img", "orientedImg", "name", "color", "autotiling", "randomtiling", "frameRate", "invisible", "draw_arrow",
        "shrinkfactor",
    ];
    private static readonly string[] Shared =
    [
        .. Tables.OfEverySprite.Except(Unused), "speed", "speed", "speed", "orientation", "orientation", "orientation", "cooldown",
        "healthPoints",
    ];

    private readonly Random _random;
    private readonly List<TinyGame.Line> _lines = [];
    private readonly List<Node> _nodes = [];
    private readonly bool _large;
    private readonly bool _continuous;
    private readonly string[] _effects;

    private RandomGames(int seed)
    {
        _random = new Random(seed);
        _large = seed % 10 == 0;
        _continuous = seed % 4 == 1;
        _effects = _random.GetItems(
            [.. Tables.Effects.Keys, "stepBack", "transformTo", "collectResource", "changeResource", "shieldFrom"],
            _large ? 30 : _random.Next(3, 12));
    }

    /// <summary>Every tenth has more than 64 types and more than 64 pairs; every fourth has mostly continuous physics.</summary>
    public static TinyGame Make(int seed) => new RandomGames(seed).Make($"Random game {seed}");

    private TinyGame Make(string title)
    {
        Add("==", title);
        Add(
            "game",
            $"{(Chance(0.7) ? "square_size=" + Pick(["7", "10", "16", "30", "49"]) : "")} no_counters={_random.Next(3)} {(Chance(0.99) ? "obs=wall" : "")}".Trim());
        int types = _large ? _random.Next(70, 110) : _random.Next(2, 9);
        int avatarAt = _random.Next(types);
        while (_nodes.Count < types)
        {
            if (_nodes.Count >= avatarAt && !_nodes.Any(node => node.IsAvatar))
                Declare(0, null, avatar: true);

            Declare(0, null, avatar: false);
        }

        if (!_nodes.Any(node => node.IsAvatar))
            Declare(0, null, avatar: true);

        foreach (Node node in _nodes)
            Add("sprite", $"{new string(' ', 2 * node.Depth)}{node.Name} > {node.Written} {SpriteArguments(node)}".TrimEnd());
        for (int rules = _large ? _random.Next(70, 150) : _random.Next(3, 24); rules > 0; rules--)
            Add("rule", Rule());
        for (int ends = _random.Next(3); ends > 0; ends--)
            Add("end", Ending());

        Place();
        Add("play", RandomPlays.Actions(_random, _random.Next(20, 70)));
        return new TinyGame([.. _lines]);
    }

    private void Declare(int depth, string inherited, bool avatar)
    {
        bool leaf = depth == 2 || Chance(0.75);
        string own = inherited is null && (leaf || Chance(0.7)) ? Pick(avatar ? Avatars : Others) : null;
        string name = avatar && depth == 0 && Chance(0.8) ? "avatar" : $"{(avatar ? "a" : "s")}{_nodes.Count}";
        _nodes.Add(new Node(name, depth, own, own ?? inherited, leaf, avatar));
        for (int children = leaf ? 0 : _random.Next(1, 4); children > 0; children--)
            Declare(depth + 1, own ?? inherited, avatar);
    }

    private string SpriteArguments(Node node)
    {
        IEnumerable<string> own = node.Class is null
            ? []
            : Tables.Classes[node.Class].Where(name =>
                Needed.Contains(name) || name == "probability" || (node.Class, name) is ("ResourcePack", "resource_name") || Chance(0.4));
        IEnumerable<string> shared = _random.GetItems(Shared, _random.Next(4));
        string physics = _continuous && Chance(0.7)
            ? $" physicstype=CONT gravity={Pick(["0", "0.5", "1", "3"])} friction={Pick(["0", "0.1"])} solid={Chance(0.5)}"
            : "";
        return Arguments(
            own.Concat(shared).Where(name => !physics.Contains($" {name}=", StringComparison.Ordinal)), node.Class ?? "", node) + physics;
    }

    private string Rule()
    {
        // An effect that misses its partner logs a message each time, and 26 of those end the play.
        string effect = Pick(_effects);
        double alone = EffectTable.Rows[effect].Traits.HasFlag(EffectTraits.NeedsPartner) ? 0.005 : 0.13;
        string partner = Chance(alone) ? "EOS"
            : Chance(alone) ? "TIME"
            : Chance(0.15) ? $"{AnyName()} {(Chance(0.1) ? "EOS" : AnyName())}"
            : AnyName();
        string acting = effect == "addTimer"
            ? Pick(["killAll", "transformToAll", "undoAll", "setSpeedForAll", "subtractHealthPoints", "killSprite"])
            : effect;
        IEnumerable<string> names = Tables.Effects[acting].Where(name => Needed.Contains(name) || Chance(0.5))
            .Concat(Tables.OfEveryEffect.Except(["timer", "nextExecution", "repeating"])
                .Where(name => Chance(name == "scoreChange" ? 0.6 : 0.06)));
        string timing = partner == "TIME" || effect == "addTimer"
            ? $" timer={_random.Next(1, 9)} repeating={Chance(0.5)}{(Chance(0.5) ? " nextExecution=5" : "")}"
            : "";
        string subject = partner == "TIME" && Chance(0.2) ? "TIME" : AnyName();
        return $"{subject} {partner} > {effect}{(effect == acting ? "" : " ftype=" + acting)} {Arguments(names, acting, null)}{timing}".TrimEnd();
    }

    private string Ending()
    {
        string kind = Pick([.. Tables.Terminations.Keys]);
        string limit = kind == "Timeout" ? Number(15, 60) : kind == "SpriteCounterMore" ? Number(5, 30) : Number(0, 9);
        IEnumerable<string> names = Tables.Terminations[kind].Append("count_score").Where(name => Needed.Contains(name) || Chance(0.3));
        return $"{kind} win={Chance(0.5)} limit={(kind == "SpriteCounter" ? "0" : limit)} {Arguments(names, kind, null)}".TrimEnd();
    }

    private void Place()
    {
        Node[] placed = [.. _nodes.Where(node => node is { Class: not null, IsAvatar: false } && (node.IsLeaf || Chance(0.2)))];
        string characters = Characters[..Math.Min(Characters.Length, placed.Length)];
        _random.Shuffle(placed);
        Add("map", $"A > {Pick([.. _nodes.Where(node => node is { IsAvatar: true, IsLeaf: true })]).Name}");
        for (int i = 0; i < characters.Length; i++)
            Add("map", $"{characters[i]} > {placed[i].Name}{(Chance(_large ? 0.6 : 0.2) ? " " + Pick(placed).Name : "")}");

        int side = _large ? 12 : 8;
        string[] rows = RandomPlays.Scatter(
            _random, _random.Next(3, side), _random.Next(3, side), "w" + characters, '.', Chance(0.4) ? 'w' : null,
            0.15 + (0.6 * _random.NextDouble()), "A");
        Add("level", string.Join('/', rows));
    }

    private string Arguments(IEnumerable<string> names, string owner, Node self) =>
        string.Join(' ', names.Distinct().Select(name => $"{name}={ValueOf(name, owner, self)}"));

    private string ValueOf(string name, string owner, Node self) => name switch
    {
        "stype" when owner.Contains("Chaser", StringComparison.Ordinal) || owner is "Fleeing" or "Portal" => AnyName(),
        "stype" when owner.EndsWith("Avatar", StringComparison.Ordinal) && owner != "FlakAvatar" && Chance(0.4) =>
            $"{Product(self)},{Product(self)}",
        "stype" when self is not null
            || owner.StartsWith("spawn", StringComparison.Ordinal)
            || owner is "transformTo" or "transformIfCount" or "transformToSingleton" => Product(self),
        "stypeTo" or "stype_other" or "estype" or "spawnBehind" => Product(self),
        "stypes" or "stypeMissile" => $"{Product(self)},{Product(self)}",
        "stype" or "stype1" or "stype2" or "stype3" or "stypeCount" or "spawnPoint" or "notStype" => AnyName(),
        "resource" or "heldResource" or "ammo" or "resource_name" =>
            _nodes.Where(node => node.Class == "Resource").ToArray() is { Length: > 0 } resources ? Pick(resources).Name : AnyName(),
        "ftype" => Pick(_effects),
        "orientation" or "spawnorientation" or "facing_dir" =>
            Pick(["UP", "DOWN", "LEFT", "RIGHT", "UP", "DOWN", "LEFT", "RIGHT", "NONE", "NIL"]),
        "physicstype" => Pick(["GRID", "CONT"]),
        "probability" => Pick(["0", "1"]),
        "prob" or "spreadprob" or "epsilon" or "friction" => Pick(["0", "0.1", "0.3", "0.5", "1"]),
        "speed" or "max_speed" or "jump_strength" or "limspeed" when _continuous => Pick(["0", "1", "2.5", "4", "9"]),
        "speed" or "limspeed" => Pick(["0", "0.05", "0.1", "0.25", "0.3", "0.5", "1", "1", "1.5", "2", "-1"]),
        "wMult" or "hMult" or "mass" => Pick(["0.3", "0.5", "1.5", "2", "3"]),
        "value" when owner.Contains("Speed", StringComparison.Ordinal) => Pick(["0", "0.2", "0.5", "1"]),
        "offset" or "gravity" or "rotation" or "angle_diff" or "max_speed" or "jump_strength" or "ground_speedup_factor"
            or "air_slowdown_factor" or "facing" => Pick(["0.2", "0.5", "1", "2", "4.7"]),
        "maxBounceAngleDeg" or "maxDistance" => Number(0, 90),
        "counter" or "counterElse" or "limits" => $"{Number(0, 3)},{Number(-1, 2)}",
        "scoreChange" or "scoreChangeIfKilled" or "value" or "lastmove" or "minAmmo" or "last_block_time" => Number(-2, 6),
        "timeToLive" or "limitHealthPoints" or "healthPoints" or "maxHealthPoints" or "leq" => Number(0, 12),
        "limit" or "total" or "cooldown" or "cons" or "age" or "repeat" or "geq" or "spend" or "subTypesNum" or "ammoCost" => Number(0, 4),
        _ => Chance(0.6) ? "True" : "False",
    };

    private string AnyName() =>
        Chance(0.12) ? "wall" : Chance(0.15) ? Pick([.. _nodes.Where(node => node.IsAvatar)]).Name : Pick(_nodes).Name;

    /// <summary>Mostly a type that can be made without Java throwing.</summary>
    private string Product(Node maker) =>
        Chance(0.005)
            ? AnyName()
            : Pick([
                .. _nodes.Where(node =>
                    node != maker && node.Class is not null && (node.IsLeaf || Chance(0.2)) && (!node.IsAvatar || Chance(0.4)))
                    .Select(node => node.Name),
                "wall"]);

    private string Number(int least, int bound) => _random.Next(least, bound).ToString(CultureInfo.InvariantCulture);

    private bool Chance(double probability) => _random.NextDouble() < probability;

    private T Pick<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];

    private void Add(string key, string text) => _lines.Add(new TinyGame.Line(key, text));

    private sealed record Node(string Name, int Depth, string Written, string Class, bool IsLeaf, bool IsAvatar);
}
