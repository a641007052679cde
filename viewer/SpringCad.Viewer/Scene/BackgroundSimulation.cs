using SpringCad.Checks;
using SpringCad.Files.Output;

namespace SpringCad.Viewer.Scene;

/// <summary>
/// Keeps a simulation of the latest spring, made off the caller's thread. An edit drops it at once, and cancels one
/// that is still running, so no figure of an earlier spring is ever shown.
/// </summary>
/// <param name="analysis">The spring, or null while a set is shown, which keeps the handbook's picture.</param>
internal sealed class BackgroundSimulation(Analysis? analysis)
{
    /// <summary>The start is put off this long, so that the handbook's picture and the next key come first.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.15);

    private Action? cancel;
    private SimulatedSpring? finished;

    public event Action? Changed;

    public bool IsOn { get; private set; }

    /// <summary>It is null while the simulation is off, is running or was refused.</summary>
    public SimulatedSpring? Result => IsOn ? finished : null;

    /// <summary>Why the spring cannot be simulated, if it cannot.</summary>
    public string? Refusal { get; private set; }

    /// <summary>This is done when the latest simulation has ended, in any way.</summary>
    public Task Running { get; private set; } = Task.CompletedTask;

    /// <summary>A result outlasts being switched off, so that the two pictures can be compared at once.</summary>
    public void Switch(bool isOn)
    {
        IsOn = isOn;
        Restart();
    }

    public void Follow(Analysis? next)
    {
        (analysis, finished, Refusal) = (next, null, null);
        Restart();
    }

    private static async Task<(SimulatedSpring?, string?)> Simulate(Analysis spring, CancellationToken cancellation)
    {
        try
        {
            await Task.Delay(Pause, cancellation);

            // It has a thread of its own, so that the meshes never wait for one from the pool.
            var simulated = await Task.Factory.StartNew(
                () => SimulatedSpring.OverRange(spring, cancellation),
                cancellation,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
            return (simulated, null);
        }
        catch (Exception fault)
        {
            // Even a bug only costs the simulation. The handbook's picture stays, with the reason beside it.
            return (null, Faults.Message(fault));
        }
    }

    private void Restart()
    {
        cancel?.Invoke();
        cancel = null;
        if (IsOn && analysis is not null && finished is null && Refusal is null)
        {
            Running = Run(analysis);
        }

        Changed?.Invoke();
    }

    private async Task Run(Analysis spring)
    {
        using var source = new CancellationTokenSource();
        cancel = source.Cancel;
        var outcome = await Simulate(spring, source.Token);
        if (!source.IsCancellationRequested)
        {
            cancel = null;
            (finished, Refusal) = outcome;
            Changed?.Invoke();
        }
    }
}
