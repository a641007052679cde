using SpringCad.Core.Maths;
using SpringCad.Core.Units;

namespace SpringCad.Checks;

/// <summary>One figure as a function of the load. It gives null where the figure is not known.</summary>
internal sealed record StateColumn(string Title, Quantity Quantity, Func<double, double?> At);

/// <summary>The spring at each of its states, from free to its furthest.</summary>
internal sealed record StateTable(IReadOnlyList<(string Name, double Load)> States, IReadOnlyList<StateColumn> Columns)
{
    /// <summary>Leaves out the states whose load is not known.</summary>
    public static StateTable Of((string Name, double? Load)[] states, StateColumn[] columns)
    {
        var known = states.Where(state => state.Load is not null);
        return new StateTable([.. known.Select(state => (state.Name, state.Load!.Value))], columns);
    }

    /// <summary>Names a working point, and says so if the spring goes solid before it.</summary>
    public static (string Name, double? Load) Point(string name, double? load, double? solidLoad) =>
        (load > solidLoad * (1 + Numerics.Slack) ? $"{name}, past solid" : name, load);

    /// <summary>Gives a row of titles, and then a row of text for each state.</summary>
    public string[][] Rows(Display show)
    {
        string[] titles = ["State", .. Columns.Select(column => show.Titled(column.Title, column.Quantity))];
        return [titles, .. States.Select(Row)];

        string[] Row((string Name, double Load) state) =>
            [state.Name, .. Columns.Select(column => Cell(column, state.Load))];

        string Cell(StateColumn column, double load) =>
            column.At(load) is { } value ? show.WithoutUnit(value, column.Quantity) : "-";
    }
}
