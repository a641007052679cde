using SpringCad.Checks;
using SpringCad.Core.Units;

namespace SpringCad.Search.Stock;

/// <summary>
/// Says why a stock spring fails a check. A check's message also has what passes, and how to change the spring, which
/// are no use to its buyer.
/// </summary>
internal static class FailureReason
{
    public static string Of(Finding finding) =>
        finding switch
        {
            { Check.Kind: not CheckKind.Other, Value: { } factor, Limit: { } least } =>
                $"It fails {finding.Id}: the factor is {Display.Number(factor)}, and {Display.Number(least)} passes.",
            { Check: IndexCheck, Value: { } index } =>
                $"It fails {finding.Id}: it is {Display.Number(index)}, and under {Display.Number(IndexCheck.Lowest)} "
                    + "the wire may crack.",
            { Check: FitCheck fit } => $"It fails {finding.Id}. {fit.ExplainBinding()}",

            // Any other check starts with its fault.
            _ => $"It fails {finding.Id}. {finding.Message.TrimEnd('.').Split(". ")[0]}.",
        };
}
