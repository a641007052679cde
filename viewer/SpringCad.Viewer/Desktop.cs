using System.Runtime.InteropServices;

namespace SpringCad.Viewer;

/// <summary>Makes up for what the viewer lacks when it is started by a double click, and not from a terminal.</summary>
internal static partial class Desktop
{
    /// <summary>This is MB_ICONERROR, from winuser.h.</summary>
    private const uint ErrorIcon = 0x10;

    /// <summary>On Windows, a program with no console has nowhere to print, unless its parent gave it a pipe.</summary>
    public static bool HidesErrors => OperatingSystem.IsWindows() && Console.OpenStandardError() == Stream.Null;

    /// <summary>Windows draws this box itself, so it appears even when the fault is that no window can open.</summary>
    public static void ShowError(string text) => _ = MessageBox(owner: 0, text, caption: "SpringCad", ErrorIcon);

    /// <summary>The Finder starts an app in the root folder, where no export could be written.</summary>
    public static void LeaveTheRootFolder()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        if (Environment.CurrentDirectory == "/" && Directory.Exists(home))
        {
            Environment.CurrentDirectory = home;
        }
    }

    [LibraryImport("user32.dll", EntryPoint = "MessageBoxW", StringMarshalling = StringMarshalling.Utf16)]
    private static partial int MessageBox(nint owner, string text, string caption, uint type);
}
