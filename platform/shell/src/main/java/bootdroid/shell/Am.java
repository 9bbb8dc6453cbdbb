package bootdroid.shell;

import static java.util.Objects.requireNonNull;

import android.app.ActivityManager;
import android.app.ActivityManagerNative;
import android.app.ActivityThread;
import android.app.IActivityManager;
import android.app.IActivityManager.WaitResult;
import android.content.BroadcastResult;
import android.content.ComponentCallbacks2;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.pm.ResolveInfo;
import android.hardware.input.InputManager;
import android.os.Binder;
import android.os.SystemClock;
import android.view.KeyEvent;

import bootdroid.binder.AidlStub;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * {@code am}: asks the activity manager for what an app could. 6.0.1's exits with 0 even after an
 * error; this with 1.
 */
final class Am implements Command {
    static final List<String> VERBS =
            List.of(
                    "start",
                    "startservice",
                    "stopservice",
                    "broadcast",
                    "force-stop",
                    "kill",
                    "kill-all",
                    "instrument",
                    "send-trim-memory",
                    "task",
                    "set-debug-app",
                    "clear-debug-app",
                    "hang");

    @Override
    public int run(Arguments args, Streams io) throws InterruptedException {
        String verb = args.next("one of " + VERBS);
        if (!VERBS.contains(verb)) throw Arguments.unknown(verb);
        IActivityManager manager = ActivityManagerNative.getDefault();
        switch (verb) {
            case "start" -> {
                return start(manager, args, io);
            }
            case "startservice" -> {
                Intent intent = IntentArguments.parse(args, option -> false);
                io.out().println("Starting service: " + intent);
                if (manager.startService(intent) == null) {
                    throw new IllegalArgumentException("Error: Not found; no service started.");
                }
            }
            case "stopservice" -> {
                Intent intent = IntentArguments.parse(args, option -> false);
                io.out().println("Stopping service: " + intent);
                io.out()
                        .println(
                                manager.stopService(intent)
                                        ? "Service stopped"
                                        : "Service not stopped: was not running.");
            }
            case "broadcast" -> broadcast(manager, args, io.out());
            case "force-stop" -> manager.forceStopPackage(Pm.packageArgument(args));
            case "kill" -> manager.killBackgroundProcesses(Pm.packageArgument(args));
            case "kill-all" -> {
                args.end();
                manager.killAllBackgroundProcesses();
            }
            case "instrument" -> {
                return AmInstrument.run(manager, args, io.out());
            }
            case "send-trim-memory" -> sendTrimMemory(manager, args);
            case "task" -> removeTask(manager, args);
            case "set-debug-app" -> AmDebug.setDebugApp(manager, args);
            case "clear-debug-app" -> {
                args.end();
                manager.setDebugApp(null, false, true);
            }
            default -> {
                args.end();
                io.out().println("Hanging the system...");
                manager.hang(new Binder());
            }
        }
        return 0;
    }

    private static void sendTrimMemory(IActivityManager manager, Arguments args) {
        if (args.hasOption()) {
            String option = args.next("option");
            if (!option.equals("--user")) throw Arguments.unknown(option);
            IntentArguments.checkUser(args.next("user"));
        }
        String process = args.next("process");
        String name = args.last("level");
        int level =
                switch (name) {
                    case "HIDDEN" -> ComponentCallbacks2.TRIM_MEMORY_UI_HIDDEN;
                    case "RUNNING_MODERATE" -> ComponentCallbacks2.TRIM_MEMORY_RUNNING_MODERATE;
                    case "BACKGROUND" -> ComponentCallbacks2.TRIM_MEMORY_BACKGROUND;
                    case "RUNNING_LOW" -> ComponentCallbacks2.TRIM_MEMORY_RUNNING_LOW;
                    case "MODERATE" -> ComponentCallbacks2.TRIM_MEMORY_MODERATE;
                    case "RUNNING_CRITICAL" -> ComponentCallbacks2.TRIM_MEMORY_RUNNING_CRITICAL;
                    case "COMPLETE" -> ComponentCallbacks2.TRIM_MEMORY_COMPLETE;
                    default ->
                            throw new IllegalArgumentException(
                                    "Error: Unknown level option: " + name);
                };
        if (!manager.setProcessMemoryTrimLevel(process, level)) {
            throw new IllegalArgumentException(
                    "Error: Failure to set the level - it must rise, and only the RUNNING_ levels fit a process in the foreground");
        }
    }

    /** 6.0.1 has no such command. It stands for a swipe in the list of recent apps. */
    private static void removeTask(IActivityManager manager, Arguments args) {
        String verb = args.next("remove");
        if (!verb.equals("remove")) throw Arguments.unknown(verb);
        int id = Arguments.number(args.last("task's id"), "task's id");
        if (!manager.removeTask(id))
            throw new IllegalArgumentException("Error: there is no task " + id);
    }

    private static int start(IActivityManager manager, Arguments args, Streams io) {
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
            ResolveInfo match = ActivityThread.getPackageManager().resolveIntent(intent, 0);
            if (match == null) {
                throw new IllegalArgumentException(
                        "Error: Intent does not match any activities: " + intent);
            }
            io.out().println("Stopping: " + match.getComponentInfo().packageName);
            manager.forceStopPackage(match.getComponentInfo().packageName);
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
            default -> out.println("Error: Activity not started, unknown error code " + result);
        }
        if (result < 0 && ActivityThread.getPackageManager().isSafeMode()) {
            out.println("The device is in safe mode, in which only the system's apps run.");
        }
        return result < 0 ? 1 : 0;
    }

    private static void broadcast(IActivityManager manager, Arguments args, PrintStream out)
            throws InterruptedException {
        List<String> permission = new ArrayList<>();
        Intent intent =
                IntentArguments.parse(
                        args,
                        option ->
                                option.equals("--receiver-permission")
                                        && permission.add(args.next("permission")));
        out.println("Broadcasting: " + intent);
        BroadcastResult initial = new BroadcastResult();
        initial.ordered = true;
        LastReceiver last = new LastReceiver();
        manager.broadcastIntent(
                intent, last, initial, permission.isEmpty() ? null : permission.get(0), false);
        BroadcastResult result = null;
        while (result == null && manager.asBinder().isBinderAlive()) {
            result = last.mResult.poll(1, TimeUnit.SECONDS);
        }
        if (result == null) throw new IllegalStateException("the system has died");
        out.println(
                "Broadcast completed: result="
                        + result.code
                        + (result.data == null ? "" : ", data=\"" + result.data + "\"")
                        + (result.extras == null ? "" : ", extras: " + result.extras));
    }

    private static final class LastReceiver extends AidlStub implements IIntentReceiver {
        private final BlockingQueue<BroadcastResult> mResult = new LinkedBlockingQueue<>();

        @Override
        public void performReceive(Intent intent, BroadcastResult result) {
            mResult.add(result);
        }
    }
}
