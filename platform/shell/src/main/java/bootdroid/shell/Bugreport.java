package bootdroid.shell;

import static java.util.Objects.requireNonNull;

import android.os.RemoteException;
import android.os.SystemProperties;

import bootdroid.text.Causes;

import java.io.IOException;
import java.io.PrintStream;
import java.time.ZonedDateTime;
import java.util.List;

/**
 * {@code bugreport}: what other commands say of the device, in the sections of 6.0.1's dumpstate.
 */
final class Bugreport {
    private static final String RULE = "=".repeat(56);

    /** A title, and the command for it. */
    private static final List<String> SECTIONS =
            List.of(
                    "UPTIME: uptime",
                    "MEMORY INFO: cat /proc/meminfo",
                    "PROCESSES AND THREADS: ps -t",
                    "KERNEL LOG: dmesg",
                    "SYSTEM LOG: logcat -v threadtime -d *:v",
                    "EVENT LOG: logcat -b events -v threadtime -d *:v",
                    "RADIO LOG: logcat -b radio -v threadtime -d *:v",
                    "VM TRACES AT LAST ANR: cat /data/anr/traces.txt",
                    "SYSTEM PROPERTIES: getprop",
                    "DUMPSYS: dumpsys");

    private Bugreport() {}

    static int run(Arguments args, Streams io) throws IOException, InterruptedException {
        args.end();
        PrintStream out = io.out();
        out.println(
                RULE
                        + "\n"
                        + TimeTools.format("== dumpstate: %F %T", ZonedDateTime.now(Logcat.zone()))
                        + "\n"
                        + RULE
                        + "\n");
        out.println("Build: " + SystemProperties.get("ro.build.display.id", "(unknown)"));
        out.println(
                "Build fingerprint: '"
                        + SystemProperties.get("ro.build.fingerprint", "(unknown)")
                        + "'\n");
        for (String section : SECTIONS) {
            if (!Lines.isRead(out)) return 1;
            String[] parts = section.split(": ", 2);
            out.println("------ " + parts[0] + " (" + parts[1] + ") ------");
            Arguments words = new Arguments(List.of(parts[1].split(" ")));
            String name = words.next("command");
            try {
                requireNonNull(Commands.ALL.get(name))
                        .run(words, new Streams(io.in(), out, out, "/"));
            } catch (IOException | RemoteException | RuntimeException e) {
                // A report is wanted most when something is broken.
                out.println("*** " + name + ": " + Causes.of(e));
            }
            out.println();
        }
        out.println(RULE + "\n== dumpstate: done\n" + RULE);
        return 0;
    }
}
