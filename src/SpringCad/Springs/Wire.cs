using SpringCad.Core.Materials;
using SpringCad.Core.Units;
using SpringCad.Geometry.Sections;

namespace SpringCad.Springs;

/// <summary>A material drawn to one section.</summary>
/// <param name="Material">The material, with any moduli and density that the user gave in place of its own.</param>
/// <param name="Section">The shape and size of the wire.</param>
/// <param name="StatedStrength">The user's tensile strength, in place of the material's.</param>
internal sealed record Wire(Material Material, WireSection Section, double? StatedStrength = null)
{
    private const double GramsPerCubicMillimetre = 1e-6;

    /// <summary>Closed coils lean, and so stack higher. Up to this factor the handbooks leave that out.</summary>
    private const double SlightLean = 1.01;

    /// <summary>The material as the catalogue or its file has it, with none of the user's figures.</summary>
    public Material Listed
    {
        get => field ?? Material;
        init;
    }

    /// <summary>Whether it is drawn as a trapezoid, so that coiling leaves it rectangular.</summary>
    public bool IsPreshaped { get; init; }

    /// <summary>Whether coiling thickens its inner edge. A printed spring is not coiled.</summary>
    public bool Keystones => Section.CoreWidth > 0 && !IsPreshaped && !Material.IsPlastic;

    /// <summary>The lesser of its width and its height.</summary>
    public double Thickness => 2 * Section.HalfThickness;

    /// <summary>The size that strength data and tolerances go by. Round wire has its own diameter here.</summary>
    public double Diameter => Section.EquivalentDiameter;

    public double TensileStrength => StatedStrength ?? Material.Strength.At(Diameter);

    /// <summary>
    /// Gives what one closed coil adds to a length. That is the height, unless the wire is very tall.
    /// </summary>
    public double ClosedHeight(double meanDiameter)
    {
        var pitch = Section is RectangularSection rectangle ? rectangle.ClosedPitch(meanDiameter / 2) : 0;
        return pitch > SlightLean * Section.Height ? pitch : Section.Height;
    }

    /// <summary>
    /// Gives what one coil adds to the solid length. Coiling thickens the inner edge by (C + 0.5)/C. With rounded
    /// corners, the coils bear further out, where the flat ends.
    /// </summary>
    public double SolidHeight(double meanDiameter) =>
        ClosedHeight(meanDiameter) * (Keystones ? 1 + Section.CoreWidth / (2 * meanDiameter) : 1);

    /// <summary>Gives its size in words, such as "2 mm" or "4 × 2 mm".</summary>
    public string SizeIn(Display show) =>
        Section.IsRound
            ? show.Length(Diameter)
            : $"{show.WithoutUnit(Section.Width, Quantity.Length)} × {show.Length(Section.Height)}";

    /// <summary>Gives the mass of a length of this wire, in grams.</summary>
    public double MassOf(double length) => Section.MassOf(length, Material.Density * GramsPerCubicMillimetre);
}
