namespace LevelDesign.Sketches.Criteria;

/// <summary>The whole numbers from <paramref name="Low"/> to <paramref name="High"/>, or all the others from 0 up.</summary>
internal readonly record struct Bounds(int Low, int High, bool Outside = false)
{
    public bool HasCeiling => !Outside && High < int.MaxValue;

    public bool Allow(int number) => (number >= Low && number <= High) != Outside;

    /// <summary>
    /// The allowed number that is nearest. Inside a forbidden range two may be, and <paramref name="preferMore"/> chooses.
    /// </summary>
    public int Nearest(int number, bool preferMore)
    {
        if (Allow(number))
            return number;
        if (!Outside)
            return Math.Clamp(number, Low, High);

        int down = number - Low + 1;
        int up = High + 1 - number;
        return Low == 0 || up < down || (up == down && preferMore) ? High + 1 : Low - 1;
    }
}
