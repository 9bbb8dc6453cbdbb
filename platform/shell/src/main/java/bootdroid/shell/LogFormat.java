package bootdroid.shell;

import bootdroid.log.LogEntry;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;

/** Lays out log entries as {@code logcat -v} says: one format, and perhaps {@code usec}. */
final class LogFormat {
    /** Of the time, pid, tid, priority, tag and text. */
    private static final Map<String, String> LAYOUTS =
            Map.ofEntries(
                    Map.entry("brief", "%4$c/%5$-8s(%2$5d): %6$s\n"),
                    Map.entry("long", "[ %1$s %2$5d:%3$5d %4$c/%5$-8s ]\n%6$s\n\n"),
                    Map.entry("process", "%4$c(%2$5d) %6$s  (%5$s)\n"),
                    Map.entry("raw", "%6$s\n"),
                    Map.entry("tag", "%4$c/%5$-8s: %6$s\n"),
                    Map.entry("thread", "%4$c(%2$5d:%3$5d) %6$s\n"),
                    Map.entry("time", "%1$s %4$c/%5$-8s(%2$5d): %6$s\n"),
                    Map.entry("threadtime", "%1$s %2$5d %3$5d %4$c %5$-8s: %6$s\n"));

    private final DateTimeFormatter mClock;
    private String mName = "threadtime";

    LogFormat(List<String> words) {
        String fraction = words.contains("usec") ? "SSSSSS" : "SSS";
        mClock = DateTimeFormatter.ofPattern("MM-dd HH:mm:ss." + fraction).withZone(Logcat.zone());
        for (String word : words) {
            if (LAYOUTS.containsKey(word)) {
                mName = word;
            } else if (!word.equals("usec")) {
                throw new IllegalArgumentException("Invalid parameter to -v: " + word);
            }
        }
    }

    String timeOf(LogEntry entry) {
        return mClock.format(entry.time());
    }

    /** Each line of a message gets the prefix, but in the long format, which has a heading. */
    String format(LogEntry entry) {
        StringBuilder text = new StringBuilder();
        String time = timeOf(entry);
        String message = entry.message();
        for (String part : mName.equals("long") ? new String[] {message} : message.split("\n")) {
            text.append(
                    String.format(
                            LAYOUTS.get(mName),
                            time,
                            entry.pid(),
                            entry.tid(),
                            entry.priorityLetter(),
                            entry.tag(),
                            part));
        }
        return text.toString();
    }
}
