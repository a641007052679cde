using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;

namespace SpringCad.Tests.Viewer;

/// <summary>
/// A job that is done in the window without a display, and then again in the real one by xdotool. The first run says
/// where each control is and how it looks. The second waits until it looks so, and so needs no pauses.
/// </summary>
internal sealed class Rehearsal(HeadlessWindow user)
{
    /// <summary>Where this names a folder, the screen is saved there before each step, to be looked at.</summary>
    private const string PicturesVariable = "SPRINGCAD_PICTURES";

    /// <summary>
    /// Pictures are compared in squares of this side, because the two draw text a little differently.
    /// </summary>
    private const int Square = 6;

    private readonly List<Step> steps = [];

    public int Clicks { get; private set; }

    public HeadlessWindow User => user;

    public void Click(string name)
    {
        var control = user.Find(name);
        var place = user.PlaceOf(control);
        Record(name, control, screen => screen.Click(place));
        Clicks++;
        user.Window.MouseDown(place.Center, MouseButton.Left);
        user.Window.MouseUp(place.Center, MouseButton.Left);
        if (user.Window.IsVisible)
        {
            user.Window.MouseMove(VirtualScreen.RestingPlace);
        }

        HeadlessWindow.Settle();
    }

    /// <summary>Types into the field that has the keyboard, with Tab between the values.</summary>
    public void Type(params string[] values)
    {
        var field = (Control)user.Window.FocusManager!.GetFocusedElement()!;
        Record($"type in {field.Name}", field, screen => screen.Xdotool($"type {string.Join('\t', values)}"));
        foreach (var (i, value) in values.Index())
        {
            if (i > 0)
            {
                user.Press(PhysicalKey.Tab);
            }

            user.Type(value);
        }
    }

    /// <param name="sight">The control that shows that the window is ready for the key.</param>
    /// <param name="key">A letter, or Enter.</param>
    /// <param name="modifiers">Control, or none.</param>
    public void Press(string sight, PhysicalKey key, RawInputModifiers modifiers = RawInputModifiers.None)
    {
        var name = key == PhysicalKey.Enter ? "Return" : key.ToString().ToLowerInvariant();
        var chord = modifiers == RawInputModifiers.Control ? $"ctrl+{name}" : name;
        Record(chord, user.Find(sight), screen => screen.Xdotool($"key {chord}"));
        user.Press(key, modifiers);
    }

    public void See(string name) => Record($"see {name}", user.Find(name), _ => { });

    public void Perform(VirtualScreen screen, string job)
    {
        foreach (var (i, step) in steps.Index())
        {
            try
            {
                VirtualScreen.Until(
                    () => Squares(screen.Pixels(step.Place), step.Place, screen.Scale),
                    seen => Resemble(seen, step.Look),
                    step.Name
                );
            }
            finally
            {
                if (Environment.GetEnvironmentVariable(PicturesVariable) is { Length: > 0 } folder)
                {
                    // The rest of the window is given time to catch up with the part that was waited for.
                    Thread.Sleep(1500);
                    screen.Save(Path.Combine(folder, $"{job}-{screen.Scale}x-{i + 1:00}.png"));
                }
            }

            step.Act(screen);
        }
    }

    private static bool Resemble(double[] seen, double[] expected)
    {
        var differences = seen.Zip(expected, (a, b) => Math.Abs(a - b)).ToList();
        return differences.Average() < 9 && differences.Count(difference => difference > 35) < 0.03 * differences.Count;
    }

    /// <summary>Gives the mean green of each whole square of a place.</summary>
    private static double[] Squares(byte[] greens, Rect place, int scale)
    {
        var (width, side) = (scale * (int)place.Width, scale * Square);
        return
        [
            .. from row in Enumerable.Range(0, (int)place.Height / Square)
            from column in Enumerable.Range(0, (int)place.Width / Square)
            select Enumerable
                .Range(0, side * side)
                .Average(i => greens[(row * side + i / side) * width + column * side + i % side]),
        ];
    }

    private void Record(string name, Control sight, Action<VirtualScreen> act)
    {
        HeadlessWindow.Settle();
        var bounds = user.PlaceOf(sight).Intersect(new Rect(user.Window.ClientSize));
        var place = new Rect((int)bounds.X, (int)bounds.Y, (int)bounds.Width, (int)bounds.Height);
        var scale = (int)user.Window.RenderScaling;
        using var picture = user.Picture();
        byte[] greens =
        [
            .. from y in Enumerable.Range(scale * (int)place.Y, scale * (int)place.Height)
            from x in Enumerable.Range(scale * (int)place.X, scale * (int)place.Width)
            select picture.GetPixel(x, y).Green,
        ];
        steps.Add(new Step(name, place, Squares(greens, place, scale), act));
    }

    private sealed record Step(string Name, Rect Place, double[] Look, Action<VirtualScreen> Act);
}
