using SpringCad.Core.Units;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Compression;

/// <summary>The order text of a compression spring.</summary>
internal static class CompressionOrder
{
    public static string Text(CompressionResponse response)
    {
        var spring = response.Spring;
        var shape = spring.Taper.IsCylinder ? "" : $"{spring.Taper.Word} ";
        var zoned = spring.Zones is null ? "" : "progressive ";
        var line = new OrderLine(response, $"{shape}{zoned}compression", spring.FreeLength, "free length");
        if (!spring.Taper.IsCylinder)
        {
            var width = spring.Winding.Wire.Section.Width;
            line.Add("middle OD", spring.Taper.StatedMiddle + width, Quantity.Length);
            line.Add("top OD", spring.Taper.Top + width, Quantity.Length);
        }

        // An estimate must not be ordered as if it had been counted.
        line.Add(spring.AreCoilsEstimated ? null : $"{OrderLine.Coils(spring.TotalCoils)} total coils");
        if (spring.Zones is { } zones)
        {
            var each = zones.Select(zone => $"{OrderLine.Coils(zone.Coils)} at {response.Show.Length(zone.Pitch)}");
            line.Add($"active coils from the bottom {string.Join(" then ", each)} pitch");
        }

        AddEnds(line, spring);
        if (!spring.AreCoilsEstimated)
        {
            line.AddRate(spring.IsUniform ? "rate" : "initial rate");
        }

        return line.Finished();
    }

    private static void AddEnds(OrderLine line, CompressionSpring spring)
    {
        var (bottom, top) = (spring.Bottom, spring.Top);
        line.Add(
            bottom.Style == top.Style
                ? $"{InShopWords(bottom)} ends"
                : $"bottom end {InShopWords(bottom)}, top end {InShopWords(top)}"
        );
        if (spring.HasOwnDeadCoils)
        {
            line.Add($"dead coils {OrderLine.Coils(bottom.DeadCoils)} bottom and {OrderLine.Coils(top.DeadCoils)} top");
        }

        line.Add("pigtail ID", spring.PigtailBore, Quantity.Length);
        line.Add("tip gap", spring.HasTipGap ? top.TipGap : null, Quantity.Length);
        line.Add("ground over", spring.HasGroundEnd ? bottom.GrindAngle ?? top.GrindAngle : null, Quantity.Angle);
    }

    private static string InShopWords(CompressionEnd end) =>
        end.Style switch
        {
            CompressionEnds.Plain => "open unground",
            CompressionEnds.PlainGround => "open and ground",
            CompressionEnds.Squared => "closed unground",
            CompressionEnds.SquaredGround => "closed and ground",
            CompressionEnds.Pigtail => "pigtail",
            _ => throw new ArgumentOutOfRangeException(nameof(end), end.Style, "This end has no words."),
        };
}
