namespace MetaGenerator;

/// <summary>
/// Turns a measure into a term of a score: <paramref name="Floor"/> at <paramref name="Worst"/> and beyond, 1 at <paramref name="Best"/>
/// and beyond, and a line between.
/// </summary>
internal readonly record struct Ramp(double Worst, double Best, double Floor)
{
    public double At(double value) => double.Lerp(Floor, 1, Math.Clamp((value - Worst) / (Best - Worst), 0, 1));

    /// <summary>Whether a value costs anything.</summary>
    public bool Lowers(double value) => (value - Best) * (Worst - Best) > 0;
}
