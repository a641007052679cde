using SpringCad.Files.Output;

namespace SpringCad.Viewer.Choosing;

/// <summary>
/// Keeps the result of the latest search, made off the caller's thread. One search runs at a time. The last result
/// stays until there is another, and is marked as stale from the moment that its question changes.
/// </summary>
internal sealed class BackgroundSearch
{
    private object? question;
    private Func<Listing>? waiting;

    public event Action? Changed;

    public Listing Found { get; private set; } = Listing.Empty;

    public bool IsStale { get; private set; }

    /// <summary>What must be mended before there can be a search, or null if nothing must.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>This is done when there is nothing left to search for.</summary>
    public Task Running { get; private set; } = Task.CompletedTask;

    /// <param name="asked">Stands for the question, so that the same one is not searched for twice.</param>
    /// <param name="search">Finds the answer, on any thread.</param>
    public void Start(object asked, Func<Listing> search)
    {
        if (asked.Equals(question))
        {
            return;
        }

        (question, waiting, Obstacle, IsStale) = (asked, search, null, true);
        Changed?.Invoke();
        Running = Running.IsCompleted ? CatchUp() : Running;
    }

    public void Halt(string obstacle)
    {
        (question, waiting, Obstacle, IsStale) = (null, null, obstacle, true);
        Changed?.Invoke();
    }

    public void Clear()
    {
        (question, waiting, Obstacle, IsStale, Found) = (null, null, null, false, Listing.Empty);
        Changed?.Invoke();
    }

    private static Listing Guarded(Func<Listing> search)
    {
        try
        {
            return search();
        }
        catch (Exception fault)
        {
            return Listing.Refusal("The search stopped", Faults.Message(fault));
        }
    }

    private async Task CatchUp()
    {
        while (waiting is { } search)
        {
            var found = await Task.Run(() => Guarded(search));
            if (ReferenceEquals(waiting, search))
            {
                (waiting, Found, IsStale) = (null, found, false);
                Changed?.Invoke();
            }
        }
    }
}
