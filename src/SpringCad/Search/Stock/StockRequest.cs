using SpringCad.Core.Units;
using SpringCad.Springs;
using SpringCad.Types;
using SpringCad.Types.Sets;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Search.Stock;

/// <summary>
/// What is wanted of a stock spring. The keys may be requirements, a spring to replace, or any part of either.
/// </summary>
internal sealed class StockRequest
{
    /// <exception cref="SpringInputException">The keys ask for nothing, or contradict each other.</exception>
    public StockRequest(KeyValues values)
    {
        Values = values;
        Family = Families.Of(values.KeySet.Type);
        RefuseWhatNoRowCanBe();
        Old = OldSpring.Of(values, Family);
        Sizing = Old is null ? RequiredSizing() : null;

        var stated = new WorkingLoads(values[Rules.Min.Load], values[Rules.Max.Load]);
        var inOrder = values.InOrder(stated, Rules.Min.Load, Rules.Max.Load, Rules.Max.Load.Quantity);
        Duty = new StockDuty(values, Rules, Old?.Loads ?? Sizing?.Loads ?? inOrder);
        Criteria = new StockCriteria(this);
        var hasGuide = values.First(Keys.RodDiameter, Keys.HoleDiameter) is not null;
        if (Criteria.All.Count == 0 && !Duty.Points.Any() && !hasGuide)
        {
            throw values.Locate(
                new SpringInputException(
                    "there is nothing to look for; give the loads, the space or the dimensions of the spring"
                )
            );
        }

        Ranking = new StockRanking(this);
        Notes = StockNotes.Of(this);
    }

    public KeyValues Values { get; }

    public Family Family { get; }

    public StockRules Rules => Family.Stock;

    public SpringType Type => Values.KeySet.Type;

    public Display Show => Values.Show;

    /// <summary>The spring to replace, if the keys give its wire, its diameter and its coils.</summary>
    public OldSpring? Old { get; }

    /// <summary>The loads and the rate, if the keys are requirements that give both.</summary>
    public Sizing? Sizing { get; }

    public StockDuty Duty { get; }

    public StockCriteria Criteria { get; }

    public StockRanking Ranking { get; }

    /// <summary>What was assumed, or left unused.</summary>
    public IReadOnlyList<string> Notes { get; }

    private void RefuseWhatNoRowCanBe()
    {
        if (Values.IsSet())
        {
            throw Values.Refuse(SetKeys.Arrangement, "stock is searched for one spring at a time, and not for a set");
        }

        RequirementsResolver.RequireRodInsideHole(Values);
    }

    /// <summary>Reads the loads and the travel as a design does, and so refuses the same contradictions.</summary>
    private Sizing? RequiredSizing()
    {
        var loadKeys = Values.KeySet.Loads;
        var hasRate = Has(loadKeys.Rate);
        var travel = Rules.Travel(Values);
        travel.RequireOrder(Values);
        var hasTravel = travel.Stroke is not null || travel.ToMax is not null;
        var isComplete = Has(loadKeys.Max) ? hasRate || hasTravel : hasRate && travel.ToMax is not null;
        if (!isComplete && !Has(loadKeys.Stroke))
        {
            return null;
        }

        Key[] used = [loadKeys.Rate, loadKeys.Stroke, .. Rules.Min.All, .. Rules.Max.All, .. Rules.TravelKeys];
        return RequirementsResolver.Resolve(Values.Without(Values.All.Keys.Except(used))).Sizing;

        bool Has(NumberKey key) => Values[key] is not null;
    }
}
