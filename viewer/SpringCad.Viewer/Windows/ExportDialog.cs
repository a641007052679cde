using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Files.Output;

namespace SpringCad.Viewer.Windows;

/// <summary>Asks what to export, and where. A spring that fails must be forced each time, as with build.</summary>
internal sealed class ExportDialog(Dialogs dialogs, Func<Task<string?>> pickFolder)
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

    private Build last = new(Path.GetFullPath(Build.DefaultFolder), Build.DefaultFormats, IsForced: false);

    /// <returns>The build to run, or null if the user cancels.</returns>
    public async Task<Build?> Ask(Verification analysis)
    {
        var folder = new TextBox { Name = "folder", Text = last.Folder };
        var force = new CheckBox
        {
            Name = "force",
            Content = "Export it anyway. The drawing and the report will say that it fails",
            IsVisible = analysis.Status == Status.Fail,
        };
        CheckBox[] boxes =
        [
            .. Choices.Select(choice => new CheckBox
            {
                Name = choice.Label,
                Content = choice.Label,
                IsChecked = last.Formats.Contains(choice.Formats[0]),
            }),
        ];
        var formats = new UniformGrid { Columns = 3 };
        formats.Refill(boxes);
        var browse = Ui.Button("Browse…", tip: "", async () => folder.Text = await pickFolder() ?? folder.Text);
        var consequences = Ui.Text(ink: Ui.Muted, size: Ui.SmallFontSize);
        var body = Ui.Column(
            Ui.Text($"It {analysis.Outcome}.", Ui.InkOf(analysis.Status), isBold: true),
            force,
            Ui.Heading("Formats"),
            formats,
            Ui.Heading("Folder"),
            Ui.Columns("*,Auto", folder, browse.Spaced(left: 4)),
            consequences.Spaced(top: 6)
        );

        var title = $"Export {Spelling.Clip(analysis.Name)}";
        if (await dialogs.Ask(title, body, Watch, "Export", "Cancel") != "Export")
        {
            return null;
        }

        last = Chosen();
        return last;

        Build Chosen()
        {
            var ticked = Choices.Where((_, i) => boxes[i].IsChecked == true).SelectMany(choice => choice.Formats);
            return new Build(folder.Text?.Trim() ?? "", [.. ticked], IsForced: force.IsChecked == true);
        }

        void Watch(Button export)
        {
            folder.TextChanged += (_, _) => Refresh(export);
            foreach (var box in boxes.Append(force))
            {
                box.IsCheckedChanged += (_, _) => Refresh(export);
            }

            Refresh(export);
        }

        void Refresh(Button export)
        {
            var build = Chosen();
            export.IsEnabled = !build.Refuses(analysis) && build is { Folder: not "", Formats: not [] };
            consequences.Text = Consequences(build, analysis);
        }
    }

    private static string Consequences(Build build, Verification analysis)
    {
        var pose = $"The models are in the {analysis.Pose.Word()} pose. Pose, in the form, changes that.";
        var existing = build.PathsFor(OutputNames.Stem(analysis.Name), analysis).Where(File.Exists);
        var replaced = string.Join(", ", existing.Select(Path.GetFileName));
        return replaced == "" ? pose : $"{pose}\nThis replaces {replaced}.";
    }
}
