package bootdroid.proc.internal;

import static bootdroid.proc.internal.ProcNode.DIRECTORY;
import static bootdroid.proc.internal.ProcNode.FILE;
import static bootdroid.proc.internal.ProcNode.LINK;

import android.os.SystemClock;
import android.system.Os;

import bootdroid.os.Identity;
import bootdroid.os.ProcessStat;
import bootdroid.os.ProcessTable;
import bootdroid.property.PropertyArea;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntPredicate;

/** What the device's {@code /proc} has. Nothing is kept: each lookup asks the host's kernel. */
public final class ProcTree {
    private static final Map<String, ProcNode.Text> FILES =
            Map.of(
                    "cmdline",
                    ProcTree::commandLine,
                    "loadavg",
                    () -> Files.readString(Path.of("/proc/loadavg")),
                    "meminfo",
                    () -> Files.readString(Path.of("/proc/meminfo")),
                    "uptime",
                    ProcTree::uptime);

    private static volatile IntPredicate sIsAlias = pid -> false;

    private ProcTree() {}

    /** Says which other numbers stand for this process, as a shell's {@code $$} may. */
    public static void setAliases(IntPredicate isAlias) {
        sIsAlias = isAlias;
    }

    static ProcNode find(Path path) throws NoSuchFileException {
        List<String> names = List.of(path.toString().split("/"));
        ProcNode node = names.size() < 2 ? null : find(names.subList(2, names.size()));
        if (node == null) throw new NoSuchFileException(path.toString());
        return node;
    }

    private static @Nullable ProcNode find(List<String> names) {
        if (names.isEmpty()) return new ProcNode(DIRECTORY, Identity.ROOT, ProcTree::list);
        String first = names.get(0);
        int pid = first.matches("[1-9][0-9]{0,8}") ? Integer.parseInt(first) : 0;
        if (names.size() == 1) {
            ProcNode.Text text = FILES.get(first);
            if (text != null) return new ProcNode(FILE, Identity.ROOT, text);
            if (first.equals("self") || (pid != Os.getpid() && sIsAlias.test(pid))) {
                return new ProcNode(LINK, Identity.ROOT, () -> Integer.toString(Os.getpid()));
            }
        }
        Identity owner = ProcessTable.find(pid);
        return owner == null
                ? null
                : new ProcessFiles(pid, owner).find(names.subList(1, names.size()));
    }

    private static String list() {
        List<String> names = new ArrayList<>(FILES.keySet());
        names.add("self");
        for (ProcessStat process : ProcessTable.list()) names.add(Integer.toString(process.pid()));
        return String.join("\n", names);
    }

    /** What a boot loader would have passed, for init to make these properties of. */
    private static String commandLine() throws IOException {
        StringJoiner line = new StringJoiner(" ", "", "\n");
        PropertyArea.open()
                .all()
                .forEach(
                        (name, value) -> {
                            if (name.startsWith("ro.boot.")) {
                                line.add(name.replaceFirst("ro\\.", "android") + "=" + value);
                            }
                        });
        return line.toString();
    }

    /** The second number is the idle time, which no one counts for a device. */
    private static String uptime() {
        return String.format(Locale.ROOT, "%.2f 0.00\n", SystemClock.elapsedRealtime() / 1000.0);
    }
}
