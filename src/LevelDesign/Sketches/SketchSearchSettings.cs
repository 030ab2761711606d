using LevelDesign.Evolution;

namespace LevelDesign.Sketches;

/// <summary>The parameters of a search, checked and with their defaults filled in. Chances are from 0 to 1.</summary>
internal sealed class SketchSearchSettings
{
    public SketchSearchSettings(SketchParameters given, Alphabet alphabet, Sketch[] seeds)
    {
        Blank = alphabet.Default ?? throw new SketchException("TileTypes", "a search needs one tile type whose defaultTile is true");
        Runs = Whole(given.Runs, "runs", 1, 1000);
        Width = seeds.Length > 0 ? seeds[0].Width : Whole(given.MapSizeX, "mapSizeX", 1, Sketch.LongestSide);
        Height = seeds.Length > 0 ? seeds[0].Height : Whole(given.MapSizeY, "mapSizeY", 1, Sketch.LongestSide);
        if (Array.FindIndex(seeds, seed => (seed.Width, seed.Height) != (Width, Height)) is >= 0 and int odd)
        {
            throw new SketchException(
                $"ReferenceTileMaps[{odd}]",
                $"is {seeds[odd].Width} by {seeds[odd].Height}, but a search needs all of one size, and the first is {Width} by {Height}");
        }

        int size = Whole(given.Population, "population", 2, 10_000);
        int elites = given.SteadyPercentage is { } steady ? (int)Math.Ceiling(Percentage(steady, "steadyPercentage") * size / 100) : 1;
        Populations = new TwoPopulationSettings { Size = size, Elites = Math.Min(elites, size - 1), SinglePopulation = !given.Fi2Pop };
        Generations = Whole(given.MaxGenerations, "maxGenerations", 0, 1_000_000);

        CrossoverPoints = Math.Min(Whole(given.CrossoverPoints, "crossoverPoints", 0, 1_000_000), Tiles - 1);
        MutateOnly = Percentage(given.MutateOnlyProbability, "mutateOnlyProbability") / 100;
        MutateAny = Percentage(given.MutateAnyProbability, "mutateAnyProbability") / 100;
        int fewest = Whole(
            given.MutateTileMinNumber ?? Math.Clamp(given.MutateTileMaxNumber ?? Tiles, 0, Math.Max(1, Tiles / 20)),
            "mutateTileMinNumber",
            0,
            1_000_000);
        int most = Whole(given.MutateTileMaxNumber ?? Math.Max(Math.Max(1, fewest), Tiles / 5), "mutateTileMaxNumber", fewest, 1_000_000);
        FewestChanges = Math.Min(fewest, Tiles);
        MostChanges = Math.Min(most, Tiles);
        Shift = Percentage(given.MutateShift, "mutateShift");
        Toggles =
        [
            .. given.MutateToggle.Select(toggle => Toggle(toggle.Key, toggle.Value, alphabet))
                .Where(toggle => toggle.Weight > 0)
                .OrderBy(toggle => toggle.Type),
        ];
    }

    public int Runs { get; }

    public int Width { get; }

    public int Height { get; }

    public int Tiles => Width * Height;

    /// <summary>The default tile.</summary>
    public byte Blank { get; }

    public TwoPopulationSettings Populations { get; }

    public int Generations { get; }

    public int CrossoverPoints { get; }

    public double MutateOnly { get; }

    public double MutateAny { get; }

    public int FewestChanges { get; }

    public int MostChanges { get; }

    /// <summary>The weight of a swap, against those of the <see cref="Toggles"/>.</summary>
    public double Shift { get; }

    public (byte Type, double Weight)[] Toggles { get; }

    private static int Whole(int? value, string name, int least, int most) => value >= least && value <= most
        ? value.Value
        : throw new SketchException(
            $"Parameters.{name}", value is null ? "is missing, and a search needs it" : $"must be from {least} to {most}, not {value}");

    private static double Percentage(double value, string name) =>
        value is >= 0 and <= 100 ? value : throw new SketchException($"Parameters.{name}", "must be from 0 to 100");

    private (byte Type, double Weight) Toggle(string name, double weight, Alphabet alphabet)
    {
        string field = $"Parameters.mutateToggle{name}";
        byte type = alphabet.Find(name, field);
        return type != Blank || weight == 0
            ? (type, Percentage(weight, $"mutateToggle{name}"))
            : throw new SketchException(field, $"{name} is the default tile, which is what other types toggle with");
    }
}
