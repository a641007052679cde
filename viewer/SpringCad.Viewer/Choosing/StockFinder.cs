using SpringCad.Files.Reading;
using SpringCad.Files.Tables;
using SpringCad.Search.Stock;
using SpringCad.Viewer.Editing;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Choosing;

/// <summary>Searches the user's tables for a spring to replace the document's, or to meet its requirements.</summary>
internal sealed class StockFinder(Document document, PathList tables)
{
    public const string SampleName = "stock.csv";

    /// <summary>The stock springs that were loaded. Loading one must not change what is searched for.</summary>
    private readonly List<Draft> tried = [];
    private Draft toReplace = document.Form.Draft;
    private bool? choseRequirements;

    /// <summary>The tables as they were last read. Only the search's thread uses this.</summary>
    private (string Stamp, StockTables Stock)? lastRead;

    public BackgroundSearch Search { get; } = new();

    /// <summary>With none, the sample is searched.</summary>
    public PathList Tables => tables;

    /// <summary>Whether the numbers of a table that names no units are in inches.</summary>
    public bool AreTablesInInches { get; set; }

    /// <summary>Until the user chooses, requirements of their own come before the spring.</summary>
    public bool IsForRequirements
    {
        get => choseRequirements ?? document.Brief.AreOwn;
        set => choseRequirements = value;
    }

    public void Restart()
    {
        tried.Clear();
        choseRequirements = null;
        Search.Clear();
    }

    /// <summary>This is called before a stock spring takes the form.</summary>
    public void Try(Draft stockSpring) => tried.Add(stockSpring);

    public void FollowSpring()
    {
        var spring = document.Form.Draft;
        toReplace = tried.Exists(stock => Drafts.AreSameSpring(stock, spring)) ? toReplace : spring;
    }

    public void SearchAgain()
    {
        Form source = IsForRequirements ? document.Brief.Form : document.Form;

        // Requirements that are too few for a design may still be enough to search for.
        var trouble = source.IsIncomplete || source.Trouble == "" ? document.Form.Trouble : source.Trouble;
        if (trouble != "")
        {
            Search.Halt(trouble);
            return;
        }

        var asked = IsForRequirements ? source.Draft : toReplace;
        var wanted = asked.Without(FormGroups.Labels).Taking(StockKeys.Group.Keys, document.Form.Draft);
        var (path, units) = (source.Path, document.Form.Units);
        var reading = new StockReading
        {
            Encoding = document.Encoding,
            EveryRow = AreTablesInInches ? [new Entry(Keys.Units.Name, "inch")] : [],
        };
        string[] paths = [.. tables.Paths];
        var stamp = $"{AreTablesInInches} {string.Join(' ', paths.Select(table => table + Document.StampOf(table)))}";
        Search.Start((string.Join('\n', wanted.Given.Select(pair => (pair.Key.Name, pair.Text))), units, stamp), () =>
            Find(wanted, path, units, () => Read(paths, reading, stamp))
        );
    }

    private static Listing Find(Draft wanted, string? path, UnitSystem units, Func<StockTables> read)
    {
        try
        {
            var request = new StockRequest(wanted.Read(path, units));
            var stock = read();
            return StockListing.Of(StockSearch.Find(request, stock.Rows), stock);
        }
        catch (SpringInputException fault)
        {
            return Listing.Refusal("Stock cannot be searched yet", fault.Message);
        }
    }

    private StockTables Read(string[] paths, StockReading reading, string stamp)
    {
        if (lastRead?.Stamp != stamp)
        {
            var stock = paths.Length == 0 ? StockTables.Read(Sample()) : StockTables.Read(paths, reading);
            lastRead = (stamp, stock);
        }

        return lastRead.Value.Stock;

        static IEnumerable<InputFile> Sample()
        {
            yield return InputFile.OfBytes(SampleName, System.Text.Encoding.UTF8.GetBytes(Resources.Text(SampleName)));
        }
    }
}
