using System.Globalization;
using VgdlEngine.Language;

namespace VgdlEngine.Dialects;

/// <summary>
/// Rewrites the <c>SpriteSet</c> of py-vgdl (Schaul 2013) and its descendants: their words in any game, and their meanings in their own.
/// </summary>
internal static class PythonSprites
{
    private const string ChildWins = "in py-vgdl a child's class wins, and in GVGAI its parent's";

    public static void Apply(GameSource source, Dialect dialect)
    {
        source.Header?.Replace("block_size", "", "block_size only sized the window");
        SourceLine[] sprites = source.Sprites;
        Array.ForEach(sprites, sprite => ReplaceWords(sprite, source));
        if (dialect == Dialect.Gvgai)
            return;

        Array.ForEach(sprites, sprite => KeepMeaning(sprite, source));
        MergeGroupsOfOneName(sprites);

        // From the top down, so that a class that is handed down can be handed on.
        foreach (SourceLine group in sprites.Where(group =>
            group.Keyword is { } own && Leaves(group).Any(leaf => (leaf.Keyword ?? own) != own)))
        {
            HandClassDown(group, ChildWins);
        }
    }

    private static void KeepMeaning(SourceLine sprite, GameSource source)
    {
        if (sprite.Keyword == "ResourcePack" && sprite["resource_name"] is null)
            sprite.SetKeyword("Resource", "GVGAI's ResourcePack must name another resource");
        if (sprite.Keyword is "OrientedAvatar" or "ShootAvatar")
            sprite.Supply("rotateInPlace", "False", "in py-vgdl the avatar moves at once, without turning first");
        if (sprite.Keyword == "ErraticMissile")
            source.Caveats.Add((sprite.Number, "py-vgdl's ErraticMissile turns at random, and GVGAI's flies straight"));
        if (sprite.Keyword == "RandomMissile")
        {
            source.Caveats.Add(
                (sprite.Number, "py-vgdl's RandomMissile draws a speed of 0.1, 0.2 or 0.4, and GVGAI's has the one given, or 1"));
        }

        if (sprite.NumberOf("shrinkfactor") is > 0 and < 1 and var cut)
        {
            string left = string.Create(CultureInfo.InvariantCulture, $"shrinkfactor={1 - cut:0.###}");
            sprite.Replace("shrinkfactor", left, "py-vgdl gives the share that is cut off, and GVGAI what is left");
        }
    }

    private static void ReplaceWords(SourceLine sprite, GameSource source)
    {
        if (sprite.Keyword == "AStarChaser")
            source.Header!.Supply("obs", "wall", "a PathChaser must be told what is in its way");
        if (sprite.Keyword is "VGDLSprite" or "OrientedSprite" or "AStarChaser")
            sprite.SetKeyword(ForeignWords.Find(sprite.Keyword)!.Form!, "GVGAI's name for that class");
        if (sprite["physicstype"] is { } physics
            && physics.EndsWith("Physics", StringComparison.Ordinal)
            && ForeignWords.Find(physics)?.Form is { } form)
        {
            IEnumerable<string> unset = form.Split(' ').Where(word => sprite[word.Split('=')[0]] is null);
            sprite.Replace("physicstype", $"physicstype={string.Join(' ', unset)}", "GVGAI's form of that physics");
        }

        sprite.Rename("res_type", "resource_name", "GVGAI's name for that parameter");
        if (sprite["spawnCooldown"] is null)
            return;

        if (ClassOf(sprite) == "SpawnPoint")
        {
            const string Reason = "GVGAI's name for the time between spawns";
            sprite.Replace("cooldown", "", Reason);
            sprite.Rename("spawnCooldown", "cooldown", Reason);
        }
        else
        {
            source.Caveats.Add(
                (sprite.Number, "GVGAI has one cooldown for moving and for spawning, so spawnCooldown has no equivalent here"));
        }
    }

    /// <summary>py-vgdl lets two groups have one name, and GVGAI forgets the first. Two that follow each other can become one.</summary>
    private static void MergeGroupsOfOneName(SourceLine[] sprites)
    {
        foreach (SourceLine[] siblings in sprites.GroupBy(sprite => sprite.Parent).Select(group => group.ToArray()))
        {
            foreach ((SourceLine first, SourceLine second) in siblings.Zip(siblings.Skip(1)))
            {
                if (first.Children.Count == 0 || second.Children.Count == 0 || !first.Names.SequenceEqual(second.Names))
                    continue;

                const string Reason = "two groups of one name become one, as GVGAI would forget the first";
                foreach (SourceLine group in new[] { first, second })
                {
                    HandClassDown(group, Reason);
                    HandParametersDown(group, Reason);
                }

                second.CommentOut(Reason);
            }
        }
    }

    private static void HandClassDown(SourceLine group, string reason)
    {
        if (group.Keyword is not { } name)
            return;

        foreach (SourceLine child in group.Children.Where(child => child.Keyword is null))
            child.SetKeyword(name, reason);

        group.SetKeyword("", reason);
    }

    private static void HandParametersDown(SourceLine group, string reason)
    {
        foreach (string[] parameter in group.Words.Select(word => word.Split('=', 2)).Where(parts => parts.Length == 2))
            group.Children.ForEach(child => child.Supply(parameter[0], parameter[1], reason));

        group.Rewrite($"{string.Join(' ', group.Names)} >", reason);
    }

    private static string? ClassOf(SourceLine sprite) => sprite.Keyword ?? (sprite.Parent is { } parent ? ClassOf(parent) : null);

    private static IEnumerable<SourceLine> Leaves(SourceLine group) =>
        group.Children.SelectMany(child => child.Children.Count == 0 ? [child] : Leaves(child));
}
