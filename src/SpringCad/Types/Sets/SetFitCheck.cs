using SpringCad.Checks;
using SpringCad.Core.Text;

namespace SpringCad.Types.Sets;

/// <summary>Gives the fit of the whole set on its rod and in its hole, which is that of its tightest spring.</summary>
internal sealed class SetFitCheck(ResolvedSet set) : SetCheck(set)
{
    private readonly (SetMember Member, FitCheck Fit)[] fits =
    [
        .. set.Members.Select(member => (member, Fit: new FitCheck(member.Response))).Where(each => each.Fit.Applies),
    ];

    public override string Id => FitCheck.Name;

    public override bool Applies => fits.Length > 0;

    public override Judgement Judge() =>
        fits.Select(each => each.Fit.Judge()).OrderByDescending(fit => fit.Status).ThenBy(Distance).First();

    public override string Explain(Judgement judgement) =>
        string.Join(
            ' ',
            fits.Select(each => $"{Words.Capitalised(each.Member.Label)}: {each.Fit.Explain(each.Fit.Judge())}")
        );

    private static double Distance(Judgement fit) => Math.Abs(fit.Comparison!.Value.Value - fit.Comparison.Value.Limit);
}
