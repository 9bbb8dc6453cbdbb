package bootdroid.shell;

import static java.util.Objects.requireNonNull;

import android.app.ActivityManager;
import android.app.ActivityManagerNative;
import android.app.IActivityManager;
import android.app.IActivityManager.WaitResult;
import android.content.ComponentName;
import android.content.Intent;
import android.os.RemoteException;
import android.os.SystemClock;

import java.io.PrintStream;

/** {@code am start [-W] [-n COMPONENT] [-a ACTION] [-c CATEGORY] [--es KEY VALUE]}. */
final class Am implements Command {
    @Override
    public int run(Arguments args, Streams io) throws RemoteException {
        String verb = args.next("'start'");
        if (!verb.equals("start")) throw Arguments.unknown(verb);
        Intent intent = new Intent();
        boolean wait = false;
        while (!args.isEmpty()) {
            String option = args.next("option");
            switch (option) {
                case "-W" -> wait = true;
                case "-a" -> intent.setAction(args.next("action"));
                case "-c" -> intent.addCategory(args.next("category"));
                case "-n" -> intent.setComponent(component(args.next("component")));
                case "--es" -> intent.putExtra(args.next("key"), args.next("value"));
                default -> throw Arguments.unknown(option);
            }
        }
        if (intent.getComponent() == null && intent.getAction() == null) {
            throw new IllegalArgumentException("No intent supplied");
        }

        io.out().println("Starting: " + intent);
        intent.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
        IActivityManager manager = ActivityManagerNative.getDefault();
        if (!wait) return explain(manager.startActivity(intent), intent, io.err());

        long start = SystemClock.uptimeMillis();
        WaitResult result = manager.startActivityAndWait(intent);
        if (explain(result.result, intent, io.out()) != 0) return 1;
        io.out().println("Status: " + (result.timeout ? "timeout" : "ok"));
        if (result.who != null) io.out().println("Activity: " + result.who.flattenToShortString());
        if (result.totalTime >= 0) {
            io.out().println("ThisTime: " + result.thisTime + "\nTotalTime: " + result.totalTime);
        }
        io.out().println("WaitTime: " + (SystemClock.uptimeMillis() - start) + "\nComplete");
        return 0;
    }

    private static ComponentName component(String text) {
        ComponentName component = ComponentName.unflattenFromString(text);
        if (component == null) throw new IllegalArgumentException("Bad component name: " + text);
        return component;
    }

    /** Returns the exit status. 6.0.1's is 0 even after an error. */
    private static int explain(int result, Intent intent, PrintStream out) {
        switch (result) {
            case ActivityManager.START_TASK_TO_FRONT ->
                    out.println(
                            "Warning: Activity not started, its current task has been brought to the front");
            case ActivityManager.START_INTENT_NOT_RESOLVED ->
                    out.println("Error: Activity not started, unable to resolve " + intent);
            case ActivityManager.START_CLASS_NOT_FOUND ->
                    out.println(
                            "Error type 3\nError: Activity class "
                                    + requireNonNull(intent.getComponent()).toShortString()
                                    + " does not exist.");
            case ActivityManager.START_CANCELED ->
                    out.println("Error: The activity ended before it was shown; logcat says why.");
            default -> {}
        }
        return result < 0 ? 1 : 0;
    }
}
