namespace VgdlEngine.Simulation;

/// <summary>What a state needs only within one tick. It is not copied, and its buffers are made on first use.</summary>
internal struct Scratch
{
    /// <summary>The rank of the type being updated: above all ranks while the avatar acts, and -1 once the rules run.</summary>
    public int Rank;

    /// <summary>How often a sprite was killed in this tick, second kills included.</summary>
    public int Kills;

    /// <summary>The slots that the last look-up found, and a second buffer for ordering them.</summary>
    public int[]? Found, Ordered;

    /// <summary>The ids of the rules that a shield has switched off.</summary>
    public HashSet<int>? Shielded;

    /// <summary>Which line's <c>pullWithIt</c> has already moved which slot.</summary>
    public HashSet<long>? Pulled;

    /// <summary>Whether <see cref="Shielded"/> or <see cref="Pulled"/> has entries.</summary>
    public bool HasSets;

    /// <summary>A rough count of the sprites looked at and the effects run, so that no tick goes on without end.</summary>
    public int Work;

    /// <summary>Hears of births and of the rules that run.</summary>
    public IPlayObserver? Observer;

    public List<Interaction>? Log;

    /// <summary>Where this tick's entries begin in <see cref="Log"/>.</summary>
    public int LogStart;
}
