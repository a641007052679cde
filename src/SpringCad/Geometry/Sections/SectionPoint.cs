namespace SpringCad.Geometry.Sections;

/// <summary>A point of a wire's section, measured from its centre: X along its width, and Y along its height.</summary>
internal readonly record struct SectionPoint(double X, double Y)
{
    public SectionPoint Mirrored => new(-X, Y);

    public double DistanceTo(SectionPoint other) => double.Hypot(X - other.X, Y - other.Y);
}
