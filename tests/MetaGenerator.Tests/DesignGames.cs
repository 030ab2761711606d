using MetaGenerator.Generators;
using MetaGenerator.Generators.Design;
using VgdlEngine.Rules;

namespace MetaGenerator.Tests;

/// <summary>Games with one of each thing that the designer must tell apart.</summary>
internal static class DesignGames
{
    public static Game Castle { get; } = TinyGames.Parse("""
        BasicGame
            SpriteSet
                stone > Immovable
                banner > Immovable
                way > Door
                spikes > Immovable
                pass > Resource limit=1
                portcullis > Immovable
                crate > Passive
                gem > Immovable
                rat > RandomNPC cooldown=4
                bolt > Missile orientation=LEFT speed=0.5
                bow > SpawnPoint stype=bolt cooldown=9
                avatar > MovingAvatar
                wall > Immovable
            LevelMapping
                _ > stone
                + > stone banner
                e > stone way
                x > stone spikes
                k > stone pass
                l > stone portcullis
                c > stone crate
                g > stone gem
                r > stone rat
                b > stone bolt
                s > stone bow
                @ > stone avatar
            InteractionSet
                avatar wall > stepBack
                rat wall portcullis > stepBack
                bolt wall > killSprite
                crate avatar > bounceForward
                crate wall crate portcullis > undoAll
                pass avatar > collectResource
                portcullis avatar > killIfOtherHasMore resource=pass limit=1
                avatar portcullis > stepBack
                gem avatar > killSprite scoreChange=1
                avatar spikes rat bolt > killSprite
                way avatar > killSprite scoreChange=5
            TerminationSet
                SpriteCounter stype=avatar limit=0 win=False
                SpriteCounter stype=way limit=0 win=True
                Timeout limit=300 win=False
        """);

    public static Game Road { get; } = TinyGames.Parse("""
        BasicGame
            SpriteSet
                grass > Immovable
                tar > Immovable
                home > Door
                van > Missile speed=0.25
                    east > orientation=RIGHT
                    west > orientation=LEFT
                avatar > MovingAvatar
                wall > Immovable
            LevelMapping
                . > grass
                - > tar
                e > tar east
                v > tar west
                h > grass home
                A > grass avatar
            InteractionSet
                avatar wall > stepBack
                van EOS > wrapAround
                avatar van > killSprite
                home avatar > killSprite
            TerminationSet
                SpriteCounter stype=avatar limit=0 win=False
                SpriteCounter stype=home limit=0 win=True
        """);

    /// <summary>Won by lasting 40 ticks. A hunter (h) takes a step every tick, and coins (c) give points.</summary>
    public static Game Siege { get; } = TinyGames.Parse("""
        BasicGame
            SpriteSet
                floor > Immovable
                coin > Immovable
                hunter > Chaser stype=avatar
                avatar > MovingAvatar
            LevelMapping
                . > floor
                c > floor coin
                h > floor hunter
                A > floor avatar
            InteractionSet
                avatar wall > stepBack
                coin avatar > killSprite scoreChange=1
                avatar hunter > killSprite
            TerminationSet
                SpriteCounter stype=avatar limit=0 win=False
                Timeout limit=40 win=True
        """);

    /// <summary>Every crate (b) must be pushed onto a mark (o). There it is another sprite (B), until it is pushed off.</summary>
    public static Game Warehouse { get; } = TinyGames.Parse("""
        BasicGame
            SpriteSet
                boards > Immovable
                mark > Immovable
                avatar > MovingAvatar
                crate > Passive
                    astray >
                    stowed >
            LevelMapping
                . > boards
                o > mark
                b > boards astray
                B > mark stowed
                A > boards avatar
            InteractionSet
                avatar wall > stepBack
                crate avatar > bounceForward
                crate wall crate > undoAll
                astray mark > transformTo stype=stowed
                stowed boards > transformTo stype=astray
            TerminationSet
                SpriteCounter stype=astray limit=0 win=True
        """);

    public static GameProfile GameProfile(this Game game) => new(new Palette(game));
}
