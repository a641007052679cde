using System.Globalization;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Types.Shared;

/// <summary>
/// Builds the one line that tells a shop or a maker which spring is wanted. It starts as shops list springs, with the
/// wire, the outer diameter and the length. It has a plain x between them, because that is what a search box matches.
/// </summary>
internal sealed class OrderLine
{
    private readonly Response response;
    private readonly Display show;
    private readonly List<string> parts = [];

    /// <param name="response">The spring.</param>
    /// <param name="kind">What it is, such as "conical compression".</param>
    /// <param name="length">Its length, if it has one.</param>
    /// <param name="lengthName">What that length is.</param>
    public OrderLine(Response response, string kind, double? length, string lengthName)
    {
        this.response = response;
        show = response.Show;

        var section = response.Winding.Wire.Section;
        List<(string Name, double Size)> sizes = section.IsRound
            ? [("wire", section.Width)]
            : [("wire radial", section.Width), ("wire axial", section.Height)];
        sizes.Add((response.Spring.Taper.IsCylinder ? "OD" : "bottom OD", response.Winding.OuterDiameter));
        if (length is { } known)
        {
            sizes.Add((lengthName, known));
        }

        var numbers = string.Join(" x ", sizes.Select(size => show.WithoutUnit(size.Size, Quantity.Length)));
        var names = string.Join(" x ", sizes.Select(size => size.Name));
        Add($"{Words.Capitalised(kind)} spring {numbers} {Quantity.Length.In(show.System).Symbol} ({names})");
    }

    /// <summary>The fraction of a count is the angle between the ends, so it keeps two decimals at any size.</summary>
    public static string Coils(double count) => count.ToString("0.##", CultureInfo.InvariantCulture);

    /// <summary>Adds a part, unless it is null.</summary>
    public void Add(string? part)
    {
        if (part is not null)
        {
            parts.Add(part);
        }
    }

    /// <summary>Adds a named figure, unless it is null.</summary>
    public void Add(string name, double? value, Quantity quantity) =>
        Add(value is { } known ? $"{name} {show.Show(known, quantity)}" : null);

    public void AddRate(string name = "rate") => Add(name, response.Rate, response.Spring.RateQuantity);

    /// <summary>Ends the line with the hand, the wire and its treatments.</summary>
    public string Finished()
    {
        var winding = response.Winding;
        Add($"{winding.Hand.Word()} hand");
        AddWire(winding.Wire);
        Add(winding.Duty.ShotPeened ? "shot-peened" : null);

        // An extension spring is never preset, whatever its keys say.
        var isAsked = winding.Duty.IsFromStock ? winding.Duty.SetRemoved : response.NeedsPresetting;
        var isPreset = isAsked && response.Spring.Type != SpringType.Extension;
        Add(isPreset ? "preset" : null);
        Add(winding.Grade == ToleranceGrade.Medium ? null : $"tolerance grade {Display.Number((int)winding.Grade)}");
        Add(winding.Finish is { } finish ? $"finish {finish}" : null);

        // A finish or a user's own material may be written over several lines.
        var words = Spelling.Printable(string.Join(", ", parts)).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words);
    }

    private void AddWire(Wire wire)
    {
        var material = wire.Material;
        Add(material.IsOwn ? material.Id : material.Description);
        if (!wire.Section.IsRound)
        {
            Add(wire.IsPreshaped ? "rectangular wire drawn as a trapezoid" : "rectangular wire");
            Add("corner radius", wire.Section.CornerRadius > 0 ? wire.Section.CornerRadius : null, Quantity.Length);
        }

        Add("tensile strength", wire.StatedStrength, Quantity.Stress);
    }
}
