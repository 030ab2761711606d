using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Dialects;

/// <summary>Tells a game's dialect from the words that only one has.</summary>
internal static class DialectDetector
{
    private static readonly string[] EmpaWords = ["nothing", "changeScore", "turn", "bonus", "spawnCooldown", "NoveltyTermination"];

    /// <summary>Words of py-vgdl that GVGAI's own early games kept, where they had no effect.</summary>
    private static readonly string[] Leftovers = ["GridPhysics", "frame_rate", "InertialAvatar"];

    /// <summary>The classes and effects that GVGAI shares with py-vgdl.</summary>
    private static readonly string[] Shared = """
        Immovable Passive Resource ResourcePack Flicker OrientedFlicker Spreader SpriteProducer Portal SpawnPoint RandomNPC Conveyor Missile Walker
        RandomInertial RandomMissile ErraticMissile Bomber Chaser Fleeing MovingAvatar HorizontalAvatar VerticalAvatar FlakAvatar OrientedAvatar
        ShootAvatar AimedAvatar killSprite killBoth cloneSprite transformTo stepBack undoAll bounceForward attractGaze turnAround reverseDirection
        flipDirection bounceDirection wallBounce wallStop killIfSlow killIfFromAbove killIfAlive collectResource changeResource spawnIfHasMore
        killIfHasMore killIfOtherHasMore killIfHasLess wrapAround pullWithIt teleportToExit
        """.Split();

    /// <summary>
    /// A game that has words of both GVGAI and py-vgdl ran in neither. It is taken for GVGAI's, whose defaults then stay.
    /// </summary>
    public static Dialect Of(GameSource source, bool isPython)
    {
        string[] keywords =
            [.. source.Sprites.Concat(source.Rules).Concat(source.Terminations).Select(line => line.Keyword).OfType<string>()];
        string[] parameters =
            [.. source.Statements.SelectMany(line => line.Words).Where(word => word.Contains('=')).Select(word => word.Split('=')[0])];
        HashSet<string> words =
        [
            .. keywords,
            .. source.Sprites.Select(sprite => sprite["physicstype"]).OfType<string>(),
            .. parameters.Where(ForeignWords.IsParameter),
        ];
        if (keywords.Except(Shared).Any(word => SpriteClasses.Names.Contains(word) || EffectTable.Rows.ContainsKey(word)))
            return Dialect.Gvgai;
        if (words.Overlaps(EmpaWords))
            return parameters.Contains("img") ? Dialect.Gvgai : Dialect.Empa;

        return isPython || words.Except(Leftovers).Any(word => ForeignWords.Find(word)?.Origin == Origin.PyVgdl)
            ? Dialect.PyVgdl
            : Dialect.Gvgai;
    }
}
