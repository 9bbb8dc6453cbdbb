package bootdroid.shell;

import android.os.SystemProperties;
import android.util.Log;

import bootdroid.log.LogBuffer;
import bootdroid.log.LogEntry;
import bootdroid.log.LogReader;

import java.io.IOException;
import java.io.PrintStream;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;

/** {@code logcat} and {@code log}, which read and write the log. */
final class Logcat {
    private static final String PRIORITIES = "??VDIWEFS";

    private final Set<LogBuffer> mBuffers = EnumSet.noneOf(LogBuffer.class);
    private final LogFormat mFormat;
    private final boolean mBinary;
    private final Map<String, Integer> mLowest;

    private Logcat(Map<Character, List<String>> options, List<String> specs) {
        for (String names : options.getOrDefault('b', List.of("main,system,crash"))) {
            for (String name : names.split(",")) mBuffers.addAll(buffersNamed(name));
        }
        mFormat = new LogFormat(options.getOrDefault('v', List.of()));
        mBinary = options.containsKey('B');
        mLowest = filters(specs, options.containsKey('s'));
    }

    static ZoneId zone() {
        return TimeZone.getTimeZone(SystemProperties.get("persist.sys.timezone", "GMT")).toZoneId();
    }

    /**
     * {@code [-Bcdgs] [-t|-T COUNT|TIME] [-b BUFFER]... [-f FILE] [-v FORMAT] [TAG:PRIORITY]...}.
     */
    static int run(Arguments args, Streams io) throws IOException {
        Map<Character, List<String>> options = args.options("Bcdgst:T:b:f:v:");
        Logcat logcat = new Logcat(options, args.rest());
        String start = Arguments.value(options, 't', Arguments.value(options, 'T', "0"));
        boolean follow = !options.containsKey('d') && !options.containsKey('t');
        if (options.containsKey('c')) {
            LogReader.clear(logcat.mBuffers);
        } else if (options.containsKey('g')) {
            for (LogBuffer buffer : logcat.mBuffers) io.out().println(describe(buffer));
        } else if (options.containsKey('f')) {
            try (PrintStream file = io.create(Arguments.value(options, 'f', ""), true)) {
                logcat.print(start, follow, file);
            }
        } else {
            logcat.print(start, follow, io.out());
        }
        return 0;
    }

    /** {@code [-p PRIORITY] [-t TAG] WORD...}. */
    static int log(Arguments args, Streams io) {
        Map<Character, List<String>> options = args.options("p:t:");
        String letter = Arguments.value(options, 'p', "i");
        if (!letter.matches("(?i)[vdiwef]")) {
            throw new IllegalArgumentException("'" + letter + "' is not a priority");
        }
        Log.println(
                PRIORITIES.indexOf(letter.toUpperCase(Locale.ROOT)),
                Arguments.value(options, 't', "log"),
                String.join(" ", args.operands("message")));
        return 0;
    }

    /** {@code start} is how many old entries to show, 0 for all, or the time of the first. */
    private void print(String start, boolean follow, PrintStream out) throws IOException {
        boolean isTime = start.matches("\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d\\.\\d{1,3}");
        int tail = isTime ? 0 : Arguments.number(start, "count, or a time as MM-DD hh:mm:ss.mmm");
        Set<LogBuffer> unseen = new HashSet<>(mBuffers.size() > 1 ? mBuffers : Set.of());
        try (LogReader log = new LogReader(mBuffers, follow, tail)) {
            for (LogEntry entry = log.next();
                    entry != null && !out.checkError();
                    entry = log.next()) {
                if (isTime && mFormat.timeOf(entry).compareTo(start) < 0) continue;
                if (mBinary) {
                    // As on Android, no filter applies.
                    out.writeBytes(entry.bytes());
                    continue;
                }
                if (unseen.remove(entry.buffer())) {
                    out.println("--------- beginning of " + nameOf(entry.buffer()));
                }
                int lowest =
                        mLowest.getOrDefault(entry.tag(), mLowest.getOrDefault("*", Log.VERBOSE));
                if (entry.priority() >= lowest) out.print(mFormat.format(entry));
            }
        }
    }

    private static String describe(LogBuffer buffer) throws IOException {
        int used = 0;
        try (LogReader log = new LogReader(List.of(buffer), false, 0)) {
            for (LogEntry entry = log.next(); entry != null; entry = log.next()) {
                used += entry.bytes().length;
            }
        }
        return String.format(
                "%s: ring buffer is %dKb (%dKb consumed), max entry is %db, max payload is %db",
                nameOf(buffer),
                LogBuffer.BYTES / 1024,
                used / 1024,
                LogEntry.HEADER_SIZE + LogEntry.MAX_PAYLOAD,
                LogEntry.MAX_PAYLOAD);
    }

    private static String nameOf(LogBuffer buffer) {
        return buffer.name().toLowerCase(Locale.ROOT);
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
