namespace SpringCad.Tests.Library;

/// <summary>The specs that the library's tests start from. Each call gives a new one.</summary>
internal static class Specs
{
    public static CompressionSpec Reference =>
        new()
        {
            WireDiameter = 2,
            MeanDiameter = 16,
            ActiveCoils = 8,
            FreeLength = 45,
            MaxForce = 80,
        };

    public static MaterialSpec Bronze =>
        new()
        {
            Name = "our bronze",
            Class = MaterialClass.NonFerrous,
            ElasticModulus = 110_000,
            ShearModulus = 41_000,
            Density = 8800,
            StrengthTable = { [1] = 950, [4] = 800 },
        };

    public static SetSpec Nest =>
        new()
        {
            Shared = { FreeLength = 40, MaxForce = 100 },
            Springs =
            {
                new()
                {
                    WireDiameter = 3,
                    MeanDiameter = 24,
                    ActiveCoils = 4,
                },
                new()
                {
                    WireDiameter = 2,
                    MeanDiameter = 15,
                    ActiveCoils = 6,
                },
            },
        };

    public static Spring ReferenceWith(Action<CompressionSpec> change)
    {
        var spec = Reference;
        change(spec);
        return Spring.Create(spec);
    }
}
