package com.android.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.Manifest;
import android.content.ContentResolver;
import android.content.Context;
import android.database.ContentObserver;
import android.os.Binder;
import android.os.DropBoxManager;
import android.os.SystemProperties;
import android.provider.Settings;
import android.util.Slog;

import com.android.internal.os.SamplingProfilerIntegration;

import bootdroid.os.DevicePaths;
import bootdroid.os.DirectoryObserver;
import bootdroid.security.Permissions;
import bootdroid.text.Causes;

import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The service {@code samplingprofiler}: moves each snapshot into DropBox, and copies the setting
 * {@code sampling_profiler_ms} to the property that the next zygote will read.
 */
public class SamplingProfilerService extends Binder {
    public static final String SNAPSHOT_DIR = SamplingProfilerIntegration.SNAPSHOT_DIR;

    private static final String TAG = "SamplingProfilerService";

    /** DropBox keeps no more. The most frequent stacks come first. */
    private static final int MAX_BYTES = 256 * 1024;

    private final DropBoxManager mDropBox;
    private final Path mDirectory;
    private int mMoved;

    public SamplingProfilerService(Context context) throws IOException {
        mDropBox = new DropBoxManager();
        mDirectory = Files.createDirectories(DevicePaths.resolve(SNAPSHOT_DIR));
        registerSettingObserver(context.getContentResolver());
        DirectoryObserver.observe(SNAPSHOT_DIR, this::moveSnapshots);
        IoThread.getHandler().post(this::moveSnapshots);
    }

    private static void registerSettingObserver(ContentResolver resolver) {
        String name = Settings.Global.SAMPLING_PROFILER_MS;
        ContentObserver observer =
                new ContentObserver(IoThread.getHandler()) {
                    @Override
                    public void onChange(boolean selfChange) {
                        int millis = Settings.Global.getInt(resolver, name, 0);
                        SystemProperties.set("persist.sys.profiler_ms", Integer.toString(millis));
                    }
                };
        resolver.registerContentObserver(Settings.Global.getUriFor(name), false, observer);
    }

    private synchronized void moveSnapshots() {
        File[] files = mDirectory.toFile().listFiles(file -> file.getName().endsWith(".snapshot"));
        for (File file : Objects.requireNonNullElse(files, new File[0])) {
            handleSnapshotFile(file.toPath());
        }
    }

    /** A file that DropBox does not take stays where it is. */
    private void handleSnapshotFile(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) return;
        try (InputStream in = Files.newInputStream(file)) {
            mDropBox.addText(
                    file.getFileName().toString(), new String(in.readNBytes(MAX_BYTES), UTF_8));
            Files.delete(file);
            mMoved++;
        } catch (IOException | RuntimeException e) {
            Slog.e(TAG, "Can't add " + file.getFileName() + " to dropbox: " + Causes.of(e));
        }
    }

    @Override
    protected synchronized void dump(FileDescriptor fd, PrintWriter pw, String[] args) {
        Permissions.enforce(Manifest.permission.DUMP);
        pw.println("SamplingProfilerService:\nWatching directory: " + SNAPSHOT_DIR);
        pw.println(
                "Enabled: "
                        + SamplingProfilerIntegration.isEnabled()
                        + "\nSnapshots moved: "
                        + mMoved);
    }
}
