using SpringCad.Checks;
using SpringCad.Core.Materials;
using SpringCad.Core.Units;
using SpringCad.Drafting.Marks;
using SpringCad.Drafting.Views;
using SpringCad.Types.Shared;

namespace SpringCad.Presentation.Drawings;

/// <summary>What a maker should know in reading the drawing, and then the user's own remarks.</summary>
internal static class DrawingNotes
{
    /// <summary>The user's remarks always keep this much of the box, in mm.</summary>
    private const double RoomForRemarks = 16;

    public static Mark[] Marks(Analysis analysis, DataTable table, WireViews views, Box box)
    {
        var numbered = Lines(analysis, table, views).Select((line, i) => $"{Display.Number(i + 1)}. {line}");
        var text = string.Join('\n', numbered);
        if (analysis.Spring.Winding.Remarks is not { } remarks)
        {
            return [Paragraph.Fitted(text, box, Panels.TextSize)];
        }

        var own = Paragraph.Fitted(text, box with { Bottom = box.Bottom + RoomForRemarks }, Panels.TextSize);
        return [own, Paragraph.Fitted(remarks, box with { Top = box.Top - own.Height - 3 }, Panels.TextSize)];
    }

    private static IEnumerable<string> Lines(Analysis analysis, DataTable table, WireViews views)
    {
        if (table.Presetting is { } presetting)
        {
            yield return $"PRESET THIS SPRING. {presetting}";
        }

        if (table.Doubt is { } doubt)
        {
            yield return doubt;
        }

        if (table.Caution is { } caution)
        {
            yield return caution;
        }

        foreach (var line in new[] { table.Seats, analysis.Spring.InSet?.Description }.OfType<string>())
        {
            yield return line;
        }

        var (spring, tolerances) = (analysis.Spring, analysis.Response.Tolerances);
        var units = spring.Winding.Display.System == UnitSystem.Inch ? "inches" : "millimetres";
        yield return $"Dimensions are in {units}. Those in brackets are for reference.";
        yield return $"{tolerances.Sources} Where no tolerance is shown, it is by agreement.";

        if (spring.Winding.Wire.Material.IsHotCoiled && spring.Winding.Duty.IsDynamic)
        {
            yield return "Make it from ground bar. Its fatigue strength depends on that.";
        }

        if (spring.Winding.HotShare is not null)
        {
            var room = spring.Winding.Display.Show(Material.RoomTemperature, Quantity.Temperature);
            yield return $"Test it at {room}. The figures at its working temperature are for the same travel.";
        }

        if (spring.Loads.IsRating)
        {
            yield return "The rated load is a catalogue's limit, not a duty. The verdict does not judge its stress.";
        }

        if (tolerances.MayBind)
        {
            yield return "At the limit of its diameter the coil would bind on its rod or hole: agree a closer "
                + "tolerance.";
        }

        if (!spring.Taper.IsCylinder)
        {
            yield return "The solid length has every coil nested. Beside the ends they may meet a little sooner.";
        }

        if (views.Break != Break.None)
        {
            yield return "The middle of the body is left out. The dimensions are those of the whole spring.";
        }

        if (spring.Winding.Wire.Material.IsPlastic)
        {
            yield return "Printed plastic creeps under load, and its figures are a rough guide.";
        }
    }
}
