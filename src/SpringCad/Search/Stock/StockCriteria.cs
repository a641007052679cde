using SpringCad.Checks;
using SpringCad.Core.Materials;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Search.Stock;

/// <summary>All that can be asked of a stock spring from its dimensions and its load curve, before any check.</summary>
internal sealed class StockCriteria
{
    /// <summary>The angle between two legs may be this many degrees off, which is about what makers hold.</summary>
    private const double AngleTolerance = 15;

    private readonly StockRequest request;
    private readonly KeyValues values;
    private readonly List<Criterion> all = [];

    /// <summary>The dimensions that the user gave. A twin has them all.</summary>
    private readonly List<NearCriterion> measured = [];

    public StockCriteria(StockRequest request)
    {
        this.request = request;
        values = request.Values;
        AddRate();
        AddSizes();
        AddLoadsAtPositions();
        AddStrength();
        AddMaterial();
        AddChoices();
        AddLimits();
    }

    public IReadOnlyList<Criterion> All => all;

    public bool HasSizes => measured.Count > 0;

    /// <summary>This is null if the keys do not give a rate.</summary>
    public NearCriterion? Rate { get; private set; }

    /// <summary>
    /// The load that a spring can take, beside that of a spring to replace whose loads are not known.
    /// </summary>
    public NearCriterion? Strength { get; private set; }

    /// <summary>
    /// The angle between the old spring's legs, where only its coils give that. They may have been counted roughly, so
    /// it rules nothing out.
    /// </summary>
    public NearCriterion? CountedAngle { get; private set; }

    private OldSpring? Old => request.Old;

    private StockRules Rules => request.Rules;

    private double RateTolerance => values.OrDefault(StockKeys.RateTolerance);

    /// <summary>
    /// Tells whether a spring has every dimension that was measured on the old one. The rate goes as d⁴/(D³ n), so an
    /// error of 1 % in each can move it by over 10 %, and the very same part would be missed by its rate.
    /// </summary>
    public bool IsTwin(Response response) =>
        Old is not null && measured.TrueForAll(size => Math.Abs(size.Share(response)) <= KeyValues.Agreement);

    /// <summary>Lists what rules a spring out, with how far each is from doing.</summary>
    public IEnumerable<(Criterion Criterion, double Excess)> Missed(Response response)
    {
        var isExcused = values.Find(StockKeys.RateTolerance) is null && IsTwin(response);
        foreach (var criterion in all)
        {
            var applies = criterion.IsBinding && !(criterion.IsInferred && isExcused);
            if (applies && criterion.Excess(response) is > 0 and var excess)
            {
                yield return (criterion, excess);
            }
        }
    }

    private static (double Low, double High) Around(double wanted, double share) =>
        ((1 - share) * wanted, (1 + share) * wanted);

    /// <summary>Carbon and alloy steels stand in for each other, and so do stainless steels.</summary>
    private static bool AreOfOneKind(Material first, Material second) =>
        (first.IsCarbonOrAlloySteel && second.IsCarbonOrAlloySteel) || (first.IsStainless && second.IsStainless);

    private void AddRate()
    {
        var key = values.KeySet.Loads.Rate;
        Func<Response, double> wanted;
        if (request.Sizing is { } sizing)
        {
            wanted = response => Rules.WantedRate(sizing, response.Curve.StartingLoad);
        }
        else if ((values[key] ?? (Old is null ? null : WorkingRate(Old.Response))) is { } rate)
        {
            wanted = _ => rate;
        }
        else
        {
            return;
        }

        Rate = new NearCriterion(key.Name, key.Quantity, wanted, response => WorkingRate(response))
        {
            Allowed = rate => Around(rate, RateTolerance),
            IsInferred = Old is not null && values[key] is null,
        };
        all.Add(Rate);
    }

    /// <summary>A shaped spring stiffens as it closes, so its rate is the mean between the user's loads.</summary>
    private double WorkingRate(Response response)
    {
        var from = request.Duty.Min.Load ?? 0;
        if (response.Spring.IsUniform || request.Duty.Max.Load is not { } to || to <= from)
        {
            return response.Rate;
        }

        return (to - from) / (response.TravelAt(to) - response.TravelAt(from));
    }

    private void AddSizes()
    {
        foreach (var size in Rules.Sizes)
        {
            var isStated = values[size.Key] is not null;

            // A whole count beside an angle leaves out its part turn, so the old spring's own figure comes first.
            var ofOld = Old is null ? null : size.Measure(Old.Response.Spring);
            if (!(isStated || IsTakenFromOld(size)) || (ofOld ?? values[size.Key]) is not { } wanted)
            {
                continue;
            }

            var criterion = new NearCriterion(
                size.Key.Name,
                size.Key.Quantity,
                _ => wanted,
                response => size.Measure(response.Spring)
            )
            {
                Allowed = value => Allowed(size.Role, value),
                IsBinding = IsBinding(size.Role, isStated),
                IsRanked = isStated || size.Role == SizeRole.Fit,
            };
            all.Add(criterion);
            if (isStated && size.Role != SizeRole.Detail)
            {
                measured.Add(criterion);
            }

            if (size.Role == SizeRole.EndAngle && !criterion.IsBinding)
            {
                CountedAngle = criterion;
            }
        }
    }

