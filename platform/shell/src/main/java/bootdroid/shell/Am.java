package bootdroid.shell;

import android.app.ActivityManagerNative;
import android.app.IActivityManager;
import android.content.BroadcastResult;
import android.content.ComponentCallbacks2;
import android.content.Context;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.os.Binder;
import android.os.ServiceManager;

import bootdroid.binder.AidlStub;
import bootdroid.text.Causes;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code am}: asks the activity manager for what an app could. Clients parse what it prints, so the
 * words and streams are 6.0.1's. That one exits with 0 after most errors; this with 1.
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
    public int run(Arguments args, Streams io) throws IOException, InterruptedException {
        List<String> words = args.rest();
        if (words.isEmpty() || words.equals(List.of("help"))) {
            io.out().print(Help.of("am"));
            return words.isEmpty() ? 1 : 0;
        }
        String verb = words.get(0);
        if (!VERBS.contains(verb)) return misuse("unknown command '" + verb + "'", io);
        if (ServiceManager.checkService(Context.ACTIVITY_SERVICE) == null) {
            return fail(
                    "Error type 2\nandroid.util.AndroidException: Can't connect to activity manager; is the system running?",
                    io);
        }
        try {
            return run(verb, new Arguments(words.subList(1, words.size())), io);
        } catch (Arguments.MissingException e) {
            return misuse("Argument expected after \"" + words.get(words.size() - 1) + "\"", io);
        } catch (Arguments.UnknownException e) {
            return fail(Pm.describe(e), io);
        } catch (IllegalArgumentException e) {
            return misuse(Causes.of(e), io);
        } catch (RuntimeException e) {
            // 6.0.1 prints the stack, and clients look for its first line.
            return fail(e.toString(), io);
        }
    }

    private static int misuse(String message, Streams io) throws IOException {
        return fail(Help.of("am") + "\nError: " + message, io);
    }

    static int fail(String message, Streams io) {
        io.err().println(message);
        return 1;
    }

    private static int run(String verb, Arguments args, Streams io) throws InterruptedException {
        IActivityManager manager = ActivityManagerNative.getDefault();
        switch (verb) {
            case "start" -> {
                return AmStart.run(manager, args, io);
            }
            case "startservice" -> {
                return startService(manager, args, io);
            }
            case "stopservice" -> {
                return stopService(manager, args, io);
            }
            case "broadcast" -> broadcast(manager, args, io.out());
            case "force-stop" -> forceStop(manager, Pm.packageArgument(args), io);
            case "kill" -> manager.killBackgroundProcesses(Pm.packageArgument(args));
            case "kill-all" -> {
                args.end();
                manager.killAllBackgroundProcesses();
            }
            case "instrument" -> {
                return AmInstrument.run(manager, args, io);
            }
            case "send-trim-memory" -> {
                return sendTrimMemory(manager, args, io);
            }
            case "task" -> {
                return removeTask(manager, args, io);
            }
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

    /** Clients stop a package without knowing if it is there, which in 6.0.1 is no error. */
    static void forceStop(IActivityManager manager, String packageName, Streams io) {
        try {
            manager.forceStopPackage(packageName);
        } catch (IllegalArgumentException e) {
            io.err().println("Warning: " + Causes.of(e));
        }
    }

    private static int startService(IActivityManager manager, Arguments args, Streams io) {
        Intent intent = IntentArguments.parse(args, option -> false);
        io.out().println("Starting service: " + intent);
        try {
            return manager.startService(intent) != null
                    ? 0
                    : fail("Error: Not found; no service started.", io);
        } catch (SecurityException e) {
            // 6.0.1 returns the end of the denial in place of a component.
            Matcher lack =
                    Pattern.compile("(?:requires (\\S+)|not exported from uid \\d+)$")
                            .matcher(Causes.of(e));
            if (!lack.find()) throw e;
            return fail(
                    "Error: Requires permission " + Objects.toString(lack.group(1), lack.group()),
                    io);
        }
    }

    private static int stopService(IActivityManager manager, Arguments args, Streams io) {
        Intent intent = IntentArguments.parse(args, option -> false);
        io.out().println("Stopping service: " + intent);
        try {
            io.err()
                    .println(
                            manager.stopService(intent)
                                    ? "Service stopped"
                                    : "Service not stopped: was not running.");
            return 0;
        } catch (SecurityException e) {
            return fail("Error stopping service\n" + e.getMessage(), io);
        }
    }

    private static int sendTrimMemory(IActivityManager manager, Arguments args, Streams io) {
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
                    default -> -1;
                };
        if (level < 0) return fail("Error: Unknown level option: " + name, io);
        if (manager.setProcessMemoryTrimLevel(process, level)) return 0;
        return fail(
                "Error: Failure to set the level - probably Unknown Process: "
                        + process
                        + "\nA level must rise, and only the RUNNING_ levels fit a process in the foreground.",
                io);
    }

    /** 6.0.1 has no such command. It stands for a swipe in the list of recent apps. */
    private static int removeTask(IActivityManager manager, Arguments args, Streams io) {
        String verb = args.next("remove");
        if (!verb.equals("remove")) throw Arguments.unknown(verb);
        int id = Arguments.number(args.last("task's id"), "task's id");
        return manager.removeTask(id) ? 0 : fail("Error: there is no task " + id, io);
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
