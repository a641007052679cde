using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Media;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Editing;

namespace SpringCad.Viewer.Windows;

/// <summary>Holds the buttons for files, undo, the units and help.</summary>
internal sealed class Toolbar : ContentControl
{
    private readonly StartActions starts;
    private readonly Shortcuts keys;

    public Toolbar(Workbench bench, StartActions starts, FileActions files, Shortcuts keys, Action help)
    {
        this.starts = starts;
        this.keys = keys;
        var form = bench.Document.Form;
        keys.Add("Ctrl+N", "New compression spring", async () => await starts.New(SpringType.Compression));
        keys.Add("Ctrl+Shift+M", "New from measurements", async () => await starts.FromMeasurements());
        keys.Add("Ctrl+Shift+R", "New from requirements", async () => await starts.FromRequirements());
        var open = keys.Button("Open…", "Ctrl+O", "Open a spring file or a table", async () => await starts.Open());
        var save = keys.Button("Save", "Ctrl+S", "Save the spring file", async () => await files.Save());
        var saveAs = keys.Button("Save as…", "Ctrl+Shift+S", "Save it under another name", async () =>
            await files.Save(asksWhere: true)
        );
        var export = keys.Button("Export…", "Ctrl+E", "Write models, drawings and reports", async () =>
            await files.Export()
        );
        var undo = keys.Button("Undo", "Ctrl+Z", "Take back the last edit", () => bench.ToUndo.Undo());
        var redo = keys.Button("Redo", "Ctrl+Y", "Make it again", () => bench.ToRedo.Redo());
        keys.Add("Ctrl+Shift+Z", "", () => bench.ToRedo.Redo());
        var metric = UnitsButton(form, UnitSystem.Metric);
        var inch = UnitsButton(form, UnitSystem.Inch);

        var fileButtons = Ui.Row(
            Menus.Button("New", NewItems),
            open,
            Menus.Button("Recent", () => RecentItems(bench.Settings.RecentFiles.Paths)),
            Menus.Button("Samples", () => Sample.All.Select(SampleItem)),
            save.Spaced(left: 12),
            saveAs,
            export,
            undo.Spaced(left: 12),
            redo
        );
        var helpButton = keys.Button("Help", "F1", "How to use the window", help).Spaced(left: 12);
        Content = Ui.Columns("*,Auto", fileButtons, Ui.Row(metric, inch, helpButton));
        bench.Changed += Refresh;
        Refresh();

        void Refresh()
        {
            undo.IsEnabled = bench.ToUndo.CanUndo;
            redo.IsEnabled = bench.ToRedo.CanRedo;
            metric.IsChecked = form.Units == UnitSystem.Metric;
            inch.IsChecked = form.Units == UnitSystem.Inch;
        }
    }

    private static ToggleButton UnitsButton(SpringForm form, UnitSystem system) =>
        Ui.Toggle(system.ToString(), "For the form and the results. A file keeps its own units", () =>
            form.ShowIn(system)
        );

    private IEnumerable<Control> NewItems() =>
        [
            .. Enum.GetValues<SpringType>()
                .Select(type =>
                    Menus.Item(
                        $"{type} spring",
                        async () => await starts.New(type),
                        type == SpringType.Compression ? keys.GestureOf("Ctrl+N") : null
                    )
                ),
            new Separator(),
            Menus.Item(
                "From measurements…",
                async () => await starts.FromMeasurements(),
                keys.GestureOf("Ctrl+Shift+M")
            ),
            Menus.Item(
                "From requirements",
                async () => await starts.FromRequirements(),
                keys.GestureOf("Ctrl+Shift+R")
            ),
        ];

    private IEnumerable<Control> RecentItems(IReadOnlyList<string> paths) =>
        paths.Count == 0 ? [new MenuItem { Header = "No files yet", IsEnabled = false }] : paths.Select(RecentItem);

    private MenuItem RecentItem(string path)
    {
        var item = Menus.Item(Path.GetFileName(path), async () => await starts.Open(path));
        var folder = Ui.Text(Path.GetDirectoryName(path)!, Ui.Muted, size: 11).OnOneLine();
        folder.TextTrimming = TextTrimming.PrefixCharacterEllipsis;
        item.Header = Ui.Column(Ui.Text(item.Name!).OnOneLine(), folder);
        return item;
    }

    private MenuItem SampleItem(Sample sample) =>
        Menus.Item(sample.Title, async () => await starts.Open(sample)).TippedBeside(sample.About);
}
