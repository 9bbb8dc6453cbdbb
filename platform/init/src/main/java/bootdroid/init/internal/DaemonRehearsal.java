package bootdroid.init.internal;

import android.net.LocalServerSocket;
import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.os.Binder;
import android.os.BinderRehearsal;
import android.os.IInterface;
import android.os.Parcel;
import android.os.RemoteException;
import android.system.ErrnoException;
import android.system.Os;
import android.util.Log;

import bootdroid.binder.AidlStub;
import bootdroid.binder.internal.Code;
import bootdroid.internal.BeforeFork;
import bootdroid.log.EventPayload;
import bootdroid.log.LogBuffer;
import bootdroid.log.LogEntry;
import bootdroid.log.LogWriter;
import bootdroid.log.internal.KernelLog;
import bootdroid.net.internal.DatagramSocket;
import bootdroid.net.internal.SocketFiles;
import bootdroid.os.Children;
import bootdroid.os.DevicePaths;
import bootdroid.os.Fork;

import com.google.common.reflect.Reflection;

import org.newsclub.net.unix.AFSocketType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/**
 * Has init run once, on dummies, the steps with which every daemon begins.
 *
 * <p>Android's daemons are machine code. Here each is a copy of init's VM, and would otherwise load
 * and link the same code for itself, while the others do so too.
 */
public final class DaemonRehearsal {
    private static final String SOCKET = "/dev/socket/.rehearsal";

    private interface Nobody extends IInterface {
        @Code(1)
        void call(String text);
    }

    private DaemonRehearsal() {}

    /** Works on a second thread, while init reads its files. */
    public static void begin() throws IOException {
        Files.createDirectories(DevicePaths.resolve("/dev/binder"));
        BeforeFork.runAside(new Thread(DaemonRehearsal::run, "rehearsal"));
    }

    /** Leaves no descriptor or file behind. */
    private static void run() {
        if (Fork.obstacle() != null) return; // No child would inherit the result.
        try {
            Fork.rehearse();
            Children.reap(); // There is none yet.
            writeLog();
            serveClient();
            BinderRehearsal.carry(Parcel.obtain());
            AidlStub.asInterface(new Binder(), Nobody.class).call("");
        } catch (IOException | ErrnoException | RemoteException e) {
            KernelLog.write("", "init", "daemons will start more slowly: " + e.getMessage());
        }
    }

    private static void serveClient() throws IOException {
        LocalServerSocket listener =
                new LocalServerSocket(SocketFiles.bind(SOCKET, AFSocketType.SOCK_STREAM));
        try (LocalSocket client = new LocalSocket()) {
            client.connect(new LocalSocketAddress(SOCKET, LocalSocketAddress.Namespace.FILESYSTEM));
            client.getOutputStream().write(0);
            try (LocalSocket served = listener.accept()) {
                served.getPeerCredentials();
                served.getInputStream().read();
            }
        } finally {
            listener.close();
            Files.delete(DevicePaths.resolve(SOCKET));
        }
    }

    private static void writeLog() throws IOException {
        Reflection.initialize(Log.class, LogWriter.class);
        Path file = DevicePaths.resolve(SOCKET);
        Files.deleteIfExists(file);
        DatagramSocket logd =
                DatagramSocket.receiveOn(SocketFiles.bind(SOCKET, AFSocketType.SOCK_DGRAM));
        DatagramSocket writer = DatagramSocket.sendTo(SOCKET, 0);
        byte[] entry =
                new LogEntry(
                                LogBuffer.EVENTS,
                                Os.getpid(),
                                Os.gettid(),
                                Instant.now(),
                                EventPayload.encode(0, 0))
                        .bytes();
        writer.send(entry, false);
        logd.receive(entry);
        writer.close();
        logd.close();
        Files.delete(file);
    }
}
