package com.android.installd;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;
import bootdroid.os.FileModes;
import bootdroid.os.Vm;

import org.jspecify.annotations.Nullable;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Translates an APK's dex into a jar in {@code /data/dalvik-cache}, with the host's enjarify. */
@Mirrors("frameworks/native/cmds/installd/commands.cpp")
public final class Dexopt {
    /**
     * The system property with enjarify's path on the host. The bootdroid command sets it if it
     * finds one.
     */
    public static final String TRANSLATOR_PROPERTY = Vm.SETTING_PREFIX + "enjarify";

    private static final String CACHE = "/data/dalvik-cache/jvm/";
    private static final int LIMIT_MINUTES = 20;

    private Dexopt() {}

    public static @Nullable String translator() {
        return System.getProperty(TRANSLATOR_PROPERTY);
    }

    public static String cacheOf(String apk) {
        return CACHE + apk.substring(1).replace('/', '@').replace(':', '@') + "@classes.dex";
    }

    /** A translation has the time of its APK. */
    public static boolean isCurrent(String apk) {
        try {
            return Files.getLastModifiedTime(DevicePaths.resolve(cacheOf(apk)))
                    .equals(Files.getLastModifiedTime(DevicePaths.resolve(apk)));
        } catch (IOException none) {
            return false;
        }
    }

    static void translate(String apk) throws IOException {
        String translator = translator();
        if (translator == null) throw new IOException("enjarify is not installed");
        FileTime time = Files.getLastModifiedTime(DevicePaths.resolve(apk));
        Path draft = DevicePaths.resolve(CACHE + ".draft.jar");
        ProcessBuilder builder =
                new ProcessBuilder(
                                translator,
                                "-f",
                                "-o",
                                draft.toString(),
                                DevicePaths.resolve(apk).toString())
                        .redirectErrorStream(true);
        // It takes the first python3 on PATH, and Debian's package works only with Debian's.
        builder.environment()
                .put("PATH", new File(translator).getParent() + ":/usr/bin:/bin:/usr/local/bin");
        builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
        builder.environment().put("PYTHONUNBUFFERED", "1");
        Files.deleteIfExists(draft);
        java.lang.Process enjarify = builder.start();
        enjarify.onExit()
                .orTimeout(LIMIT_MINUTES, TimeUnit.MINUTES)
                .exceptionally(late -> enjarify.destroyForcibly());
        try (BufferedReader output = enjarify.inputReader(UTF_8)) {
            output.lines().forEach(line -> Log.i("dex2oat", line));
        }
        if (enjarify.onExit().join().exitValue() != 0) throw new IOException("enjarify failed");
        FileModes.chmod(draft, 0644);
        Files.setLastModifiedTime(draft, time);
        DurableFiles.rename(draft, DevicePaths.resolve(cacheOf(apk)));
    }

    /** Removes the translations of an APK, or of all in a directory. */
    static void remove(String path) throws IOException {
        String prefix = cacheOf(path).substring(CACHE.length()).replaceFirst("classes\\.dex$", "");
        for (String name :
                Objects.requireNonNullElse(
                        DevicePaths.resolve(CACHE).toFile().list(), new String[0])) {
            if (name.startsWith(prefix)) Files.delete(DevicePaths.resolveNoFollow(CACHE + name));
        }
    }
}
