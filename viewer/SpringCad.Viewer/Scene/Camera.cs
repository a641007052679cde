using System.Numerics;
using SpringCad.Core.Maths;
using SpringCad.Drafting.Marks;

namespace SpringCad.Viewer.Scene;

/// <summary>A turntable camera with Z up. Screen points are in pixels from the bottom left.</summary>
internal sealed record Camera
{
    /// <summary>
    /// The eye's distance, in heights of the view. A long lens keeps a spring's sides nearly parallel.
    /// </summary>
    private const double Distance = 3.2;

    /// <summary>A fit leaves this many pixels on each side of the spring, for the dimensions.</summary>
    private const double SideRoom = 110;

    /// <summary>A fit leaves this many pixels above the spring, and as many below it.</summary>
    private const double EndRoom = 62;

    private const double DegreesPerPixel = 0.45;

    /// <summary>Zooming in stops when the wire's radius is this many pixels.</summary>
    private const double LargestWireRadius = 400;

    /// <summary>Zooming out stops when the whole spring is this many pixels.</summary>
    private const double SmallestSpring = 40;

    public static (double Azimuth, double Elevation) Front => (-90, 0);

    public static (double Azimuth, double Elevation) Top => (-90, 90);

    /// <summary>From the front and a little above, where springs in a row hide nothing of each other.</summary>
    public static (double Azimuth, double Elevation) Abreast => (-90, 12);

    public static (double Azimuth, double Elevation) Isometric =>
        (-45, double.RadiansToDegrees(Math.Atan(Math.Sqrt(0.5))));

    /// <summary>Where the eye is, in degrees. It starts low, where the gaps between the coils show.</summary>
    public (double Azimuth, double Elevation) Direction { get; init; } = (-60, 20);

    public Vec3 Target { get; init; }

    /// <summary>The length in mm that one pixel covers at the target.</summary>
    public double Scale { get; init; } = 1;

    public bool IsPerspective { get; init; } = true;

    public Point Size { get; init; } = new(1, 1);

    public Vec3 Right => new(-double.SinPi(Direction.Azimuth / 180), double.CosPi(Direction.Azimuth / 180), 0);

    /// <summary>This points from the target towards the eye.</summary>
    public Vec3 Back =>
        double.CosPi(Direction.Elevation / 180) * Right.Cross(Vec3.UnitZ)
        + double.SinPi(Direction.Elevation / 180) * Vec3.UnitZ;

    public Vec3 Up => Back.Cross(Right);

    public double EyeDistance => Distance * Scale * Math.Max(Size.Y, 0.6 * Size.X);

    public Matrix4x4 View
    {
        get
        {
            var eye = Target + EyeDistance * Back;
            return Matrix4x4.CreateLookAt(eye.ToSingle(), Target.ToSingle(), Up.ToSingle());
        }
    }

    private Point ScreenCentre => 0.5 * Size;

    /// <summary>Moves the eye against the drag, so that the model follows the pointer.</summary>
    public Camera Orbited(Point drag)
    {
        var azimuth = Direction.Azimuth - DegreesPerPixel * drag.X;
        var elevation = Math.Clamp(Direction.Elevation - DegreesPerPixel * drag.Y, -90, 90);
        return this with { Direction = (azimuth, elevation) };
    }

    public Camera Panned(Point drag) => this with { Target = Target - Scale * (drag.X * Right + drag.Y * Up) };

    /// <summary>Zooms so that what is under the pointer stays there.</summary>
    public Camera Zoomed(double factor, Point pointer, Extent extent)
    {
        // A view that is already past a limit may stay there, so that it never jumps.
        var springSize = Math.Max(extent.Top - extent.Bottom, 2 * extent.Reach);
        var finest = Math.Min(Scale, extent.Margin / LargestWireRadius);
        var coarsest = Math.Max(Scale, springSize / SmallestSpring);

        var centredOnPointer = Panned(ScreenCentre - pointer);
        var zoomed = centredOnPointer with { Scale = Math.Clamp(Scale / factor, finest, coarsest) };
        return zoomed.Panned(pointer - ScreenCentre);
    }

    /// <summary>Centres the spring, and makes it as large as leaves room for its dimensions.</summary>
    public Camera Fitted(Extent extent)
    {
        var roomWidth = Math.Max(Size.X - 2 * SideRoom, Size.X / 2);
        var roomHeight = Math.Max(Size.Y - 2 * EndRoom, Size.Y / 2);
        var camera = this with
        {
            Target = new Vec3(0, 0, (extent.Top + extent.Bottom) / 2),
            Scale = (extent.Top - extent.Bottom + extent.Reach) / roomHeight,
        };

        // The perspective depends on the scale, so each round measures the picture and corrects the last guess.
        for (var round = 0; round < 4; round++)
        {
            var box = Box.Around(extent.Points.Select(camera.OnScreen)).Grown(extent.Margin / camera.Scale);
            var oversize = Math.Max(box.Width / roomWidth, box.Height / roomHeight);
            var centred = camera.Panned(ScreenCentre - box.Centre);
            camera = centred with { Scale = camera.Scale * oversize };
        }

        return camera;
    }

    public Point OnScreen(Vec3 point)
    {
        var offset = point - Target;
        var inViewPlane = new Point(offset.Dot(Right), offset.Dot(Up));
        return ScreenCentre + Magnification(offset) / Scale * inViewPlane;
    }

    /// <summary>Gives a projection that is deep enough for all that is within a distance of the target.</summary>
    public Matrix4x4 Projection(double depth)
    {
        var lens = IsPerspective ? PerspectiveLens(depth) : OrthographicLens(depth);

        // .NET's depth runs from 0 to 1, but OpenGL's runs from −1 to 1.
        return lens * Matrix4x4.CreateScale(1, 1, 2) * Matrix4x4.CreateTranslation(0, 0, -1);
    }

    /// <summary>Tells how much larger a thing looks at an offset from the target than it does at the target.</summary>
    private double Magnification(Vec3 offset)
    {
        if (!IsPerspective)
        {
            return 1;
        }

        // A point at the eye, or behind it, is taken to be just in front.
        var distance = Math.Max(1e-3 * EyeDistance, EyeDistance - offset.Dot(Back));
        return EyeDistance / distance;
    }

    private Matrix4x4 PerspectiveLens(double depth)
    {
        var near = (float)Math.Max(EyeDistance - depth, EyeDistance / 50);
        var far = (float)(EyeDistance + depth);
        var nearWidth = (float)(Size.X * Scale) * near / (float)EyeDistance;
        var nearHeight = (float)(Size.Y * Scale) * near / (float)EyeDistance;
        return Matrix4x4.CreatePerspective(nearWidth, nearHeight, near, far);
    }

    private Matrix4x4 OrthographicLens(double depth) =>
        Matrix4x4.CreateOrthographic(
            width: (float)(Size.X * Scale),
            height: (float)(Size.Y * Scale),
            zNearPlane: (float)(EyeDistance - depth),
            zFarPlane: (float)(EyeDistance + depth)
        );
}
