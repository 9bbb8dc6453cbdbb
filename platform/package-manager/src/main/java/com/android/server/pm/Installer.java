package com.android.server.pm;

import android.content.Context;
import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.net.Uri;
import android.os.SystemClock;
import android.util.Slog;

import com.android.installd.InstalldWire;
import com.android.server.SystemService;

import bootdroid.Differs;
import bootdroid.debug.DumpBinder;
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

    /** Longer than init takes to restart a service. */
    private static final int PATIENCE_MILLIS = 8000;

    private @Nullable LocalSocket mSocket;

    /**
     * Whether the last command has waited in vain, so that a scan does not wait for each package.
     */
    private boolean mGivenUp;

    public Installer(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        Slog.i(TAG, "Waiting for installd to be ready.");
        while (execute("ping") < 0) SystemClock.sleep(RETRY_MILLIS);
        DumpBinder.publish(
                "installer",
                (out, args) -> out.println("installd answers: " + (execute("ping") == 0)));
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

    /** Deletes the package's data directory. */
    public int remove(@Nullable String uuid, String name, int userId) {
        return execute("remove " + Objects.toString(uuid, "!") + " " + name + " " + userId);
    }

    /** Empties it. */
    public int clearUserData(@Nullable String uuid, String name, int userId) {
        return execute("rmuserdata " + Objects.toString(uuid, "!") + " " + name + " " + userId);
    }

    /** Deletes an APK or its directory in /data/app, and its translation. */
    public int rmPackageDir(String packageDir) {
        return execute("rmpackagedir " + word(packageDir));
    }

    @Differs("the other seven arguments are always the same")
    public int dexopt(String apkPath, int uid, String pkgName) {
        return execute("dexopt " + word(apkPath) + " " + uid + " 1 " + pkgName + " jvm 1 0 0 ! 1");
    }

    private static String word(String path) {
        return Uri.encode(path).replace("%2F", "/");
    }

    /** Each command may be sent twice, so one that installd's death has cut short is sent again. */
    private synchronized int execute(String command) {
        Integer status = send(command);
        long deadline = SystemClock.uptimeMillis() + (mGivenUp ? 0 : PATIENCE_MILLIS);
        while (status == null && SystemClock.uptimeMillis() < deadline) {
            SystemClock.sleep(RETRY_MILLIS);
            status = send(command);
        }
        mGivenUp = status == null;
        return status == null ? -1 : status;
    }

    /** Returns null if installd does not answer. */
    private @Nullable Integer send(String command) {
        try {
            if (mSocket == null) {
                mSocket = new LocalSocket();
                mSocket.connect(
                        new LocalSocketAddress("installd", LocalSocketAddress.Namespace.RESERVED));
            }
            InstalldWire.write(mSocket, command);
            return Integer.valueOf(InstalldWire.read(mSocket));
        } catch (IOException e) {
            if (mSocket != null) Descriptors.closeQuietly(mSocket.getFileDescriptor());
            mSocket = null;
            return null;
        }
    }
}
