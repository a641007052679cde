using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;

namespace SpringCad.Viewer.Windows;

/// <summary>
/// The window's keys. A plain letter or digit works wherever it is not typing, and the rest work anywhere.
/// "Ctrl" stands for the platform's command modifier, which on macOS is Cmd.
/// </summary>
internal sealed class Shortcuts
{
    private readonly List<(KeyGesture Gesture, Action Act)> all = [];
    private readonly List<(string Keys, string Meaning)> listed = [];
    private readonly bool usesCmd =
        Application.Current?.PlatformSettings?.HotkeyConfiguration.CommandModifiers == KeyModifiers.Meta;

    /// <summary>Each key that has a tip, for the help. Those with a modifier come first.</summary>
    public IEnumerable<(string Keys, string Meaning)> Listed =>
        listed.OrderBy(shortcut => !shortcut.Keys.Contains('+', StringComparison.Ordinal));

    public KeyGesture GestureOf(string keys) => KeyGesture.Parse(Spelt(keys));

    /// <returns>The tip, with the key after it.</returns>
    public string Add(string keys, string tip, Action act)
    {
        var (modifiers, key) = (keys[..(keys.LastIndexOf('+') + 1)], keys.Split('+')[^1]);
        string[] names = key is [>= '0' and <= '9'] ? ["D" + key, "NumPad" + key] : [key];
        all.AddRange(names.Select(name => (GestureOf(modifiers + name), act)));
        if (tip != "")
        {
            listed.Add((Spelt(keys), tip));
        }

        return $"{tip} ({Spelt(keys)})";
    }

    public Button Button(string text, string keys, string tip, Action act) => Ui.Button(text, Add(keys, tip, act), act);

    public ToggleButton Toggle(string text, string keys, string tip, Action act) =>
        Ui.Toggle(text, Add(keys, tip, act), act);

    public void Handle(KeyEventArgs press)
    {
        var isTyping = press.Source is TextBox or ComboBox or ComboBoxItem or MenuItem && press.Key != Key.F1;
        var pressesButton = press.Key == Key.Space && press.Source is Avalonia.Controls.Button or ListBoxItem;
        foreach (var (gesture, act) in all)
        {
            var belongsToControl = gesture.KeyModifiers == KeyModifiers.None && (isTyping || pressesButton);
            if (gesture.Matches(press) && !belongsToControl)
            {
                press.Handled = true;
                act();
                return;
            }
        }
    }

    private string Spelt(string keys) => usesCmd ? keys.Replace("Ctrl", "Cmd", StringComparison.Ordinal) : keys;
}
