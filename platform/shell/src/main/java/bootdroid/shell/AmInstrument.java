package bootdroid.shell;

import android.app.IActivityManager;
import android.app.IInstrumentationWatcher;
import android.app.Instrumentation;
import android.content.ComponentName;
import android.os.Bundle;

import bootdroid.binder.AidlStub;

import org.jspecify.annotations.Nullable;

import java.io.PrintStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * {@code am instrument [-w] [-r] [-e NAME VALUE]... PACKAGE/RUNNER}. Tools parse what it prints.
 */
final class AmInstrument extends AidlStub implements IInstrumentationWatcher {
    private final CountDownLatch mFinished = new CountDownLatch(1);
    private final PrintStream mOut;
    private boolean mRaw;

    private AmInstrument(PrintStream out) {
        mOut = out;
    }

    /** As on a device, a test that fails does not change the exit status. */
    static int run(IActivityManager manager, Arguments args, Streams io)
            throws InterruptedException {
        PrintStream out = io.out();
        AmInstrument watcher = new AmInstrument(out);
        Bundle arguments = new Bundle();
        boolean wait = false;
        while (args.hasOption()) {
            String option = args.next("option");
            switch (option) {
                case "-w" -> wait = true;
                case "-r" -> watcher.mRaw = true;
                case "-e" -> arguments.putString(args.next("name"), args.next("value"));
                case "--user" -> IntentArguments.checkUser(args.next("user"));
                case "--no-window-animation", "--no_window_animation" -> {} // There are none.
                default -> throw Arguments.unknown(option);
            }
        }
        ComponentName name = IntentArguments.component(args.last("component"));
        if (!manager.startInstrumentation(name, arguments, wait ? watcher : null)) {
            Bundle report = new Bundle();
            report.putString(Instrumentation.REPORT_KEY_IDENTIFIER, "ActivityManagerService");
            report.putString("Error", "Unable to find instrumentation info for: " + name);
            if (wait) watcher.instrumentationStatus(name, -1, report);
            return Am.fail(
                    "android.util.AndroidException: INSTRUMENTATION_FAILED: "
                            + name.flattenToString(),
                    io);
        }
        while (wait && !watcher.mFinished.await(1, TimeUnit.SECONDS)) {
            if (manager.asBinder().isBinderAlive()) continue;
            out.println("INSTRUMENTATION_ABORTED: System has crashed.");
            return 1;
        }
        return 0;
    }

    @Override
    public void instrumentationStatus(
            ComponentName name, int resultCode, @Nullable Bundle results) {
        print(
                results,
                "INSTRUMENTATION_STATUS: ",
                "INSTRUMENTATION_STATUS_CODE: " + resultCode,
                "");
    }

    @Override
    public void instrumentationFinished(
            ComponentName name, int resultCode, @Nullable Bundle results) {
        try {
            print(results, "INSTRUMENTATION_RESULT: ", "INSTRUMENTATION_CODE: " + resultCode, "\n");
        } finally {
            mFinished.countDown();
        }
    }

    /** A runner may give text for people, which is then printed in the place of the rest. */
    private synchronized void print(
            @Nullable Bundle results, String prefix, String code, String afterText) {
        Bundle values = results == null ? new Bundle() : results;
        String text = mRaw ? null : values.getString(Instrumentation.REPORT_KEY_STREAMRESULT);
        if (text != null) {
            mOut.print(text + afterText);
        } else {
            for (String key : values.keySet()) mOut.println(prefix + key + "=" + values.get(key));
            mOut.println(code);
        }
        mOut.flush();
    }
}
