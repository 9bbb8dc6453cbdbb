package bootdroid.os;

import static android.system.OsConstants.AF_UNIX;
import static android.system.OsConstants.SOCK_STREAM;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.net.LocalServerSocket;
import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.system.ErrnoException;
import android.system.Os;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.net.SocketTimeoutException;
import java.util.Random;

class LocalSocketTest extends InDevice {
    private final LocalSocket mClient = new LocalSocket();
    private LocalSocket mServer;

    @BeforeEach
    void connect() throws Exception {
        FileDescriptor fd = Os.socket(AF_UNIX, SOCK_STREAM, 0);
        UnixSockets.bind(fd, "/dev/socket/test");
        LocalServerSocket listener = new LocalServerSocket(fd);
        mClient.connect(new LocalSocketAddress("test", LocalSocketAddress.Namespace.RESERVED));
        mServer = listener.accept();
        listener.close();
    }

    @AfterEach
    void close() throws Exception {
        mClient.close();
        mServer.close();
    }

    @Test
    void carriesBytesAndDescriptors() throws Exception {
        byte[] sent = new byte[3 * SocketMessages.MAX_BYTES + 1];
        new Random(1).nextBytes(sent);
        FileDescriptor[] pipe = Os.pipe2(0);
        mClient.setFileDescriptorsForSend(new FileDescriptor[] {pipe[1]});
        mClient.getOutputStream().write(sent);
        mClient.shutdownOutput();

        assertThat(mServer.getInputStream().readAllBytes()).isEqualTo(sent);
        FileDescriptor[] received = mServer.getAncillaryFileDescriptors();
        assertThat(received).hasSize(1);
        Os.write(received[0], new byte[] {42}, 0, 1);
        assertThat(new FileInputStream(pipe[0]).read()).isEqualTo(42);
    }

    @Test
    void aPeerIsShellUntilItHasARecord() throws Exception {
        assertThat(mServer.getPeerCredentials().getPid()).isEqualTo(Os.getpid());
        assertThat(mServer.getPeerCredentials().getUid()).isEqualTo(AndroidIds.SHELL);
        ProcessTable.enter(Identity.of(10007));
        assertThat(mServer.getPeerCredentials().getUid()).isEqualTo(10007);
    }

    @Test
    void aSilentPeerTimesOut() throws Exception {
        mServer.setSoTimeout(1);
        assertThatThrownBy(mServer.getInputStream()::read)
                .isInstanceOf(SocketTimeoutException.class);
    }

    @Test
    void aProcessOutsideTheDeviceCannotBeSignalled() throws Exception {
        Process stranger = new ProcessBuilder("cat").start();
        assertThatThrownBy(() -> Os.kill((int) stranger.pid(), 9))
                .isInstanceOf(ErrnoException.class);
        stranger.getOutputStream().close();
        assertThat(stranger.waitFor()).isZero();
    }
}
