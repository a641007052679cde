using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Axial;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Extension;

/// <summary>Completes an extension spring for a search, by choosing its initial tension and its hooks.</summary>
/// <param name="Loads">The working forces.</param>
/// <param name="RateFor">Gives the rate that is wanted at an initial tension, where a stroke from free starts.</param>
/// <param name="Pattern">The ends, and what the user gave of the hooks.</param>
internal sealed record ExtensionSizing(WorkingLoads Loads, Func<double, double> RateFor, ExtensionSpring Pattern)
    : Sizing(Loads)
{
    /// <summary>The shortest hook that is sold is this many inner diameters long.</summary>
    private const double ShortestHook = 0.5;

    public double? InitialTension { get; init; }

    public HookLengths Hooks { get; init; }

    /// <summary>Whether the tension was worked out from the loads. One that was stated is the maker's figure.</summary>
    public bool IsTensionImplied { get; init; }

    public LengthAtForce? Anchor { get; init; }

    public override bool HasClosedCoils => true;

    public static ExtensionSizing For(KeyValues values, Winding winding)
    {
        var required = new AxialRequirements(values, ExtensionKeys.FreeLength, AxialLaw.Lengthens);
        var travel = required.Travel;
        var settled = travel.Settle(values, values[ExtensionKeys.InitialTension] ?? 0);
        var (loads, rateFor) = settled;

        var tension = values[ExtensionKeys.InitialTension] ?? ImpliedTension(values, travel, settled);
        var hasTravelFromFree = travel.ToMin is not null || travel.ToMax is not null;
        if (tension is not null || !hasTravelFromFree)
        {
            required.RequireAgreement(loads, new PretensionedCurve(rateFor(tension ?? 0), tension ?? 0));
        }

        if (values[ExtensionKeys.InitialTension] >= loads.Max)
        {
            var highest = values.Show.Force(loads.Max!.Value);
            throw values.Refuse(ExtensionKeys.InitialTension, $"it must be under the highest load, {highest}");
        }

        var pattern = ExtensionResolver.Pattern(values, winding);
        var anchor = FirstPoint(values, loads) ?? required.Anchor(loads);
        var hooks = HookLengths.Stated(values);
        if (anchor is not null && (hooks.Sum is not null || !pattern.HasHooks))
        {
            throw values.Refuse(
                HookLengths.KeyIn(values) ?? ExtensionResolver.EndsKey(values),
                "a design reaches a given length by choosing the hooks' length; leave out one or the other"
            );
        }

        return new ExtensionSizing(loads, rateFor, pattern)
        {
            InitialTension = tension,
            IsTensionImplied = values[ExtensionKeys.InitialTension] is null,
            Hooks = hooks,
            Anchor = anchor,
            CoilFraction = ExtensionResolver.HookAngle.Fraction(values),
        };
    }

    public override bool GainsFromPresetting(Duty duty) => false;

    public override Sizing AtRoomTemperature(double hotShare)
    {
        var hotRateFor = RateFor;
        return this with
        {
            Loads = Loads.Times(1 / hotShare),
            RateFor = tension => hotRateFor(hotShare * tension) / hotShare,
            InitialTension = IsTensionImplied ? InitialTension / hotShare : InitialTension,
            Anchor = Anchor?.Times(1 / hotShare),
        };
    }

    public override (double Active, double FromEnds) Coils(Winding winding, double meanDiameter)
    {
        // With two loads, the rate does not depend on a tension that the search chooses.
        var tension = Loads.Min is null ? Tension(winding, meanDiameter) : InitialTension ?? 0;
        return (CoilFormulas.RateOfOneCoil(winding.Wire, meanDiameter) / RateFor(tension), Pattern.HookCoils);
    }

    public override Response? Make(Winding winding, double coils)
    {
        var body = Pattern with
        {
            Winding = winding,
            BodyCoils = coils,
            Loads = Loads,
            InitialTension = Tension(winding, winding.MeanDiameter),
        };
        if (!body.HasHooks)
        {
            return new ExtensionResponse(body);
        }

        var hookLength = ChooseHookLength(body);
        var isTooShort = Anchor is not null && !hookLength.IsAtLeast(ShortestHook * winding.InnerDiameter);
        if (isTooShort || !ExtensionPath.HasRoomForHooks(body))
        {
            return null;
        }

        var response = new ExtensionResponse(Hooks.On(body, hookLength));
        return response.Hooks is null ? null : response;
    }

    public override double WireLength(HelicalSpring spring)
    {
        var extension = (ExtensionSpring)spring;
        var diameter = spring.Winding.MeanDiameter;
        var inHooks = extension.HasHooks ? InHook(extension.Bottom) + InHook(extension.Top) : 0;
        return Math.PI * diameter * extension.BodyCoils + inHooks;

        double InHook(HookEnd end) => 2 * end.Length + 0.6 * diameter;
    }

    public override double Length(HelicalSpring spring) => ((ExtensionSpring)spring).FreeLength;

    public override (Key Key, object? Value)[] ChosenKeys(HelicalSpring spring)
    {
        var extension = (ExtensionSpring)spring;

        // An end's own length overrides hook_length, so that key gives only the length of the other.
        var chosen = Hooks.Bottom is null ? extension.Bottom : extension.Top;
        var isShared = extension.HasHooks && (Hooks.Sum is null || Hooks.Bottom == Hooks.Top);
        return
        [
            (Keys.BodyCoils, extension.BodyCoils),
            (ExtensionKeys.InitialTension, extension.InitialTension),
            (ExtensionKeys.HookLength, isShared ? chosen.Length : null),
        ];
    }

    /// <summary>
    /// At one rate, the body's length goes as 1/D³ and the hooks' as D. So the spring is shortest where the hooks are
    /// three times as long as the body.
    /// </summary>
    public override IEnumerable<double> TurningDiameters(double wireHeight, double meanDiameter, double coils)
    {
        var hookShare = Anchor is null ? 1 : ShortestHook;
        var shortest = Math.Pow(3 * wireHeight * coils * meanDiameter.Cubed() / (2 * hookShare), 0.25);
        return Hooks.Sum is null ? [shortest] : [];
    }

    /// <summary>A travel from free, beside a rate that does not depend on that travel, fixes the tension.</summary>
    private static double? ImpliedTension(KeyValues values, RequiredTravel travel, RequiredLoads settled)
    {
        var loads = settled.Loads;
        var hasOwnRate = loads.Min is not null || (travel.Stroke is null && values[AxialKeys.Rate] is not null);
        if (!hasOwnRate)
        {
            return null;
        }

        var rate = settled.RateFor(0);
        var implied = (loads.Max - rate * travel.ToMax) ?? (loads.Min - rate * travel.ToMin);
        return implied < 0 ? 0 : implied;
    }

    /// <summary>The spring is held at its first point, so that the rate's tolerance cannot leave it slack.</summary>
    private static LengthAtForce? FirstPoint(KeyValues values, WorkingLoads loads)
    {
        var isOpen = values[ExtensionKeys.FreeLength] is null;
        return isOpen && values[AxialKeys.InstalledLength] is { } installed && loads.Min is { } min
            ? new LengthAtForce(installed, min)
            : null;
    }

    /// <summary>Gives the length of each hook that the keys leave open.</summary>
    private double ChooseHookLength(ExtensionSpring body)
    {
        var unit = Quantity.Length.In(body.Winding.Display.System);
        if (Anchor is null)
        {
            return MakerSteps.Closely(ExtensionSpring.UsualHookLength(body.Winding), unit);
        }

        var freeLength = Anchor.Length - ExtensionResponse.CurveOf(body).TravelAt(Anchor.Force);
        return MakerSteps.Closely(Hooks.RestOf(freeLength - body.BodyLength), unit);
    }

    /// <summary>Takes the middle of the preferred band, or less, so that the lowest load opens the coils.</summary>
    private double Tension(Winding winding, double meanDiameter)
    {
        if (InitialTension is not null || winding.Wire.Material.IsPlastic)
        {
            return InitialTension ?? 0;
        }

        var band = PreferredTension.Of(winding.Wire, meanDiameter);
        var most = Loads.Min ?? Loads.Max!.Value / 2;

        // The margin over the low end keeps it inside the band after it is rounded down.
        var preferred = Math.Min(band.Middle, Math.Max(0.95 * most, 1.011 * band.Low));
        return Math.Min(MakerSteps.Down(preferred, Quantity.Force.In(winding.Display.System)), most);
    }
}
