using System.IO.Compression;

namespace LevelDesign.Shooter;

/// <summary>
/// Writes a level as the files of a map for the Cube 2 engine (Sauerbraten). All three belong in <c>packages/base</c>, under one name.
/// </summary>
public static class CubeMap
{
    private const int FormatVersion = 33;
    private const int HeaderBytes = 40;

    // The engine's numbers for entities and for the nodes of its octree.
    private const byte PlayerStart = 3, Particles = 5, RifleRounds = 11, Health = 14;
    private const byte Divided = 0, Empty = 1, Solid = 2;

    // Texture slots, as the script numbers them. A cube's six faces are -x, +x, -y, +y, bottom and top.
    private const ushort Sky = 0, WallX = 2, WallY = 3, Floor = 4, Deck = 5, Underside = 6, Tread = 7, Riser = 8;

    // A flame marks each pickup, because the engine without Sauerbraten's data has no models for them. Colours are 0xRGB.
    private const short Flame = 11, FlameRadius = 250, FlameHeight = 100, HealthColour = 0x26F, RifleColour = 0xF22;

    private const int MostWaypointLinks = 6;

    /// <summary>
    /// The <c>.cfg</c>. It fades and tints a texture that every installation has, so that faces differ without computed light.
    /// </summary>
    public static string Script { get; } = "texturereset\nsetshader stdworld\n" + string.Concat(
        new[]
        {
            "1 1 1",
            "1 1 1",
            "0.8 0.8 0.85",
            "0.6 0.6 0.67",
            "0.55 0.5 0.42",
            "0.45 0.65 0.9",
            "0.25 0.35 0.5",
            "1 0.7 0.3",
            "0.7 0.45 0.2",
        }
            .Select(tint => $"texture 0 \"<colorify:1/1/1><mad:0.5,0.65>textures/water.jpg\"; texcolor {tint}\n"));

    /// <summary>The <c>.ogz</c>: the geometry, the spawn points and the pickups.</summary>
    public static byte[] Map(ShooterLevel level) => Gzip(file =>
    {
        var world = new CubeWorld(level.Arena);
        static Entity[] Pickup(Spot spot, byte type, short colour) =>
            [new(spot, type), new(spot, Particles, Flame, FlameRadius, FlameHeight, colour)];
        Entity[] entities =
        [
            .. level.SpawnPoints.Select(spot => new Entity(spot, PlayerStart, Yaw(level.Arena, spot))),
            .. level.HealthPacks.SelectMany(spot => Pickup(spot, Health, HealthColour)),
            .. level.Rifles.SelectMany(spot => Pickup(spot, RifleRounds, RifleColour)),
        ];

        // After the entities' number: no visibility data, light maps, blend map, variables or texture variants.
        file.Write("OCTA"u8);
        Array.ForEach([FormatVersion, HeaderBytes, world.Size, entities.Length, 0, 0, 0, 0, 0], file.Write);

        // The game's name, and then no extra bytes for an entity, none for the game, and no recently used textures.
        file.Write("\u0003fps\0"u8);
        file.Write(new byte[6]);
        foreach ((Spot spot, byte type, short[] attributes) in entities)
        {
            (float x, float y, float z) = world.PlaceOf(level.Arena.NodeOf(spot));
            Array.ForEach([x, y, z + CubeWorld.Grain], file.Write);
            Array.ForEach<short>([.. attributes, .. new short[Entity.Slots - attributes.Length]], file.Write);
            file.Write([type, 0]);
        }

        Array.ForEach(Cube.Of(world, 0, 0, 0, world.Size).Children!, cube => Write(file, cube));
    });

    /// <summary>The <c>.wpt</c>: a waypoint on every tile, without which the engine's bots cannot find their way.</summary>
    public static byte[] Waypoints(ShooterLevel level) => Gzip(file =>
    {
        Arena arena = level.Arena;
        var world = new CubeWorld(level.Arena);
        int[] nodes = [.. Enumerable.Range(0, arena.Graph.Count).Where(arena.Graph.IsPassable)];
        file.Write("OWPT"u8);
        file.Write((ushort)nodes.Length);
        foreach (int node in nodes)
        {
            (float x, float y, float z) = world.PlaceOf(node);
            int[] links = [.. arena.Graph.Neighbours(node).ToArray().Distinct().Take(MostWaypointLinks)];
            Array.ForEach([x, y, z], file.Write);
            file.Write((byte)links.Length);
            Array.ForEach(links, link => file.Write((ushort)(1 + Array.BinarySearch(nodes, link))));
        }
    });

    /// <summary>A player starts facing the longest view. The engine's yaw is 0 towards greater y, and 90 towards smaller x.</summary>
    private static short Yaw(Arena arena, Spot spot)
    {
        int View(Heading heading) =>
            Enumerable.Range(1, arena.Side)
                .Select(steps => heading.From(spot.X, spot.Y, steps))
                .TakeWhile(tile => arena.CanHold(spot with { X = tile.X, Y = tile.Y }))
                .Count();
        return (short)(90 * (int)Headings.All.MaxBy(View).Turned(2));
    }

    private static void Write(BinaryWriter file, Cube cube)
    {
        file.Write(cube.Children is not null ? Divided : cube.Fill == Fill.Air ? Empty : Solid);
        Array.ForEach(cube.Children ?? [], child => Write(file, child));
        Array.ForEach<ushort>(cube.Children is not null ? [] : cube.Fill switch
        {
            Fill.Air => [Sky, Sky, Sky, Sky, Sky, Sky],
            Fill.Balcony => [Underside, Underside, Underside, Underside, Underside, Deck],
            Fill.Step => [Riser, Riser, Riser, Riser, Riser, Tread],
            _ => [WallX, WallX, WallY, WallY, Underside, Floor],
        }, file.Write);
    }

    private static byte[] Gzip(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var file = new BinaryWriter(new BufferedStream(new GZipStream(bytes, CompressionLevel.Optimal))))
        {
            write(file);
        }

        return bytes.ToArray();
    }

    private sealed record Entity(Spot Spot, byte Type, params short[] Attributes)
    {
        public const int Slots = 5;
    }

    /// <summary>A node of the octree. Its eight children run through x first, then y, then z.</summary>
    private sealed record Cube(Fill Fill, Cube[]? Children)
    {
        public static Cube Of(CubeWorld world, int x, int y, int z, int size)
        {
            if (size == CubeWorld.Grain || z + size <= world.Ground || z >= world.Ground + CubeWorld.WallHeight)
            {
                return new Cube(world.At(x, y, z), null);
            }

            int half = size / 2;
            Cube[] parts =
            [
                .. Enumerable.Range(0, 8)
                    .Select(i => Of(world, x + ((i & 1) * half), y + (((i >> 1) & 1) * half), z + ((i >> 2) * half), half)),
            ];
            return parts.All(part => part.Children is null && part.Fill == parts[0].Fill) ? parts[0] : new Cube(default, parts);
        }
    }
}
