namespace VgdlEngine.Language;

/// <summary>Where a word that today's GVGAI lacks comes from.</summary>
internal enum Origin
{
    /// <summary>Another version of GVGAI: its own history, or the engine of GVGAI Gym.</summary>
    Gvgai,

    /// <summary>Tom Schaul's py-vgdl, or one of its descendants.</summary>
    PyVgdl,

    /// <summary>No engine. People and language models expect it to exist.</summary>
    Invented,
}

/// <summary>A class, effect, termination, parameter or value that today's GVGAI lacks.</summary>
/// <param name="Origin">Where it comes from.</param>
/// <param name="Form">What GVGAI has for it, which <c>convert</c> writes; null if there is no equivalent.</param>
/// <param name="Advice">If there is none, what comes nearest.</param>
internal sealed record ForeignWord(Origin Origin, string? Form, string? Advice = null)
{
    /// <summary>Whether no file is to blame for it: its author wrote it for a GVGAI that has it, and nothing here can replace it.</summary>
    public bool IsOfAnotherVersion => this is { Origin: Origin.Gvgai, Form: null };

    /// <summary>The end of a message about it.</summary>
    public string Remark => (Origin, Form) switch
    {
        (Origin.Invented, _) => $"; {Advice}",
        (_, null) => $"; it is from {Source}, and today's GVGAI has no equivalent{(Advice is null ? "" : $" ({Advice})")}",
        _ => $"; it is from {Source}, and 'metagen convert' writes GVGAI's form: {Form}",
    };

    private string Source => Origin == Origin.Gvgai ? "another version of GVGAI" : "py-vgdl or a descendant";
}

/// <summary>The words of other dialects of VGDL, as their own sources define them.</summary>
internal static class ForeignWords
{
    private static readonly Dictionary<string, ForeignWord> Table = new()
    {
        ["TimeoutScoreCount"] = new(Origin.Gvgai, "Timeout count_score=True"),
        ["strength"] = new(Origin.Gvgai, "jump_strength"),
        ["killIfScoreNegative"] = new(Origin.Gvgai, null),

        ["VGDLSprite"] = Python("Passive"),
        ["OrientedSprite"] = Python("Missile"),
        ["AStarChaser"] = Python("PathChaser"),
        ["WalkJumper"] = Lacking("WalkerJumper is nearest"),
        ["InertialAvatar"] = Lacking("MovingAvatar with physicstype=CONT is nearest"),
        ["MarioAvatar"] = Lacking("PlatformerAvatar is nearest"),
        ["ClimbingAvatar"] = Lacking(),
        ["FrostBiteAvatar"] = Lacking(),
        ["RotatingAvatar"] = Lacking("OrientedAvatar is nearest"),
        ["RotatingFlippingAvatar"] = Lacking("OrientedAvatar is nearest"),
        ["NoisyRotatingFlippingAvatar"] = Lacking("OrientedAvatar is nearest"),
        ["AimedFlakAvatar"] = Lacking("FlakAvatar moves and AimedAvatar aims"),
        ["ShootEverywhereAvatar"] = Lacking("ShootAvatar is nearest"),

        ["nothing"] = Python("no rule at all"),
        ["NullEffect"] = Python("no rule at all"),
        ["changeScore"] = Python("scoreChange= on another effect"),
        ["turn"] = Python("stepBack and reverseDirection"),
        ["KillOthers"] = Python("killAll"),
        ["TransformOthersTo"] = Python("transformToAll"),
        ["SpendResource"] = Python("changeResource"),
        ["conveySprite"] = Lacking("pullWithIt needs a partner that moves"),
        ["windGust"] = Lacking(),
        ["slipForward"] = Lacking(),
        ["killIfOtherHasLess"] = Lacking(),
        ["SpendAvatarResource"] = Lacking(),
        ["AvatarCollectResource"] = Lacking(),
        ["KillIfAvatarWithoutResource"] = Lacking(),
        ["ResourceCounter"] = Lacking("a door that killIfOtherHasMore opens is nearest"),
        ["NoveltyTermination"] = Lacking(),

        ["GridPhysics"] = Python("GRID"),
        ["ContinuousPhysics"] = Python("CONT friction=0.02"),
        ["NoFrictionPhysics"] = Python("CONT"),
        ["GravityPhysics"] = Python("CONT friction=0.02 gravity=0.5"),
        ["res_type"] = Python("resource_name"),
        ["limitspeed"] = Python("limspeed"),
        ["spawnCooldown"] = Python("cooldown, where the spawner does not move"),
        ["block_size"] = Python("nothing, as it only sized the window"),
        ["frame_rate"] = Python("nothing, as it only paced the window"),
        ["bonus"] = Lacking("a termination cannot score"),

        ["Floor"] = Invented("what stays in its place is Immovable"),
        ["Wall"] = Invented("what stays in its place is Immovable"),
        ["Static"] = Invented("what stays in its place is Immovable"),
        ["Movable"] = Invented("what can be pushed is Passive"),
        ["Pushable"] = Invented("what can be pushed is Passive"),
        ["Avatar"] = Invented("the plain avatar is MovingAvatar"),
        ["Player"] = Invented("the plain avatar is MovingAvatar"),
        ["PlayerAvatar"] = Invented("the plain avatar is MovingAvatar"),
    };

    public static ForeignWord? Find(string word) => Table.GetValueOrDefault(word);

    /// <summary>Any other word of the table is just a mistake where a parameter stands.</summary>
    public static bool IsParameter(string word) =>
        word is "strength" or "res_type" or "limitspeed" or "spawnCooldown" or "block_size" or "frame_rate" or "bonus";

    private static ForeignWord Python(string form) => new(Origin.PyVgdl, form);

    private static ForeignWord Lacking(string? advice = null) => new(Origin.PyVgdl, null, advice);

    private static ForeignWord Invented(string advice) => new(Origin.Invented, null, advice);
}
