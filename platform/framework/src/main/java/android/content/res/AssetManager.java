package android.content.res;

import bootdroid.apk.Apk;
import bootdroid.os.DevicePaths;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.TreeSet;

/** The files in an APK's {@code assets} directory, of up to 64 MiB each. */
public final class AssetManager {
    static final int MAX_MEBIBYTES = 64;

    private static final String DIRECTORY = "assets/";

    private final String mApk;

    AssetManager(String apk) {
        mApk = apk;
    }

    public InputStream open(String fileName) throws IOException {
        try (Apk apk = new Apk(DevicePaths.resolve(mApk))) {
            if (!apk.has(DIRECTORY + fileName)) throw new FileNotFoundException(fileName);
            return new ByteArrayInputStream(apk.read(DIRECTORY + fileName, MAX_MEBIBYTES));
        }
    }

    /** The names of the files and directories in {@code path}. */
    public String[] list(String path) throws IOException {
        String prefix = (DIRECTORY + path + "/").replaceAll("/+", "/");
        Set<String> names = new TreeSet<>();
        try (Apk apk = new Apk(DevicePaths.resolve(mApk))) {
            for (String name : apk.names()) {
                if (name.startsWith(prefix) && name.length() > prefix.length()) {
                    names.add(name.substring(prefix.length()).replaceFirst("/.*", ""));
                }
            }
        }
        return names.toArray(new String[0]);
    }
}
