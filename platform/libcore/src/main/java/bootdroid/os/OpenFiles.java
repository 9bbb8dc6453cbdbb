package bootdroid.os;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import android.system.StructPollfd;

import bootdroid.debug.internal.Jdwp;
import bootdroid.internal.Linux;

import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** What this process has open, for those who must keep it from a child. */
final class OpenFiles {
    private static final String OPEN = "/proc/self/fd";

    private OpenFiles() {}

    /**
     * Lists this process's descriptors above stderr, but for a debugger's, each with what it points
     * at.
     */
    static Map<Integer, String> list() {
        return list(true);
    }

    /** The same, less the regular files. Most are jars, and a fork opens them again. */
    static Map<Integer, String> listSpecial() {
        return list(false);
    }

    private static Map<Integer, String> list(boolean withFiles) {
        Map<Integer, String> open = new TreeMap<>();
        for (String name : Objects.requireNonNull(new File(OPEN).list(), "/proc is not mounted")) {
            try {
                int fd = Integer.parseInt(name);
                if (fd > 2 && !Jdwp.owns(fd) && (withFiles || !new File(OPEN, name).isFile())) {
                    open.put(fd, Files.readSymbolicLink(Path.of(OPEN, name)).toString());
                }
            } catch (IOException e) {
                // Closed since, as the descriptor that made the listing always is.
            }
        }
        return open;
    }

    /** Whether the VM itself may have this open: a jar, its module image, a source of entropy. */
    static boolean belongsToVm(int fd, String target) {
        if (target.startsWith("socket:")) return isHungUp(Descriptors.of(fd));
        return target.equals("/dev/random")
                || target.equals("/dev/urandom")
                || new File(OPEN, Integer.toString(fd)).isFile();
    }

    /** Gives a child a dead socket of its own, so that it shares none at all with its parent. */
    static void renewDeadSocket(int number) {
        FileDescriptor[] pair = {new FileDescriptor(), new FileDescriptor()};
        try {
            Os.socketpair(OsConstants.AF_UNIX, OsConstants.SOCK_STREAM, 0, pair[0], pair[1]);
            Os.dup2(pair[0], number);
        } catch (ErrnoException e) {
            // The shared one does no harm: nothing can pass through it.
        } finally {
            Descriptors.closeQuietly(pair);
        }
    }

    /** The JDK keeps one dead socket, which it puts in the place of each channel that it closes. */
    private static boolean isHungUp(FileDescriptor socket) {
        StructPollfd[] entry = {new StructPollfd()};
        entry[0].fd = socket;
        entry[0].events = Linux.POLLIN; // A socket that was never connected has POLLHUP alone.
        try {
            return Os.poll(entry, 0) == 1 && entry[0].revents == (Linux.POLLIN | Linux.POLLHUP);
        } catch (ErrnoException e) {
            return false;
        }
    }
}
