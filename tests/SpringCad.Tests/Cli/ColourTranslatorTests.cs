using SpringCad.Cli;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Cli;

public class ColourTranslatorTests
{
    [Theory]
    [InlineData("valve-spring.toml", "--max-force=80", "<Green>PASS<>")]
    [InlineData("printed-spring.toml", "--details", "<Yellow>WARN<>")]
    [InlineData("valve-spring.toml", "--max-force=500", "<Red>FAIL<>")]
    public void A_windows_console_gets_colours_and_the_plain_text(string sample, string flag, string badge)
    {
        string[] arguments = ["check", Repository.PathOf("samples/" + sample), flag];
        using var plain = new StringWriter();
        using var marked = new StringWriter();
        using var ignoringColours = new ColourTranslator(plain, _ => { });
        using var markingColours = new ColourTranslator(marked, colour => marked.Write($"<{colour}>"));

        Run.On(terminal => terminal with { Out = ignoringColours, HasColour = true }, arguments);
        Run.On(terminal => terminal with { Out = markingColours, HasColour = true }, arguments);

        Assert.Equal(Run.Of(arguments).Out, plain.ToString());
        Assert.StartsWith(badge, marked.ToString(), StringComparison.Ordinal);
    }
}
