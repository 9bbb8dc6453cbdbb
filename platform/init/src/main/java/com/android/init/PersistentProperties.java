package com.android.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;
import bootdroid.property.PropertyArea;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The {@code persist.} properties between boots: a file for each in {@code /data/property}. */
@Mirrors(value = "system/core/init/persistent_properties.cpp", release = "9")
final class PersistentProperties {
    static final String PREFIX = "persist.";

    private static final String DIRECTORY = "/data/property/";

    private PersistentProperties() {}

    static Map<String, String> load() throws IOException {
        Map<String, String> saved = new TreeMap<>();
        for (String name :
                Objects.requireNonNullElse(
                        DevicePaths.resolve(DIRECTORY).toFile().list(), new String[0])) {
            if (!name.startsWith(PREFIX)) continue;
            try (InputStream in = Files.newInputStream(DevicePaths.resolve(DIRECTORY + name))) {
                saved.put(name, new String(in.readNBytes(PropertyArea.MAX_VALUE + 1), UTF_8));
            }
        }
        return saved;
    }

    /** A crash leaves the old value or the new one. */
    static void save(String name, String value) throws IOException {
        DurableFiles.replace(
                DevicePaths.resolveNoFollow(DIRECTORY + name), value.getBytes(UTF_8), 0600);
    }
}
