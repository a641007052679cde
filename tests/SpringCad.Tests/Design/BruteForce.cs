using SpringCad.Core.Materials;
using SpringCad.Core.Units;
using SpringCad.Geometry.Sections;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Tests.Support;
using SpringCad.Types;
using SpringCad.Types.Compression;
using SpringCad.Types.Extension;
using SpringCad.Types.Shared;
using SpringCad.Types.Torsion;
using static System.FormattableString;

namespace SpringCad.Tests.Design;

/// <summary>Requirements, and the lightest warning-free spring for them, found by trying everything.</summary>
internal sealed record BruteForce(
    string Type,
    string Duty,
    double MinLoad,
    double MaxLoad,
    double Stroke,
    double MaxOuter,
    double MaxLength
)
{
    private static readonly int[] Signs = [-1, 1];

    public string Keys =>
        Invariant($"{Loads} stroke={Stroke} max_outer_diameter={MaxOuter} max_free_length={MaxLength}");

    public double Rate => (MaxLoad - MinLoad) / Stroke;

    private string Loads =>
        Type == "torsion"
            ? Invariant($"type={Type} {Duty} min_torque={MinLoad} max_torque={MaxLoad}")
            : Invariant($"type={Type} {Duty} min_force={MinLoad} max_force={MaxLoad}");

    /// <summary>
    /// Tries every standard wire and quarter coil, at every diameter that a maker would accept and that gives
    /// the rate within 1 %.
    /// </summary>
    public double? LeastMass()
    {
        var pattern = Make.Model(
            $"{Loads} wire_diameter=10 mean_diameter=100 {(Type == "compression" ? "active" : "body")}_coils=500"
        );
        var sound =
            from d in WireSizes.Of(pattern.Winding.Wire.Material, UnitSystem.Metric)
            from quarters in Enumerable.Range(8, 400)
            let stiffest = DiameterFor(pattern, d, quarters / 4.0, 1.0099 * Rate)
            let softest = DiameterFor(pattern, d, quarters / 4.0, 0.9901 * Rate)
            where softest >= 4 * d && stiffest <= 20 * d
            from diameter in MakerSteps.Between(stiffest, softest, Quantity.Length.In(UnitSystem.Metric))
            where diameter >= 4 * d && diameter <= 20 * d && diameter + d <= MaxOuter
            let spring = Complete(
                pattern,
                pattern.Winding.WithWire(new RoundSection(d)) with
                {
                    MeanDiameter = diameter,
                },
                quarters / 4.0
            )
            where Length(spring) <= MaxLength && IsSound(Families.Respond(spring))
            select spring;
        return sound.Min(spring => (double?)spring.Winding.Wire.MassOf(Make.Path(spring).Length));
    }

    /// <summary>Gives the spring at each of the four corners of the tolerances on its wire and its coil.</summary>
    private static IEnumerable<Response> Corners(Response response) =>
        from ofWire in Signs
        from ofCoil in Signs
        let wire = response.Winding.Wire.Diameter + ofWire * (response.Tolerances.Wire ?? 0)
        let coil = response.Winding.MeanDiameter + ofCoil * response.Tolerances.LikelyDiameter
        select response.For(
            response.Spring with
            {
                Winding = response.Winding.WithWire(new RoundSection(wire)) with { MeanDiameter = coil },
            }
        );

    private static CompressionSpring LongEnough(CompressionSpring spring)
    {
        var response = CompressionResponse.Of(spring);
        var solid = Corners(response).Max(corner => ((CompressionSpring)corner.Spring).SolidLength);
        var travel = Corners(response).Max(corner => corner.PeakTravel);
        return spring with { FreeLength = Math.Max(response.LengthForLoads!.Value, solid + travel) };
    }

    private static double Length(HelicalSpring spring) =>
        spring switch
        {
            CompressionSpring compression => compression.FreeLength!.Value,
            ExtensionSpring extension => extension.FreeLength,
            _ => ((TorsionSpring)spring).BodyLength,
        };

    private static double DiameterFor(HelicalSpring pattern, double d, double coils, double rate)
    {
        var material = pattern.Winding.Wire.Material;
        if (pattern is not TorsionSpring)
        {
            return Math.Cbrt(material.ShearModulus * Math.Pow(d, 4) / (8 * coils * rate));
        }

        // The US method allows for friction. A design counts the two legs, each of two diameters, as part of a coil.
        var divisor = (pattern.Winding.Duty.IsEn ? 64 : 67.86) * (coils + 4 / (3 * Math.PI));
        return material.ElasticModulus * Math.Pow(d, 4) * Math.PI / 180 / (rate * divisor);
    }

    private bool IsSound(Response response) =>
        response.Spring.FreeOuter + response.Tolerances.LikelyDiameter <= MaxOuter
        && Analyser.Judge(response).TrueForAll(check => check.Status == Status.Pass)
        && Corners(response).All(corner => Analyser.Judge(corner).TrueForAll(check => check.Status != Status.Fail));

    private HelicalSpring Complete(HelicalSpring pattern, Winding winding, double coils)
    {
        var end = new CompressionEnd(
            winding.Wire.Diameter < 0.5 ? CompressionEnds.Squared : CompressionEnds.SquaredGround
        );
        var compression = new CompressionSpring(winding, coils, end, end) { Loads = pattern.Loads };
        return pattern switch
        {
            ExtensionSpring extension => extension.WithEnds(hook =>
                hook with
                {
                    Length = ExtensionSpring.UsualHookLength(winding),
                }
            ) with
            {
                Winding = winding,
                BodyCoils = coils,
                InitialTension = Math.Min(MinLoad, PreferredTension.Of(winding).Middle),
            },
            TorsionSpring torsion => torsion with
            {
                Winding = winding,
                BodyCoils = coils,
                LegLengths = (2 * winding.MeanDiameter, 2 * winding.MeanDiameter),
                LoadRadius = 2 * winding.MeanDiameter,
            },
            _ => LongEnough(compression),
        };
    }
}
