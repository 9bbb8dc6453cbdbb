package bootdroid.shell;

import static java.util.Objects.requireNonNull;

import android.app.ActivityManager;
import android.app.ActivityThread;
import android.app.IActivityManager;
import android.app.IActivityManager.WaitResult;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ResolveInfo;
import android.hardware.input.InputManager;
import android.os.SystemClock;
import android.view.KeyEvent;

import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code am start}. With {@code -W}, its errors and warnings go to stdout. */
final class AmStart {
    private AmStart() {}

    static int run(IActivityManager manager, Arguments args, Streams io) {
        Map<String, Integer> options = new HashMap<>();
        Intent intent =
                IntentArguments.parse(
                        args,
                        option -> {
                            options.put(option, option.equals("-R") ? args.nextNumber("count") : 0);
                            return List.of("-D", "-W", "-S", "-R").contains(option);
                        });
        if (intent.getPackage() != null
                && intent.hasCategory(Intent.CATEGORY_LAUNCHER)
                && intent.getComponent() == null) {
            // Such an activity seldom has the category DEFAULT, so a device fails to find it.
            ResolveInfo launchable = ActivityThread.getPackageManager().resolveIntent(intent, 0);
            if (launchable != null) {
                intent.setComponent(launchable.getComponentInfo().getComponentName());
            }
        }
        int status = startOnce(manager, new Intent(intent), options.keySet(), io);
        for (int left = options.getOrDefault("-R", 1) - 1; left > 0 && status == 0; left--) {
            // So that the next start makes the activity again.
            if (!options.containsKey("-S")) {
                InputManager.getInstance().injectKey(KeyEvent.KEYCODE_BACK);
            }
            status = startOnce(manager, new Intent(intent), options.keySet(), io);
        }
        return status;
    }

    private static int startOnce(
            IActivityManager manager, Intent intent, Set<String> options, Streams io) {
        if (options.contains("-S")) {
            ComponentName target = intent.getComponent();
            if (target == null) {
                List<ResolveInfo> matches =
                        ActivityThread.getPackageManager().queryIntentActivities(intent, 0, 0);
                if (matches.isEmpty()) {
                    return Am.fail("Error: Intent does not match any activities: " + intent, io);
                }
                if (matches.size() > 1) {
                    return Am.fail(
                            "Error: Intent matches multiple activities; can't stop: " + intent, io);
                }
                target = matches.get(0).getComponentInfo().getComponentName();
            }
            io.out().println("Stopping: " + target.getPackageName());
            Am.forceStop(manager, target.getPackageName(), io);
        }
        io.out().println("Starting: " + intent);
        intent.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
        if (!options.contains("-D")) return launch(manager, intent, options, io);
        return AmDebug.start(manager, intent, io, () -> launch(manager, intent, options, io));
    }

    private static int launch(
            IActivityManager manager, Intent intent, Set<String> options, Streams io) {
        if (!options.contains("-W")) {
            return explain(manager.startActivity(intent, null, -1), intent, io.err());
        }

        long start = SystemClock.uptimeMillis();
        WaitResult result = manager.startActivityAndWait(intent);
        if (explain(result.result, intent, io.out()) != 0) return 1;
        if (result.failure != null) {
            io.out().println("Error: The activity ended before it was shown: " + result.failure);
            return 1;
        }
        io.out().println("Status: " + (result.timeout ? "timeout" : "ok"));
        if (result.launchState != null) io.out().println("LaunchState: " + result.launchState);
        if (result.who != null) io.out().println("Activity: " + result.who.flattenToShortString());
        if (result.totalTime >= 0) {
            io.out().println("ThisTime: " + result.thisTime + "\nTotalTime: " + result.totalTime);
        }
        io.out().println("WaitTime: " + (SystemClock.uptimeMillis() - start) + "\nComplete");
        return 0;
    }

    /** Returns the exit status. */
    private static int explain(int result, Intent intent, PrintStream out) {
        switch (result) {
            case ActivityManager.START_SUCCESS -> {}
            case ActivityManager.START_TASK_TO_FRONT ->
                    out.println(
                            "Warning: Activity not started, its current task has been brought to the front");
            case ActivityManager.START_DELIVERED_TO_TOP ->
                    out.println(
                            "Warning: Activity not started, intent has been delivered to currently running top-most instance.");
            case ActivityManager.START_INTENT_NOT_RESOLVED ->
                    out.println("Error: Activity not started, unable to resolve " + intent);
            case ActivityManager.START_CLASS_NOT_FOUND ->
                    out.println(
                            "Error type 3\nError: Activity class "
                                    + requireNonNull(intent.getComponent()).toShortString()
                                    + " does not exist.");
            case ActivityManager.START_FORWARD_AND_REQUEST_CONFLICT ->
                    out.println(
                            "Error: Activity not started, you requested to both forward and receive its result");
            default -> out.println("Error: Activity not started, unknown error code " + result);
        }
        if (result < 0 && ActivityThread.getPackageManager().isSafeMode()) {
            out.println("The device is in safe mode, in which only the system's apps run.");
        }
        return result < 0 ? 1 : 0;
    }
}
