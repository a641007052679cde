using SpringCad.Core.Maths;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Search;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// Gathers the rows that share a cell in the column "set" into sets. A table has sets only if a column or a flag gives
/// an arrangement, so a column of that name in any other table means what it always did.
/// </summary>
internal sealed class SetRows
{
    private readonly int? nameColumn;
    private readonly (Key Key, int Index)[] columns;
    private readonly Entry[] flags;
    private readonly Entry? unitsFlag;

    private SetRows(Layout layout, List<int> unused, IReadOnlyList<Entry> allFlags)
    {
        flags = [.. allFlags.Where(IsOfSets)];
        unitsFlag = allFlags.FirstOrDefault(flag => flag.Names(Keys.Units));
        nameColumn = ColumnCalled("set") ?? ColumnCalled("setname");
        columns =
        [
            .. from key in SetKeys.Group.Keys
            let index = ColumnCalled(key.Folded)
            where index is not null
            select (key, index.Value),
        ];

        int? ColumnCalled(string folded) =>
            unused.Cast<int?>().FirstOrDefault(index => Spelling.Fold(layout.Header[index!.Value]) == folded);
    }

    /// <summary>The places of the columns that this reads.</summary>
    public IEnumerable<int> Indices =>
        columns.Select(column => column.Index).Concat(nameColumn is { } index ? [index] : []);

    public string[] Notes =>
        nameColumn is null
            ? []
            : ["Rows with one name under \"set\" are one set. A load on any of them is that of the whole set."];

    public static bool IsOfSets(Entry flag) => SetKeys.Group.Keys.Any(flag.Names);

    /// <summary>Gives null for a table that has no sets.</summary>
    public static SetRows? Find(Layout layout, List<int> unused, IReadOnlyList<Entry> flags)
    {
        var sets = new SetRows(layout, unused, flags);
        var arrangements = sets
            .columns.Where(column => column.Key == SetKeys.Arrangement)
            .SelectMany(column => layout.Grid.Rows().Where(layout.HoldsSpring).Select(row => row[column.Index]));
        return sets.flags.Length > 0 || arrangements.Any(cell => SetKeys.Arrangement.Meaning(cell) is not null)
            ? sets
            : null;
    }

    /// <summary>A set takes the place of its first row. A row with no set stays one spring.</summary>
    public List<TableRow> Gather(IEnumerable<(GridRow Cells, TableRow Row)> rows)
    {
        var groups = rows.GroupBy(each =>
            (Set: NameIn(each.Cells), Row: NameIn(each.Cells) is null ? each.Row.Number : 0)
        );
        return
        [
            .. groups.Select(group =>
                group.Key.Set is { } name ? AsOneSet(name, [.. group]) : Alone(group.First().Cells, group.First().Row)
            ),
        ];
    }

    private static string[] NamesIn(string set, IEnumerable<TableRow?> springs) =>
        [
            .. springs.Select(
                (row, index) => row is { HasOwnName: true } ? row.Name : $"{set}-{Display.Number(index + 1)}"
            ),
        ];

    private static Dictionary<Key, Given> Agreed(IEnumerable<KeyValuePair<Key, Given>> keys)
    {
        Dictionary<Key, Given> agreed = [];
        foreach (var (key, given) in keys)
        {
            if (!agreed.TryAdd(key, given) && !AreAlike(agreed[key].Value, given.Value))
            {
                throw new SpringInputException(
                    $"its rows give both {agreed[key].Entry.Quoted} and {given.Entry.Quoted}; that belongs to the "
                        + "whole set, so give it on one row, or the same on each",
                    key.Name
                );
            }
        }

        return agreed;

        static bool AreAlike(object first, object second) =>
            (first, second) is (double a, double b) ? a.IsAtLeast(b) && b.IsAtLeast(a) : first.Equals(second);
    }

