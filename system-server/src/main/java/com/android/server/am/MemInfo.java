package com.android.server.am;

import android.os.SystemClock;

import bootdroid.Mirrors;
import bootdroid.os.MemoryUse;
import bootdroid.os.ProcessStat;
import bootdroid.os.ProcessTable;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * {@code dumpsys meminfo}: the kernel's figures for each process, which show how much of zygote its
 * children share.
 */
@Mirrors("frameworks/base/core/jni/android_os_Debug.cpp")
public final class MemInfo {
    private MemInfo() {}

    /** Takes the name or pid of one process. */
    public static void dump(PrintWriter out, List<String> args) {
        Map<ProcessStat, MemoryUse> uses = new HashMap<>();
        for (ProcessStat process : ProcessTable.list()) {
            MemoryUse use = MemoryUse.of(process.pid());
            if (use != null
                    && (args.isEmpty()
                            || args.contains(process.name())
                            || args.contains(Integer.toString(process.pid())))) {
                uses.put(process, use);
            }
        }
        if (uses.isEmpty()) {
            throw new IllegalArgumentException("No process found for: " + String.join(" ", args));
        }
        out.println(
                "Applications Memory Usage (kB):\nUptime: "
                        + SystemClock.uptimeMillis()
                        + " Realtime: "
                        + SystemClock.elapsedRealtime()
                        + "\n");
        String format = "%9s %9s %9s %9s  %s%n";
        out.printf(format, "Pss", "Rss", "Shared", "Private", "Process");
        uses.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> -entry.getValue().pss()))
                .forEach(
                        entry -> {
                            MemoryUse use = entry.getValue();
                            out.printf(
                                    format,
                                    use.pss(),
                                    use.rss(),
                                    use.shared(),
                                    use.unshared(),
                                    entry.getKey().name() + " (pid " + entry.getKey().pid() + ")");
                        });
        out.println(
                "\nTotal PSS: " + uses.values().stream().mapToLong(MemoryUse::pss).sum() + " kB");
    }
}
