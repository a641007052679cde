using System.Collections.Immutable;
using System.Globalization;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Files.SpringFiles;
using SpringCad.Types;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>
/// A spring file's keys as they were typed, valid or not. A bare number is in the draft's own units, whichever units
/// the form shows. A draft never changes, so undo only has to keep the old ones.
/// </summary>
internal sealed class Draft
{
    /// <summary>A number that was typed with more characters than this is rounded to fit its field.</summary>
    private const int LongestNumberShown = 10;

    private readonly ImmutableDictionary<string, string> texts;

    private Draft(ImmutableDictionary<string, string> texts, ImmutableList<Draft> springs)
    {
        this.texts = texts;
        Springs = springs;
    }

    public static Draft Empty { get; } = new(ImmutableDictionary<string, string>.Empty, []);

    /// <summary>
    /// The own keys of each spring of a set. Each also holds the set's units, which its numbers are in.
    /// </summary>
    public ImmutableList<Draft> Springs { get; }

    public bool IsSet => Springs.Count > 0 || Has(SetKeys.Arrangement) || Has(SetKeys.SpacerThickness);

    public KeySet KeySet => IsSet ? SetKeys.All : Families.KeysOf(Word(Keys.Type));

    public UnitSystem Units => Word(Keys.Units);

    /// <summary>The keys that have a value, in the order of the table of keys.</summary>
    public List<(Key Key, string Text)> Given =>
        [.. KeySet.AllKeys.Where(key => this[key] is not null).Select(key => (key, this[key]!))];

    /// <summary>The keys that a file gives each spring of a set.</summary>
    public List<List<(Key Key, string Text)>> GivenToSprings =>
        [.. Springs.Select(spring => spring.Without([Keys.Units]).Given)];

    public string? this[Key key] => texts.GetValueOrDefault(key.Name);

    /// <summary>Keeps the keys as their user spelt them, in a file or in flags.</summary>
    public static Draft Of(IReadOnlyList<Entry> entries, KeySet keySet)
    {
        var springs = entries.Where(entry => entry.IsHeading).Select(heading => Part(heading.Spring));
        return Part(0).WithSprings(springs);

        Draft Part(int spring)
        {
            var draft = Empty;
            foreach (var key in keySet.AllKeys)
            {
                if (entries.FirstOrDefault(entry => entry.Spring == spring && entry.Names(key)) is { } given)
                {
                    draft = draft.Set(key, given.Text);
                }
            }

            return draft;
        }
    }

    /// <summary>Writes out keys that were computed, such as those of a design.</summary>
    public static Draft Of(KeyValues values)
    {
        var units = values.Show.System;
        var draft = Empty.Set(Keys.Type, values.OrDefault(Keys.Type).Word()).Set(Keys.Units, units.Word());
        foreach (var (key, given) in values.All.Where(pair => pair.Key != Keys.Units))
        {
            draft = draft.Set(key, ShortestText(key, given.Value, units));
        }

        return draft.WithSprings(
            values.Springs.Select(spring => Of(values.OwnKeys(spring)).WithSprings([]).Without([Keys.Type]))
        );
    }

    /// <summary>Gives one page of the form: these keys for 0, and otherwise those of that spring of the set.</summary>
    public Draft Page(int page) => page == 0 ? this : Springs[page - 1];

    public Draft WithPage(int page, Draft keys) => page == 0 ? keys : WithSprings(Springs.SetItem(page - 1, keys));

    public Draft WithSprings(IEnumerable<Draft> springs) =>
        new(texts, [.. springs.Select(spring => spring.Set(Keys.Units, Units.Word()))]);

    public bool IsSameAs(Draft other) =>
        texts.Count == other.texts.Count
        && texts.All(other.texts.Contains)
        && Springs.Count == other.Springs.Count
        && Springs.Zip(other.Springs).All(pair => pair.First.IsSameAs(pair.Second));

