using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Presentation.Summaries;
using SpringCad.Vocabulary;
using static SpringCad.Files.Formats.HtmlParts;

namespace SpringCad.Files.Formats;

/// <summary>The page and the sections that the HTML reports of one spring and of a set share.</summary>
internal sealed class HtmlSections(Verification analysis)
{
    private readonly Display show = analysis.Show;

    public static Markup InBrief(IEnumerable<Highlight> highlights, IEnumerable<string> remarks)
    {
        var rows = highlights.Select(row => Markup.Of($"<tr><th>{row.Label}</th><td>{row.Text}</td></tr>\n"));
        return $"""
            <section><h2>In brief</h2><table class="brief">
            {rows}</table>
            <ul>{Items(remarks)}</ul></section>
            """;
    }

    /// <summary>The first row of the table has the titles, and the first cell of each row names it.</summary>
    public static Markup Table(string title, string[][] table)
    {
        var rows = table[1..].Select(row => Markup.Of($"<tr><th>{row[0]}</th>{Cells("td", row[1..])}</tr>\n"));
        return $"""
            <section class="whole"><h2>{title}</h2>
            <div class="wide"><table><thead><tr><th>{table[0][0]}</th>{Cells("th", table[0][1..])}</tr></thead>
            {rows}</table></div></section>
            """;
    }

    public Markup Page(Markup body) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{analysis.Name}: spring report</title>
            <style>
            {Style()}</style>
            </head>
            <body>
            {body}
            </body>
            </html>

            """;

    public Markup Verdict()
    {
        var status = analysis.Status;
        var warning = status == Status.Fail ? " It is not fit for its duty, and any files of it were forced." : "";
        Markup? remarks = analysis.Remarks is { } text ? Markup.Of($"""<p class="remarks">{text}</p>""") : null;
        return $"""
            <header><h1>{analysis.Name}</h1>
            <p>{analysis.Description}</p>{remarks}
            <p class="verdict {status.Word()}">{Badge(status)} It {analysis.Outcome}.{warning}</p>
            </header>
            """;
    }

    public Markup? WhatToChange()
    {
        if (analysis.Status == Status.Pass)
        {
            return null;
        }

        var rows = analysis
            .WorstFirst()
            .Where(check => check.Status != Status.Pass)
            .Select(check =>
                Markup.Of($"<tr><td>{Badge(check.Status)}</td><th>{check.Id}</th><td>{check.Message}</td></tr>\n")
            );
        return Markup.Of($"""<section><h2>What to change</h2><table class="brief">{rows}</table></section>""");
    }

    public Markup Checks(IEnumerable<string> basis)
    {
        var titles = Cells("th", "Value", "Limit", "Margin");
        return $"""
            <section><h2>Checks</h2>
            <div class="wide"><table class="checks"><thead><tr><th></th><th>Check</th>{titles}<th></th></tr></thead>
            {analysis.Checks.WorstFirst().Select(CheckRow)}</table></div>
            <ul>{Items(basis)}</ul></section>
            """;
    }

    public Markup InputsAndResults(KeyValues input)
    {
        var given = input
            .KeySet.SpringKeys.Except([Keys.Notes])
            .Where(input.All.ContainsKey)
            .Select(key => InputRow(input, key));
        var results = analysis.Figures.Select(figure => FigureRow(figure.Label, figure.Value, figure.Quantity));
        return $"""
            <section class="whole"><h2>Inputs</h2>{InTwoColumns([.. given])}</section>
            <section class="whole"><h2>Results</h2>{InTwoColumns([.. results])}</section>
            """;
    }

    /// <summary>Gives a figure in the user's units, and then in the other system's if they differ.</summary>
    public string[] InBothSystems(double value, Quantity quantity)
    {
        var other = new Display(show.System == UnitSystem.Inch ? UnitSystem.Metric : UnitSystem.Inch);
        var isSameUnit = quantity.In(show.System) == quantity.In(other.System);
        return [show.Show(value, quantity), isSameUnit ? "" : other.Show(value, quantity)];
    }

    private static Markup Style()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        return Markup.Trusted(reader.ReadToEnd());
    }

    private static Markup Badge(Status status) =>
        $"""<span class="badge {status.Word()}">{status.Word().ToUpperInvariant()}</span>""";

    private static Markup InTwoColumns(Markup[] rows)
    {
        var tables = rows.Chunk((rows.Length + 1) / 2).Select(half => Markup.Of($"<table>{half}</table>"));
        return $"""<div class="pairs">{tables}</div>""";
    }

    private Markup CheckRow(Finding check)
    {
        var figures = Cells("td", check.Comparison?.Cells(show) ?? ["", "", ""]);
        var badge = check.IsOnlyReported()
            ? Markup.Of($"""<span class="badge info">INFO</span>""")
            : Badge(check.Status);
        return $"<tr><td>{badge}</td><th>{check.Id}</th>{figures}<td>{check.Message}</td></tr>\n";
    }

    private Markup InputRow(KeyValues input, Key key)
    {
        if (key is NumberKey number)
        {
            return FigureRow(key.Name, input[number]!.Value, number.Quantity);
        }

        return $"""<tr><th>{key.Name}</th><td class="text">{key.Text(input.ValueOf(key)!)}</td><td></td></tr>""";
    }

    private Markup FigureRow(string name, double value, Quantity quantity) =>
        $"<tr><th>{name}</th>{Cells("td", InBothSystems(value, quantity))}</tr>\n";
}
