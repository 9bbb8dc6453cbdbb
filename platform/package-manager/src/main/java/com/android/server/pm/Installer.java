package com.android.server.pm;

import android.content.Context;
import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.os.SystemClock;
import android.util.Slog;

import com.android.installd.InstalldWire;
import com.android.server.SystemService;

import bootdroid.os.Descriptors;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.util.Objects;

/**
 * system_server's connection to installd. It starts first, and holds the boot until installd
 * answers.
 */
public final class Installer extends SystemService {
    private static final String TAG = "Installer";

    /** 6.0.1 waits a second between tries. */
    private static final int RETRY_MILLIS = 20;

    private @Nullable LocalSocket mSocket;

    public Installer(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        Slog.i(TAG, "Waiting for installd to be ready.");
        while (execute("ping") < 0) SystemClock.sleep(RETRY_MILLIS);
    }

    /** Makes the package's data directory if it has none. Returns a negative number on failure. */
    public int install(@Nullable String uuid, String name, int uid, int gid, String seinfo) {
        return execute(
                "install "
                        + Objects.toString(uuid, "!")
                        + " "
                        + name
                        + " "
                        + uid
                        + " "
                        + gid
                        + " "
                        + seinfo);
    }

    private synchronized int execute(String command) {
        try {
            if (mSocket == null) {
                mSocket = new LocalSocket();
                mSocket.connect(
                        new LocalSocketAddress("installd", LocalSocketAddress.Namespace.RESERVED));
            }
            InstalldWire.write(mSocket, command);
            return Integer.parseInt(InstalldWire.read(mSocket));
        } catch (IOException e) {
            if (mSocket != null) Descriptors.closeQuietly(mSocket.getFileDescriptor());
            mSocket = null;
            return -1;
        }
    }
}
