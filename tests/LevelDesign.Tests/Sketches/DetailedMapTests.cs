using CsCheck;
using LevelDesign.Metrics;
using LevelDesign.Sketches;

namespace LevelDesign.Tests.Sketches;

internal sealed class DetailedMapTests
{
    [Test]
    public void TheMiddlesOfTilesKeepTheirTypesAndConnections() =>
        Gen.Select(Gen.Char["..##Br"].Array[20], Gen.Int[DetailedMap.SmallestScale, 8], Gen.Int).Sample(
            (tiles, scale, seed) =>
            {
                string cells = DetailedMap
                    .Of(Strategy.Request.TileTypes, string.Join(';', tiles.Chunk(5).Select(row => new string(row))), scale, seed)
                    .Replace(";", "");
                int[] middles =
                [
                    .. Enumerable.Range(0, 20)
                        .Select(tile => (((tile / 5 * scale) + (scale / 2)) * 5 * scale) + (tile % 5 * scale) + (scale / 2)),
                ];
                TileGraph coarse = Grid(5, tiles);
                TileGraph fine = Grid(5 * scale, cells);

                Assert.That(middles.Select(cell => cells[cell]), Is.EqualTo(tiles));
                Assert.That(cells.Count(char.IsLetter), Is.EqualTo(tiles.Count(char.IsLetter)));
                for (int tile = 0; tile < 20; tile++)
                {
                    int[] distances = fine.DistancesFrom(middles[tile]);
                    Assert.That(
                        middles.Select(cell => distances[cell] >= 0),
                        Is.EqualTo(coarse.DistancesFrom(tile).Select(distance => distance >= 0)));
                }
            },
            seed: "0000000000a1",
            threads: 1);

    [Test]
    public void TheSeedDecidesTheShapes()
    {
        Assert.That(Detail(1), Is.EqualTo(Detail(1)).And.Not.EqualTo(Detail(2)));

        static string Detail(int seed) => DetailedMap.Of(Strategy.Request.TileTypes, "B.#;#.#;#.B", 7, seed);
    }

    private static TileGraph Grid(int width, IEnumerable<char> tiles) =>
        TileGraph.Grid(width, tiles.Select(letter => letter != '#').ToArray());
}
