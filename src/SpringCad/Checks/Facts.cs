namespace SpringCad.Checks;

/// <summary>A result that is a word and not a number.</summary>
/// <param name="Name">Its field in the JSON report.</param>
/// <param name="Word">The value of that field.</param>
/// <param name="Sentence">The same result, for people.</param>
internal sealed record Statement(string Name, string Word, string Sentence);

/// <summary>Collects what a report says of a spring besides its checks, in the order that it is reported.</summary>
internal sealed class Facts
{
    public List<Figure> Figures { get; } = [];

    public List<Statement> Statements { get; } = [];

    /// <summary>The method, the factors and the allowables that were used.</summary>
    public List<string> Basis { get; } = [];

    /// <summary>What was assumed, worked out or left unused.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The keys that define the spring but have no figure, each with its text.</summary>
    public List<(string Name, string Text)> TextParameters { get; } = [];

    public StateTable States { get; set; } = new([], []);

    /// <summary>The ends or the legs, in words.</summary>
    public string Construction { get; set; } = "";

    /// <summary>Words the order text. A search makes many reports and reads few, so it waits until then.</summary>
    public Func<string> OrderText { get; set; } = () => "";

    /// <summary>Adds a figure, unless it is missing or infinite.</summary>
    public void Add(FigureKind kind, double? value)
    {
        if (value is { } known && double.IsFinite(known))
        {
            Figures.Add(new Figure(kind, known));
        }
    }
}
