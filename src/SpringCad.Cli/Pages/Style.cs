namespace SpringCad.Cli.Pages;

/// <summary>The look of text on a terminal that has colour.</summary>
/// <param name="Code">The parameters of the Select Graphic Rendition sequence of ECMA-48.</param>
internal sealed record Style(string Code)
{
    public static readonly Style Heading = new("1");
    public static readonly Style Good = new("1;32");
    public static readonly Style Doubtful = new("1;93");
    public static readonly Style Bad = new("1;91");

    /// <summary>Gives the nearest colour of a Windows console. It has no bold, so a heading stays plain.</summary>
    public static ConsoleColor? ColourOf(string code) =>
        code switch
        {
            _ when code == Good.Code => ConsoleColor.Green,
            _ when code == Doubtful.Code => ConsoleColor.Yellow,
            _ when code == Bad.Code => ConsoleColor.Red,
            _ => null,
        };

    public string Applied(string text) => text == "" ? "" : $"\e[{Code}m{text}\e[0m";
}
