namespace MetaGenerator.Generators.Design;

/// <summary>All structured generators of a game.</summary>
/// <param name="brief">The game.</param>
/// <param name="size">The one size allowed, if there is one.</param>
internal sealed class BlueprintFamily(Brief brief, (int Width, int Height)? size) : IGeneratorFamily<Blueprint>
{
    private const int SmallestSide = 7;
    private const int LargestSide = 49;
    private const int StructureGenes = 7;

    private readonly Priors priors = new(brief);

    public ILevelGenerator Create(Blueprint parameters) => new Builder(brief, parameters);

    public Blueprint Draw(Random random) => Draw(random, random.NextDouble());

    /// <summary>Draws a blueprint whose ambition is from 0, for a small level with no more than the game needs, to 1. Below 0 it only gets smaller.</summary>
    public Blueprint Draw(Random random, double ambition)
    {
        double scale = 0.72 + (0.45 * ambition);
        ambition = Math.Max(0, ambition);
        int Side(int usual) => Fit((int)(usual * scale * Math.Exp(0.15 * random.Normal())));
        Style style = priors.Style(random);
        var plan = new Blueprint
        {
            Width = size?.Width ?? Side(brief.UsualWidth),
            Height = size?.Height ?? Side(brief.UsualHeight),
            Framed = priors.Framed(random),
            Style = style,
            Symmetry = Priors.Symmetry(style, random),
            Density = random.NextDouble(),
            Start = priors.Start(style, random),
            Material = priors.Material(random),
            Carpeted = random.Chance(0.9),
            Allotments = [],
        };
        Allotment Allot(Part part) => priors.Allot(part, plan, ambition, random) is var lot && random.Chance(priors.Presence(part, ambition)) ? lot : lot with { Count = 0 };
        Allotment[] lots = [.. brief.Parts.Select(Allot)];
        MatchSockets(lots, random);
        return Completed(plan with { Allotments = lots }, random);
    }

    /// <summary>The structure comes whole from one parent, and each part from either.</summary>
    public Blueprint Cross(Blueprint first, Blueprint second, Random random) =>
        (random.Chance(0.5) ? first : second) with { Allotments = [.. first.Allotments.Zip(second.Allotments, (one, other) => random.Chance(0.5) ? one : other)] };

    public Blueprint Mutate(Blueprint parameters, double rate, Random random)
    {
        // The rate is for a group of parameters. Halving it keeps a child about as near to its parent as a percentage-wise one.
        foreach (int gene in Enumerable.Range(0, brief.Parts.Count + StructureGenes).Where(_ => random.Chance(rate / 2)).ToList())
        {
            parameters = Changed(parameters, gene, random);
        }

        return Completed(parameters, random);
    }

    /// <summary>Changes one thing, or a few. With the same seed, the rest of the level stays much as it is.</summary>
    public Blueprint Nudge(Blueprint plan, Random random)
    {
        do
        {
            plan = Changed(plan, brief.Parts.Count > 0 && random.Chance(0.6) ? random.Next(brief.Parts.Count) : brief.Parts.Count + random.Next(StructureGenes), random);
        }
        while (random.Chance(0.35));
        return Completed(plan, random);
    }

    /// <summary>Odd sides give symmetry a middle line, and a maze its outer walls.</summary>
    private static int Fit(int side) => Math.Clamp(side | 1, SmallestSide, LargestSide);

    private Blueprint Changed(Blueprint plan, int gene, Random random)
    {
        int Step() => random.Pick([-4, -2, -2, 2, 2, 4]);
        Style style = priors.Style(random);
        return (gene - brief.Parts.Count) switch
        {
            < 0 => plan with { Allotments = [.. plan.Allotments.Select((lot, i) => i == gene ? Changed(lot, brief.Parts[i], plan, random) : lot)] },
            0 => plan with { Width = size?.Width ?? Fit(plan.Width + Step()) },
            1 => plan with { Height = size?.Height ?? Fit(plan.Height + Step()) },
            2 => plan with { Style = style, Symmetry = Priors.Symmetry(style, random) },
            3 => plan with { Density = Math.Clamp(plan.Density + (0.3 * random.Normal()), 0, 1) },
            4 => plan with { Start = priors.Start(plan.Style, random) },
            5 => plan with { Symmetry = Priors.Symmetry(plan.Style, random) },
            _ => plan with { Framed = priors.Framed(random), Material = priors.Material(random), Carpeted = random.Chance(0.9) },
        };
    }

    private Allotment Changed(Allotment lot, Part part, Blueprint plan, Random random) => random.NextDouble() switch
    {
        var roll when roll < 0.25 || lot.Count == 0 => priors.Allot(part, plan, random.NextDouble(), random),
        < 0.33 => lot with { Count = 0 },
        < 0.55 => lot with { Salt = random.Next() },
        < 0.8 => lot with { Count = Math.Min(brief.Most(part), lot.Count + 1 + random.Next(1 + lot.Count)) },
        _ => lot with { Count = Math.Max(1, lot.Count - 1 - random.Next(1 + (lot.Count / 3))) },
    };

    /// <summary>Things to push mostly number as many as the places to push them to.</summary>
    private void MatchSockets(Allotment[] lots, Random random)
    {
        foreach ((int index, Part socket) in brief.Parts.Index().Where(entry => entry.Item.Role is Role.Goal or Role.Fixture or Role.Item && random.Chance(0.8)))
        {
            int pushed = brief.Parts.Index().Where(entry => brief.Needs.IsBroughtTo(entry.Item, socket)).Sum(entry => lots[entry.Index].Count);
            if (pushed > 0 && lots[index].Count > 0 && !socket.IsSingleton)
            {
                lots[index] = lots[index] with { Count = socket.IsTarget ? Math.Min(pushed, lots[index].Count) : pushed };
            }
        }
    }

    /// <summary>Adds what the game's quotas ask for, and a key for every lock.</summary>
    private Blueprint Completed(Blueprint plan, Random random)
    {
        Dictionary<char, Allotment> lots = brief.Parts.Zip(plan.Allotments).ToDictionary(pair => pair.First.Symbol, pair => pair.Second);
        void Meet(IReadOnlyList<Part> parts, int least)
        {
            int missing = least - parts.Sum(part => lots[part.Symbol].Count);
            if (missing > 0 && parts.Count > 0)
            {
                char symbol = random.Roulette(parts, part => (lots[part.Symbol].Count + 0.2) * (part.IsSpawned ? 0.3 : 1)).Symbol;
                Pattern pattern = least > 1 && lots[symbol].Pattern is Pattern.Far or Pattern.Gate ? Pattern.Spread : lots[symbol].Pattern;
                lots[symbol] = lots[symbol] with { Count = lots[symbol].Count + missing, Pattern = pattern };
            }
        }

        foreach (Quota quota in brief.Needs.Quotas)
        {
            Meet(quota.Parts, quota.Least);
        }

        foreach (Part part in brief.Parts.Where(part => lots[part.Symbol].Count > 0))
        {
            Meet(brief.Needs.Wanted(part), 1);
        }

        return plan with { Allotments = [.. brief.Parts.Select(part => lots[part.Symbol])] };
    }
}
