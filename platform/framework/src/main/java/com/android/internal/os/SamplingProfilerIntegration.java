package com.android.internal.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.pm.PackageInfo;
import android.os.SystemProperties;
import android.util.Log;

import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;
import bootdroid.os.FileModes;
import bootdroid.text.Causes;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.util.concurrent.Uninterruptibles;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/**
 * Notes this process's stacks every {@code persist.sys.profiler_ms} milliseconds, on a thread of
 * its own, and writes the counts to a file. zygote and system_server use it.
 *
 * <p>6.0.1's file is binary HPROF. This one has a line for each stack, with the innermost call last
 * and then the count, which flame graph tools read.
 */
public class SamplingProfilerIntegration {
    public static final String SNAPSHOT_DIR = "/data/snapshots";

    private static final String TAG = "SamplingProfilerIntegration";
    private static final int DEFAULT_DEPTH = 4;
    private static final int MAX_STACKS = 10_000;

    /** Its lock guards the other fields too. */
    private static final Multiset<String> sSamples = HashMultiset.create();

    private static @Nullable Thread sSampler;
    private static long sStartMillis;

    private SamplingProfilerIntegration() {}

    public static boolean isEnabled() {
        return intervalMillis() > 0;
    }

    /** Does nothing unless profiling is enabled. */
    public static void start() {
        int interval = intervalMillis();
        if (interval <= 0) return;
        int depth =
                Math.max(1, SystemProperties.getInt("persist.sys.profiler_depth", DEFAULT_DEPTH));
        synchronized (sSamples) {
            if (sSampler != null) return;
            Log.i(TAG, "Profiling enabled. Sampling interval ms: " + interval);
            sStartMillis = System.currentTimeMillis();
            sSampler = new Thread(() -> sample(interval, depth), "SamplingProfiler");
            sSampler.setDaemon(true);
            sSampler.start();
        }
    }

    /** Writes what has been sampled since the last snapshot. Sampling goes on. */
    public static void writeSnapshot(String processName, @Nullable PackageInfo packageInfo) {
        StringBuilder text = new StringBuilder("Process: " + processName + "\n");
        if (packageInfo != null) text.append("Package: " + packageInfo.packageName + "\n");
        text.append("Build: " + SystemProperties.get("ro.build.id") + "\n\n");
        String file;
        synchronized (sSamples) {
            if (sSampler == null) return;
            for (Multiset.Entry<String> stack :
                    Multisets.copyHighestCountFirst(sSamples).entrySet()) {
                text.append(stack.getElement() + " " + stack.getCount() + "\n");
            }
            sSamples.clear();
            file = processName.replace(':', '.') + "-" + sStartMillis + ".snapshot";
            sStartMillis = Math.max(sStartMillis + 1, System.currentTimeMillis());
        }
        try {
            Path directory = DevicePaths.resolve(SNAPSHOT_DIR);
            // Open to all, as in 6.0.1: zygote is root, and system_server takes its file away.
            if (!Files.exists(directory)) FileModes.chmod(Files.createDirectories(directory), 0777);
            DurableFiles.replace(directory.resolve(file), text.toString().getBytes(UTF_8), 0644);
            Log.i(TAG, "Wrote snapshot " + SNAPSHOT_DIR + "/" + file);
        } catch (IOException e) {
            Log.e(TAG, "Error writing snapshot " + file + ": " + Causes.of(e));
        }
    }

    /** Also ends the sampling, and waits for its thread: zygote must not fork with one. */
    public static void writeZygoteSnapshot() {
        Thread sampler;
        synchronized (sSamples) {
            sampler = sSampler;
        }
        if (sampler == null) return;
        sampler.interrupt();
        Uninterruptibles.joinUninterruptibly(sampler);
        writeSnapshot("zygote", null);
        synchronized (sSamples) {
            sSampler = null;
        }
    }

    private static int intervalMillis() {
        return SystemProperties.getInt("persist.sys.profiler_ms", 0);
    }

    private static void sample(int intervalMillis, int depth) {
        Thread self = Thread.currentThread();
        try {
            while (true) {
                Thread.getAllStackTraces()
                        .forEach(
                                (thread, frames) -> {
                                    // The VM's own threads are in another group.
                                    if (!thread.equals(self)
                                            && self.getThreadGroup()
                                                    .equals(thread.getThreadGroup())) {
                                        count(thread, frames, depth);
                                    }
                                });
                Thread.sleep(intervalMillis);
            }
        } catch (InterruptedException stopped) {
            // That is how writeZygoteSnapshot ends this thread.
        }
    }

    private static void count(Thread thread, StackTraceElement[] frames, int depth) {
        StringJoiner line = new StringJoiner(";").add(thread.getName());
        for (int i = Math.min(depth, frames.length) - 1; i >= 0; i--) {
            line.add(frames[i].getClassName() + "." + frames[i].getMethodName());
        }
        String stack = line.toString();
        synchronized (sSamples) {
            boolean fits = sSamples.elementSet().size() < MAX_STACKS || sSamples.contains(stack);
            sSamples.add(fits ? stack : "(other stacks)");
        }
    }
}
