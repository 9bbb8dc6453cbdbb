package bootdroid.net.internal;

import static android.system.OsConstants.AF_UNIX;
import static android.system.OsConstants.SOCK_DGRAM;
import static android.system.OsConstants.SOCK_STREAM;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;
import bootdroid.os.FileModes;

import com.google.common.hash.Hashing;

import jnr.constants.platform.Errno;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Linux's abstract socket names, kept inside the device. The real ones belong to the whole host, so
 * two devices would meet there, and any of the host's users could connect. Here each is a file,
 * which counts for nothing once its socket has closed.
 */
public final class AbstractNames {
    private static final String DIRECTORY = "/dev/socket/abstract";

    /** What a {@code sockaddr_un} has room for after its leading NUL. */
    private static final int MAX_NAME_BYTES = 107;

    private AbstractNames() {}

    /** A name may hold any character, so it is hashed. As in Linux, each type has its own names. */
    public static String path(String name, int sockType) {
        return DIRECTORY
                + "/"
                + sockType
                + "-"
                + Hashing.sha256().hashString(name, UTF_8).toString().substring(0, 32);
    }

    public static synchronized void bind(FileDescriptor fd, String name, int sockType)
            throws IOException {
        if (name.getBytes(UTF_8).length > MAX_NAME_BYTES) {
            throw new IOException("a socket's name has at most " + MAX_NAME_BYTES + " bytes");
        }
        String path = path(name, sockType);
        Path file = DevicePaths.resolveNoFollow(path);
        Path lockFile = Files.createDirectories(DevicePaths.resolve(DIRECTORY)).resolve("lock");
        try {
            FileModes.chmod(Files.createFile(lockFile), 0666);
        } catch (FileAlreadyExistsException e) {
            // An earlier bind has made it.
        }
        // Or two processes could each take the other's new file for the one that was left over.
        try (FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.WRITE)) {
            lock.lock();
            if (isLeftOver(path, sockType)) Files.delete(file);
            SocketFiles.bind(fd, path);
            FileModes.chmod(file, 0666);
        } catch (ErrnoException e) {
            throw new ErrnoException("bind @" + name, e.errno).rethrowAsIOException();
        }
    }

    /** Asks with a socket of another type, which a live one refuses without noticing. */
    private static boolean isLeftOver(String path, int sockType) throws ErrnoException {
        FileDescriptor probe =
                Os.socket(AF_UNIX, sockType == SOCK_DGRAM ? SOCK_STREAM : SOCK_DGRAM, 0);
        try {
            SocketCalls.connect(probe, path);
            return false;
        } catch (ErrnoException e) {
            return e.errno == Errno.ECONNREFUSED.intValue();
        } finally {
            Descriptors.closeQuietly(probe);
        }
    }
}
