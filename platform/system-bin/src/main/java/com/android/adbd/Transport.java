package com.android.adbd;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.os.Build;
import android.os.SystemProperties;
import android.util.Log;

import bootdroid.Mirrors;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketException;
import java.security.SecureRandom;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One connection from an adb server: the greeting, the proof of a key, and then any number of
 * streams. A bad packet ends it.
 */
@Mirrors("system/core/adb/adb.cpp")
final class Transport implements Runnable {
    private static final int AUTH_TOKEN = 1;
    private static final int AUTH_SIGNATURE = 2;
    private static final int MAX_STREAMS = 256;

    private final Socket mSocket;
    private final Map<Integer, AdbStream> mStreams = new ConcurrentHashMap<>();

    private int mVersion = Packet.VERSION_SKIP_CHECKSUM;
    private int mMaxPayload;
    private int mLastId;

    /** Empty unless a signature is due. Each is good for one. */
    private byte[] mToken = {};

    private volatile boolean mAuthorized;

    Transport(Socket socket) {
        mSocket = socket;
    }

    boolean isAuthorized() {
        return mAuthorized;
    }

    @Override
    public void run() {
        try {
            mSocket.setTcpNoDelay(true);
            DataInputStream in =
                    new DataInputStream(new BufferedInputStream(mSocket.getInputStream()));
            while (true) handle(Packet.read(in, mVersion));
        } catch (EOFException | SocketException e) {
            // The client has gone.
        } catch (IOException | InterruptedException e) {
            Log.w(Adbd.TAG, "Closing a connection: " + e.getMessage());
        } finally {
            close();
            closeStreams();
        }
    }

    /** A failure shows as the end of the connection. */
    synchronized void send(Packet packet) {
        try {
            mSocket.getOutputStream().write(packet.encode());
        } catch (IOException e) {
            close();
        }
    }

    void close() {
        try {
            mSocket.close();
        } catch (IOException e) {
            // It is closed all the same.
        }
    }

    private void handle(Packet packet) throws IOException, InterruptedException {
        // A stream may have closed while its packets were on their way, and some clients close
        // twice.
        AdbStream stream = mStreams.get(packet.arg1());
        switch (packet.command()) {
            case Packet.CNXN -> greet(packet);
            case Packet.AUTH -> authenticate(packet);
            case Packet.OPEN -> open(packet.arg0(), packet.text());
            case Packet.OKAY, Packet.WRTE, Packet.CLSE -> {
                if (stream != null) stream.receive(packet);
            }
            default ->
                    throw new IOException(
                            "unknown command 0x" + Integer.toHexString(packet.command()));
        }
    }

    private void greet(Packet packet) throws IOException {
        if (packet.arg1() <= 0) throw new IOException("a client that takes no data");
        closeStreams();
        mAuthorized = false;
        mVersion = Math.min(packet.arg0(), Packet.VERSION_SKIP_CHECKSUM);
        mMaxPayload = Math.min(packet.arg1(), Packet.MAX_PAYLOAD);
        challenge();
    }

    /**
     * A client that has no more keys offers its public one, for the user to accept. There is no
     * dialog, so it waits for ever.
     */
    private void authenticate(Packet packet) throws IOException {
        if (packet.arg0() != AUTH_SIGNATURE || mToken.length == 0) {
            Log.w(
                    Adbd.TAG,
                    "A client's key is neither the user's adbkey.pub nor in /data/misc/adb/adb_keys");
        } else if (AdbKeys.verify(mToken, packet.data().array())) {
            mAuthorized = true;
            mToken = new byte[0];
            String banner =
                    "device::ro.product.name="
                            + SystemProperties.get("ro.product.name", "bootdroid")
                            + ";ro.product.model="
                            + Build.MODEL
                            + ";ro.product.device="
                            + SystemProperties.get(
                                    "ro.product.device", SystemProperties.get("ro.hardware"))
                            + ";features=shell_v2";
            send(Packet.of(Packet.CNXN, mVersion, mMaxPayload, banner.getBytes(UTF_8)));
        } else {
            challenge();
        }
    }

    private void challenge() {
        mToken = new byte[AdbKeys.TOKEN_SIZE];
        new SecureRandom().nextBytes(mToken);
        send(Packet.of(Packet.AUTH, AUTH_TOKEN, 0, mToken));
    }

    private void open(int remoteId, String request) {
        Services.Service service =
                mAuthorized && mStreams.size() < MAX_STREAMS ? Services.find(request) : null;
        if (service == null) {
            send(Packet.of(Packet.CLSE, 0, remoteId));
            return;
        }
        int id = ++mLastId;
        AdbStream stream = new AdbStream(this, id, remoteId, mMaxPayload);
        mStreams.put(id, stream);
        send(Packet.of(Packet.OKAY, id, remoteId));
        new Thread(
                        () -> {
                            try (stream) {
                                service.serve(stream);
                            } catch (IOException e) {
                                // The client has gone.
                            } finally {
                                mStreams.remove(id);
                            }
                        },
                        "service")
                .start();
    }

    private void closeStreams() {
        mStreams.values().forEach(AdbStream::onPeerClosed);
    }
}
