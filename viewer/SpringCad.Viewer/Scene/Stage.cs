using SpringCad.Checks;
using SpringCad.Drafting.Marks;
using SpringCad.Mechanics.Rods;

namespace SpringCad.Viewer.Scene;

/// <summary>
/// What the 3D view shows. Meshes are swept off the caller's thread, and only for the latest request, so
/// typing never waits for one. The handbook's picture comes first, and a simulation replaces it when it is ready.
/// </summary>
internal sealed class Stage
{
    private Verification analysis;
    private Extent extent;
    private bool followsModel = true;
    private double swing;
    private Request drawn;

    /// <summary>
    /// The name of the slider's stop. It is held through edits that lose that stop, or merge it with another.
    /// </summary>
    private string? heldStop;
    private Lineup? lineup;

    /// <summary>The camera to go back to after a comparison.</summary>
    private Camera? ownCamera;

    public Stage(Verification analysis)
    {
        (this.analysis, Range) = (analysis, LoadRange.Of(analysis));
        Travel = Range.PoseTravel;
        heldStop = StopAt(Travel);
        extent = RoomFor(Travel);
        Simulation = new BackgroundSimulation(analysis as Analysis);
        Simulation.Changed += () => Play(null);
        drawn = Wanted;
        Frame = new Frame(drawn.Model(), extent, new Camera(), new Look());
    }

    /// <summary>This is raised when the picture, the travel or the simulation changes.</summary>
    public event Action? Changed;

    public event Action? WasReset;

    public Frame Frame { get; private set; }

    public LoadRange Range { get; private set; }

    /// <summary>What was last asked for. The frame's model may be a moment behind.</summary>
    public double Travel { get; private set; }

    /// <summary>This is done when the frame has caught up.</summary>
    public Task Sweeping { get; private set; } = Task.CompletedTask;

    /// <summary>It is off until it is switched on.</summary>
    public BackgroundSimulation Simulation { get; }

    /// <summary>The simulated mode that is shown in place of the loaded spring, if one is.</summary>
    public RodMode? Mode { get; private set; }

    private Request Wanted => new(analysis, Travel, Simulation.Result, Mode, swing, lineup);

    /// <summary>The slider stays on its working point, if it is on one, and a new pose moves it.</summary>
    public void Show(Verification next)
    {
        if (next == analysis)
        {
            return;
        }

        var range = LoadRange.Of(next);
        var isNewPose = next.Pose != analysis.Pose;
        var travel = isNewPose ? range.PoseTravel : SamePlaceIn(range);
        followsModel |= next.TypeWord != analysis.TypeWord;
        (analysis, Range) = (next, range);
        Travel = Math.Clamp(travel, 0, Range.End);
        heldStop = isNewPose ? StopAt(Travel) : heldStop;
        extent = RoomFor(Travel);
        Simulation.Follow(next as Analysis);
    }

    /// <summary>Puts the slider back and fits the view, as for a spring that has just been opened.</summary>
    public void Reset()
    {
        extent = RoomFor(Range.PoseTravel);
        MoveTo(Range.PoseTravel);
        Fit();
        WasReset?.Invoke();
    }

    /// <summary>
    /// Shows several springs in place of the one, or with null goes back to it. They are seen without perspective,
    /// so that all are at one scale from any side.
    /// </summary>
    public void Compare(Lineup? springs)
    {
        var camera = Frame.Camera;
        if (springs is not null && ownCamera is null)
        {
            ownCamera = camera;
            camera = camera with { Direction = Camera.Abreast, IsPerspective = false };
        }
        else if (springs is null && ownCamera is not null)
        {
            camera = ownCamera with { Size = camera.Size };
            ownCamera = null;
        }

        lineup = springs;
        Aim(camera, follows: true);
        Play(null);
    }

    public void MoveTo(Stop stop)
    {
        MoveTo(stop.Travel);
        heldStop = stop.Name;
    }

