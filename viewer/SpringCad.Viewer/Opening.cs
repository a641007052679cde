using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Editing;

namespace SpringCad.Viewer;

/// <summary>Reads what the command line names, for the window to start with.</summary>
internal static class Opening
{
    /// <exception cref="SpringInputException">The file or the flags are bad.</exception>
    /// <exception cref="NoDesignException">They are requirements that no spring meets.</exception>
    public static Workbench Of(ViewerArguments arguments, Settings settings) =>
        arguments.File is { } table && Listings.IsTable(table)
            ? OfTable(table, arguments, settings)
            : new Workbench(new Document(arguments.File, arguments.Keys, arguments.Encoding), settings);

    /// <summary>As in `check`, the flags apply to every row. The first sound row is opened.</summary>
    private static Workbench OfTable(string path, ViewerArguments arguments, Settings settings)
    {
        var table = Listings.Rows(path, arguments.Keys, arguments.Encoding);
        var bench = new Workbench(new Document(path: null, flags: [], arguments.Encoding), settings);
        bench.Browse(table);
        if (table.Rows.FirstOrDefault(row => row.Analysis is Checks.Analysis { Spring.HasModel: true }) is { } first)
        {
            bench.Document.Form.ShowIn(first.Analysis!.Show.System);
            bench.OpenRow(first);
        }

        return bench;
    }
}
