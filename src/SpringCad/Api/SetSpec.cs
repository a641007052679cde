using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad;

/// <summary>The keys of a set's file as properties: two to four compression springs, nested or in series.</summary>
public sealed class SetSpec
{
    /// <summary>How the springs stand to each other.</summary>
    public Arrangement Arrangement { get; set; }

    /// <summary>In mm, of the washer between each two springs in series.</summary>
    public double? SpacerThickness { get; set; }

    /// <summary>The set's name, units, loads, rod, hole and pose. Any other key is a default for each spring.</summary>
    /// <exception cref="ArgumentNullException">It is set to null.</exception>
    public CompressionSpec Shared
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    } = new();

    /// <summary>Each spring's own keys. In series, the first is at the bottom.</summary>
    /// <exception cref="ArgumentNullException">It is set to null.</exception>
    public IList<CompressionSpec> Springs
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    } = [];

    internal IReadOnlyList<Entry> Entries
    {
        get
        {
            List<Entry> entries = [.. Shared.Entries, Entry.Of(SetKeys.Arrangement, Arrangement)];
            if (SpacerThickness is { } thickness)
            {
                entries.Add(Entry.Of(SetKeys.SpacerThickness, thickness));
            }

            foreach (var (index, spring) in Springs.Index())
            {
                entries.Add(new Entry(SetKeys.Heading, "") { Spring = index + 1, IsHeading = true });
                entries.AddRange(spring.EntriesIn(Shared.Units).Select(entry => entry with { Spring = index + 1 }));
            }

            return entries;
        }
    }
}