    public void MoveTo(double travel)
    {
        Travel = Math.Clamp(travel, 0, Range.End);
        heldStop = StopAt(Travel);
        extent = Travel > extent.FurthestTravel ? RoomFor(Travel) : extent;
        Play(null);
    }

    /// <summary>Shows one of the simulation's modes. With none, it shows the spring at its travel.</summary>
    public void Play(RodMode? mode)
    {
        Mode = mode;
        Swing(0);
    }

    /// <summary>Moves the mode that is shown to a share of its swing, from −1 to 1.</summary>
    public void Swing(double share)
    {
        swing = share;
        Changed?.Invoke();
        Sweeping = Sweeping.IsCompleted ? CatchUp() : Sweeping;
    }

    /// <summary>A free spring has no stress to show, so the colours come on at the highest load.</summary>
    public void Set(Look look)
    {
        var needsLoad = look.HasStress && !Frame.Look.HasStress && Travel == 0;
        Draw(Frame with { Look = look });
        if (needsLoad)
        {
            MoveTo(Range.WorkingTravel ?? Range.End);
        }
    }

    public void Resize(Point size) => Aim(Frame.Camera with { Size = size });

    public void SetPerspective(bool isOn) => Aim(Frame.Camera with { IsPerspective = isOn });

    public void Orbit(Point drag) => Draw(Frame with { Camera = Frame.Camera.Orbited(drag) });

    public void Pan(Point drag) => Aim(Frame.Camera.Panned(drag), follows: false);

    public void Zoom(double factor, Point pointer) =>
        Aim(Frame.Camera.Zoomed(factor, pointer, Frame.Extent), follows: false);

    public void Fit() => Aim(Frame.Camera, follows: true);

    public void LookFrom((double Azimuth, double Elevation) direction) =>
        Aim(Frame.Camera with { Direction = direction }, follows: true);

    /// <summary>The view keeps the whole spring in sight, until its user pans or zooms.</summary>
    private void Aim(Camera camera, bool? follows = null)
    {
        followsModel = follows ?? followsModel;
        Draw(Frame with { Camera = followsModel ? camera.Fitted(Frame.Extent) : camera });
    }

    /// <summary>Gives the stop that the slider is on in another range, or else the same share of it.</summary>
    private double SamePlaceIn(LoadRange range)
    {
        if (range.Stops.FirstOrDefault(stop => stop.Name == heldStop) is { } same)
        {
            return same.Travel;
        }

        return Range.End > 0 ? range.End * Travel / Range.End : 0;
    }

    private string? StopAt(double travel) => Range.Stops.FirstOrDefault(stop => stop.Travel == travel)?.Name;

    /// <summary>The view holds the working stroke, until the slider goes past it.</summary>
    private Extent RoomFor(double travel)
    {
        var working = Range.WorkingTravel ?? 0;
        return new Extent(analysis, 0, travel <= working ? Math.Min(working, Range.End) : Range.End);
    }

    private void Draw(Frame frame)
    {
        Frame = frame;
        Changed?.Invoke();
    }

    private async Task CatchUp()
    {
        while (drawn != Wanted)
        {
            var (wanted, room) = (Wanted, lineup?.Extent ?? extent);
            var model = await Task.Run(wanted.Model);
            drawn = wanted;
            var camera = followsModel && room != Frame.Extent ? Frame.Camera.Fitted(room) : Frame.Camera;
            Draw(Frame with { Model = model, Extent = room, Camera = camera });
        }
    }

    /// <summary>All that a model depends on.</summary>
    private sealed record Request(
        Verification Analysis,
        double Travel,
        SimulatedSpring? Simulated,
        RodMode? Mode,
        double Swing,
        Lineup? Lineup
    )
    {
        /// <summary>Where the simulation has no shape, the handbook's is shown.</summary>
        public SpringModel Model() =>
            Lineup?.Model()
            ?? (Mode is null ? Simulated?.ModelAt(Travel) : Simulated?.ModelIn(Mode, Swing))
            ?? SpringModel.Of(Analysis, Travel);
    }
}
