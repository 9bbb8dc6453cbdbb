package android.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.os.DurableFiles;
import bootdroid.os.FileModes;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A preferences file on the disk. A write renames the old file to {@code .bak}, and deletes that
 * once the new one is synced. So whenever a {@code .bak} exists, it is the one to believe.
 */
@Mirrors("frameworks/base/core/java/android/app/SharedPreferencesImpl.java")
final class PreferencesFile {
    private static final String TAG = "SharedPreferencesImpl";
    private static final int MODE_WORLD_READABLE = 1;
    private static final int MODE_WORLD_WRITEABLE = 2;

    private final Path mFile;
    private final Path mBackup;
    private final int mPermissions;

    /** The time and size that this process last saw the file with. */
    private List<Long> mStamp = List.of();

    PreferencesFile(Path file, int mode) {
        mFile = file.toAbsolutePath();
        mBackup = Path.of(mFile + ".bak");
        mPermissions =
                0660
                        | ((mode & MODE_WORLD_READABLE) == 0 ? 0 : 0004)
                        | ((mode & MODE_WORLD_WRITEABLE) == 0 ? 0 : 0002);
    }

    boolean exists() {
        return Files.exists(mFile);
    }

    boolean hasChanged() {
        return !mStamp.equals(stamp());
    }

    /** A file that cannot be read counts as empty. */
    Map<@Nullable String, Object> read() {
        try {
            if (Files.exists(mBackup)) Files.move(mBackup, mFile, REPLACE_EXISTING);
            mStamp = stamp();
            if (exists()) return PreferencesXml.parse(new String(Files.readAllBytes(mFile), UTF_8));
        } catch (IOException e) {
            Log.w(TAG, "Cannot read " + mFile + ": " + e.getMessage() + keepDamaged());
        }
        return new HashMap<>();
    }

    /** The next write would destroy what someone could still mend. */
    private String keepDamaged() {
        try {
            Path copy = Files.copy(mFile, Path.of(mFile + ".corrupt"), REPLACE_EXISTING);
            return "; a copy is in " + copy.getFileName();
        } catch (IOException e) {
            return "";
        }
    }

    boolean write(Map<@Nullable String, Object> values) {
        byte[] content = PreferencesXml.format(values).getBytes(UTF_8);
        try {
            Path directory = mFile.resolveSibling("");
            if (!Files.isDirectory(directory)) {
                FileModes.chmod(Files.createDirectories(directory), 0771);
            }
            if (exists() && !Files.exists(mBackup)) DurableFiles.rename(mFile, mBackup);
            try (FileOutputStream out = new FileOutputStream(mFile.toFile())) {
                out.write(content);
                out.getFD().sync();
            } catch (IOException e) {
                Files.deleteIfExists(mFile);
                throw e;
            }
            FileModes.chmod(mFile, mPermissions);
            mStamp = stamp();
            Files.deleteIfExists(mBackup);
            return true;
        } catch (IOException e) {
            Log.w(TAG, "Cannot write " + mFile + ": " + e);
            return false;
        }
    }

    private List<Long> stamp() {
        File file = mFile.toFile();
        return List.of(file.lastModified(), file.length());
    }
}
