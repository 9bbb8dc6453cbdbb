package com.android.internal.os;

import static com.android.internal.os.ZygoteInit.TAG;

import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;
import bootdroid.text.TextFiles;

import java.io.IOException;
import java.io.UncheckedIOException;

/** The file that lists the classes which zygote loads and initialises for all its children. */
@Mirrors("frameworks/base/preloaded-classes")
final class PreloadedClasses {
    private static final String FILE = "/system/etc/preloaded-classes";

    private PreloadedClasses() {}

    /** Returns how many it found. A static initialiser that throws ends zygote. */
    static int load() {
        int count = 0;
        for (String line : lines()) {
            String name = line.strip();
            if (name.isEmpty() || name.startsWith("#")) continue;
            try {
                Class.forName(name);
                count++;
            } catch (ClassNotFoundException e) {
                // The list was made on one JDK, and each has other classes inside.
                boolean ofJdk = name.matches("(javax?|jdk|sun|com\\.sun)\\..*");
                if (!ofJdk) Log.w(TAG, "Class not found for preloading: " + name);
            } catch (UnsatisfiedLinkError e) {
                Log.w(TAG, "Problem preloading " + name + ": " + e);
            }
        }
        return count;
    }

    private static String[] lines() {
        try {
            return TextFiles.read(DevicePaths.resolve(FILE), FILE).split("\n");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + FILE, e);
        }
    }
}
