using SpringCad.Core.Maths;
using SpringCad.Drafting.Marks;

namespace SpringCad.Drafting.Views;

/// <summary>Draws the visible parts of curves in space.</summary>
/// <remarks>
/// A curve is tested at given values of its parameter. Where one point shows and the next does not, bisection finds the
/// place between them at which the curve passes out of sight. Each run of visible points becomes one stroke.
/// </remarks>
/// <param name="view">The direction of sight.</param>
/// <param name="shows">Says whether a point can be seen.</param>
/// <param name="tolerance">How far a stroke may be from the points that it replaces.</param>
internal sealed class CurveTracer(Projection view, Func<Vec3, bool> shows, double tolerance)
{
    public List<Mark> Marks { get; } = [];

    /// <param name="curve">Gives a point of the curve, or null where the curve is broken.</param>
    /// <param name="places">Where to test it.</param>
    public void Trace(Func<double, Vec3?> curve, double[] places)
    {
        List<Point> run = [];
        var wasShown = false;
        for (var i = 0; i < places.Length; i++)
        {
            var point = curve(places[i]);
            var isShown = IsSeen(point);
            if (i > 0 && isShown != wasShown)
            {
                var (seen, hidden) = isShown ? (places[i], places[i - 1]) : (places[i - 1], places[i]);
                var lastSeen = Numerics.Bisect(seen, hidden, t => IsSeen(curve(t)), halvings: 6);
                run.Add(view.Of(curve(lastSeen)!.Value));
            }

            if (isShown)
            {
                run.Add(view.Of(point!.Value));
            }

            var endsRun = !isShown || i == places.Length - 1;
            if (endsRun && run.Count > 0)
            {
                Marks.AddRange(Strokes.Of(run, tolerance));
                run.Clear();
            }

            wasShown = isShown;
        }
    }

    private bool IsSeen(Vec3? point) => point is { } place && shows(place);
}
