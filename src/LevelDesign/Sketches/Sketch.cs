namespace LevelDesign.Sketches;

/// <summary>A map as the position of each tile's type in the request's list, row by row.</summary>
internal readonly record struct Sketch(int Width, byte[] Tiles)
{
    public const int LongestSide = 256;

    public int Height => Tiles.Length / Width;
}
