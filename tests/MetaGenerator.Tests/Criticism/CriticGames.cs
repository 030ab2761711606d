using VgdlEngine.Rules;

namespace MetaGenerator.Tests.Criticism;

/// <summary>Small games whose levels can be worked through on paper.</summary>
internal static class CriticGames
{
    /// <summary>A key opens the door of its colour. Spikes kill, and so does a bat that flies at random.</summary>
    public static readonly Game Keep = Game.Parse("""
        BasicGame square_size=10
            SpriteSet
                exit > Door
                door > Immovable
                    reddoor >
                    bluedoor >
                key > Resource limit=1
                    redkey >
                    bluekey >
                spikes > Immovable
                bat > RandomNPC cooldown=2
                avatar > MovingAvatar
            LevelMapping
                e > exit
                R > reddoor
                B > bluedoor
                r > redkey
                b > bluekey
                ^ > spikes
                ? > bat
            InteractionSet
                key avatar > collectResource
                reddoor avatar > killIfOtherHasMore resource=redkey limit=1
                bluedoor avatar > killIfOtherHasMore resource=bluekey limit=1
                avatar wall door > stepBack
                bat wall door > stepBack
                avatar spikes bat > killSprite
                exit avatar > killSprite
            TerminationSet
                SpriteCounter stype=avatar win=False
                SpriteCounter stype=exit win=True
        """, "keep.txt");

    /// <summary>A crate fills a pit. Every other way into a pit is fatal.</summary>
    public static readonly Game Pits = Game.Parse("""
        BasicGame square_size=10
            SpriteSet
                exit > Door
                pit > Immovable
                crate > Passive
                avatar > MovingAvatar
            LevelMapping
                e > exit
                o > pit
                c > crate
            InteractionSet
                avatar wall > stepBack
                crate avatar > bounceForward
                crate wall crate > undoAll
                crate pit > killBoth
                avatar pit > killSprite
                exit avatar > killSprite
            TerminationSet
                SpriteCounter stype=avatar win=False
                SpriteCounter stype=exit win=True
        """, "pits.txt");

    /// <summary>A garage sends a car to the right every fourth tick, at a tile a tick. Cars do not heed walls.</summary>
    public static readonly Game Road = Game.Parse("""
        BasicGame square_size=10
            SpriteSet
                exit > Door
                car > Missile orientation=RIGHT
                garage > SpawnPoint stype=car cooldown=4
                avatar > MovingAvatar
            LevelMapping
                e > exit
                g > garage
            InteractionSet
                avatar wall EOS > stepBack
                car EOS > killSprite
                avatar car > killSprite
                exit avatar > killSprite
            TerminationSet
                SpriteCounter stype=avatar win=False
                SpriteCounter stype=exit win=True
        """, "road.txt");

    /// <summary>A lamp shines to the right, a mirror turns the beam the way that it was pushed, and the beam melts ice.</summary>
    public static readonly Game Beams = Game.Parse("""
        BasicGame square_size=10
            SpriteSet
                exit > Door
                ice > Immovable
                beam > Missile orientation=RIGHT
                lamp > SpawnPoint stype=beam cooldown=3
                mirror > Passive orientation=DOWN
                avatar > MovingAvatar
            LevelMapping
                e > exit
                i > ice
                l > lamp
                m > mirror
            InteractionSet
                avatar wall ice lamp > stepBack
                mirror avatar > bounceForward
                mirror wall lamp ice > undoAll
                beam mirror > attractGaze align=True
                ice beam > killBoth
                beam wall EOS > killSprite
                exit avatar > killSprite
            TerminationSet
                SpriteCounter stype=exit win=True
        """, "beams.txt");
}
