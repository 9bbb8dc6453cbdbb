package bootdroid.shell;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import android.system.StructPollfd;

import bootdroid.os.SignalPipe;
import bootdroid.shell.internal.Escapes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** {@code kill} and {@code trap}. */
final class Signals {
    static final int INT = 2;
    static final int KILL = 9;
    static final int PIPE = 13;

    /** By number. */
    private static final List<String> NAMES =
            List.of(
                    ("EXIT HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD"
                                    + " CONT STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS")
                            .split(" "));

    /** The JVM needs the others, or they end no process. */
    private static final List<String> CATCHABLE = List.of("HUP", "INT", "USR1", "ALRM", "TERM");

    private static final Set<String> sCaught = new HashSet<>();

    private Signals() {}

    static String nameOf(int number) {
        return number < NAMES.size() ? NAMES.get(number) : Integer.toString(number);
    }

    static int kill(Arguments args, Streams io) throws IOException {
        String option = args.hasOption() ? args.next("signal") : "-TERM";
        if (option.equals("-l")) return list(args.rest(), io);
        String name = option.equals("-s") ? args.next("signal") : option.substring(1);
        int signal = numberOf(option.equals("--") ? "TERM" : name);
        if (signal < 0) throw Arguments.unknown("-" + name);
        return FileTools.each(
                "kill",
                args.operands("pid"),
                io,
                pid -> send(Arguments.number(pid, "pid"), signal));
    }

    /** The shell's own {@code kill}, which knows its jobs as {@code %1} and so on. */
    static int killJobs(ShellState shell, List<String> args, Streams io) throws IOException {
        args.replaceAll(
                word -> word.startsWith("%") ? Integer.toString(Jobs.pidOf(word, shell)) : word);
        return kill(new Arguments(args), io);
    }

    static int trap(ShellState shell, List<String> args, Streams io) throws IOException {
        if (!args.isEmpty() && args.get(0).equals("--")) args.remove(0);
        if (args.isEmpty()) {
            List<String> names = new ArrayList<>(NAMES);
            names.add("ERR");
            for (String name : names) {
                String action = shell.traps.get(name);
                if (action != null) {
                    io.out().println("trap -- " + Escapes.quote(action) + " " + name);
                }
            }
            return 0;
        }
        if (args.get(0).matches("-[a-z]")) throw Arguments.unknown(args.get(0));
        String action = args.get(0).matches("[0-9]+") || args.size() == 1 ? "-" : args.remove(0);
        int status = 0;
        for (String word : args) {
            int number = numberOf(word);
            String name = number < 0 ? word : nameOf(number);
            if (number < 0 && !word.equals("ERR")) {
                shell.warn("trap: bad signal '" + word + "'");
                status = 1;
            } else if (action.equals("-")) {
                shell.traps.remove(name);
            } else {
                shell.traps.put(name, action);
                if (shell.task.pid <= Task.MAX_REAL_PID) catchFromOutside(shell.task);
            }
        }
        return status;
    }

    private static int numberOf(String word) {
        if (word.matches("[0-9]{1,2}")) return Integer.parseInt(word);
        return NAMES.indexOf(word.toUpperCase(Locale.ROOT).replaceFirst("^SIG", ""));
    }

    private static int list(List<String> statuses, Streams io) {
        for (String status : statuses) {
            io.out().println(nameOf(Arguments.number(status, "signal") % 128));
        }
        for (int i = 1; statuses.isEmpty() && i < NAMES.size(); i++) {
            io.out().printf("%2d %s%n", i, NAMES.get(i));
        }
        return 0;
    }

    private static void send(int pid, int signal) throws IOException {
        Task task = Task.find(pid);
        if (task != null) {
            if (task.signal(signal)) return;
            throw new IOException(pid + ": the shell and its jobs cannot be stopped");
        }
        if (pid > Task.MAX_REAL_PID) throw new IOException(pid + ": No such process");
        try {
            Os.kill(pid, signal);
        } catch (ErrnoException e) {
            throw new IOException(pid + ": " + Os.strerror(e.errno), e);
        }
    }

    /** For a shell that is a process of its own. An EXIT trap, too, needs to hear of a signal. */
    private static synchronized void catchFromOutside(Task task) throws IOException {
        for (String name : CATCHABLE) {
            if (!sCaught.add(name)) continue;
            SignalPipe pipe = SignalPipe.open(name);
            Thread listener =
                    new Thread(() -> listen(pipe, task, NAMES.indexOf(name)), "SIG" + name);
            listener.setDaemon(true);
            listener.start();
        }
    }

    private static void listen(SignalPipe pipe, Task task, int signal) {
        StructPollfd entry = new StructPollfd();
        entry.fd = pipe.fd();
        entry.events = (short) OsConstants.POLLIN;
        while (true) {
            try {
                Os.poll(new StructPollfd[] {entry}, -1);
            } catch (ErrnoException e) {
                if (e.errno != OsConstants.EINTR) return;
            }
            if (pipe.drain()) task.signal(signal);
        }
    }
}
