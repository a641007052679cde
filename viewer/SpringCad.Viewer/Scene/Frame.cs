using SpringCad.Core.Maths;
using SpringCad.Core.Units;

namespace SpringCad.Viewer.Scene;

/// <summary>What the user has switched on.</summary>
internal sealed record Look(
    bool IsWireframe = false,
    bool HasDimensions = true,
    bool HasStress = false,
    bool HasContacts = true
);

/// <summary>All that one picture shows.</summary>
internal sealed record Frame(SpringModel Model, Extent Extent, Camera Camera, Look Look)
{
    /// <summary>The stress scale as 0xRRGGBB, evenly from nothing to the allowable.</summary>
    public static readonly int[] StressColours = [0x3457D5, 0x1FB5E0, 0x35C95F, 0xF5DC30, 0xF0402A];

    public const int OverstressColour = 0xFF3DF0;

    public bool ShowsStress => Look.HasStress && !Model.IsMode && Model.Lineup is null;

    public Display Show => new(Model.Lineup?.Units ?? Model.Analysis.Show.System);

    /// <summary>This is in mm. It is a round figure in the user's units, at least 28 pixels long.</summary>
    public double GridStep
    {
        get
        {
            var unit = Quantity.Length.In(Show.System).Size;
            return unit * Numerics.RoundStep(Math.Max(28, Camera.Size.Y / 22) * Camera.Scale / unit);
        }
    }

    /// <summary>Where the grid has faded out.</summary>
    public double GridRadius =>
        Math.Max(1.5 * Extent.Reach, 0.62 * Camera.Scale * Math.Max(Camera.Size.X, Camera.Size.Y));

    /// <summary>The height of the grid: the spring stands on it.</summary>
    public double Floor => Model.Analysis.Spring.StandsOnSeat ? 0 : Extent.Bottom;
}
