package com.android.internal.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.Os;

import bootdroid.os.ProcessStat;
import bootdroid.os.ProcessTable;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** A main for zygote to start, and a class for it to preload. It says what it finds. */
public final class Report {
    private static final int INITIALISED_BY = Os.getpid();

    private Report() {}

    public static void main(String[] args) throws Exception {
        if (List.of(args).contains("crash")) throw new IllegalStateException("on purpose");
        Logger.getLogger("jul").warning("through java.util.logging");
        System.out.println("through System.out");
        new Throwable("printed").printStackTrace();

        ProcessStat self = ProcessStat.of(Os.getpid());
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        out.println("pid=" + self.pid() + "\nppid=" + self.ppid() + "\nname=" + self.name());
        out.println("identity=" + ProcessTable.self() + "\nargs=" + List.of(args));
        out.println(
                "initialisedBy="
                        + INITIALISED_BY
                        + "\nbinder="
                        + TestZygote.Runtime.sBinderStarted);
        out.println(
                "zone="
                        + TimeZone.getDefault().getID()
                        + "\nagent="
                        + System.getProperty("http.agent"));
        out.println(
                "assertions=" + Report.class.desiredAssertionStatus() + "\numask=" + Os.umask(0));
        out.println(
                "loader=" + Thread.currentThread().getContextClassLoader().getClass().getName());
        out.println(
                "stack="
                        + StackWalker.getInstance()
                                .walk(
                                        frames ->
                                                frames.map(
                                                                frame ->
                                                                        frame.getClassName()
                                                                                        .replaceFirst(
                                                                                                ".*[.$]",
                                                                                                "")
                                                                                + "."
                                                                                + frame
                                                                                        .getMethodName())
                                                        .toList()));
        out.println("sockets=" + socketsOf(self.pid()));
        for (String limit : Files.readAllLines(Path.of("/proc/self/limits"))) {
            if (limit.startsWith("Max open files")) out.println("files=" + limit.split(" +")[3]);
        }
        out.println("end=");
    }

    static List<String> socketsOf(int pid) {
        List<String> sockets = new ArrayList<>();
        for (File fd : new File("/proc/" + pid + "/fd").listFiles()) {
            try {
                String target = Files.readSymbolicLink(fd.toPath()).toString();
                if (target.startsWith("socket:")) sockets.add(target);
            } catch (IOException closedSince) {
                // Not one that it keeps.
            }
        }
        return sockets;
    }

    /** A line with no {@code =} is kept under the name {@code other}. */
    static Map<String, String> read(Stream<String> lines) {
        Map<String, String> report = new HashMap<>();
        lines.forEach(
                line -> {
                    String[] parts =
                            line.matches("\\w+=.*")
                                    ? line.split("=", 2)
                                    : new String[] {"other", line};
                    report.merge(parts[0], parts[1], String::concat);
                });
        return report;
    }
}
