package bootdroid.bench;

import static java.util.Objects.requireNonNull;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.SystemClock;

import bootdroid.binder.Required;
import bootdroid.os.Spawn;

import java.io.IOException;
import java.io.Serializable;
import java.lang.ref.Reference;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.rmi.Remote;
import java.rmi.server.UnicastRemoteObject;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Runs on the device, and prints the microseconds that 64 bytes take to another process and back:
 * by Binder, by a bare Unix socket and by RMI. The three take turns, between the same two VMs. Two
 * more figures are for the first round of Binder and of the socket.
 */
public final class RoundTrips {
    private static final String SOCKET = "data/local/tmp/echo";
    private static final int SIZE = 64;
    private static final int ROUNDS = 15;

    /** The device's VMs compile late, and these rounds give them time to. */
    private static final int EARLY_ROUNDS = 10;

    private static final int CALLS = 4000;

    /** For RMI. */
    public interface Echo extends Remote {
        byte[] echo(byte[] bytes) throws java.rmi.RemoteException;
    }

    private interface Trip {
        void make() throws IOException, RemoteException;
    }

    private RoundTrips() {}

    public static void main(String[] args) throws Exception {
        if (args.length > 0) serve();
        int server =
                new Spawn(
                                List.of(
                                        "/system/bin/app_process",
                                        "/system/bin",
                                        RoundTrips.class.getName(),
                                        "serve"))
                        .exec();
        try {
            while (ServiceManager.getService("echo") == null) SystemClock.sleep(10);
            List<Trip> trips = connect(Required.service("echo"));
            double[][] micros = new double[trips.size()][EARLY_ROUNDS + ROUNDS];
            for (int round = 0; round < EARLY_ROUNDS + ROUNDS; round++) {
                for (int kind = 0; kind < trips.size(); kind++) {
                    long start = System.nanoTime();
                    for (int call = 0; call < CALLS; call++) trips.get(kind).make();
                    micros[kind][round] = (System.nanoTime() - start) / 1e3 / CALLS;
                }
            }
            for (double[] each : micros) {
                double[] sorted = DoubleStream.of(each).skip(EARLY_ROUNDS).sorted().toArray();
                System.out.print(sorted[ROUNDS / 2] + " ");
            }
            System.out.println(micros[0][0] + " " + micros[1][0]);
        } finally {
            android.os.Process.killProcessQuiet(server);
        }
    }

    private static List<Trip> connect(IBinder binder) throws Exception {
        SocketChannel socket = SocketChannel.open(UnixDomainSocketAddress.of(SOCKET));
        Parcel stub = Parcel.obtain();
        binder.transact(2, Parcel.obtain(), stub, 0);
        Echo rmi = (Echo) requireNonNull(stub.readSerializable());
        byte[] bytes = new byte[SIZE];
        ByteBuffer buffer = ByteBuffer.allocateDirect(SIZE);
        return List.of(
                () -> {
                    Parcel data = Parcel.obtain();
                    Parcel reply = Parcel.obtain();
                    data.writeByteArray(bytes);
                    binder.transact(1, data, reply, 0);
                    requireNonNull(reply.createByteArray());
                },
                () -> {
                    socket.write(buffer.clear());
                    socket.read(buffer.clear());
                },
                () -> rmi.echo(bytes));
    }

    private static void serve() throws IOException {
        System.setProperty("java.rmi.server.hostname", "127.0.0.1");
        Echo echo = bytes -> bytes;
        Remote stub =
                UnicastRemoteObject.exportObject(
                        echo,
                        0,
                        null,
                        port -> new ServerSocket(port, 0, InetAddress.getLoopbackAddress()));
        Files.deleteIfExists(Path.of(SOCKET)); // An earlier run's.
        ServerSocketChannel listener =
                ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                        .bind(UnixDomainSocketAddress.of(SOCKET));
        ServiceManager.addService(
                "echo",
                new Binder() {
                    @Override
                    protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
                        if (code == 1) reply.writeByteArray(data.createByteArray());
                        if (code == 2) reply.writeSerializable((Serializable) stub);
                        return true;
                    }
                });
        try (SocketChannel socket = listener.accept()) {
            ByteBuffer buffer = ByteBuffer.allocateDirect(SIZE);
            while (socket.read(buffer.clear()) > 0) socket.write(buffer.flip());
        } finally {
            Reference.reachabilityFence(echo);
        }
        System.exit(0);
    }
}
