namespace LevelLab.Pictures;

internal enum Shape
{
    // Squares that fill the tile, told apart by their pattern.
    Plain,
    Bricks,
    Speckles,
    Crosses,
    Zigzags,
    Stripes,

    // Figures that stand on it.
    Face,
    Star,
    Flag,
    Heart,
    Diamond,
    Coin,
    Drop,
    Crate,
    Barrel,
    Burst,
    Ghost,
    Dart,
    Chevron,
    Pentagon,
    Triangle,
    Spark,
    Ring,
    Hexagon,
    Plus,
    Dot,
    Block,
}
