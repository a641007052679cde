using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Files.Output;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Windows.Questions;

/// <summary>
/// Asks what to export, under what name, and where. A spring that fails must be forced each time, as with build.
/// </summary>
internal sealed class ExportDialog
{
    private static readonly (string Label, ExportFormat[] Formats)[] Choices =
    [
        ("STL mesh", [ExportFormat.Stl]),
        ("DXF drawing", [ExportFormat.Dxf]),
        ("HTML report", [ExportFormat.Html]),
        ("STEP solid", [ExportFormat.Step]),
        ("PDF drawing", [ExportFormat.Pdf]),
        ("JSON report", [ExportFormat.Json]),
        ("3MF mesh", [ExportFormat.ThreeMf]),
        ("SVG drawing", [ExportFormat.Svg]),
        ("Centreline", [ExportFormat.CenterlineCsv, ExportFormat.CenterlineDxf]),
        ("glTF mesh", [ExportFormat.Glb]),
    ];

    private readonly Verification analysis;
    private readonly TextBox name = new() { Name = "file name" };
    private readonly TextBox folder = new() { Name = "folder" };
    private readonly CheckBox force = new() { Name = "force", Content = "Export it anyway, marked as failing" };
    private readonly CheckBox[] boxes;
    private readonly TextBlock files = Ui.Text(size: Ui.SmallFontSize);
    private readonly TextBlock warnings = Ui.Text(ink: Ui.InkOf(Status.Warn), size: Ui.SmallFontSize);
    private readonly Grid body;
    private Button? export;

    /// <param name="analysis">The spring or the set.</param>
    /// <param name="last">The folder and the formats to start from.</param>
    /// <param name="pickers">These ask for a folder.</param>
    public ExportDialog(Verification analysis, Build last, Pickers pickers)
    {
        this.analysis = analysis;
        name.Text = OutputNames.Stem(analysis.Name);
        folder.Text = last.Folder;
        force.IsVisible = analysis.Status == Status.Fail;
        files.Name = "files";
        boxes =
        [
            .. Choices.Select(choice => new CheckBox
            {
                Name = choice.Label,
                Content = choice.Label,
                IsChecked = last.Formats.Contains(choice.Formats[0]),
                MinHeight = 0,
                Height = 26,
            }),
        ];
        var formats = new UniformGrid { Columns = 3 };
        formats.Refill(boxes);
        var browse = Ui.Button("Browse…", tip: "", async () => folder.Text = await pickers.Folder() ?? folder.Text);
        var pose = $"The models are in the {analysis.Pose.Word()} pose. Pose, in the form, changes that.";
        var choices = Ui.Column(
            Ui.Text($"It {CheckWords.Outcome(analysis)}.", Ui.InkOf(analysis.Status), isBold: true),
            force,
            Ui.Columns("50,*", Ui.Text("Name"), name.SelectingOnFocus()).Spaced(top: 6),
            Ui.Columns("50,*,Auto", Ui.Text("Folder"), folder.SelectingOnFocus(), browse.Spaced(left: 4))
                .Spaced(top: 2),
            formats.Spaced(top: 6),
            Ui.Heading("Files"),
            files,
            warnings,
            Ui.Text(pose, Ui.Muted, Ui.SmallFontSize).Spaced(top: 4)
        );
        body = Ui.Columns("Auto,*", new DrawingPreview(analysis), choices.Spaced(left: 18));

        name.TextChanged += (_, _) => Refresh();
        folder.TextChanged += (_, _) => Refresh();
        foreach (var box in boxes.Append(force))
        {
            box.IsCheckedChanged += (_, _) => Refresh();
        }
    }

    public Build Build
    {
        get
        {
            var ticked = Choices.Where((_, i) => boxes[i].IsChecked == true).SelectMany(choice => choice.Formats);
            return new Build(folder.Text?.Trim() ?? "", [.. ticked], IsForced: force.IsChecked == true);
        }
    }

    public string Stem => OutputNames.Stem(name.Text ?? "");

    private string[] Paths => Build.PathsFor(Stem, analysis);

    /// <summary>Asks until the files are new ones, or the user agrees to replace them.</summary>
    /// <returns>False if the user cancels.</returns>
    public async Task<bool> Ask(Dialogs dialogs)
    {
        var question = new Question($"Export {Spelling.Clip(analysis.Name)}", body, "Export", "Cancel")
        {
            Width = 860,
            Watch = button =>
            {
                export = button;
                Refresh();
            },
        };
        while (await dialogs.Ask(question) == "Export")
        {
            string[] existing = [.. Paths.Where(File.Exists)];
            if (existing.Length == 0)
            {
                return true;
            }

            var answer = await dialogs.Ask(
                existing.Length == 1 ? "Replace this file?" : "Replace these files?",
                $"{Build.Folder} already has {Listed(existing)}.",
                "Choose another name",
                "Replace",
                "Cancel"
            );
            if (answer != "Choose another name")
            {
                return answer == "Replace";
            }

            question = question with { Focus = () => name.Focus() };
        }

        return false;
    }

    private static string Listed(IEnumerable<string> paths) => string.Join(", ", paths.Select(Path.GetFileName));

    private void Refresh()
    {
        var isComplete = Build is { Folder: not "", Formats: not [] } && !string.IsNullOrWhiteSpace(name.Text);
        export?.IsEnabled = isComplete && !Build.Refuses(analysis);
        files.Text = isComplete ? Listed(Paths) : "Give a name, a folder and at least one format.";

        var existing = isComplete ? Listed(Paths.Where(File.Exists)) : "";
        string[] lines = [existing == "" ? "" : $"Already in that folder: {existing}.", .. Build.Warnings(analysis)];
        warnings.Text = string.Join('\n', lines).Trim();
        warnings.IsVisible = warnings.Text != "";
    }
}
