namespace SpringCad;

/// <summary>A point on the centreline of the wire, in mm. The spring's axis is Z.</summary>
/// <param name="X">Its place along X.</param>
/// <param name="Y">Its place along Y.</param>
/// <param name="Z">Its place along the axis.</param>
/// <param name="Distance">The length of wire before it.</param>
/// <param name="Turn">The turns of the coil before it. They do not advance along a hook or a leg.</param>
public readonly record struct WirePoint(double X, double Y, double Z, double Distance, double Turn);
