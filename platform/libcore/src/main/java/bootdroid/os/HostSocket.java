package bootdroid.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Connects to one of init's sockets with the JDK alone, so that a host tool starts quickly. */
public final class HostSocket {
    /** The longest path that fits a {@code sockaddr_un}. */
    private static final int MAX_ADDRESS = 107;

    private HostSocket() {}

    public static SocketChannel connect(String name) throws IOException {
        Path socket = DevicePaths.root().resolve("dev/socket").resolve(name);
        if (socket.toString().getBytes(UTF_8).length < MAX_ADDRESS) {
            return SocketChannel.open(UnixDomainSocketAddress.of(socket));
        }
        // Too long for an address. Each process of the device works in its root: a short cut.
        for (ProcessStat process : ProcessTable.list()) {
            Path shortCut = Path.of("/proc/" + process.pid() + "/cwd/dev/socket", name);
            try {
                return SocketChannel.open(UnixDomainSocketAddress.of(shortCut));
            } catch (IOException e) {
                // A process may die at any moment, and its short cut goes with it.
                if (Files.exists(shortCut)) throw e;
            }
        }
        throw new IOException("the device has no socket " + name);
    }
}
