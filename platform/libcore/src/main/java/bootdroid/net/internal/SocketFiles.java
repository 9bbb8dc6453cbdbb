package bootdroid.net.internal;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.internal.Linux;
import bootdroid.internal.MisuseException;
import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;

import org.newsclub.net.unix.AFSocketType;
import org.newsclub.net.unix.AFUNIXDatagramSocket;
import org.newsclub.net.unix.AFUNIXSocketAddress;

import java.io.FileDescriptor;
import java.io.IOException;
import java.net.SocketException;
import java.nio.file.Path;

/**
 * Sockets by their paths in the device. An address has room for about 100 bytes, and a device may
 * lie at any depth, so each address here goes by way of an open descriptor.
 */
public final class SocketFiles {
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
        Junixsocket.load();
        Path file = DevicePaths.resolve(path);
        // Of the library's classes, only this one takes any type, and binds without listening.
        AFUNIXDatagramSocket socket = AFUNIXDatagramSocket.newInstance(type);
        try {
            String directory = DevicePaths.toDevicePath(file) + "/..";
            call("bind " + path, directory, "/" + file.getFileName(), socket::bind);
            return Descriptors.of(Descriptors.release(socket.getFileDescriptor()));
        } finally {
            Descriptors.closeQuietly(socket.getFileDescriptor());
        }
    }

    /** The address has no name in it: the library keeps every address that it has ever seen. */
    static void connect(String path, Call connect) throws IOException {
        call("connect " + path, path, "", connect);
    }

    private static void call(String what, String opened, String rest, Call call)
            throws IOException {
        FileDescriptor handle = null;
        try {
            handle = Os.open(opened, Linux.O_PATH, 0);
            call.make(
                    AFUNIXSocketAddress.of(
                            Path.of("/proc/self/fd/" + Descriptors.number(handle) + rest)));
        } catch (ErrnoException e) {
            throw new ErrnoException(what, e.errno).rethrowAsIOException();
        } catch (SocketException e) {
            throw new IOException(what + " failed: " + e.getMessage(), e);
        } finally {
            Descriptors.closeQuietly(handle);
        }
    }
}
