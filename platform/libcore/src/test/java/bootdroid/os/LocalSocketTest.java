package bootdroid.os;

import static android.system.OsConstants.AF_UNIX;
import static android.system.OsConstants.FD_CLOEXEC;
import static android.system.OsConstants.SOCK_SEQPACKET;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Collections.nCopies;

import android.net.LocalServerSocket;
import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.net.LocalSocketAddress.Namespace;
import android.system.ErrnoException;
import android.system.Os;

import bootdroid.net.internal.SocketFiles;
import bootdroid.net.internal.StreamSocket;

import jnr.constants.platform.Fcntl;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsclub.net.unix.AFSocketType;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

class LocalSocketTest extends InDevice {
    private final LocalSocket mClient = new LocalSocket();
    private LocalSocket mServer;

    @BeforeEach
    void connect() throws Exception {
        LocalServerSocket listener =
                new LocalServerSocket(
                        SocketFiles.bind("/dev/socket/test", AFSocketType.SOCK_STREAM));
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
        byte[] sent = new byte[100_000];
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
    void aMessageCarriesAsManyDescriptorsAsTheKernelAllows() throws Exception {
        mClient.setFileDescriptorsForSend(
                nCopies(253, FileDescriptor.err).toArray(new FileDescriptor[0]));
        mClient.getOutputStream().write(1);
        assertThat(mServer.getInputStream().read()).isEqualTo(1);
        FileDescriptor[] received = mServer.getAncillaryFileDescriptors();
        mServer.close();

        assertThat(received).hasSize(253);
        for (FileDescriptor fd : received) {
            assertThat(Os.fcntlInt(fd, Fcntl.F_GETFD.intValue(), 0)).isEqualTo(FD_CLOEXEC);
        }
        Descriptors.closeQuietly(received);
    }

    @Test
    void closingOneCopyLeavesTheConnectionToTheOthers() throws Exception {
        try (LocalSocket copy = new LocalSocket(Descriptors.dup(mServer.getFileDescriptor()))) {
            mServer.close();
            mClient.getOutputStream().write(7);
            assertThat(copy.getInputStream().read()).isEqualTo(7);
        }
        assertThat(mClient.getInputStream().read()).isEqualTo(-1);
    }

    @Test
    void anInterruptEndsNoCall() throws Exception {
        Thread.currentThread().interrupt();
        mClient.getOutputStream().write(7);
        assertThat(mServer.getInputStream().read()).isEqualTo(7);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void socketsCloseOnExec() throws Exception {
        FileDescriptor bound = SocketFiles.bind("/dev/socket/other", AFSocketType.SOCK_DGRAM);
        for (FileDescriptor fd :
                List.of(mClient.getFileDescriptor(), mServer.getFileDescriptor(), bound)) {
            assertThat(Os.fcntlInt(fd, Fcntl.F_GETFD.intValue(), 0)).isEqualTo(FD_CLOEXEC);
        }
        Os.close(bound);
    }

    @Test
    void aSeqpacketSocketOfInitsKeepsItsPacketsApart() throws Exception {
        LocalServerSocket listener =
                new LocalServerSocket(
                        SocketFiles.bind("/dev/socket/packets", AFSocketType.SOCK_SEQPACKET));
        FileDescriptor fd = Os.socket(AF_UNIX, SOCK_SEQPACKET, 0);
        new StreamSocket(fd).connect("/dev/socket/packets");
        try (LocalSocket client = new LocalSocket(fd);
                LocalSocket server = listener.accept()) {
            client.getOutputStream().write(new byte[2]);
            client.getOutputStream().write(new byte[3]);
            assertThat(server.getInputStream().read(new byte[9])).isEqualTo(2);
        }
        listener.close();
    }

    @Test
    void aFailedConnectNamesTheDevicesPathAndTheCause() {
        assertThatThrownBy(
                        () ->
                                new LocalSocket()
                                        .connect(
                                                new LocalSocketAddress("none", Namespace.RESERVED)))
                .hasMessage("connect /dev/socket/none failed: No such file or directory");
        assertThatThrownBy(
                        () ->
                                new LocalSocket()
                                        .connect(
                                                new LocalSocketAddress("test", Namespace.RESERVED)))
                .hasMessage("connect /dev/socket/test failed: Connection refused");
    }

    @Test
    void anAbstractNameIsTakenUntilItsSocketCloses() throws Exception {
        String name = "any/../name " + ProcessHandle.current().pid();
        for (int round = 0; round < 2; round++) {
            LocalSocket client = new LocalSocket();
            assertThatThrownBy(() -> client.connect(new LocalSocketAddress(name)))
                    .hasMessage("connect @" + name + " failed: Connection refused");
            assertThat(client.getFileDescriptor()).isNull();

            LocalServerSocket listener = new LocalServerSocket(name);
            assertThatThrownBy(() -> new LocalServerSocket(name))
                    .hasMessageEndingWith("Address already in use");
            assertThat(Files.readString(Path.of("/proc/net/unix"), ISO_8859_1))
                    .doesNotContain(name);
            client.connect(listener.getLocalSocketAddress());
            client.getOutputStream().write(new byte[3]);
            try (client;
                    LocalSocket server = listener.accept()) {
                assertThat(server.getInputStream().available()).isEqualTo(3);
                assertThat(client.isConnected() && client.isBound()).isTrue();
            }
            listener.close();
        }
        assertThatThrownBy(() -> new LocalServerSocket("x".repeat(108)))
                .hasMessageContaining("at most 107");
    }

    @Test
    void datagramsReachABoundSocketOneByOne() throws Exception {
        LocalSocketAddress address =
                new LocalSocketAddress(mRoot + "/dev/in", Namespace.FILESYSTEM);
        try (LocalSocket receiver = new LocalSocket(LocalSocket.SOCKET_DGRAM);
                LocalSocket sender = new LocalSocket(LocalSocket.SOCKET_DGRAM)) {
            receiver.bind(address);
            assertThat(mRoot.resolve("dev/in")).exists();
            assertThatThrownBy(() -> receiver.bind(address)).hasMessage("already bound");
            sender.bind(new LocalSocketAddress("sender"));
            sender.connect(address);
            sender.getOutputStream().write(new byte[2]);
            sender.getOutputStream().write(new byte[3]);
            assertThat(receiver.getInputStream().read(new byte[9])).isEqualTo(2);
        }
    }

    @Test
    void aWriteThatFailsLeavesTheOtherDirectionOpen() throws Exception {
        mClient.shutdownOutput();
        assertThatThrownBy(() -> mClient.getOutputStream().write(1))
                .isInstanceOf(IOException.class);
        mServer.getOutputStream().write(7);
        assertThat(mClient.getInputStream().read()).isEqualTo(7);
    }

    @Test
    void whatHasComeCanBeReadAfterThePeerHasStoppedReading() throws Exception {
        mServer.getOutputStream().write(7);
        mServer.shutdownInput();
        assertThatThrownBy(() -> mClient.getOutputStream().write(1))
                .isInstanceOf(IOException.class);
        assertThat(mClient.getInputStream().read()).isEqualTo(7);
    }

    @Test
    void bufferSizesAreTheKernels() throws Exception {
        mClient.setSendBufferSize(10_000);
        mClient.setReceiveBufferSize(20_000);
        assertThat(mClient.getSendBufferSize()).isEqualTo(20_000);
        assertThat(mClient.getReceiveBufferSize()).isEqualTo(40_000);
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
        assertThatThrownBy(() -> mServer.getOutputStream().write(new byte[1 << 22]))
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

    @Test
    void aNameThatFitsNoAddressIsRefusedAsTooLong() {
        assertThatThrownBy(
                        () ->
                                SocketFiles.bind(
                                        "/dev/socket/" + "x".repeat(100), AFSocketType.SOCK_STREAM))
                .isInstanceOf(IOException.class)
                .hasMessageEndingWith("failed: File name too long");
    }
}
