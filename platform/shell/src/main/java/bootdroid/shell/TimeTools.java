package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.os.SystemClock;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code date}, {@code uptime} and {@code usleep}. */
final class TimeTools {
    /** The conversions of strftime that are made of others. */
    private static final Map<Character, String> COMPOUND =
            Map.of(
                    'c',
                    "%a %b %e %T %Y",
                    'D',
                    "%m/%d/%y",
                    'F',
                    "%Y-%m-%d",
                    'r',
                    "%I:%M:%S %p",
                    'R',
                    "%H:%M",
                    'T',
                    "%H:%M:%S",
                    'x',
                    "%D",
                    'X',
                    "%T");

    private TimeTools() {}

    static int date(Arguments args, Streams io) throws IOException {
        Map<Character, List<String>> options = args.options("ud:r:s:");
        String format = args.nextOr("+%a %b %e %T %Z %Y");
        args.end();
        if (options.containsKey('s') || !format.startsWith("+")) {
            throw new IllegalArgumentException(
                    "cannot set the clock, which is the host's; a format starts with +");
        }
        Instant time = Instant.now();
        if (options.containsKey('r')) {
            time =
                    Files.getLastModifiedTime(io.resolve(Arguments.value(options, 'r', "")))
                            .toInstant();
        }
        if (options.containsKey('d')) {
            String given = Arguments.value(options, 'd', "");
            if (!given.matches("@-?[0-9]{1,11}")) {
                throw new IllegalArgumentException("'" + given + "' is not @SECONDS");
            }
            time = Instant.ofEpochSecond(Long.parseLong(given.substring(1)));
        }
        io.out()
                .println(
                        format(
                                format.substring(1),
                                time.atZone(
                                        options.containsKey('u')
                                                ? ZoneId.of("UTC")
                                                : Logcat.zone())));
        return 0;
    }

    /** The load is the host's. */
    static int uptime(Arguments args, Streams io) throws IOException {
        args.end();
        Duration up = Duration.ofMillis(SystemClock.elapsedRealtime());
        String days =
                up.toDays() == 0 ? "" : up.toDays() + (up.toDays() == 1 ? " day, " : " days, ");
        String rest =
                up.toHoursPart() == 0
                        ? up.toMinutesPart() + " min"
                        : String.format("%2d:%02d", up.toHoursPart(), up.toMinutesPart());
        try (InputStream in = io.open("/proc/loadavg")) {
            List<String> loads =
                    List.of(new String(in.readAllBytes(), UTF_8).split(" ")).subList(0, 3);
            io.out()
                    .println(
                            format(" %T up ", ZonedDateTime.now(Logcat.zone()))
                                    + days
                                    + rest
                                    + ",  0 users,  load average: "
                                    + String.join(", ", loads));
        }
        return 0;
    }

    static int usleep(Arguments args, Streams io) throws InterruptedException {
        TimeUnit.MICROSECONDS.sleep(
                Arguments.number(args.last("microseconds"), "number of microseconds"));
        return 0;
    }

    /** C's strftime. */
    static String format(String format, ZonedDateTime time) {
        return Pattern.compile("(?s)%(.?)")
                .matcher(format)
                .replaceAll(
                        match ->
                                Matcher.quoteReplacement(
                                        match.group(1).isEmpty()
                                                ? "%"
                                                : convert(match.group(1).charAt(0), time)));
    }

    private static String convert(char letter, ZonedDateTime time) {
        String compound = COMPOUND.get(letter);
        if (compound != null) return format(compound, time);
        if ("aAbBCdhHIjmMNsSyYzZ".indexOf(letter) >= 0) {
            return String.format(Locale.US, "%t" + letter, time);
        }
        return switch (letter) {
            case 'e', 'k', 'l' ->
                    String.format("%2s", String.format(Locale.US, "%t" + letter, time));
            case 'p' -> String.format(Locale.US, "%Tp", time);
            case 'u' -> Integer.toString(time.getDayOfWeek().getValue());
            case 'w' -> Integer.toString(time.getDayOfWeek().getValue() % 7);
            case 'n' -> "\n";
            case 't' -> "\t";
            case '%' -> "%";
            default -> throw new IllegalArgumentException("unknown conversion '%" + letter + "'");
        };
    }
}
