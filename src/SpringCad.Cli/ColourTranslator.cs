using System.Text;
using System.Text.RegularExpressions;
using SpringCad.Cli.Pages;

namespace SpringCad.Cli;

/// <summary>
/// Turns the codes of a <see cref="Style"/> into changes of the console's colour. Windows's classic console would print
/// them as text. This works in every console there, and leaves no mode to be put back if the command is killed.
/// </summary>
/// <param name="screen">The console's writer, which must not hold text back.</param>
/// <param name="setColour">Changes the colour of the text that follows. Null is the console's own colour.</param>
internal sealed partial class ColourTranslator(TextWriter screen, Action<ConsoleColor?> setColour) : TextWriter
{
    public override Encoding Encoding => screen.Encoding;

    public static ColourTranslator OfConsole(TextWriter screen) => new(screen, SetConsoleColour);

    public override void Write(char value) => screen.Write(value);

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value)
    {
        var text = value ?? "";
        var written = 0;
        foreach (Match sequence in StyleSequence().Matches(text))
        {
            screen.Write(text[written..sequence.Index]);
            setColour(Style.ColourOf(sequence.Groups["code"].Value));
            written = sequence.Index + sequence.Length;
        }

        screen.Write(text[written..]);
    }

    private static void SetConsoleColour(ConsoleColor? colour)
    {
        if (colour is { } chosen)
        {
            Console.ForegroundColor = chosen;
        }
        else
        {
            Console.ResetColor();
        }
    }

    [GeneratedRegex(@"\e\[(?<code>[0-9;]*)m")]
    private static partial Regex StyleSequence();
}
