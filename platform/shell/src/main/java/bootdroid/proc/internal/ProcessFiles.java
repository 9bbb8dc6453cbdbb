package bootdroid.proc.internal;

import static bootdroid.proc.internal.ProcNode.DIRECTORY;
import static bootdroid.proc.internal.ProcNode.FILE;
import static bootdroid.proc.internal.ProcNode.LINK;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import android.os.SystemClock;

import bootdroid.os.DevicePaths;
import bootdroid.os.Identity;
import bootdroid.os.Isolation;
import bootdroid.os.ProcessTable;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code /proc/PID}: the kernel's files, with the device's ids and paths in place of the host's.
 */
final class ProcessFiles {
    private static final List<String> FILES =
            List.of("cmdline", "comm", "maps", "oom_score_adj", "smaps", "stat", "statm", "status");
    private static final Pattern MAPPED_FILE =
            Pattern.compile("(?md)^(\\p{XDigit}+-\\p{XDigit}+(?: \\S+){4} +)(/.*)$");

    // Fields of stat, counted from the state.
    private static final int PARENT = 1;
    private static final int SESSION = 3;
    private static final int START_TIME = 19;
    private static final int MILLIS_PER_TICK = 10;

    private final int mPid;
    private final Identity mOwner;
    private final Path mHost;

    ProcessFiles(int pid, Identity owner) {
        this(pid, owner, Path.of("/proc/" + pid));
    }

    private ProcessFiles(int pid, Identity owner, Path host) {
        mPid = pid;
        mOwner = owner;
        mHost = host;
    }

    @Nullable ProcNode find(List<String> names) {
        boolean isThread = mHost.getNameCount() > 2;
        if (names.isEmpty()) {
            return new ProcNode(
                    DIRECTORY,
                    mOwner,
                    () -> String.join("\n", FILES) + (isThread ? "\nfd" : "\nfd\ntask"));
        }
        String name = names.get(0);
        if (FILES.contains(name)) {
            return names.size() > 1 ? null : new ProcNode(FILE, mOwner, () -> read(name));
        }
        if (!name.equals("fd") && (isThread || !name.equals("task"))) return null;
        if (names.size() == 1) {
            return new ProcNode(
                    DIRECTORY, mOwner, () -> String.join("\n", Mounts.list(mHost.resolve(name))));
        }
        Path entry = mHost.resolve(name).resolve(names.get(1));
        if (!names.get(1).matches("[0-9]+") || !Files.exists(entry, NOFOLLOW_LINKS)) return null;
        if (name.equals("task")) {
            return new ProcessFiles(mPid, mOwner, entry).find(names.subList(2, names.size()));
        }
        return names.size() > 2 ? null : new ProcNode(LINK, mOwner, () -> targetOf(entry));
    }

    private String read(String name) throws IOException {
        if (name.equals("oom_score_adj")) return OomScore.of(mPid) + "\n";
        String text = new String(Files.readAllBytes(mHost.resolve(name)), UTF_8);
        return switch (name) {
            case "cmdline" -> commandLine(text);
            case "maps", "smaps" ->
                    MAPPED_FILE
                            .matcher(text)
                            .replaceAll(
                                    line ->
                                            "$1"
                                                    + Matcher.quoteReplacement(
                                                            shown(
                                                                    line.group(2)
                                                                            .replace(
                                                                                    "\\012",
                                                                                    "\n"))));
            case "stat" -> stat(text);
            case "status" -> status(text);
            default -> text;
        };
    }

    /** A program's name has replaced its VM's arguments, unless the VM is still starting. */
    private static String commandLine(String text) {
        if (text.isEmpty()) return "";
        String[] words = text.split("\0");
        String name = words.length == 0 ? "" : words[0];
        return (words.length > 1 ? shown(name) : name) + "\0";
    }

    private static String stat(String text) throws IOException {
        int state = text.lastIndexOf(')') + 2;
        String[] fields = text.substring(state).split(" ");
        for (int i = PARENT; i <= SESSION; i++) fields[i] = ownPid(fields[i]);
        double hostSeconds =
                Double.parseDouble(Files.readString(Path.of("/proc/uptime")).split(" ")[0]);
        long powerOn =
                ((long) (hostSeconds * 1000) - SystemClock.elapsedRealtime()) / MILLIS_PER_TICK;
        fields[START_TIME] =
                Long.toString(Math.max(0, Long.parseLong(fields[START_TIME]) - powerOn));
        return text.substring(0, state) + String.join(" ", fields);
    }

    private String status(String text) {
        StringBuilder status = new StringBuilder();
        for (String line : text.split("\n")) {
            String key = line.substring(0, line.indexOf(':') + 1);
            // 6.0.1's kernels have no such lines, and they hold the host's pids.
            if (key.startsWith("NS")) continue;
            status.append(
                            switch (key) {
                                case "Uid:" -> key + ("\t" + mOwner.uid()).repeat(4);
                                case "Gid:" -> key + ("\t" + mOwner.gid()).repeat(4);
                                case "Groups:" -> key + "\t" + groups();
                                case "PPid:", "TracerPid:" ->
                                        key + "\t" + ownPid(line.substring(key.length()).strip());
                                default -> line;
                            })
                    .append('\n');
        }
        return status.toString();
    }

    private String groups() {
        StringBuilder groups = new StringBuilder();
        mOwner.groups().stream().sorted().forEach(group -> groups.append(group).append(' '));
        return groups.toString();
    }

    /** As in a pid namespace, a process outside is 0. */
    private static String ownPid(String pid) {
        return ProcessTable.find(Integer.parseInt(pid)) == null ? "0" : pid;
    }

    /** An isolated device inherits files that were opened under the host's name for its root. */
    private static String targetOf(Path descriptor) throws IOException {
        Path target = Files.readSymbolicLink(descriptor);
        for (int i = 0; Isolation.isOn() && target.isAbsolute() && i < target.getNameCount(); i++) {
            Path own = DevicePaths.root().resolve(target.subpath(i, target.getNameCount()));
            if (Files.isRegularFile(own) && Files.isSameFile(own, descriptor)) {
                return DevicePaths.toDevicePath(own);
            }
        }
        return shown(target.toString());
    }

    /** A file of the host, such as the JDK's, keeps only its name, in a form that is no path. */
    private static String shown(String hostPath) {
        if (!hostPath.startsWith("/") || hostPath.equals("/dev/null")) return hostPath;
        String root = DevicePaths.root() + "/";
        if ((hostPath + "/").equals(root)) return "/";
        if (hostPath.startsWith(root)) return hostPath.substring(root.length() - 1);
        return "host:[" + hostPath.substring(hostPath.lastIndexOf('/') + 1) + "]";
    }
}
