using VgdlEngine.Language;
using VgdlEngine.Rules;
using VgdlEngine.Simulation;

namespace VgdlEngine.Tests.Agents;

/// <summary>Small games whose right answers can be seen at a glance.</summary>
internal static class Toys
{
    /// <summary>A key opens a gate, behind which is the exit. Lava kills, and so does a ghost that moves at random.</summary>
    public static readonly Game Vault = Game.Parse("""
        BasicGame square_size=10
            SpriteSet
                exit > Door
                gate > Immovable
                lava > Immovable
                key > Resource limit=1
                coin > Immovable
                ghost > RandomNPC
                avatar > MovingAvatar
            LevelMapping
                e > exit
                g > gate
                ~ > lava
                k > key
                c > coin
                ? > ghost
            InteractionSet
                key avatar > collectResource
                coin avatar > killSprite scoreChange=3
                gate avatar > killIfOtherHasMore resource=key limit=1
                avatar wall gate > stepBack
                ghost wall > stepBack
                avatar lava ghost > killSprite
                exit avatar > killSprite
            TerminationSet
                SpriteCounter stype=avatar win=False
                SpriteCounter stype=exit win=True
        """, "vault.txt");

    /// <summary>Every crate must be pushed into a pit.</summary>
    public static readonly Game Crates = Game.Parse("""
        BasicGame square_size=10
            SpriteSet
                pit > Immovable
                crate > Passive
                avatar > MovingAvatar
            LevelMapping
                o > pit
                c > crate
            InteractionSet
                avatar wall > stepBack
                crate avatar > bounceForward
                crate wall crate > undoAll
                crate pit > killSprite scoreChange=1
            TerminationSet
                SpriteCounter stype=crate win=True
        """, "crates.txt");

    /// <summary>Staying clear of a ghost for 200 ticks wins.</summary>
    public static readonly Game Haunt = Game.Parse("""
        BasicGame square_size=10
            SpriteSet
                ghost > RandomNPC
                avatar > MovingAvatar
            LevelMapping
                ? > ghost
            InteractionSet
                avatar wall > stepBack
                ghost wall > stepBack
                avatar ghost > killSprite
            TerminationSet
                SpriteCounter stype=avatar win=False
                Timeout limit=200 win=True
        """, "haunt.txt");

    public static Board With(this Game game, params string[] rows) => new(game, new Level(rows));

    public static SpriteType Type(this Game game, string name) => game.Types.Single(type => type.Name == name);
}
