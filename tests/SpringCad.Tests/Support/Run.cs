using System.Diagnostics;
using System.Text.Json.Nodes;
using SpringCad.Cli;

namespace SpringCad.Tests.Support;

/// <summary>One run of the command, in this process.</summary>
internal sealed record Run(int Exit, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out)!;

    public JsonNode[] JsonLines =>
        [.. Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!)];

    public static Run Of(params string[] arguments) => On(terminal => terminal, arguments);

    /// <summary>Runs in a process of its own, to have an environment. A null value unsets a variable.</summary>
    public static Run Apart(Dictionary<string, string?> environment, params string[] arguments) =>
        Await(Start(environment, "", arguments));

    /// <summary>Runs in a process of its own, to have a working folder.</summary>
    public static Run In(string folder, params string[] arguments) => Await(Start([], folder, arguments));

    private static Run Await(Process started)
    {
        using var process = started;
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            process.Kill();
        }

        return new Run(process.ExitCode, output.Result, error.Result);
    }

    public static Process Start(Dictionary<string, string?> environment, string folder, string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(App).Assembly.Location, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    public static Run On(Func<Terminal, Terminal> adjust, params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var exit = App.Run(arguments, adjust(new Terminal(output, error)));
        return new Run(exit, output.ToString(), error.ToString());
    }
}
