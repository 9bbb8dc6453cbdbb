package com.android.providers.settings;

import android.util.Slog;

import bootdroid.Mirrors;
import bootdroid.apk.XmlElement;
import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;
import bootdroid.text.Causes;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * One table of settings, and its file. A change is on disk before anyone can read it; 6.0.1 writes
 * a moment later.
 */
@Mirrors(
        "frameworks/base/packages/SettingsProvider/src/com/android/providers/settings/SettingsState.java")
final class SettingsState {
    static final int MAX_SETTINGS = 500;
    static final int MAX_NAME = 128;
    static final int MAX_VALUE = 2048;

    private static final int MAX_MEBIBYTES = 8;
    private static final int SETTINGS_VERSION = 122;

    /** What an XML attribute carries unchanged. Other values are stored in Base64, as in 6.0.1. */
    private static final Pattern PLAIN = Pattern.compile("[^\\p{C}\\p{Zl}\\p{Zp}\\x{fffd}]*");

    private final String mFile;
    private SortedMap<String, String> mSettings = new TreeMap<>();

    /** Reads the file. Without one, the table has the defaults, and is not saved yet. */
    SettingsState(String file, Map<String, String> defaults) {
        mFile = file;
        try {
            Path path = DevicePaths.resolve(file);
            try {
                mSettings = Files.exists(path) ? read(path) : new TreeMap<>(defaults);
            } catch (IOException | IllegalArgumentException e) {
                String aside = path.getFileName() + ".corrupt-" + System.currentTimeMillis();
                Slog.e("SettingsState", "Moving " + file + " to " + aside + ": " + Causes.of(e));
                Files.move(path, path.resolveSibling(aside));
                mSettings = new TreeMap<>(defaults);
            }
        } catch (IOException e) {
            throw new IllegalStateException("cannot read " + file + ": " + Causes.of(e), e);
        }
    }

    synchronized SortedMap<String, String> all() {
        return new TreeMap<>(mSettings);
    }

    synchronized @Nullable String get(String name) {
        return mSettings.get(name);
    }

    /** Null deletes. Returns whether anything has changed. */
    synchronized boolean set(String name, @Nullable String value) {
        if (Objects.equals(mSettings.get(name), value)) return false;
        SortedMap<String, String> changed = new TreeMap<>(mSettings);
        if (value == null) {
            changed.remove(name);
        } else {
            changed.put(name, value);
            check(name, value, changed.size());
        }
        save(changed);
        mSettings = changed;
        return true;
    }

    private static void check(String name, String value, int count) {
        if (name.isEmpty() || name.length() > MAX_NAME || !isPlain(name)) {
            throw new IllegalArgumentException(
                    "a setting's name has 1 to "
                            + MAX_NAME
                            + " printable characters, and no space at either end");
        }
        if (value.length() > MAX_VALUE) {
            throw new IllegalArgumentException(
                    "a setting's value has at most " + MAX_VALUE + " characters");
        }
        if (count > MAX_SETTINGS) {
            throw new IllegalStateException("a table has at most " + MAX_SETTINGS + " settings");
        }
    }

    private static boolean isPlain(String text) {
        return PLAIN.matcher(text).matches() && text.equals(text.strip());
    }

    private static SortedMap<String, String> read(Path path) throws IOException {
        XmlElement root = XmlElement.read(path, MAX_MEBIBYTES);
        if (!root.name().equals("settings")) throw new IOException("the root is not <settings>");
        SortedMap<String, String> settings = new TreeMap<>();
        for (XmlElement setting : root.children("setting")) {
            if (!setting.has("name")) throw new IOException("line " + setting.line() + ": no name");
            String value = setting.attribute("value");
            if (setting.has("valueBase64")) {
                byte[] chars = Base64.getDecoder().decode(setting.attribute("valueBase64"));
                value = ByteBuffer.wrap(chars).asCharBuffer().toString();
            }
            settings.put(setting.attribute("name"), value);
        }
        return settings;
    }

    private void save(SortedMap<String, String> settings) {
        XmlElement root = new XmlElement("settings").with("version", SETTINGS_VERSION);
        settings.forEach(
                (name, value) -> {
                    XmlElement setting = root.add("setting").with("name", name);
                    if (isPlain(value)) {
                        setting.with("value", value);
                    } else {
                        ByteBuffer chars = ByteBuffer.allocate(value.length() * Character.BYTES);
                        chars.asCharBuffer().put(value);
                        setting.with(
                                "valueBase64", Base64.getEncoder().encodeToString(chars.array()));
                    }
                });
        try {
            Path path = DevicePaths.resolve(mFile);
            Files.createDirectories(path.getParent());
            DurableFiles.replace(path, root.toDocument(), 0600);
        } catch (IOException e) {
            throw new IllegalStateException("cannot save " + mFile + ": " + Causes.of(e), e);
        }
    }
}
