package bootdroid.shell;

import bootdroid.os.AndroidIds;
import bootdroid.os.Identity;
import bootdroid.os.ProcessStat;
import bootdroid.os.ProcessTable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code ps}, {@code pidof}, {@code id} and {@code sleep}. */
final class ProcessTools {
    private static final int STAT_VSIZE = 23;
    private static final int STAT_RSS = 24;
    private static final int PAGE_KB = 4;

    private ProcessTools() {}

    /**
     * Takes a pid or a name to look for. With {@code -t}, each process is followed by its threads.
     */
    static int ps(Arguments args, Streams io) {
        boolean threads = args.options("At").containsKey('t');
        String wanted = args.nextOr("");
        args.end();
        io.out().println("USER      PID   PPID  VSIZE  RSS   WCHAN            PC  NAME");
        for (ProcessStat process : living()) {
            if (!wanted.isEmpty()
                    && !wanted.equals(process.name())
                    && !wanted.equals(Integer.toString(process.pid()))) {
                continue;
            }
            String user = AndroidIds.nameOf(ProcessTable.identify(process.pid()).uid());
            io.out().println(row(user, process, process.ppid(), process.name()));
            for (ProcessStat thread : threads ? process.otherThreads() : List.<ProcessStat>of()) {
                io.out().println(row(user, thread, process.pid(), thread.threadName()));
            }
        }
        return 0;
    }

    private static String row(String user, ProcessStat stat, int parent, String name) {
        return String.format(
                "%-9s %-5d %-5d %-6d %-5d %10.10s 00000000 %s %s",
                user,
                stat.pid(),
                parent,
                stat.field(STAT_VSIZE) / 1024,
                stat.field(STAT_RSS) * PAGE_KB,
                stat.waitChannel(),
                stat.state(),
                name);
    }

    /** Matches the last part of a name, or with {@code -f} all of it. */
    static int pgrep(Arguments args, Streams io) {
        Set<Character> options = args.options("flnovx").keySet();
        String regex = args.next("pattern");
        args.end();
        Pattern pattern =
                PosixRegex.compile(
                        options.contains('x') ? "^(" + regex + ")$" : regex, true, false);
        List<ProcessStat> found = new ArrayList<>();
        for (ProcessStat process : living()) {
            String name =
                    options.contains('f') ? process.name() : process.name().replaceFirst(".*/", "");
            if (PosixRegex.find(PosixRegex.matcher(pattern, name)) != options.contains('v')) {
                found.add(process);
            }
        }
        if (found.isEmpty()) return 1;
        Comparator<ProcessStat> byAge =
                Comparator.comparingLong(ProcessStat::startTime).thenComparingInt(ProcessStat::pid);
        if (options.contains('n')) found = List.of(Collections.max(found, byAge));
        if (options.contains('o')) found = List.of(Collections.min(found, byAge));
        for (ProcessStat process : found) {
            io.out().println(process.pid() + (options.contains('l') ? " " + process.name() : ""));
        }
        return 0;
    }

    static int pidof(Arguments args, Streams io) {
        args.options("");
        List<String> names = args.operands("name");
        List<String> pids =
                living().stream()
                        .filter(
                                process ->
                                        names.contains(process.name())
                                                || names.contains(
                                                        process.name().replaceFirst(".*/", "")))
                        .map(process -> Integer.toString(process.pid()))
                        .toList();
        if (!pids.isEmpty()) io.out().println(String.join(" ", pids));
        return pids.isEmpty() ? 1 : 0;
    }

    static int id(Arguments args, Streams io) {
        Set<Character> options = args.options("ugn").keySet();
        args.end();
        Identity self = ProcessTable.self();
        if (options.isEmpty()) {
            StringJoiner groups = new StringJoiner(",", " groups=", "").setEmptyValue("");
            for (int group : self.groups()) groups.add(named(group));
            io.out().println("uid=" + named(self.uid()) + " gid=" + named(self.gid()) + groups);
        } else {
            int id = options.contains('g') ? self.gid() : self.uid();
            io.out().println(options.contains('n') ? AndroidIds.nameOf(id) : id);
        }
        return 0;
    }

    static int sleep(Arguments args, Streams io) throws InterruptedException {
        String word = args.last("seconds");
        Matcher time = Pattern.compile("(\\d{0,9}\\.?\\d{1,9})([smh]?)").matcher(word);
        if (!time.matches()) {
            throw new IllegalArgumentException("'" + word + "' is not a number of seconds");
        }
        Thread.sleep(
                (long)
                        (1000
                                * Double.parseDouble(time.group(1))
                                * Math.pow(60, "smh".indexOf(time.group(2)))));
        return 0;
    }

    private static List<ProcessStat> living() {
        return ProcessTable.list().stream().filter(process -> !process.hasEnded()).toList();
    }

    private static String named(int id) {
        return id + "(" + AndroidIds.nameOf(id) + ")";
    }
}