    /// <summary>Empty text removes the key. A key that was not there takes the place of its alternatives.</summary>
    public Draft With(Key key, string text, UnitSystem typedIn)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return Without([key]);
        }

        // A size and the keys that it stands for are never held together, so that they cannot contradict each other.
        var isPartOfSize = KeySet.Alternatives(key).Intersect(KeySet.SizeParts).Any();
        var draft = isPartOfSize ? WithSizeWrittenOut() : this;
        if (draft[key] is null)
        {
            Key[] replacing = key == AxialKeys.Size ? [.. KeySet.SizeParts] : [key];
            var before = draft;
            draft = draft.Without(replacing.SelectMany(each => KeySet.Alternatives(each, before.Has)));
        }

        return draft.Set(key, InOwnUnits(key, text.Trim(), typedIn));
    }

    /// <summary>Puts the three keys that a size stands for in its place.</summary>
    public Draft WithSizeWrittenOut()
    {
        if (this[AxialKeys.Size] is not { } size)
        {
            return this;
        }

        var draft = Without([AxialKeys.Size]);
        if (Complaint(AxialKeys.Size, Units) is not null)
        {
            return draft;
        }

        foreach (var (key, text) in KeySet.SizeParts.Zip(AxialKeys.Size.Lengths(size)))
        {
            draft = draft.Set(key, text);
        }

        return draft;
    }

    public bool Has(Key key) => this[key] is not null;

    public Draft Without(IEnumerable<Key> keys) => new(texts.RemoveRange(keys.Select(key => key.Name)), Springs);

    /// <summary>Copies some keys from another draft. A key that the other lacks is removed.</summary>
    public Draft Taking(IEnumerable<Key> keys, Draft other)
    {
        var draft = Without(keys);
        foreach (var key in keys)
        {
            if (other[key] is { } text)
            {
                draft = draft.Set(key, InOwnUnits(key, text, other.Units));
            }
        }

        return draft;
    }

    /// <summary>Gives a field's text, in the form's units. A number typed in those units stays as it was.</summary>
    public string Shown(Key key, UnitSystem units)
    {
        var text = this[key] ?? "";
        if (key is ZonesKey or SizeKey && units != Units)
        {
            return WithUnits(key, text, Units, units);
        }

        if (key is not NumberKey number || Measure(number, text, Units) is not { } value)
        {
            return text;
        }

        var unit = number.Quantity.In(units);
        var endsWithUnit = unit.Symbol != "" && text.EndsWith(" " + unit.Symbol, StringComparison.Ordinal);
        var bare = endsWithUnit ? text[..^unit.Symbol.Length].Trim() : text;
        var meansTheSame = Measure(number, bare, units) == value;
        if (meansTheSame && bare.Length <= LongestNumberShown && char.IsAsciiDigit(bare[^1]))
        {
            return bare;
        }

        return SixFigures(unit.FromCore(value));
    }

    /// <summary>Says what is wrong with one key's text by itself, in the form's units.</summary>
    public string? Complaint(Key key, UnitSystem shown)
    {
        if (key is NumberKey number && Measure(number, this[key]!, Units) is { } value)
        {
            return number.Complaint(value, new Display(shown));
        }

        if (key is NumberKey summed && Arithmetic.Complaint(summed, this[key]!, shown) is { } unworkable)
        {
            return unworkable;
        }

        // A gauge has no size by itself, so it is judged together with the material.
        if (key == Keys.WireDiameter && GaugeEntry.IsGauge(this[key]!))
        {
            return null;
        }

        try
        {
            key.Parse(this[key]!, shown);
            return null;
        }
        catch (FormatException error)
        {
            return error.Message;
        }
    }

    /// <param name="path">The file that names the spring. The path of a material file starts from it.</param>
    /// <param name="units">The units of messages and reports.</param>
    public KeyValues Read(string? path, UnitSystem units)
    {
        var withUnits = Set(Keys.Units, Units.Word());
        List<Entry> entries = [.. withUnits.texts.Select(pair => new Entry(pair.Key, pair.Value, path))];
        foreach (var (index, keys) in GivenToSprings.Index())
        {
            entries.Add(new Entry(SetKeys.Heading, "", path) { Spring = index + 1, IsHeading = true });
            entries.AddRange(keys.Select(pair => new Entry(pair.Key.Name, pair.Text, path) { Spring = index + 1 }));
        }

        var shownUnits = new Entry(Keys.Units.Name, units.Word());
        return SpringReader.Merge(entries, [shownUnits], path, []);
    }

    /// <summary>Rounds to six significant figures, and never uses an exponent.</summary>
    private static string SixFigures(double value)
    {
        var invariant = CultureInfo.InvariantCulture;
        var rounded = double.Parse(value.ToString("G6", invariant), invariant);
        return rounded.ToString("0.###############", invariant);
    }

    private static double? Measure(NumberKey key, string text, UnitSystem units) =>
        QuantityParser.TryParse(text, key.Quantity, units);

    /// <summary>An inch file gets "25 mm" in place of 0.984251968504.</summary>
    private static string ShortestText(Key key, object value, UnitSystem units)
    {
        const int RoomForUnit = 4;
        var own = key.Typed(value, units);
        if (key is not NumberKey number)
        {
            return own;
        }

        var otherUnits = units == UnitSystem.Inch ? UnitSystem.Metric : UnitSystem.Inch;
        var converted = key.Typed(value, otherUnits);
        var isShorter = converted.Length + RoomForUnit < own.Length;
        return isShorter ? $"{converted} {number.Quantity.In(otherUnits).Symbol}" : own;
    }

    private static string WithUnits(Key key, string text, UnitSystem typedIn, UnitSystem wanted)
    {
        try
        {
            return key.Typed(key.Parse(text, typedIn), wanted);
        }
        catch (FormatException)
        {
            return text;
        }
    }

    /// <summary>A number has no unit of its own if its meaning depends on the system.</summary>
    private static bool IsBare(NumberKey key, string text) =>
        Measure(key, text, UnitSystem.Metric) != Measure(key, text, UnitSystem.Inch);

    /// <summary>A number from the other system takes its unit with it, so nothing is lost to rounding.</summary>
    private string InOwnUnits(Key key, string text, UnitSystem typedIn)
    {
        if (typedIn == Units)
        {
            return text;
        }

        return key switch
        {
            ZonesKey or SizeKey => WithUnits(key, text, typedIn, typedIn),
            NumberKey number when IsBare(number, text) => $"{text} {number.Quantity.In(typedIn).Symbol}",
            _ => text,
        };
    }

    private Draft Set(Key key, string text) => new(texts.SetItem(key.Name, text), Springs);

    private T Word<T>(Key<T> key)
        where T : struct => this[key] is { } text ? (T)key.Parse(text, UnitSystem.Metric) : key.Fallback!.Value;
}
