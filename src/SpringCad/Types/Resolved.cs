using SpringCad.Checks;
using SpringCad.Mechanics.Simulations;
using SpringCad.Vocabulary;

namespace SpringCad.Types;

/// <summary>A spring or a set of springs that can exist, together with the keys that it was made from.</summary>
internal abstract record Resolved(KeyValues Input)
{
    public abstract string Name { get; }

    /// <summary>The files that it was read from, which no export may replace.</summary>
    public abstract IEnumerable<string> SourceFiles { get; }

    public abstract Verification Analyse();

    /// <summary>Simulates the wire, and verifies with that beside the handbook's checks.</summary>
    /// <exception cref="SpringInputException">A spring cannot be simulated.</exception>
    public abstract Verification Analyse(SimulationSettings settings, CancellationToken cancellation = default);
}
