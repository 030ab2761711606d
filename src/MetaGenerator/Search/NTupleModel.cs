using MetaGenerator.Fitness;

namespace MetaGenerator.Search;

/// <summary>
/// The model of the N-Tuple Bandit Evolutionary Algorithm (Lucas, Liu and Perez-Liebana 2018). Each tuple of dimensions is a bandit
/// with an arm for every combination of their values, so one evaluation teaches something about all the points that resemble it.
/// </summary>
internal sealed class NTupleModel
{
    /// <summary>Stands in for the pulls of an arm that has none, so that its bound is high but finite.</summary>
    private const double Epsilon = 0.5;

    private readonly int[] _sizes;
    private readonly FitnessScale _scale;
    private readonly (int First, int Second, TupleArm[] Arms)[] _tuples;
    private long _pulls;

    /// <summary>Makes a model with a tuple for every dimension, and one for every pair of the first <paramref name="paired"/>.</summary>
    public NTupleModel(int[] sizes, int paired, FitnessScale scale)
    {
        _sizes = sizes;
        _scale = scale;
        _tuples =
        [
            .. from first in Enumerable.Range(0, sizes.Length)
               from second in Enumerable.Range(first, first < paired ? paired - first : 1)
               select (first, second, Enumerable.Range(0, sizes[first] * sizes[second]).Select(_ => new TupleArm()).ToArray()),
        ];
    }

    /// <summary>Notes that a point is being evaluated. Its arms count as pulled at once, so that open proposals differ.</summary>
    public void Pull(int[] point)
    {
        _pulls++;
        for (int tuple = 0; tuple < _tuples.Length; tuple++)
        {
            ArmOf(tuple, point).Pulls++;
        }
    }

    public void Record(int[] point, Factors factors)
    {
        for (int tuple = 0; tuple < _tuples.Length; tuple++)
        {
            ArmOf(tuple, point).Results.Add(factors);
        }
    }

    /// <summary>The mean fitness of the point's arms that have results, plus the mean exploration term of all its arms.</summary>
    public double UpperBound(int[] point, double exploration)
    {
        double fitness = 0;
        int known = 0;
        double doubt = 0;
        for (int tuple = 0; tuple < _tuples.Length; tuple++)
        {
            TupleArm arm = ArmOf(tuple, point);
            if (arm.RatedAt != _pulls)
            {
                // Neighbours share most of their arms, so each is rated once for a proposal.
                arm.RatedAt = _pulls;
                arm.Doubt = Math.Sqrt(Math.Log(_pulls + 1) / (arm.Pulls + Epsilon));
                arm.Fitness = arm.Results.Count == 0 ? 0 : _scale.MeanFitness(arm.Results);
            }

            fitness = fitness + arm.Fitness;
            known = known + (arm.Results.Count == 0 ? 0 : 1);
            doubt = doubt + arm.Doubt;
        }

        return (fitness / Math.Max(1, known)) + (exploration * doubt / _tuples.Length);
    }

    private TupleArm ArmOf(int tuple, int[] point)
    {
        (int first, int second, TupleArm[] arms) = _tuples[tuple];
        return arms[(point[first] * _sizes[second]) + point[second]];
    }

    private sealed class TupleArm
    {
        public FactorSums Results { get; } = new();

        public long Pulls { get; set; }

        public long RatedAt { get; set; } = -1;

        public double Fitness { get; set; }

        public double Doubt { get; set; }
    }
}
