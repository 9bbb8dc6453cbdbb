package android.os;

import static android.os.ParcelFileDescriptor.MODE_CREATE;
import static android.os.ParcelFileDescriptor.MODE_READ_ONLY;
import static android.os.ParcelFileDescriptor.parseMode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.os.ParcelFileDescriptor.AutoCloseInputStream;
import android.os.ParcelFileDescriptor.AutoCloseOutputStream;
import android.os.ParcelFileDescriptor.FileDescriptorDetachedException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;

class ParcelFileDescriptorTest {
    @ParameterizedTest
    @CsvSource({"w, x", "wt, x", "wa, oldx", "rw, xld", "rwt, x"})
    void aModeSaysWhatBecomesOfTheFile(String mode, String result, @TempDir Path temp)
            throws IOException {
        Path file = Files.writeString(temp.resolve("f"), "old");
        ParcelFileDescriptor pfd = ParcelFileDescriptor.open(file.toFile(), parseMode(mode));
        try (OutputStream out = new AutoCloseOutputStream(pfd)) {
            out.write('x');
            assertThat(pfd.getStatSize()).isEqualTo(result.length());
        }
        assertThat(file).hasContent(result);
        assertThatIllegalStateException().isThrownBy(pfd::getFd);
    }

    @Test
    void whatCannotBeOpenedIsRefused(@TempDir File temp) {
        File file = new File(temp, "none");
        assertThatThrownBy(() -> ParcelFileDescriptor.open(file, MODE_READ_ONLY))
                .isInstanceOf(FileNotFoundException.class)
                .hasMessageContaining("No such file");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ParcelFileDescriptor.open(file, MODE_CREATE));
        assertThatIllegalArgumentException().isThrownBy(() -> parseMode("x"));
        assertThatThrownBy(() -> ParcelFileDescriptor.fromFd(-1)).isInstanceOf(IOException.class);
    }

    @Test
    void anErrorFollowsTheDataAlsoThroughAParcel() throws IOException {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createReliablePipe();
        Parcel parcel = Parcel.obtain();
        pipe[1].writeToParcel(parcel, Parcelable.PARCELABLE_WRITE_RETURN_VALUE);
        parcel.setDataPosition(0);
        ParcelFileDescriptor writer = ParcelFileDescriptor.CREATOR.createFromParcel(parcel);
        parcel.recycle();
        pipe[0].checkError();
        assertThat(pipe[0].getStatSize()).isEqualTo(-1);

        new AutoCloseOutputStream(writer).write(7);
        new ParcelFileDescriptor(writer).closeWithError("disk full");
        try (InputStream in = new AutoCloseInputStream(pipe[0])) {
            assertThat(in.readAllBytes()).containsExactly(7);
        }
        assertThatThrownBy(pipe[0]::checkError).hasMessage("Remote error: disk full");
    }

    @Test
    void aCloseADetachAndADeathAreToldApart() throws IOException {
        ParcelFileDescriptor[] closed = ParcelFileDescriptor.createReliableSocketPair();
        closed[0].close();
        closed[1].checkError();
        assertThat(closed[1].canDetectErrors()).isTrue();

        ParcelFileDescriptor[] detached = ParcelFileDescriptor.createReliablePipe();
        ParcelFileDescriptor.adoptFd(detached[0].detachFd()).close();
        assertThatThrownBy(detached[1]::checkError)
                .isInstanceOf(FileDescriptorDetachedException.class);

        // The parcel ends as a process does: its descriptors close without a word.
        ParcelFileDescriptor[] dead = ParcelFileDescriptor.createReliablePipe();
        Parcel parcel = Parcel.obtain();
        dead[0].writeToParcel(parcel, Parcelable.PARCELABLE_WRITE_RETURN_VALUE);
        parcel.recycle();
        assertThatThrownBy(dead[1]::checkError).hasMessage("Remote side is dead");
    }

    @Test
    void aSocketOfTheJdksGivesACopy() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket server = new ServerSocket(0, 1, loopback);
                Socket client = new Socket(loopback, server.getLocalPort());
                Socket peer = server.accept();
                DatagramSocket datagrams = new DatagramSocket(0, loopback);
                ParcelFileDescriptor copy = ParcelFileDescriptor.fromDatagramSocket(datagrams)) {
            try (OutputStream out =
                    new AutoCloseOutputStream(ParcelFileDescriptor.fromSocket(client))) {
                out.write(1);
            }
            client.getOutputStream().write(2);
            assertThat(peer.getInputStream().readNBytes(2)).containsExactly(1, 2);
            assertThat(copy.getFileDescriptor().valid()).isTrue();
        }
        assertThat(ParcelFileDescriptor.fromSocket(new Socket())).isNull();
    }

    @Test
    void anAsynchronousDumpOutlivesTheCallersDescriptor() throws IOException {
        Binder service =
                new Binder() {
                    @Override
                    protected void dump(FileDescriptor fd, PrintWriter out, String[] args) {
                        out.print(args[0]);
                    }
                };
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        service.dumpAsync(pipe[1].getFileDescriptor(), new String[] {"so far"});
        pipe[1].close();
        try (InputStream in = new AutoCloseInputStream(pipe[0])) {
            assertThat(in).asString(UTF_8).isEqualTo("so far");
        }
    }
}
