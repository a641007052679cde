using SpringCad.Checks;
using SpringCad.Core.Units;
using SpringCad.Types.Axial;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Compression;

/// <summary>The dimensions, the working points and the states of a compression spring, for its report.</summary>
internal static class CompressionFacts
{
    public static void Describe(CompressionResponse response, Facts facts)
    {
        var spring = response.Spring;
        facts.Construction = Construction(response);
        facts.AddCoil(spring);
        if (!spring.IsUniform)
        {
            DescribeShape(response, facts);
        }

        facts.Add(CompressionFigures.TotalCoils, spring.TotalCoils);
        DescribeEnds(spring, facts);
        facts.Add(Figures.FreeLength, spring.FreeLength);
        facts.Add(CompressionFigures.SolidLength, spring.SolidLength);
        facts.Add(Figures.ThickestSolidLength, response.Tolerances.Wire is null ? null : response.ThickestSolidLength);
        facts.Add(Figures.Pitch, spring.Zones is null ? spring.Pitch : null);
        facts.Add(CompressionFigures.SolidOuterDiameter, response.SolidOuterDiameter);
        facts.Add(Figures.Rate, response.Rate);
        facts.AddEnergy(response);
        facts.Add(Figures.NaturalFrequency, response.NaturalFrequency);
        facts.AddWire(response);
        facts.AddAxialPoints(response.Loads, response.Law);
        facts.States = States(response);
    }

    private static string Construction(CompressionResponse response)
    {
        var spring = response.Spring;
        var shape = spring.Taper.IsCylinder ? "" : $"{spring.Taper.Word}, ";
        var zones = spring.Zones is null ? "" : "progressive, ";
        var flats =
            spring.HasGroundEnd && spring.HasModel
                ? $" with {response.Show.Show(Math.Round(response.Layout.FlatAngle, 1), Quantity.Angle)} flats"
                : "";
        return shape + zones + spring.EndsInWords + flats;
    }

    /// <summary>Ends that are alike, and as their style says, need no figures of their own.</summary>
    private static void DescribeEnds(CompressionSpring spring, Facts facts)
    {
        if (spring.HasOwnDeadCoils)
        {
            facts.Add(CompressionFigures.BottomDeadCoils, spring.Bottom.DeadCoils);
            facts.Add(CompressionFigures.TopDeadCoils, spring.Top.DeadCoils);
        }

        facts.Add(CompressionFigures.TipGap, spring.HasTipGap ? spring.Top.TipGap : null);
        facts.Add(CompressionFigures.PigtailInnerDiameter, spring.PigtailBore);
        if (spring.HasPigtail)
        {
            facts.Basis.Add(
                "A pigtail counts as a dead coil, as it is on a seat that carries all of it. On a flat seat, or held "
                    + "by its small turn alone, it is softer and more stressed: `springcad simulate` shows that."
            );
        }
    }

    private static void DescribeShape(CompressionResponse response, Facts facts)
    {
        var spring = response.Spring;
        var taper = spring.Taper;
        if (!taper.IsCylinder)
        {
            facts.Add(CompressionFigures.MiddleMeanDiameter, taper.StatedMiddle);
            facts.Add(CompressionFigures.TopMeanDiameter, taper.Top);
            facts.Add(CompressionFigures.LargestOuterDiameter, spring.FreeOuter);
            facts.Add(CompressionFigures.SmallestInnerDiameter, spring.ClearBore);
        }

        if (spring.Zones is { } zones)
        {
            facts.TextParameters.Add((CompressionKeys.Zones.Name, CompressionKeys.Zones.Text(zones)));
        }

        foreach (var (bend, force) in response.Curve.Bends.Index())
        {
            facts.Add(CompressionFigures.TransitionForce(bend), force);
            facts.Add(CompressionFigures.TransitionDeflection(bend), response.TravelAt(force));
        }

        var diameters = taper.IsCylinder ? "" : "The plain diameters and the index are those of the bottom coil. ";
        facts.Basis.Add(
            $"The rate is the initial one, and rises as coils close. {diameters}Buckling and surge are estimates, for "
                + $"a cylinder of {response.Show.Length(spring.AverageDiameter)} with that rate and every coil open."
        );
    }

    private static StateTable States(CompressionResponse response)
    {
        var (min, max) = response.Loads;
        List<(string Name, double? Load)> between =
        [
            StateTable.Point("minimum", min, response.SolidLoad),
            StateTable.Point(response.Loads.MaxName, max, response.SolidLoad),
        ];
        foreach (var (bend, force) in response.Curve.Bends.Index())
        {
            between.Add((bend == 0 ? "coils start to close" : "more start to close", force));
        }

        return StateTable.Of(
            [("free", 0), .. between.OrderBy(state => state.Load), ("solid", response.SolidLoad)],
            [
                .. AxialFacts.StateColumns(response, response.Law),
                new("Stress", Quantity.Stress, force => response.Body.Static(force)),
            ]
        );
    }
}
