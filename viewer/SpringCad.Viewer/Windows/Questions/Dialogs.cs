using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Threading;

namespace SpringCad.Viewer.Windows.Questions;

/// <summary>What a dialog asks. Enter gives the first answer, and Escape the last.</summary>
/// <param name="Title">The question.</param>
/// <param name="Body">The controls under the question.</param>
/// <param name="Answers">The labels of the buttons.</param>
internal sealed record Question(string Title, Control Body, params string[] Answers)
{
    public double Width { get; init; } = 500;

    /// <summary>This is given the first answer's button, to enable it as the body changes.</summary>
    public Action<Button>? Watch { get; init; }

    /// <summary>Gives the keyboard to a part of the body. Without this, the first answer has it.</summary>
    public Action? Focus { get; init; }
}

/// <summary>Asks one question at a time, over the whole window. It needs no window manager.</summary>
internal sealed class Dialogs : Border
{
    private Task showing = Task.CompletedTask;

    public Dialogs()
    {
        IsVisible = false;
        Background = new SolidColorBrush(0x881C2128);
        KeyboardNavigation.SetTabNavigation(this, KeyboardNavigationMode.Cycle);
    }

    /// <summary>This is raised when a dialog has gone, and has left the keyboard with no control.</summary>
    public event Action? Answered;

    public Task<string> Ask(string title, string text, params string[] answers) =>
        Ask(new Question(title, Ui.Text(text), answers));

    public async Task<string> Ask(Question question)
    {
        while (!showing.IsCompleted)
        {
            await showing;
        }

        var answer = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var body = new ScrollViewer { Content = question.Body };
        Button[] buttons = [.. question.Answers.Select(text => Ui.Button(text, tip: "", () => CloseWith(text)))];
        buttons[0].IsDefault = true;
        buttons[0].Classes.Add("accent");
        buttons[^1].IsCancel = true;
        question.Watch?.Invoke(buttons[0]);

        Child = Card(question, body, buttons);
        IsVisible = true;
        showing = answer.Task;
        var focus = question.Focus ?? (() => buttons.First(button => button.IsEnabled).Focus());
        Dispatcher.UIThread.Post(focus, DispatcherPriority.Loaded);
        return await answer.Task;

        void CloseWith(string text)
        {
            IsVisible = false;
            Child = null;

            // The body is let go, so that the question can be asked again as it stands.
            body.Content = null;
            Answered?.Invoke();
            answer.TrySetResult(text);
        }
    }

    /// <summary>On a short window the body scrolls, so that the answers stay in sight.</summary>
    private static Border Card(Question question, Control body, Button[] buttons) =>
        new()
        {
            Name = "dialog",
            Child = Ui.Rows(
                "Auto,*,Auto",
                Ui.Text(question.Title, size: 16, isBold: true),
                body.Spaced(top: 8, bottom: 12),
                Ui.Row(buttons).AtRight()
            ),
            Width = question.Width,
            Background = Ui.Paper,
            CornerRadius = new CornerRadius(8),
            Margin = new Thickness(10),
            Padding = new Thickness(horizontal: 22, vertical: 16),
            VerticalAlignment = VerticalAlignment.Center,
        };
}
