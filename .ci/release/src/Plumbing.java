import static java.nio.charset.StandardCharsets.UTF_8;

import android.net.LocalServerSocket;
import android.net.LocalSocket;
import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;

import bootdroid.os.Children;
import bootdroid.os.DevicePaths;
import bootdroid.os.Epoll;
import bootdroid.os.LibC;
import bootdroid.os.SocketMessages;
import bootdroid.os.Spawn;
import bootdroid.os.UnixSockets;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;

/** A program for the release, on the classes whose insides have changed most since. */
public final class Plumbing {
    private static final String PATH = "/data/local/tmp/plumbing";

    private Plumbing() {}

    public static void main(String[] args) throws IOException, ErrnoException {
        Files.deleteIfExists(DevicePaths.resolve(PATH));
        FileDescriptor listener = Os.socket(OsConstants.AF_UNIX, OsConstants.SOCK_STREAM, 0);
        UnixSockets.bind(listener, PATH);
        LocalServerSocket server = new LocalServerSocket(listener);
        FileDescriptor client = Os.socket(OsConstants.AF_UNIX, OsConstants.SOCK_STREAM, 0);
        UnixSockets.connect(client, PATH);
        SocketMessages.send(client, "hello".getBytes(UTF_8), 0, 5, List.of(FileDescriptor.out), 0);

        try (LocalSocket peer = server.accept();
                Epoll epoll = new Epoll()) {
            String text = new String(peer.getInputStream().readNBytes(5), UTF_8);
            String who = peer.getPeerCredentials().getPid() == Os.getpid() ? "this" : "another";
            int count = Objects.requireNonNull(peer.getAncillaryFileDescriptors()).length;
            System.out.printf(
                    "sockets: %s from %s process, with %d descriptor%n", text, who, count);

            Os.write(peer.getFileDescriptor(), new byte[1], 0, 1);
            epoll.watch(client, OsConstants.POLLIN, () -> System.out.println("epoll: readable"));
            epoll.dispatchOne();
        }
        System.out.println(LibC.C.getpid() == Os.getpid() ? "libc: same pid" : "libc: other pid");
        int child = new Spawn(List.of("/system/bin/sh", "-c", "exit 7")).exec();
        System.out.println("spawn: " + Objects.requireNonNull(Children.await(child)).code());
    }
}
