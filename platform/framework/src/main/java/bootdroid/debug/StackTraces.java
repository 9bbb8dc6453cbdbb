package bootdroid.debug;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.os.Process;
import android.util.Slog;

import bootdroid.internal.FramesBelowMain;
import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;
import bootdroid.os.ProcessStat;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The text of {@code /data/anr/traces.txt}. */
public final class StackTraces {
    public static final String FILE = "/data/anr/traces.txt";

    private StackTraces() {}

    /** Every thread of this process, the main one first. */
    public static String ofThisProcess() {
        int pid = Process.myPid();
        StringBuilder text =
                new StringBuilder(
                        "\n----- pid "
                                + pid
                                + " at "
                                + Instant.now().truncatedTo(ChronoUnit.SECONDS)
                                + " -----\n");
        text.append("Cmd line: ").append(requireNonNull(ProcessStat.of(pid)).name()).append("\n");
        List<Map.Entry<Thread, StackTraceElement[]>> threads =
                new ArrayList<>(Thread.getAllStackTraces().entrySet());
        threads.sort(
                Comparator.comparing(
                        entry ->
                                entry.getKey().getName().equals("main")
                                        ? ""
                                        : entry.getKey().getName()));
        for (Map.Entry<Thread, StackTraceElement[]> entry : threads) {
            Thread thread = entry.getKey();
            text.append(
                    "\n\""
                            + thread.getName()
                            + "\""
                            + (thread.isDaemon() ? " daemon" : "")
                            + " prio="
                            + thread.getPriority()
                            + " "
                            + thread.getState()
                            + "\n");
            for (StackTraceElement frame : entry.getValue()) {
                // Without the class loader and the module, which Android does not have.
                text.append("  at ")
                        .append(frame.toString().replaceFirst("^[\\w.@+-]*//?(?=\\w+\\.)", ""))
                        .append('\n');
            }
        }
        return FramesBelowMain.removeFrom(text + "\n----- end " + pid + " -----\n");
    }

    /** Replaces the file. Failing to is only logged, since the caller has worse news to deliver. */
    public static void save(String traces) {
        try {
            DurableFiles.replace(DevicePaths.resolve(FILE), traces.getBytes(UTF_8), 0666);
        } catch (IOException e) {
            Slog.w("ActivityManager", "Unable to write " + FILE, e);
        }
    }
}
