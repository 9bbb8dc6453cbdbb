package bootdroid.os;

import android.system.Os;

import dalvik.system.ZygoteHooks;

import jnr.ffi.LibraryLoader;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/** The program that {@link ForkTest} runs in a VM of its own. It prints what it sees. */
public final class ForkScenarios {
    /** What the scenarios need beyond {@link Os}. */
    public interface Signals {
        int sigprocmask(int how, long[] set, long[] previous);
    }

    private interface Job {
        void run() throws Exception;
    }

    private ForkScenarios() {}

    public static void main(String[] args) throws Exception {
        if (Fork.obstacle() != null) {
            System.out.println("obstacle: " + Fork.obstacle());
            return;
        }
        try {
            switch (args[0]) {
                case "work" -> work();
                case "random" -> random();
                case "offsets" -> offsets();
                case "pages" -> pages();
                case "pipe" -> pipe();
                case "many-threads" -> manyThreads();
                case "deaf-thread" -> deafThread();
                case "lifeline" -> lifeline();
                case "park" -> park();
                default -> throw new IllegalArgumentException(args[0]);
            }
        } catch (IOException | UncheckedIOException e) {
            System.gc();
            System.out.println("refused: " + e.getMessage());
        }
    }

    /** Children of a parent whose threads come and go all use the collector and new threads. */
    private static void work() throws Exception {
        daemon(
                () -> {
                    while (true) {
                        daemon(() -> garbage(100)).join();
                        LockSupport.parkNanos(3_000_000);
                    }
                });
        for (int i = 0; i < 20; i++) {
            inChild(
                    () -> {
                        garbage(100_000);
                        System.gc();
                        long pid =
                                CompletableFuture.supplyAsync(() -> ProcessHandle.current().pid())
                                        .get();
                        System.out.println(pid == Os.getpid() ? "worked" : "wrong pid");
                    });
        }
    }

    private static void random() throws Exception {
        SecureRandom secure = new SecureRandom();
        Job draw =
                () ->
                        System.out.printf(
                                "%s%n%s%n%s%n%s%n%s%n",
                                Math.random(),
                                UUID.randomUUID(),
                                secure.nextLong(),
                                ThreadLocalRandom.current().nextLong(),
                                new SplittableRandom().nextLong());
        draw.run();
        inChild(draw);
        inChild(draw);
    }

    private static void offsets() throws Exception {
        Files.writeString(Path.of("letters"), "abc");
        try (FileInputStream in = new FileInputStream("letters")) {
            Job next = () -> System.out.println((char) in.read());
            next.run();
            inChild(next);
            next.run();
        }
    }

    private static void pages() throws Exception {
        inChild(() -> System.out.print(Files.readString(Path.of("/proc/self/smaps"))));
    }

    private static void pipe() throws Exception {
        FileDescriptor[] pipe = Os.pipe2(0);
        ZygoteHooks hooks = new ZygoteHooks();
        hooks.preFork(List.of(pipe));
        int pid = hooks.fork();
        if (pid == 0) {
            hooks.postForkChild();
            System.exit(ProcessHandle.current().pid() == Os.getpid() ? 0 : 1);
        }
        if (Children.await(pid).code() == 0) System.out.println("forked");
        hooks.preFork(List.of(pipe[0]));
    }

    private static void manyThreads() throws Exception {
        for (int i = 0; i < 130; i++) daemon(LockSupport::park);
        inChild(() -> {});
    }

    private static void deafThread() throws Exception {
        CountDownLatch deaf = new CountDownLatch(1);
        daemon(
                () -> {
                    long[] realTimeSignals = new long[16];
                    realTimeSignals[0] = -1L << 34;
                    LibraryLoader.create(Signals.class)
                            .load("c")
                            .sigprocmask(0, realTimeSignals, null);
                    deaf.countDown();
                    LockSupport.park();
                });
        deaf.await();
        inChild(() -> {});
    }

    /** Both children hold stdout, which therefore ends only when they have. */
    private static void lifeline() throws Exception {
        List<String> argv = List.of(Program.argv().get(0), "park");
        int forked =
                Fork.spawn(
                        new Spawn(argv)
                                .identity(Identity.of(10001))
                                .ownProcessGroup(new Lifeline()));
        int fresh =
                new Spawn(argv).identity(Identity.of(10002)).ownProcessGroup(new Lifeline()).exec();
        Children.await(forked);
        Children.await(fresh);
    }

    private static void park() {
        String name = ProcessStat.of(Os.getpid()).name();
        System.out.println(name + " " + ProcessTable.find(Os.getpid()).uid());
        while (true) LockSupport.park();
    }

    private static void inChild(Job job) throws Exception {
        int pid = Fork.fork(List.of());
        if (pid == 0) {
            job.run();
            System.exit(0);
        }
        Children.Exit exit = Children.await(pid);
        if (exit.code() != 0) System.out.println(exit);
    }

    private static Thread daemon(Job job) {
        Thread thread =
                new Thread(
                        () -> {
                            try {
                                job.run();
                            } catch (Exception e) {
                                throw new IllegalStateException(e);
                            }
                        });
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static void garbage(int objects) {
        ArrayDeque<byte[]> live = new ArrayDeque<>();
        for (int i = 0; i < objects; i++) {
            live.add(new byte[200]);
            if (live.size() > 1000) live.remove();
        }
    }
}
