package com.android.server.pm;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.net.Uri;
import android.os.SystemClock;
import android.util.Slog;

import com.android.server.SystemService;

import bootdroid.Differs;
import bootdroid.debug.DumpBinder;
import bootdroid.os.DurableFiles;

import org.jspecify.annotations.Nullable;

import java.util.Objects;

/**
 * system_server's connection to installd. It starts first, and holds the boot until installd
 * answers.
 */
public final class Installer extends SystemService {
    private static final String TAG = "Installer";

    /** Longer than init takes to restart a service. */
    private static final int PATIENCE_MILLIS = 8000;

    private final InstalldClient mInstaller;

    public Installer(Context context) {
        this(context, PATIENCE_MILLIS);
    }

    Installer(Context context, int patienceMillis) {
        super(context);
        mInstaller = new InstalldClient(patienceMillis);
    }

    @Override
    public void onStart() {
        Slog.i(TAG, "Waiting for installd to be ready.");
        mInstaller.booting = true;
        while (execute("ping") < 0) SystemClock.sleep(InstalldClient.RETRY_MILLIS);
        DumpBinder.publish(
                "installer",
                (out, args) -> out.println("installd answers: " + (execute("ping") == 0)));
    }

    @Override
    public void onBootPhase(int phase) {
        if (phase >= PHASE_SYSTEM_SERVICES_READY) mInstaller.booting = false;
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
        return translate(apkPath, uid, pkgName).status();
    }

    /** As {@link #dexopt}, with the reason for a failure. */
    InstalldClient.Reply translate(String apkPath, int uid, String pkgName) {
        return mInstaller.execute(
                "dexopt " + word(apkPath) + " " + uid + " 1 " + pkgName + " jvm 1 0 0 ! 1");
    }

    int movedex(String srcPath, String dstPath) {
        return execute("movedex " + word(srcPath) + " " + word(dstPath) + " jvm");
    }

    /** Puts a command's failure into words. {@code task} starts with a verb. */
    static String explain(int status, String task) {
        return status == InstalldClient.NO_ANSWER
                ? "installd does not answer, so it could not " + task + ". Is it stopped?"
                : "installd could not " + task + DurableFiles.noteOnFullDisk("; logcat says why");
    }

    private static String word(String path) {
        return requireNonNull(Uri.encode(path, "/"));
    }

    private int execute(String command) {
        return mInstaller.execute(command).status();
    }
}
