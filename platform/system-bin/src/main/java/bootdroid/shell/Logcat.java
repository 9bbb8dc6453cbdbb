package bootdroid.shell;

import android.os.SystemProperties;

import bootdroid.log.LogBuffer;
import bootdroid.log.LogEntry;
import bootdroid.log.LogReader;

import java.io.IOException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TimeZone;

/** {@code logcat [-d] [-t COUNT] [-b BUFFER]... [-v brief|threadtime]}. */
final class Logcat implements Command {
    @Override
    public int run(Arguments args, Streams io) throws IOException {
        Set<LogBuffer> buffers = EnumSet.noneOf(LogBuffer.class);
        boolean follow = true;
        int tail = 0;
        String format = "threadtime";
        while (!args.isEmpty()) {
            String option = args.next("option");
            switch (option) {
                case "-b" -> buffers.addAll(buffersNamed(args.next("buffer")));
                case "-v" -> format = args.next("format");
                case "-d" -> follow = false;
                case "-t" -> {
                    tail = args.nextNumber("count");
                    follow = false;
                }
                default -> throw Arguments.unknown(option);
            }
        }
        if (!List.of("brief", "threadtime").contains(format)) throw Arguments.unknown(format);
        if (buffers.isEmpty()) {
            buffers = EnumSet.of(LogBuffer.MAIN, LogBuffer.SYSTEM, LogBuffer.CRASH);
        }

        ZoneId zone =
                TimeZone.getTimeZone(SystemProperties.get("persist.sys.timezone", "GMT"))
                        .toZoneId();
        DateTimeFormatter clock = DateTimeFormatter.ofPattern("MM-dd HH:mm:ss.SSS").withZone(zone);
        try (LogReader log = new LogReader(buffers, follow, tail)) {
            for (LogEntry entry = log.next();
                    entry != null && !io.out().checkError();
                    entry = log.next()) {
                String prefix =
                        format.equals("brief")
                                ? String.format(
                                        "%c/%-8s(%5d): ",
                                        entry.priorityLetter(), entry.tag(), entry.pid())
                                : String.format(
                                        "%s %5d %5d %c %-8s: ",
                                        clock.format(entry.time()),
                                        entry.pid(),
                                        entry.tid(),
                                        entry.priorityLetter(),
                                        entry.tag());
                for (String line : entry.message().split("\n")) io.out().println(prefix + line);
            }
        }
        return 0;
    }

    private static List<LogBuffer> buffersNamed(String name) {
        if (name.equals("all")) return List.of(LogBuffer.values());
        for (LogBuffer buffer : LogBuffer.values()) {
            if (buffer.name().equalsIgnoreCase(name)) return List.of(buffer);
        }
        throw new IllegalArgumentException("unknown buffer '" + name + "'");
    }
}
