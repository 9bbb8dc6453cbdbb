package bootdroid.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.system.Os;

import bootdroid.net.internal.Listener;
import bootdroid.net.internal.SocketFiles;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsclub.net.unix.AFSocketType;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.FutureTask;

/**
 * The device is too deep for an address, so each connection goes by way of one of its processes.
 */
class HostSocketTest extends InDevice {
    /** By pid. The first need not be the oldest, as the host's pids wrap around. */
    private final List<Process> mProcesses = new ArrayList<>();

    private FileDescriptor mSocket;

    @BeforeEach
    void boot() throws IOException {
        mSocket = SocketFiles.bind("/dev/socket/test", AFSocketType.SOCK_STREAM);
        for (int i = 0; i < 2; i++) {
            Process process = new ProcessBuilder("cat").directory(mRoot.toFile()).start();
            mProcesses.add(process);
            ProcessTable.record((int) process.pid(), Identity.SHELL);
        }
        mProcesses.sort(Comparator.comparing(Process::pid));
    }

    @AfterEach
    void stop() {
        mProcesses.forEach(Process::destroyForcibly);
        Descriptors.closeQuietly(mSocket);
    }

    /** A connect that has waited for room in the backlog looks its path up again. */
    @Test
    void connectsThoughAProcessDiesMeanwhile() throws Exception {
        Listener listener = new Listener(mSocket, 0);
        HostSocket.connect("test").close(); // This one fills the backlog.
        FutureTask<SocketChannel> second = new FutureTask<>(() -> HostSocket.connect("test"));
        Thread client = new Thread(second);
        client.start();
        while (!Arrays.toString(client.getStackTrace()).contains("connect0")) {
            assertThat(second).isNotDone();
            Thread.yield();
        }

        mProcesses.get(0).destroyForcibly().waitFor();
        Os.close(listener.accept());

        try (SocketChannel socket = second.get()) {
            assertThat(socket.isConnected()).isTrue();
        }
    }

    @Test
    void saysThatNobodyListens() {
        assertThatThrownBy(() -> HostSocket.connect("test")).hasMessage("Connection refused");
    }

    @Test
    void saysThatThereIsNoSuchSocket() {
        assertThatThrownBy(() -> HostSocket.connect("other"))
                .hasMessage("the device has no socket other");
    }
}
