using static VgdlEngine.Rules.GameAction;

namespace VgdlEngine.Rules.Analysis;

/// <summary>What some keys do.</summary>
/// <param name="Actions">The keys.</param>
/// <param name="Purpose">What the player presses them to do, such as "move" or "use your sword".</param>
public sealed record Control(IReadOnlyList<GameAction> Actions, string Purpose)
{
    /// <summary>The controls of all the avatar's forms. Keys that do nothing in any form are left out.</summary>
    internal static List<Control> Of(RuleGraph graph)
    {
        string weapons = RuleWording.List(graph.Forms.SelectMany(form => form.Produces).Select(type => type.Name), "or");
        return
        [
            .. from form in graph.Forms
               from action in form.Actions
               let purpose = PurposeOf(action, form, weapons)
               where purpose is not null
               group action by purpose into keys
               orderby keys.Contains(Use)
               select new Control([.. keys.Distinct().Order()], keys.Key),
        ];
    }

    private static string? PurposeOf(GameAction action, SpriteType form, string weapons) => (form.Behaviour, action) switch
    {
        (Behaviour.BirdAvatar, Use) => "flap",
        (Behaviour.PlatformerAvatar or Behaviour.WizardAvatar, Use) => "jump",
        (Behaviour.WizardAvatar, Up) or (_, Use) => form.Produces.Count == 0 ? null : $"use your {weapons}",
        (Behaviour.AimedAvatar or Behaviour.ShootOnlyAvatar, _) => "aim",
        (Behaviour.CarAvatar or Behaviour.LanderAvatar or Behaviour.SpaceshipAvatar, Left or Right) => "turn",
        (Behaviour.CarAvatar, _) => "drive forwards or back",
        (Behaviour.LanderAvatar, Down) or (Behaviour.MissileAvatar, _) => null,
        (Behaviour.LanderAvatar or Behaviour.SpaceshipAvatar, _) => "thrust",
        (Behaviour.OngoingAvatar or Behaviour.OngoingShootAvatar or Behaviour.OngoingTurningAvatar, _) => "steer",
        _ => "move",
    };
}
