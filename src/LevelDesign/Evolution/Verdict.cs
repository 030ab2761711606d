namespace LevelDesign.Evolution;

/// <summary>How good an individual is.</summary>
/// <param name="Feasible">Whether it meets every constraint.</param>
/// <param name="Score">
/// Its weight in roulette selection, 0 or more: its fitness if it is feasible, and otherwise how near to feasible it is.
/// </param>
public readonly record struct Verdict(bool Feasible, double Score);
