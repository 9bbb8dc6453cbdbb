package bootdroid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.os.SystemClock;

import bootdroid.os.ProcessStat;
import bootdroid.os.ProcessTable;
import bootdroid.shell.ConsoleClient;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * {@code tools/soak}: launches, kills and power cuts, from a seed. It throws at the first thing
 * that is wrong.
 */
public final class Soak {
    private static final String QUICK_RESTARTS = "--prop=ro.init.restart_delay_ms=100";
    private static final int WARM_UP = 20;
    private static final int HEAP_SLACK_KB = 1024;

    /** What a process could leak. */
    private record Holdings(int descriptors, int threads, int zombies, int heapKb) {}

    private final Rig mRig;
    private final Random mRandom;

    private Soak(Rig rig, long seed) {
        mRig = rig;
        mRandom = new Random(seed);
    }

    /** Takes the seed, and how many launches, kills and power cuts. */
    public static void main(String[] args) throws IOException {
        if (args.length != 4 || !Stream.of(args).allMatch(arg -> arg.matches("\\d{1,9}"))) {
            System.err.println("usage: tools/soak SEED LAUNCHES KILLS CUTS");
            System.exit(2);
        }
        try (Rig rig = new Rig()) {
            Soak soak = new Soak(rig, Long.parseLong(args[0]));
            try {
                soak.launches(Integer.parseInt(args[1]));
                soak.kills(Integer.parseInt(args[2]));
                soak.powerCuts(Integer.parseInt(args[3]));
            } catch (IOException e) {
                System.err.println(Files.readString(rig.root.resolve("dev/kmsg")));
                rig.command("shell", "logcat -b all -t 150; ps; dumpsys activity")
                        .inheritIO()
                        .start()
                        .onExit()
                        .join();
                throw e;
            }
        }
    }

    private void launches(int count) throws IOException {
        mRig.run("boot", "--detach");
        Map<String, Holdings> before = new LinkedHashMap<>();
        for (int i = -WARM_UP; i < count; i++) {
            for (String name :
                    i == 0 ? List.of("/init", "zygote", "system_server") : List.<String>of()) {
                before.put(name, holdingsOf(name));
            }
            mRig.launch(Rig.SETTINGS);
            mRig.shell(
                    mRandom.nextBoolean()
                            ? "am force-stop " + Rig.SETTINGS
                            : "kill -9 $(pidof " + Rig.SETTINGS + ")");
            awaitHome();
        }
        System.out.println(count + " launches and kills:");
        for (Map.Entry<String, Holdings> process : before.entrySet()) {
            Holdings then = process.getValue();
            Holdings now = holdingsOf(process.getKey());
            System.out.println("  " + process.getKey() + ": " + then + " -> " + now);
            // Binder's pool may still be growing to its 16 threads, and each may keep a connection
            // and a pipe.
            int pool = process.getKey().equals("system_server") ? 16 : 0;
            if (now.descriptors() > then.descriptors() + pool
                    || now.threads() > then.threads() + pool
                    || now.zombies() > 0
                    || now.heapKb() > then.heapKb() + HEAP_SLACK_KB) {
                throw new IOException(process.getKey() + " has grown");
            }
        }
        mRig.run("stop");
    }

    /**
     * Every fourth round kills during a boot. init's death is a power cut, and has its own test.
     */
    private void kills(int count) throws IOException {
        int diagnoses = 0;
        for (int round = 0; round < count; round++) {
            Process boot = null;
            if (round % 4 == 0 || hasEnded()) {
                mRig.run("stop");
                boot = mRig.command("boot", "--detach", QUICK_RESTARTS).start();
                while (victims().isEmpty() && boot.isAlive()) SystemClock.sleep(5);
            } else {
                mRig.await("am start bootdroid.samples.remote", "(Starting)");
            }
            SystemClock.sleep(mRandom.nextInt(boot != null ? 1000 : 200));
            List<ProcessStat> victims = victims();
            ProcessStat victim = victims.get(mRandom.nextInt(victims.size()));
            String name = victim.name();
            kill(victim);
            if (boot != null && boot.onExit().join().exitValue() != 0) {
                throw new IOException(
                        "round "
                                + round
                                + ", after killing "
                                + name
                                + ": "
                                + new String(boot.getInputStream().readAllBytes(), UTF_8));
            }
            try {
                mRig.await(
                        "ps; input keyevent HOME",
                        "(?s)(?=.*logd)(?=.*installd)(?=.*netd)(?=.*mediaserver)(.)");
                awaitHome();
            } catch (IOException e) {
                if (!Files.readString(mRig.root.resolve("dev/kmsg")).contains("critical process")) {
                    throw new IOException("round " + round + ", after killing " + name, e);
                }
                diagnoses++;
            }
        }
        System.out.println(
                count
                        + " kills: "
                        + (count - diagnoses)
                        + " ended at Home, "
                        + diagnoses
                        + " in init's diagnosis");
        mRig.run("stop");
    }

