using System.Text.RegularExpressions;
using SpringCad.Checks;
using SpringCad.Core.Units;
using SpringCad.Presentation.Summaries;
using SpringCad.Types.Compression;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Choosing;

/// <summary>One column of a list of springs.</summary>
/// <param name="Title">Its title.</param>
/// <param name="Unit">The symbol of its figures' unit, or nothing.</param>
/// <param name="Text">Gives a row's cell.</param>
/// <param name="Rank">Gives what a row is sorted by, or null if its cell is empty.</param>
internal sealed partial record CandidateColumn(
    string Title,
    string Unit,
    Func<Candidate, string> Text,
    Func<Candidate, IComparable?> Rank
)
{
    /// <summary>Each of these is a column if some row has that figure.</summary>
    private static readonly (string Title, FigureKind[] Kinds)[] Sizes =
    [
        ("Wire", [Figures.WireDiameter]),
        ("Wire width", [Figures.WireWidth]),
        ("Wire height", [Figures.WireHeight]),
        ("Outer Ø", [CompressionFigures.LargestOuterDiameter, Figures.OuterDiameter]),
        ("Free length", [Figures.FreeLength]),
        ("Solid length", [CompressionFigures.SolidLength]),
    ];

    public bool IsFigure { get; private init; }

    public static CandidateColumn Name { get; } =
        Words("Spring", row => row.Name) with
        {
            Rank = row => Natural(row.Name),
        };

    public static CandidateColumn Verdict { get; } =
        new("Verdict", "", row => row.Verdict, row => row.Analysis?.Status);

    /// <summary>Gives the columns after the name and the verdict. One that would be empty is left out.</summary>
    public static List<CandidateColumn> For(IReadOnlyList<Candidate> rows, Display show)
    {
        var hasLoads = rows.Any(row => row.Analysis is { } spring && WorkingStress(spring) is not null);
        CandidateColumn[] kinds = [Words("Type", TypeOf), Words("Material", MaterialOf)];
        return
        [
            .. kinds.Where(column => rows.Select(column.Text).Where(text => text != "").Distinct().Skip(1).Any()),
            .. Sizes.SelectMany(size => Of(size.Title, spring => spring.Find(size.Kinds))),
            .. Of("Body length", spring => Unless(spring, Figures.FreeLength, Figures.BodyLength)),
            .. Of("Active coils", spring => Unless(spring, Figures.BodyCoils, Figures.ActiveCoils)),
            .. Of("Total coils", spring => spring.Find(CompressionFigures.TotalCoils)),
            .. Of("Body coils", spring => spring.Find(Figures.BodyCoils)),
            .. Of("Rate", spring => spring.Find(Figures.Rate)),
            .. Of("Rated load", spring => spring.Find(LoadFigures.Forces.Rated, LoadFigures.Torques.Rated)),
            .. hasLoads
                ? Of("Stress", WorkingStress)
                : Of("Solid stress", spring => spring.Find(CompressionFigures.SolidStress)),
            .. Of("Static factor", spring => Factor(spring, CheckKind.StaticFactor)),
            .. Of("Fatigue factor", spring => Factor(spring, CheckKind.FatigueFactor)),
            .. Of("Mass", spring => spring.Find(Figures.Mass)),
        ];

        // The rate of a torsion spring is another quantity than that of the others, so it gets a column of its own.
        IEnumerable<CandidateColumn> Of(string title, Func<Verification, Figure?> find)
        {
            var figures = rows.Select(row => row.Analysis).OfType<Verification>().Select(find).OfType<Figure>();
            var quantities = figures.Select(figure => figure.Quantity).Distinct();
            return quantities.Select(quantity => OfFigures(title, quantity, find, show));
        }
    }

    /// <summary>Gives the load that a spring was judged for. A rating is no such load.</summary>
    public static CandidateColumn HighestLoad(Quantity load, Display show)
    {
        return new CandidateColumn("Highest load", load.In(show.System).Symbol, Text, row => Peak(row));

        string Text(Candidate row) => Peak(row) is { } peak ? show.WithoutUnit(peak, load) : "none";

        static double? Peak(Candidate row) => (row.Analysis as Analysis)?.Response.Loads.WithoutRating().Peak;
    }

    /// <summary>Empty cells come last in either direction, and equal ones keep their order.</summary>
    public IEnumerable<Candidate> Sorted(IEnumerable<Candidate> rows, bool isDescending)
    {
        var filledFirst = rows.OrderBy(row => Rank(row) is null);
        return isDescending ? filledFirst.ThenByDescending(Rank) : filledFirst.ThenBy(Rank);
    }

    private static CandidateColumn Words(string title, Func<Candidate, string> text) =>
        new(title, "", text, row => text(row) is "" ? null : text(row).ToUpperInvariant());

    private static CandidateColumn OfFigures(
        string title,
        Quantity quantity,
        Func<Verification, Figure?> find,
        Display show
    )
    {
        return new CandidateColumn(title, quantity.In(show.System).Symbol, Text, row => Value(row)) { IsFigure = true };

        string Text(Candidate row) => Value(row) is { } value ? show.WithoutUnit(value, quantity) : "";

        double? Value(Candidate row) =>
            row.Analysis is { } spring && find(spring) is { } figure && figure.Quantity == quantity
                ? figure.Value
                : null;
    }

    /// <summary>Pads the numbers in a name, so that "Design 2" sorts before "Design 10".</summary>
    private static string Natural(string name) =>
        Digits().Replace(name.ToUpperInvariant(), digits => digits.Value.PadLeft(12, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    private static Figure? Unless(Verification spring, FigureKind better, FigureKind kind) =>
        spring[better] is null ? spring.Find(kind) : null;

    /// <summary>A spring that has only a rating reports its stress there, which is no working stress.</summary>
    private static Figure? WorkingStress(Verification spring) =>
        spring is Analysis { Response.Loads.IsRating: true } ? null : spring.Find(Figures.MaxStress, Figures.MinStress);

    /// <summary>Gives the factor that decides, which may be that of a hook or a leg.</summary>
    private static Figure? Factor(Verification spring, CheckKind kind) =>
        (spring as Analysis)?.DecidingFactor(kind) is { } least ? new Figure(Figures.StaticFactor, least.Value) : null;

    private static string TypeOf(Candidate row) => row.Analysis is { } spring ? Labels.OfChoice(spring.TypeWord) : "";

    private static string MaterialOf(Candidate row) =>
        row.Analysis is Analysis spring ? Labels.Of(spring.Spring.Winding.Wire.Material) : "";
}
