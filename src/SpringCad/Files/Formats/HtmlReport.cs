using SpringCad.Checks;
using SpringCad.Checks.Simulated;
using SpringCad.Checks.Workings;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Presentation.Charts;
using SpringCad.Presentation.Drawings;
using SpringCad.Presentation.Summaries;
using SpringCad.Types;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;
using static SpringCad.Files.Formats.HtmlParts;

namespace SpringCad.Files.Formats;

/// <summary>The report as one page, with no script and nothing to fetch.</summary>
/// <param name="analysis">The spring.</param>
/// <param name="input">The keys that the user gave.</param>
/// <param name="dimensioner">Its views, or null if it has no model.</param>
internal sealed class HtmlReport(Analysis analysis, KeyValues input, Dimensioner? dimensioner)
{
    private const double SideViewHeight = 40;

    private readonly Response response = analysis.Response;
    private readonly HtmlSections sections = new(analysis);
    private readonly Family family = Families.Of(analysis);

    public Markup Page() => sections.Page(Body());

    public Markup Body()
    {
        var simulated = analysis.Simulation is { } simulation ? SimulatedFigures.Basis(simulation) : null;
        return $"""
            {sections.Verdict()}
            {sections.WhatToChange()}
            {InBrief()}
            {SideView()}
            {sections.Checks(analysis.Basis.Where(basis => basis != simulated))}
            {HtmlSections.Table("States", analysis.States.Rows(analysis.Show))}
            {Charts()}{Simulation()}
            {sections.InputsAndResults(input)}
            {Calculation()}
            {NotModelled()}
            """;
    }

    private static Markup StepRow(Step step)
    {
        var result = $"{Display.Number(step.Result)} {step.Unit}";
        return $"""
            <tr><th>{step.Title}</th><td class="formula">{Workings(step)}</td>
            <td class="number result">{result}</td><td class="aside">{step.Source}</td></tr>

            """;
    }

    private static Markup Workings(Step step)
    {
        if (step.Method is { } method)
        {
            return $"""{HtmlFormula.Symbols(step.Symbol)}<br><span class="aside">{method}</span>""";
        }

        var formula = HtmlFormula.Symbols($"{step.Symbol} = {step.Formula}");
        return $"""{formula}<br><span class="aside">= {HtmlFormula.Numbers(step.Numbers)}</span>""";
    }

    private Markup InBrief()
    {
        var answers = new Highlights(analysis);
        Highlight?[] highlights =
        [
            answers.Allowable,
            answers.Rating,
            answers.Life,
            answers.LoadsAsMade,
            answers.AtTemperature,
            answers.SizesAsMade,
            answers.Presetting,
            answers.Order,
        ];
        var statements = analysis.Statements.Select(statement => statement.Sentence);

        // The notes on how it was simulated are in the simulation's own section.
        var notes = analysis.Notes.Where(note => analysis.Simulation?.Rig.Notes.Contains(note) != true);
        return HtmlSections.InBrief(highlights.OfType<Highlight>(), [.. statements, .. notes]);
    }

    private Markup? SideView()
    {
        if (dimensioner is null)
        {
            return null;
        }

        var sheet = Drawing.SideView(dimensioner, 2.4 * ChartWidth, SideViewHeight);
        var width = FormattableString.Invariant($"{sheet.Width / 4:0.#}em");
        return Markup.Of($"""<figure class="view" style="max-width: {width}">{SvgWriter.Element(sheet)}</figure>""");
    }

    private Markup Charts()
    {
        Chart[] charts = [LoadChart.Of(response), .. FatigueChart.All(response), CoilCharts.Rate(response)];
        var rates = CoilCharts.RatesByCoils(response).Select(row => RateRow(row.Coils, row.Rate));
        return $"""
            <section><h2>Charts</h2><div class="pairs">
            {charts.Select(Drawn)}
            <figure><h3>Rate by active coils</h3>
            <table><thead><tr>{Cells("th", "Active coils", "Rate", "")}</tr></thead>
            {rates}</table><figcaption>This spring is the row in bold.</figcaption></figure>
            {Drawn(CoilCharts.Index(response.Spring))}</div></section>
            """;
    }

    private Markup? Simulation() =>
        analysis.Simulation is { } simulation ? new HtmlSimulation(analysis, simulation).Section() : null;

    private Markup RateRow(double coils, double rate)
    {
        var style = coils == response.Spring.ActiveCoils ? "present" : "";
        var cells = Cells("td", [Display.Number(coils), .. sections.InBothSystems(rate, response.Spring.RateQuantity)]);
        return $"<tr class=\"{style}\">{cells}</tr>\n";
    }

    private Markup Calculation()
    {
        var working = family.Working(analysis);
        var givens = working.Givens.Select(given =>
            Markup.Of($"<li>{given.Meaning}: {HtmlFormula.Symbols(given.Symbol)} = {given.Figure}</li>")
        );
        var titles = Markup.Of($"<th>Figure</th><th>Formula</th>{Cells("th", "Result")}<th>Source</th>");
        return $"""
            <section><h2>Calculation</h2><ul class="givens">{givens}</ul>
            <div class="wide"><table class="working"><thead><tr>{titles}</tr></thead>
            {working.Steps.Select(StepRow)}</table></div>
            <p class="aside">Shigley is <i>Shigley's Mechanical Engineering Design</i>,
            by section. No standard was read in the original: each is followed as others quote it.
            {string.Join(' ', working.Remarks)}</p>
            </section>
            """;
    }

    private Markup NotModelled()
    {
        var isSimulated = analysis.Simulation is not null;
        var caution = isSimulated ? " The simulation is checked against finite elements, not real springs." : "";
        return $"""
            <section><h2>Not modelled</h2>
            <ul>{Items(isSimulated ? family.NotSimulated : family.NotModelled)}</ul>
            <p class="aside">Calculated by SpringCad. It follows handbook formulas and certifies nothing:
            test a spring whose failure matters.{caution}</p>
            </section>
            """;
    }
}
