namespace SpringCad;

/// <summary>The kind of spring.</summary>
public enum SpringType
{
    /// <summary>It is pressed shorter.</summary>
    Compression,

    /// <summary>It is pulled longer.</summary>
    Extension,

    /// <summary>It is wound up by its legs, so its loads are torques and its travels are angles.</summary>
    Torsion,
}
