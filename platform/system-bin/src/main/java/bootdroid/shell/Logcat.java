package bootdroid.shell;

import android.os.SystemProperties;
import android.util.Log;

import bootdroid.log.LogBuffer;
import bootdroid.log.LogEntry;
import bootdroid.log.LogReader;

import java.io.IOException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;

/** {@code logcat [-cds] [-t|-T COUNT] [-b BUFFER]... [-v FORMAT] [TAG:PRIORITY]...}. */
final class Logcat {
    private static final String PRIORITIES = "??VDIWEFS";

    /** Of the time, pid, tid, priority and tag. */
    private static final Map<String, String> FORMATS =
            Map.of(
                    "brief",
                    "%4$c/%5$-8s(%2$5d): ",
                    "process",
                    "%4$c(%2$5d) ",
                    "tag",
                    "%4$c/%5$-8s: ",
                    "thread",
                    "%4$c(%2$5d:%3$5d) ",
                    "raw",
                    "",
                    "time",
                    "%1$s %4$c/%5$-8s(%2$5d): ",
                    "threadtime",
                    "%1$s %2$5d %3$5d %4$c %5$-8s: ");

    private Logcat() {}

    static ZoneId zone() {
        return TimeZone.getTimeZone(SystemProperties.get("persist.sys.timezone", "GMT")).toZoneId();
    }

    static int run(Arguments args, Streams io) throws IOException {
        Map<Character, List<String>> options = args.options("cdst:T:b:v:");
        Set<LogBuffer> buffers = EnumSet.noneOf(LogBuffer.class);
        for (String names : options.getOrDefault('b', List.of("main,system,crash"))) {
            for (String name : names.split(",")) buffers.addAll(buffersNamed(name));
        }
        String formatName = options.getOrDefault('v', List.of("threadtime")).get(0);
        String format = FORMATS.get(formatName);
        if (format == null) {
            throw new IllegalArgumentException("Invalid parameter to -v: " + formatName);
        }
        Map<String, Integer> lowest = filters(args.rest(), options.containsKey('s'));
        if (options.containsKey('c')) {
            LogReader.clear(buffers);
            return 0;
        }

        DateTimeFormatter clock =
                DateTimeFormatter.ofPattern("MM-dd HH:mm:ss.SSS").withZone(zone());
        Set<LogBuffer> unseen = buffers.size() > 1 ? EnumSet.copyOf(buffers) : new HashSet<>();
        boolean follow = !options.containsKey('d') && !options.containsKey('t');
        try (LogReader log =
                new LogReader(
                        buffers,
                        follow,
                        Arguments.count(options, 't', Arguments.count(options, 'T', 0)))) {
            for (LogEntry entry = log.next();
                    entry != null && !io.out().checkError();
                    entry = log.next()) {
                if (unseen.remove(entry.buffer())) {
                    io.out()
                            .println(
                                    "--------- beginning of "
                                            + entry.buffer().name().toLowerCase(Locale.ROOT));
                }
                if (entry.priority()
                        < lowest.getOrDefault(entry.tag(), lowest.getOrDefault("*", Log.VERBOSE))) {
                    continue;
                }
                String prefix =
                        String.format(
                                format,
                                clock.format(entry.time()),
                                entry.pid(),
                                entry.tid(),
                                entry.priorityLetter(),
                                entry.tag());
                for (String line : entry.message().split("\n")) {
                    io.out().print(prefix + line + "\n");
                }
            }
        }
        return 0;
    }

    /** The lowest priority to show, by tag. */
    private static Map<String, Integer> filters(List<String> specs, boolean silent) {
        Map<String, Integer> lowest = new HashMap<>();
        if (silent) lowest.put("*", PRIORITIES.indexOf('S'));
        for (String spec : String.join(" ", specs).split("[ ,]+")) {
            if (!spec.matches("([^:]+(:[VDIWEFSvdiwefs*])?)?")) {
                throw new IllegalArgumentException("Invalid filter expression '" + spec + "'");
            }
            String[] parts = spec.split(":");
            if (!spec.isEmpty()) {
                lowest.put(
                        parts[0],
                        parts.length < 2
                                ? Log.VERBOSE
                                : PRIORITIES.indexOf(parts[1].toUpperCase(Locale.ROOT)));
            }
        }
        return lowest;
    }

    private static List<LogBuffer> buffersNamed(String name) {
        if (name.equals("all")) return List.of(LogBuffer.values());
        for (LogBuffer buffer : LogBuffer.values()) {
            if (buffer.name().equalsIgnoreCase(name)) return List.of(buffer);
        }
        throw new IllegalArgumentException("unknown buffer '" + name + "'");
    }
}
