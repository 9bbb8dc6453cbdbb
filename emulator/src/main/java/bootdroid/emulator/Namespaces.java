package bootdroid.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.os.FirstStage;
import bootdroid.os.HostTools;
import bootdroid.os.Isolation;
import bootdroid.os.Vm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The host's side of {@code boot --isolate}: starts {@link FirstStage} in new namespaces, and maps
 * Android's ids to a range that no one on the host has. A VM has threads and so cannot make a user
 * namespace; util-linux's unshare does.
 */
final class Namespaces {
    /** For root without a range of its own: the start of one that systemd documents as unused. */
    private static final long UNUSED_IDS = 0x70000000L;

    private final long mUid = ownId("unix:uid");
    private final long mGid = ownId("unix:gid");
    private final long mFirstUid = firstSubordinate("/etc/subuid");
    private final long mFirstGid = firstSubordinate("/etc/subgid");

    /** Throws with what this host or user lacks. */
    Namespaces() throws IOException {
        tool("unshare", "util-linux");
        if (mUid != 0) tool("newuidmap", "uidmap");
    }

    /**
     * Makes {@code first} run pid 1 with these arguments. Returns unshare, which is its parent and
     * ends with it.
     */
    Process start(ProcessBuilder first, List<String> argv) throws IOException {
        List<String> command =
                new ArrayList<>(
                        List.of(
                                tool("unshare", "util-linux"),
                                "--user",
                                "--keep-caps",
                                "--pid",
                                "--mount",
                                "--fork"));
        command.addAll(Vm.forPrograms().command(FirstStage.class, argv));
        Process unshare = first.command(command).start();
        try {
            while (unshare.children().findAny().isEmpty()) {
                if (!unshare.isAlive()) {
                    throw new IOException(
                            "--isolate needs user namespaces, and this host refuses them: "
                                    + Files.readString(first.redirectOutput().file().toPath())
                                            .strip());
                }
                Power.pause();
            }
            map(unshare, "uid", mFirstUid, mUid);
            map(unshare, "gid", mFirstGid, mGid);
            unshare.getOutputStream().write('\n');
            unshare.getOutputStream().flush();
            return unshare;
        } catch (IOException e) {
            unshare.getOutputStream().close();
            throw e;
        }
    }

    private void map(Process unshare, String kind, long first, long own) throws IOException {
        String map =
                "0 "
                        + first
                        + " "
                        + Isolation.ID_COUNT
                        + "\n"
                        + Isolation.HOST_ID
                        + " "
                        + own
                        + " 1\n";
        if (mUid == 0) {
            Files.writeString(Path.of("/proc/" + unshare.pid(), kind + "_map"), map);
            return;
        }
        List<String> command =
                new ArrayList<>(
                        List.of(
                                tool("new" + kind + "map", "uidmap"),
                                Long.toString(unshare.pid())));
        command.addAll(List.of(map.split("\\s")));
        Process mapper = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(mapper.getInputStream().readAllBytes(), UTF_8);
        if (mapper.onExit().join().exitValue() != 0) {
            throw new IOException("--isolate cannot map its ids: " + output.strip());
        }
    }

    private long firstSubordinate(String file) throws IOException {
        String user = System.getProperty("user.name");
        for (String line :
                Files.exists(Path.of(file))
                        ? Files.readAllLines(Path.of(file))
                        : List.<String>of()) {
            if (!line.strip().matches("[^:]+:\\d{1,10}:\\d{1,10}")) continue;
            String[] fields = line.strip().split(":");
            long first = Long.parseLong(fields[1]);
            boolean own = fields[0].equals(user) || fields[0].equals(Long.toString(mUid));
            if (own
                    && first >= Isolation.ID_COUNT
                    && Long.parseLong(fields[2]) >= Isolation.ID_COUNT) {
                return first;
            }
        }
        if (mUid == 0) return UNUSED_IDS;
        throw new IOException(
                "--isolate needs 65536 subordinate ids for "
                        + user
                        + " in "
                        + file
                        + "; usermod's --add-subuids and --add-subgids give them");
    }

    private static long ownId(String attribute) throws IOException {
        return Integer.toUnsignedLong((int) Files.getAttribute(Path.of("/proc/self"), attribute));
    }

    private static String tool(String name, String itsPackage) throws IOException {
        Path found = HostTools.find(name);
        if (found == null) {
            throw new IOException("--isolate needs " + name + " on PATH; install " + itsPackage);
        }
        return found.toString();
    }
}