    private static KeyValues AsSet(Dictionary<Key, Given> given, KeyValues first, IReadOnlyList<KeyValues> springs)
    {
        var set = new KeyValues(given, first.Show.System, path: null)
        {
            KeySet = SetKeys.All,
            ReadMaterialFile = first.ReadMaterialFile,
            Springs = springs,
        };
        return set.IsSet()
            ? set
            : throw new SpringInputException("arrangement is missing; give nested or series on one of its rows");
    }

    private static KeyValues RequireCompression(KeyValues spring) =>
        spring.KeySet.Type == SpringType.Compression
            ? spring
            : throw new SpringInputException("only compression springs make a set", Keys.Type.Name);

    private string? NameIn(GridRow row) =>
        nameColumn is { } index && !CellText.IsBlank(row[index]) ? CellText.Unwrapped(row[index]) : null;

    private TableRow AsOneSet(string name, (GridRow Cells, TableRow Row)[] rows) =>
        new(rows[0].Row.Number, name, () => ReadSet(name, rows))
        {
            SpringNames = NamesIn(name, rows.Select(each => each.Row)),
        };

    /// <summary>With an arrangement and no set, a row asks for a pair to be designed.</summary>
    private TableRow Alone(GridRow cells, TableRow row)
    {
        var hasCell = columns.Any(column =>
            column.Key == SetKeys.Arrangement && !CellText.IsBlank(cells[column.Index])
        );
        var asksForPair = hasCell || (nameColumn is null && flags.Length > 0);
        return asksForPair
            ? row with
            {
                Read = () => ReadRequirements(cells, row),
                SpringNames = NamesIn(row.Name, [null, null]),
            }
            : row;
    }

    private KeyValues ReadSet(string name, (GridRow Cells, TableRow Row)[] rows)
    {
        KeyValues[] springs =
        [
            .. rows.Select(
                (each, i) =>
                    new SpringPlace(i + 1, Path: null, Line: 0).Naming(() => RequireCompression(each.Row.Read()))
            ),
        ];
        var ofWholeSet = springs.SelectMany(spring => spring.All).Where(pair => SetKeys.OfWholeSet.Contains(pair.Key));
        var given = Agreed(
            ofWholeSet.Concat(rows.Zip(springs).SelectMany(pair => OwnKeys(pair.First.Cells, pair.Second)))
        );
        given[Keys.Name] = new Given(name, new Entry(Keys.Name.Name, name));

        // A row that has no name of its own is named after its set.
        var named = rows.Zip(springs, (each, spring) => each.Row.HasOwnName ? spring : spring.Without([Keys.Name]));
        var set = AsSet(given, springs[0], [.. named]);
        set.Notes.AddRange(springs.SelectMany(spring => spring.Notes).Distinct());
        return set;
    }

    private KeyValues ReadRequirements(GridRow cells, TableRow row)
    {
        var keys = RequireCompression(row.Read());
        return RequirementsResolver.AreRequirements(keys)
            ? AsSet(Agreed(keys.All.Concat(OwnKeys(cells, keys))), keys, [])
            : throw new SpringInputException(
                "one spring has no arrangement; give the rows of each set one name in a column \"set\""
            );
    }

    private Dictionary<Key, Given> OwnKeys(GridRow row, KeyValues spring)
    {
        var cells = columns
            .Where(column => !CellText.IsBlank(row[column.Index]) && !flags.Any(flag => flag.Names(column.Key)))
            .Select(column => new Entry(column.Key.Name, CellText.Unwrapped(row[column.Index])));

        // A row's own units say what its numbers mean, whatever --units shows them in.
        var flagged = KeyBinder.Peek(unitsFlag is null ? [] : [unitsFlag], Keys.Units);
        var bound = Bind(cells, spring.BareUnits).Concat(Bind(flags, flagged ?? spring.BareUnits));
        return bound.ToDictionary();

        static Dictionary<Key, Given> Bind(IEnumerable<Entry> entries, UnitSystem units) =>
            KeyBinder.Bind(entries, SetKeys.Group.Keys, units, entry => entry.Name);
    }
}
