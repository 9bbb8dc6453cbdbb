package com.android.server.pm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import android.os.Process;

import bootdroid.os.AndroidIds;
import bootdroid.os.DevicePaths;
import bootdroid.text.TextFiles;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The uid of each package that the device has ever had, so that it is the same at every boot.
 * Android keeps them in {@code packages.xml}, and writes {@code packages.list} for its daemons;
 * here that is all.
 */
final class Settings {
    private static final String FILE = "/data/system/packages.list";

    private final Map<String, Integer> mUids = new TreeMap<>();

    Settings() throws IOException {
        Path file = DevicePaths.resolve(FILE);
        if (!Files.exists(file)) return;
        for (String line : TextFiles.read(file, FILE).split("\n")) {
            if (line.isBlank()) continue;
            String[] words = line.split(" ");
            int uid = words.length < 2 ? -1 : AndroidIds.parse(words[1]);
            if (uid < Process.FIRST_APPLICATION_UID) {
                throw new IOException(FILE + " has a damaged line: " + line);
            }
            mUids.put(words[0], uid);
        }
    }

    /** A new package gets the lowest that is free. */
    int uidOf(String packageName) {
        Integer known = mUids.get(packageName);
        if (known != null) return known;
        Set<Integer> taken = new HashSet<>(mUids.values());
        int uid = Process.FIRST_APPLICATION_UID;
        while (taken.contains(uid)) uid++;
        mUids.put(packageName, uid);
        return uid;
    }

    /** A crash leaves the old file or the new one. */
    void write() throws IOException {
        StringBuilder text = new StringBuilder();
        mUids.forEach(
                (name, uid) ->
                        text.append(
                                name + " " + uid + " 0 /data/data/" + name + " default none\n"));
        Path draft = DevicePaths.resolve(FILE + ".tmp");
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
            out.write(text.toString().getBytes(UTF_8));
            out.getFD().sync();
        }
        Files.move(draft, DevicePaths.resolve(FILE), ATOMIC_MOVE);
    }
}
