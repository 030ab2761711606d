using System.IO.Compression;
using LevelDesign.Shooter;

namespace LevelDesign.Tests.Shooter;

internal sealed class ArenaTests
{
    private static readonly Arena Gallery = Arenas.Gallery().Arena;

    [Test]
    public void PlayersJumpDownButGoUpByTheStairs()
    {
        int balcony = Gallery.NodeOf(new Spot(7, 2, 2));
        int beside = Gallery.NodeOf(new Spot(7, 1, 1));

        // Five west, one south to the foot, three up and two along.
        Assert.That((Gallery.StepsTo(beside)[balcony], Gallery.StepsTo(balcony)[beside]), Is.EqualTo(((short)1, (short)11)));
    }

    [TestCase(1, 1, 1, 7, 1, 1, true, TestName = "AlongAnOpenRow")]
    [TestCase(6, 1, 1, 6, 3, 1, true, TestName = "UnderABalcony")]
    [TestCase(4, 1, 1, 4, 3, 1, false, TestName = "NotThroughTheTopSteps")]
    [TestCase(6, 2, 1, 6, 2, 2, false, TestName = "NotUpThroughABalcony")]
    [TestCase(5, 2, 2, 1, 1, 1, true, TestName = "FromTheEdgeDownIntoTheRoom")]
    [TestCase(8, 2, 2, 5, 2, 2, true, TestName = "OutOfATunnel")]
    [TestCase(8, 2, 2, 7, 1, 1, false, TestName = "NotFromATunnelToTheFloorBelowItsMouth")]
    public void Sight(int x, int y, int floor, int otherX, int otherY, int otherFloor, bool sees)
    {
        int one = Gallery.NodeOf(new Spot(x, y, floor));
        int other = Gallery.NodeOf(new Spot(otherX, otherY, otherFloor));
        Assert.That(new[] { Gallery.CanSee(one, other), Gallery.CanSee(other, one) }, Has.All.EqualTo(sees));
    }

    [Test]
    public void TheCubeMapHasItsEntitiesAndStepsThatAPlayerCanClimb()
    {
        using var file = new BinaryReader(
            new GZipStream(
                new MemoryStream(CubeMap.Map(Arenas.Gallery(healthPacks: [new(7, 3, 1)], rifles: [new(8, 2, 2)]))),
                CompressionMode.Decompress));
        Assert.That(file.ReadBytes(4), Is.EqualTo("OCTA"u8.ToArray()));
        int[] header = [.. Enumerable.Range(0, 9).Select(_ => file.ReadInt32())];
        Assert.That(header[..3], Is.EqualTo(new[] { 33, 40, 512 }));
        file.ReadBytes(11);
        var entities = Enumerable.Range(0, header[3])
            .Select(_ => (X: file.ReadSingle(), Y: file.ReadSingle(), Z: file.ReadSingle(), Type: (int)file.ReadBytes(12)[10]))
            .ToList();
        Assert.That(
            entities.Where(entity => entity.Type != 5),
            Is.EqualTo(new[] { (40f, 40f, 260f, 3), (136f, 72f, 260f, 14), (152f, 56f, 292f, 11) }));

        List<(int X, int Y, int Z, int Size)> solids = [];
        void ReadEight(int x, int y, int z, int size)
        {
            for (int i = 0; i < 8; i++)
            {
                (int X, int Y, int Z, int Size) cube = (x + (i % 2 * size), y + (i / 2 % 2 * size), z + (i / 4 * size), size);
                byte kind = file.ReadByte();
                if (kind == 0)
                {
                    ReadEight(cube.X, cube.Y, cube.Z, size / 2);
                    continue;
                }

                file.ReadBytes(12);
                solids.AddRange(kind == 2 ? [cube] : []);
            }
        }

        ReadEight(0, 0, 0, 256);
        Assert.That(file.ReadBytes(1), Is.Empty);

        // Along the gallery's row, from the foot of the stairs to the balcony. The engine's player walks up 4 units without a jump.
        int Height(int x) =>
            solids.Where(cube => (uint)(x - cube.X) < cube.Size && (uint)(56 - cube.Y) < cube.Size).Max(cube => cube.Z + cube.Size) - 256;
        Assert.That(
            Enumerable.Range(0, 10).Select(step => Height(60 + (4 * step))), Is.EqualTo(new[] { 0, 4, 8, 12, 16, 20, 24, 28, 32, 32 }));
    }
}
