using VgdlEngine.Rules;
using VgdlEngine.Rules.Analysis;

namespace MetaGenerator.Generators.Design;

/// <summary>How an avatar gets about, which decides the terrain that suits it.</summary>
internal enum Locomotion
{
    /// <summary>In steps to all four sides.</summary>
    Walks,

    /// <summary>To all sides, but with momentum or without stopping, so that it needs room.</summary>
    Steers,

    /// <summary>Left and right, or not at all.</summary>
    KeepsToRow,

    KeepsToColumn,

    /// <summary>Runs and jumps under gravity.</summary>
    Jumps,

    /// <summary>Stays up against gravity by thrust.</summary>
    Flies,
}

/// <summary>The avatar that levels start with, and what it can do.</summary>
internal sealed class AvatarProfile
{
    private readonly GameAnalysis _analysis;

    public AvatarProfile(Palette palette)
    {
        Game game = palette.Game;
        _analysis = game.Analysis;

        // The built-in A has no floor, so a character that the game declares goes first.
        Symbol = palette.Avatars.OrderByDescending(palette.IsDeclared).ThenByDescending(symbol => symbol == 'A').First();
        Type = game.Mapping[Symbol].Last(type => type.IsAvatar);
        Forms = Closure.Of([Type], form =>
            _analysis.Transitions.Where(h => h.Removes.Contains(form)).SelectMany(h => h.Makes).Where(type => type.IsAvatar));
        Locomotion = LocomotionOf(Type);
        StaysOnScreen = game.Rules.Any(rule => rule is { Trigger: RuleTrigger.Edge, Subject: { } subject } && Type.IsA(subject));
    }

    public char Symbol { get; }

    public SpriteType Type { get; }

    /// <summary>Its type, and all that it can turn into.</summary>
    public IReadOnlyList<SpriteType> Forms { get; }

    public Locomotion Locomotion { get; }

    /// <summary>Whether a rule deals with it at the edge of the screen, so that a level needs no frame.</summary>
    public bool StaysOnScreen { get; }

    /// <summary>What a type does to it at the start.</summary>
    public Reaction Meets(SpriteType type) => _analysis.Between(Type, type);

    public bool CanBeHurtBy(SpriteType type) => Forms.Any(form => (_analysis.Between(form, type) & Reaction.Harms) != 0);

    /// <summary>Whether it can take a form, and steer in it, that a type neither stops nor kills.</summary>
    public bool CanPass(SpriteType type) =>
        Forms.Any(form => form.Behaviour != Behaviour.MissileAvatar && (_analysis.Between(form, type) & Reaction.Bars) == 0);

    private static Locomotion LocomotionOf(SpriteType type) => type.Behaviour switch
    {
        Behaviour.PlatformerAvatar or Behaviour.WizardAvatar => Locomotion.Jumps,
        Behaviour.BirdAvatar => Locomotion.Flies,
        Behaviour.AimedAvatar => Locomotion.KeepsToRow,
        _ when !type.Actions.Contains(GameAction.Up) => Locomotion.KeepsToRow,
        _ when !type.Actions.Contains(GameAction.Left) => Locomotion.KeepsToColumn,
        _ when type is { IsContinuous: true, Gravity: > 0 } => Locomotion.Flies,
        _ when type.IsContinuous || type.Behaviour.IsSteeredAvatar() => Locomotion.Steers,
        _ => Locomotion.Walks,
    };
}