    /**
     * A writer installs ever newer versions and counts in a property, until all processes are
     * killed at once.
     */
    private void powerCuts(int count) throws IOException {
        AtomicInteger installed = new AtomicInteger();
        AtomicInteger counted = new AtomicInteger();
        for (int cut = 0; cut <= count; cut++) {
            mRig.run("boot", "--detach");
            if (installed.get() > 0) {
                int version =
                        Integer.parseInt(
                                Rig.find(
                                        mRig.shell("dumpsys package soak.app"),
                                        "versionCode=(\\d+)"));
                if (version < installed.get()) {
                    throw new IOException(
                            "version "
                                    + installed
                                    + " was acknowledged, and "
                                    + version
                                    + " is there");
                }
                mRig.launch("soak.app");
                Rig.find(mRig.shell("ls /data/app"), "\\A(soak.app-\\d+)\n\\z");
            }
            if (Integer.parseInt(mRig.shell("getprop persist.soak 0").strip()) < counted.get()) {
                throw new IOException("persist.soak=" + counted + " is lost");
            }
            if (cut == count) break;
            List<CompletableFuture<Void>> writers =
                    List.of(
                            repeat(
                                    installed,
                                    next ->
                                            ConsoleClient.run(
                                                    "pm install -r -d -",
                                                    new ByteArrayInputStream(
                                                            mRig.app("soak.app", next)),
                                                    silence(),
                                                    silence())),
                            repeat(
                                    counted,
                                    next ->
                                            ConsoleClient.run(
                                                    "setprop persist.soak " + next,
                                                    InputStream.nullInputStream(),
                                                    silence(),
                                                    silence())));
            SystemClock.sleep(100 + mRandom.nextInt(400));
            List<ProcessStat> all = ProcessTable.list();
            for (ProcessStat process : all) {
                ProcessHandle.of(process.pid()).ifPresent(ProcessHandle::destroyForcibly);
            }
            writers.forEach(CompletableFuture::join);
            mRig.run("stop");
        }
        System.out.println(
                count
                        + " power cuts: "
                        + installed
                        + " installs and "
                        + counted
                        + " property writes were acknowledged, and none was lost");
    }

    private interface Write {
        int statusOf(int value) throws IOException;
    }

    private static CompletableFuture<Void> repeat(AtomicInteger acknowledged, Write write) {
        return CompletableFuture.runAsync(
                () -> {
                    try {
                        while (write.statusOf(acknowledged.get() + 1) == 0) {
                            acknowledged.incrementAndGet();
                        }
                    } catch (IOException cut) {
                        // The end of this round.
                    }
                },
                work -> new Thread(work).start());
    }

    private static PrintStream silence() {
        return new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    }

    /** A key that Home has dealt with proves that all the way to it works. */
    private void awaitHome() throws IOException {
        mRig.await(
                "dumpsys activity activities | grep 'mResumedActivity.*launcher' && input keyevent MENU && dumpsys window",
                "(mCurrentFocus=.*launcher)");
    }

    private static boolean hasEnded() {
        return victims().isEmpty();
    }

    private static List<ProcessStat> victims() {
        return ProcessTable.list().stream()
                .filter(process -> !process.hasEnded() && !process.name().matches("/init|.*/java"))
                .toList();
    }

    private static void kill(ProcessStat victim) {
        ProcessHandle.of(victim.pid()).ifPresent(ProcessHandle::destroyForcibly);
        for (ProcessStat now = victim;
                now != null && !now.hasEnded();
                now = ProcessStat.of(victim.pid())) {
            SystemClock.sleep(1);
        }
    }

    private Holdings holdingsOf(String name) throws IOException {
        int pid = mRig.pidOf(name);
        int heap = liveHeapOf(pid);
        SystemClock.sleep(500); // For what the collection has released to be closed.
        int zombies =
                (int)
                        ProcessHandle.of(pid)
                                .orElseThrow()
                                .children()
                                .map(child -> ProcessStat.of((int) child.pid()))
                                .filter(child -> child != null && child.hasEnded())
                                .count();
        return new Holdings(
                count("/proc/" + pid + "/fd"), count("/proc/" + pid + "/task"), zombies, heap);
    }

    /**
     * Attaching a tool would give zygote a thread that it cannot fork with. SIGQUIT makes a VM
     * collect and count on its own.
     */
    private int liveHeapOf(int pid) throws IOException {
        mRig.shell("dmesg -c; kill -QUIT " + pid);
        return (int) (Long.parseLong(mRig.await("dmesg", "\nTotal +\\d+ +(\\d+)\n")) / 1024);
    }

    private static int count(String directory) {
        return requireNonNull(new File(directory).list()).length;
    }
}
