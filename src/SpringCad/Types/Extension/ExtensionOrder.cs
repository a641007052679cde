using SpringCad.Core.Units;
using SpringCad.Springs;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Extension;

/// <summary>The order text of an extension spring.</summary>
internal static class ExtensionOrder
{
    public static string Text(ExtensionResponse response)
    {
        var spring = response.Spring;
        var lengthName = spring.HasHooks ? "length inside hooks" : "free length";
        var line = new OrderLine(response, "extension", spring.FreeLength, lengthName);
        line.Add($"{OrderLine.Coils(spring.BodyCoils)} body coils");
        if (spring.HasHooks)
        {
            AddHooks(line, response);
        }
        else
        {
            line.Add("no hooks");
        }

        line.AddRate();
        line.Add("initial tension", spring.InitialTension, Quantity.Force);
        return line.Finished();
    }

    private static void AddHooks(OrderLine line, ExtensionResponse response)
    {
        var (bottom, top) = (response.Spring.Bottom, response.Spring.Top);
        var angle = response.Show.Show(Math.Round(CoilFraction.Degrees(response.Spring.BodyCoils)), Quantity.Angle);
        var ends =
            bottom.Style == top.Style
                ? $"{InShopWords(bottom)}s"
                : $"bottom {InShopWords(bottom)} and top {InShopWords(top)}";
        line.Add($"{ends} at {angle}");
        if (bottom.Length != top.Length)
        {
            line.Add("bottom hook length", bottom.Length, Quantity.Length);
            line.Add("top hook length", top.Length, Quantity.Length);
        }

        line.Add("hook opening", bottom.Gap, Quantity.Length);
        line.Add("bend radius", bottom.IsOnSide && top.IsOnSide ? null : bottom.BendRadius, Quantity.Length);
    }

    private static string InShopWords(HookEnd end) =>
        end.Style switch
        {
            ExtensionEnds.Loop => "machine loop",
            ExtensionEnds.Hook => "open hook",
            ExtensionEnds.CrossoverLoop => "crossover loop",
            ExtensionEnds.SideLoop => "side loop",
            _ => throw new ArgumentOutOfRangeException(nameof(end), end.Style, "This end has no hook."),
        };
}