    private bool IsTakenFromOld(StockSize size) =>
        Old is not null && size.IsMain && (size.Key != Rules.Length || Old.HasLength);

    private bool IsBinding(SizeRole role, bool isStated) =>
        role switch
        {
            SizeRole.Fit => true,
            SizeRole.Stiffness => Old is null,
            SizeRole.Detail => false,
            _ => isStated,
        };

    private (double Low, double High) Allowed(SizeRole role, double wanted)
    {
        var range = Around(wanted, values.OrDefault(StockKeys.SizeTolerance));
        return role switch
        {
            SizeRole.Cuttable => (range.Low, double.PositiveInfinity),
            SizeRole.EndAngle => (wanted - AngleTolerance, wanted + AngleTolerance),
            _ => range,
        };
    }

    /// <summary>
    /// A load at a position may be off by the rate's share of the highest load. It must keep half of itself, or a
    /// small preload could be lost.
    /// </summary>
    private void AddLoadsAtPositions()
    {
        foreach (var point in request.Duty.Points)
        {
            if (point is not { HasPosition: true, Load: { } load })
            {
                continue;
            }

            var (key, margin) = (point.Keys.Load, RateTolerance * request.Duty.Peak!.Value);
            var position = point.Length is { } length
                ? values.Show.Length(length)
                : $"{values.Show.Show(point.Travel!.Value, point.Keys.Travel.Quantity)} from free";
            all.Add(
                new NearCriterion(
                    key.Name,
                    key.Quantity,
                    _ => load,
                    response => response.LoadAt(Math.Max(0, point.TravelOf(response, Rules)!.Value))
                )
                {
                    Label = $"{key.Quantity.Name} at {position}",
                    Allowed = wanted => (Math.Max(wanted - margin, wanted / 2), wanted + margin),
                    IsInferred = Old is not null && values[key] is null,
                    IsRanked = false,
                }
            );
        }
    }

    private void AddStrength()
    {
        var quantity = Rules.Max.Load.Quantity;
        if (request.Duty.Peak is { } peak)
        {
            all.Add(
                new LimitCriterion(
                    "initial_tension",
                    response => Comparison.AtMost(response.Curve.StartingLoad, peak, quantity),
                    (tension, load) => $"Its initial tension is {tension}, so {load} does not open it."
                )
            );
            all.Add(
                new LimitCriterion(
                    Rules.Rated.Load.Name,
                    response =>
                        RowSpring.RatingOf(response) is { } rating ? Comparison.AtLeast(rating, peak, quantity) : null,
                    (rating, load) => $"It is rated for {rating}, and must carry {load}."
                )
            );
        }
        else if (Old is not null)
        {
            var allowable = Old.Response.Allowable.Load;
            var name = LoadFigures.Of(Old.Response.Spring).Allowable.Name;
            Strength = new NearCriterion(name, quantity, _ => allowable, response => response.Allowable.Load)
            {
                IsBinding = false,
                IsRanked = false,
            };
            all.Add(Strength);
        }
    }

    private void AddMaterial()
    {
        if (values[Keys.Material] is null || MaterialLookup.IsAny(values[Keys.Material]))
        {
            return;
        }

        var wanted = WindingResolver.ListedMaterial(values);
        all.Add(
            new ChoiceCriterion(Keys.Material.Name, wanted.Id, response => response.Winding.Wire.Material.Id)
            {
                IsAlike = response => AreOfOneKind(wanted, response.Winding.Wire.Material),
            }
        );
    }

    private void AddChoices()
    {
        StockChoice hand = new(Keys.Hand, spring => spring.Winding.Hand.Word(), MayDiffer: false);
        foreach (var choice in Rules.Choices.Prepend(hand))
        {
            if (values.ValueOf(choice.Key) is { } wanted)
            {
                all.Add(
                    new ChoiceCriterion(choice.Key.Name, choice.Key.Text(wanted), response =>
                        choice.Of(response.Spring)
                    )
                    {
                        IsBinding = Old is null || !choice.MayDiffer,
                    }
                );
            }
        }

        if (Old is not null)
        {
            all.Add(new ChoiceCriterion("shape", ShapeOf(Old.Response), ShapeOf));
        }

        static string ShapeOf(Response response) => response.Spring.Taper.Word;
    }

    private void AddLimits()
    {
        foreach (var limit in Rules.Limits)
        {
            if (values[limit.Key] is { } bound)
            {
                all.Add(
                    new LimitCriterion(
                        limit.Key.Name,
                        response => new Comparison(limit.Nominal(response), bound, limit.IsCeiling, Quantity.Length),
                        (size, most) => $"Its {limit.Noun} is {size}, and {limit.Key.Name} is {most}."
                    )
                );
            }
        }
    }
}
