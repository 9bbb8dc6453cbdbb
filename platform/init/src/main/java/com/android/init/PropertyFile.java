package com.android.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;
import bootdroid.property.PropertyArea;
import bootdroid.text.TextFiles;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Reads {@code NAME=VALUE} lines, and {@code import FILE [NAME or PREFIX*]}. */
@Mirrors("system/core/init/property_service.cpp")
final class PropertyFile {
    private static final int MAX_IMPORT_DEPTH = 8;

    /** One assignment that 6.0.1 has room for. */
    record Entry(String file, int line, String name, String value) {}

    final List<Entry> entries = new ArrayList<>();

    private final Consumer<Problem> mProblems;
    private final Set<Path> mReading = new HashSet<>();

    PropertyFile(Consumer<Problem> problems) {
        mProblems = problems;
    }

    /** Takes the names that match {@code filter}: a name, or a prefix and {@code *}. */
    void read(Path file, String name, String filter) throws IOException {
        String[] lines = TextFiles.read(file, name).split("\n");
        mReading.add(file);
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].strip();
            String[] words = line.split("\\s+");
            String[] parts = line.split("=", 2);
            if (line.isEmpty() || line.startsWith("#")) continue;
            if (parts.length == 2) {
                add(new Entry(name, i + 1, parts[0].strip(), parts[1].strip()), filter);
            } else if (words[0].equals("import") && words.length > 1) {
                follow(words[1], words.length > 2 ? words[2] : filter, name, i + 1);
            } else {
                mProblems.accept(Problem.error(name, i + 1, "expected NAME=VALUE"));
            }
        }
        mReading.remove(file);
    }

    /** Says why 6.0.1 cannot have this name, if later releases can. Throws if none can. */
    static @Nullable String whyTooNew(String name) {
        if (PropertyArea.isLegalName(name)) return null;
        if (!name.matches("[\\w@:.-]+") || ("." + name + ".").contains("..")) {
            throw new IllegalArgumentException("illegal property name '" + name + "'");
        }
        return "in Android 6.0.1 the name '"
                + name
                + "' must have at most 31 characters, and no @ or :";
    }

    private void add(Entry entry, String filter) {
        try {
            if (entry.name().endsWith("?")) {
                throw new IllegalArgumentException(
                        "'"
                                + entry.name()
                                + "=' is build-time syntax, which Android's build resolves; init reads only NAME=VALUE");
            }
            String tooNew = whyTooNew(entry.name());
            if (entry.value().indexOf('\0') >= 0) {
                throw new IllegalArgumentException("the value has a NUL character");
            }
            if (entry.value().getBytes(UTF_8).length > PropertyArea.MAX_VALUE) {
                tooNew = "the value of " + entry.name() + " is longer than 91 bytes";
                if (!entry.name().startsWith("ro.")) throw new IllegalArgumentException(tooNew);
            }
            boolean wanted =
                    filter.endsWith("*")
                            ? entry.name().startsWith(filter.substring(0, filter.length() - 1))
                            : entry.name().equals(filter);
            if (tooNew != null) {
                mProblems.accept(Problem.warning(entry.file(), entry.line(), tooNew));
            } else if (wanted) {
                entries.add(entry);
            }
        } catch (IllegalArgumentException e) {
            mProblems.accept(
                    Problem.error(entry.file(), entry.line(), String.valueOf(e.getMessage())));
        }
    }

    private void follow(String imported, String filter, String name, int line) {
        try {
            Path file = DevicePaths.resolve(imported);
            if (mReading.contains(file)) {
                throw new IOException("import cycle: " + imported + " leads back to itself");
            }
            if (mReading.size() >= MAX_IMPORT_DEPTH) {
                throw new IOException("imports are nested deeper than " + MAX_IMPORT_DEPTH);
            }
            if (Files.isRegularFile(file)) {
                read(file, imported, filter);
            } else {
                mProblems.accept(
                        Problem.warning(name, line, "could not import: cannot find " + imported));
            }
        } catch (IOException e) {
            mProblems.accept(Problem.error(name, line, "could not import: " + e.getMessage()));
        }
    }
}
