package bootdroid.os;

import static android.system.OsConstants.O_CLOEXEC;
import static android.system.OsConstants.O_RDONLY;

import static bootdroid.internal.Native.LINUX;
import static bootdroid.internal.Native.POSIX;
import static bootdroid.internal.Native.check;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import android.system.ErrnoException;
import android.system.Os;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * pid 1 of an isolated device, before it becomes init: the part that a kernel and a ramdisk play.
 *
 * <p>The device directory is private to its owner, and so may the JDK's be, so Android's users
 * could reach neither. This mounts both again below a /tmp that only the namespace sees.
 */
public final class FirstStage {
    /** As the only argument, returns the files to the host's user and boots nothing. */
    public static final String GIVE_BACK = "--give-back";

    private static final Path ROOT = Path.of("/tmp/device");
    private static final Path JDK = Path.of("/tmp/jdk");
    private static final long MS_NOSUID_NODEV = 6;
    private static final long MS_NOEXEC = 8;
    private static final long MS_BIND_RECURSIVE = 0x5000;

    private FirstStage() {}

    /** Runs in the device directory. A byte on stdin says that the host has mapped the ids. */
    public static void main(String[] argv) throws IOException, ErrnoException {
        if (new FileInputStream(FileDescriptor.in).read() < 0) return;
        // The host's /proc is still mounted, so this is the pid that the host sees.
        int hostPid = Integer.parseInt(Files.readSymbolicLink(Path.of("/proc/self")).toString());
        System.setProperty(Isolation.HOST_PID_PROPERTY, Integer.toString(hostPid));
        if (argv[0].equals(GIVE_BACK)) {
            giveFilesBack();
            return;
        }
        ProcessTable.record(hostPid, Identity.ROOT);
        mountRoot();
        Isolation.setIds(Identity.ROOT);
        Exec.replaceWith(Vm.forPrograms().command(List.of(argv)), Identity.ROOT);
    }

    /** Makes every file the host user's again, who could otherwise not read or delete them. */
    public static void giveFilesBack() throws IOException {
        if (!Isolation.isOn()) return;
        try (Stream<Path> files = Files.walk(DevicePaths.root())) {
            for (Path file : files.toList()) {
                FileModes.chown(file, Isolation.HOST_ID, Isolation.HOST_ID);
                if (!Files.isSymbolicLink(file)) {
                    addMode(file, Files.isDirectory(file) ? 0700 : 0600);
                }
            }
        }
        Files.deleteIfExists(DevicePaths.resolve("/.bootdroid/isolated"));
    }

    /** As on a device, the top directory itself is in memory. */
    private static void mountRoot() throws IOException, ErrnoException {
        Os.umask(0022);
        for (String directory : List.of("data", "sys")) new File(directory).mkdir();
        String[] entries = requireNonNull(new File(".").list());
        for (String entry : entries) {
            if (!List.of("data", ".bootdroid").contains(entry)) openToAll(Path.of(entry));
        }
        openToAll(Path.of("data/app"));
        // Held open, because the JDK may lie below the /tmp that is about to be covered.
        int jdk =
                check("open", POSIX.open(System.getProperty("java.home"), O_RDONLY | O_CLOEXEC, 0));
        mount("proc", Path.of("/proc"), "proc", MS_NOSUID_NODEV | MS_NOEXEC, "");
        mount("tmpfs", Path.of("/tmp"), "tmpfs", MS_NOSUID_NODEV, "mode=755");
        mount("/proc/self/fd/" + jdk, Files.createDirectory(JDK), "", MS_BIND_RECURSIVE, "");
        Files.createDirectory(ROOT);
        for (String entry : entries) bind(entry);
        check("chdir", POSIX.chdir(ROOT.toString()));
        System.setProperty("java.home", JDK.toString());
        System.setProperty(DevicePaths.ROOT_PROPERTY, ROOT.toString());
    }

    private static void bind(String entry) throws IOException, ErrnoException {
        Path source = Path.of("/proc/self/cwd", entry);
        Path target = ROOT.resolve(entry);
        if (Files.isSymbolicLink(source)) {
            Files.createSymbolicLink(target, Files.readSymbolicLink(source));
        } else {
            Path point =
                    Files.isDirectory(source)
                            ? Files.createDirectory(target)
                            : Files.createFile(target);
            mount(entry, point, "", MS_BIND_RECURSIVE, "");
        }
    }

    /** The host's umask may have closed the system's files to other users. */
    private static void openToAll(Path top) throws IOException {
        if (!Files.exists(top, NOFOLLOW_LINKS)) return;
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.toList()) {
                if (!Files.isSymbolicLink(file)) {
                    addMode(file, Files.isDirectory(file) ? 0555 : 0444);
                }
            }
        }
    }

    private static void addMode(Path file, int bits) throws IOException {
        FileModes.chmod(file, ((int) Files.getAttribute(file, "unix:mode") | bits) & 07777);
    }

    private static void mount(String source, Path target, String type, long flags, String options)
            throws ErrnoException {
        check("mount " + target, LINUX.mount(source, target.toString(), type, flags, options));
    }
}
