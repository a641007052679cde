using SpringCad.Core.Text;
using SpringCad.Presentation.Charts;
using SpringCad.Presentation.Drawings;
using SpringCad.Presentation.Summaries;
using SpringCad.Types.Sets;
using static SpringCad.Files.Formats.HtmlParts;

namespace SpringCad.Files.Formats;

/// <summary>The report of a set as one page: the set first, and then the whole report of each spring.</summary>
internal sealed class HtmlSetReport(SetAnalysis analysis)
{
    private const double SectionHeight = 76;

    private readonly ResolvedSet set = analysis.Set;
    private readonly SetSummary summary = new(analysis);
    private readonly HtmlSections sections = new(analysis);

    /// <param name="springs">The report of each spring, without its page.</param>
    public Markup Page(IEnumerable<Markup> springs) =>
        sections.Page(
            $"""
            {sections.Verdict()}
            {sections.WhatToChange()}
            {HtmlSections.InBrief([.. summary.Answers, Highlights.OrderOf(analysis)], analysis.Notes)}
            {Pictures()}
            {HtmlSections.Table("Springs", summary.SpringRows())}
            {sections.Checks(analysis.Basis)}
            {HtmlSections.Table("States", analysis.States.Rows(analysis.Show))}
            {sections.InputsAndResults(set.Input)}
            {set.Members.Zip(springs, Article)}
            """
        );

    private Markup Pictures() =>
        $"""
            <section><h2>Load curve and section</h2><div class="pairs">
            {Drawn(new SetLoadChart(analysis).Draw())}
            <figure><h3>The free set</h3>
            {SvgWriter.Element(SetSection.Of(set, ChartWidth, SectionHeight))}
            <figcaption>It is cut through its axis. The lines are the coils behind the cut.</figcaption></figure>
            </div></section>
            """;

    private Markup Article(SetMember member, Markup report) =>
        $"""
            <article style="margin-top: 4em; border-top: 4px solid #1b1b1b; break-before: page">
            <p class="aside">{Words.Capitalised(member.Label)} of {set.Name}, under its share of the loads</p>
            {report}
            </article>

            """;
}
