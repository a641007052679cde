using System.Text;
using SpringCad.Checks;
using SpringCad.Presentation.Summaries;

namespace SpringCad.Cli.Pages;

/// <summary>A line to copy, under its title. It is never wrapped, because it would then be pasted in pieces.</summary>
internal sealed class UnbrokenLine(string title, string line) : Block
{
    public static UnbrokenLine OrderText(Verification analysis)
    {
        var order = Highlights.OrderOf(analysis);
        return new UnbrokenLine(order.Label, order.Text);
    }

    public override void WriteTo(StringBuilder page, int width, bool hasColour)
    {
        new Text(title, Style.Heading).WriteTo(page, width, hasColour);
        page.Append(new Text(line).Line(hasColour)).Append('\n');
    }
}
