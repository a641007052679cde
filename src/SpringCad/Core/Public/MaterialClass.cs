namespace SpringCad;

/// <summary>The families of material that share static allowables in the US method.</summary>
public enum MaterialClass
{
    /// <summary>Music wire and hard-drawn carbon steel.</summary>
    ColdDrawn,

    /// <summary>Hardened and tempered carbon or low-alloy steel.</summary>
    Tempered,

    /// <summary>Austenitic stainless steel.</summary>
    Austenitic,

    /// <summary>Copper, nickel and other alloys.</summary>
    NonFerrous,

    /// <summary>A printed plastic, which has no fatigue verdict.</summary>
    Plastic,
}
