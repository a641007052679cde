using SpringCad.Core.Units;
using static SpringCad.Checks.FigureKind;

namespace SpringCad.Checks;

/// <summary>The figures that more than one type of spring reports. Each type lists its own beside its keys.</summary>
internal static class Figures
{
    public static readonly FigureKind WireDiameter = Property("wire_diameter", Quantity.Length);
    public static readonly FigureKind WireWidth = Property("wire_width", Quantity.Length);
    public static readonly FigureKind WireHeight = Property("wire_height", Quantity.Length);
    public static readonly FigureKind WireCornerRadius = Property("wire_corner_radius", Quantity.Length);
    public static readonly FigureKind MeanDiameter = Property("mean_diameter", Quantity.Length);
    public static readonly FigureKind OuterDiameter = Property("outer_diameter", Quantity.Length);
    public static readonly FigureKind InnerDiameter = Property("inner_diameter", Quantity.Length);
    public static readonly FigureKind SpringIndex = Property("spring_index", Quantity.Number);
    public static readonly FigureKind ActiveCoils = Property("active_coils", Quantity.Coils);
    public static readonly FigureKind BodyCoils = Property("body_coils", Quantity.Coils);
    public static readonly FigureKind BodyLength = Property("body_length", Quantity.Length);
    public static readonly FigureKind FreeLength = Property("free_length", Quantity.Length);
    public static readonly FigureKind Pitch = Property("pitch", Quantity.Length);
    public static readonly FigureKind BendRadius = Property("bend_radius", Quantity.Length);

    /// <summary>A torsion spring reports a rate of the same name, in a quantity of its own.</summary>
    public static readonly FigureKind Rate = Property("rate", Quantity.Rate);

    public static readonly FigureKind Energy = Property("energy", Quantity.Energy);
    public static readonly FigureKind NaturalFrequency = Property("natural_frequency", Quantity.Frequency);
    public static readonly FigureKind WireLength = Property("wire_length", Quantity.Length);
    public static readonly FigureKind Mass = Property("mass", Quantity.Mass);
    public static readonly FigureKind ShearModulus = Property("shear_modulus", Quantity.Stress);
    public static readonly FigureKind ElasticModulus = Property("elastic_modulus", Quantity.Stress);
    public static readonly FigureKind TensileStrength = Property("tensile_strength", Quantity.Stress);
    public static readonly FigureKind AllowableStress = Property("allowable_stress", Quantity.Stress);

    public static readonly FigureKind MinForce = Result("min_force", Quantity.Force);
    public static readonly FigureKind MaxForce = Result("max_force", Quantity.Force);
    public static readonly FigureKind MinDeflection = Result("min_deflection", Quantity.Length);
    public static readonly FigureKind MaxDeflection = Result("max_deflection", Quantity.Length);
    public static readonly FigureKind InstalledLength = Result("installed_length", Quantity.Length);
    public static readonly FigureKind WorkingLength = Result("working_length", Quantity.Length);

    public static readonly FigureKind StressFactor = Result("stress_factor", Quantity.Number);
    public static readonly FigureKind MinStress = Result("min_stress", Quantity.Stress);
    public static readonly FigureKind MaxStress = Result("max_stress", Quantity.Stress);
    public static readonly FigureKind StaticFactor = Result("static_factor", Quantity.Number);
    public static readonly FigureKind AlternatingStress = Result("alternating_stress", Quantity.Stress);
    public static readonly FigureKind MeanStress = Result("mean_stress", Quantity.Stress);
    public static readonly FigureKind FatigueFactor = Result("fatigue_factor", Quantity.Number);
    public static readonly FigureKind FatigueDiagramFactor = Result("fatigue_diagram_factor", Quantity.Number);
    public static readonly FigureKind PredictedCycles = Result("predicted_cycles", Quantity.Cycles);
    public static readonly FigureKind DiameterTolerance = Result("diameter_tolerance", Quantity.Length);
    public static readonly FigureKind ThickestSolidLength = Result("thickest_solid_length", Quantity.Length);
    public static readonly FigureKind FatigueDataFactor = Result("fatigue_data_factor", Quantity.Number);
}
