namespace SpringCad;

/// <summary>The units that people read. A program's own figures are always in mm, N and MPa.</summary>
public enum UnitSystem
{
    /// <summary>Millimetres, newtons and megapascals.</summary>
    Metric,

    /// <summary>Inches, pounds-force and psi.</summary>
    Inch,
}
