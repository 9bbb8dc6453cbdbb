package bootdroid.net.internal;

import static bootdroid.internal.Native.LINUX;
import static bootdroid.internal.Native.check;
import static bootdroid.os.Descriptors.number;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;

import bootdroid.internal.Linux;
import bootdroid.internal.MisuseException;
import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;

import jnr.constants.platform.Errno;

import org.newsclub.net.unix.AFSocketType;
import org.newsclub.net.unix.AFUNIXSocketAddress;

import java.io.FileDescriptor;
import java.io.IOException;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/**
 * Sockets by their paths in the device. An address has room for about 100 bytes, and a device may
 * lie at any depth, so each address here goes by way of an open descriptor.
 */
public final class SocketFiles {
    private static final String OPEN = "/proc/self/fd/";

    /** The size of a {@code sockaddr_un}. It leaves a socket's own name about 90 bytes. */
    private static final int MAX_ADDRESS = 110;

    /** A call that takes an address. */
    interface Call {
        void make(AFUNIXSocketAddress address) throws IOException;
    }

    private SocketFiles() {}

    /** The descriptor that init made for this service's {@code socket} line. */
    public static FileDescriptor fromInit(String name) throws IOException {
        String variable = "ANDROID_SOCKET_" + name;
        String number = Os.getenv(variable);
        try {
            return Descriptors.of(Integer.parseInt(number == null ? "" : number));
        } catch (NumberFormatException e) {
            throw new MisuseException(variable + " unset or invalid", e);
        }
    }

    /** Makes a socket and its file. It does not listen yet. */
    public static FileDescriptor bind(String path, AFSocketType type) throws IOException {
        try {
            FileDescriptor fd = Os.socket(OsConstants.AF_UNIX, typeOf(type), 0);
            try {
                bind(fd, path);
                return fd;
            } catch (ErrnoException | IOException e) {
                Descriptors.closeQuietly(fd);
                throw e;
            }
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    /** Makes the file of a socket. junixsocket would need a socket object of its own for that. */
    public static void bind(FileDescriptor fd, String path) throws ErrnoException, IOException {
        Path file = DevicePaths.resolveNoFollow(path);
        FileDescriptor directory = Os.open(DevicePaths.toDevicePath(file) + "/..", Linux.O_PATH, 0);
        try {
            byte[] address = address(directory, "/" + file.getFileName());
            if (address.length > MAX_ADDRESS) {
                throw new ErrnoException("bind " + path, Errno.ENAMETOOLONG.intValue());
            }
            check("bind " + path, LINUX.bind(number(fd), address, address.length));
        } finally {
            Descriptors.closeQuietly(directory);
        }
    }

    /** The address has no name in it: the library keeps every address that it has ever seen. */
    static void connect(String path, Call connect) throws IOException {
        FileDescriptor file = null;
        try {
            file = Os.open(path, Linux.O_PATH, 0);
            connect.make(AFUNIXSocketAddress.of(Path.of(OPEN + number(file))));
        } catch (ErrnoException e) {
            throw new ErrnoException("connect " + path, e.errno).rethrowAsIOException();
        } catch (SocketException e) {
            throw new IOException("connect " + path + " failed: " + e.getMessage(), e);
        } finally {
            Descriptors.closeQuietly(file);
        }
    }

    /** A {@code sockaddr_un} for the file that is {@code opened}, or for one below it. */
    static byte[] address(FileDescriptor opened, String rest) {
        byte[] path = (OPEN + number(opened) + rest).getBytes(UTF_8);
        return ByteBuffer.allocate(Short.BYTES + path.length + 1)
                .order(ByteOrder.nativeOrder())
                .putShort((short) OsConstants.AF_UNIX)
                .put(path)
                .array();
    }

    private static int typeOf(AFSocketType type) {
        if (type == AFSocketType.SOCK_DGRAM) return OsConstants.SOCK_DGRAM;
        return type == AFSocketType.SOCK_SEQPACKET
                ? OsConstants.SOCK_SEQPACKET
                : OsConstants.SOCK_STREAM;
    }
}
