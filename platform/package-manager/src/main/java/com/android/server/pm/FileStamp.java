package com.android.server.pm;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;

import java.io.File;
import java.io.IOException;

/** What tells that an APK has changed, without reading it. */
@Mirrors("frameworks/base/services/core/java/com/android/server/pm/PackageSettingBase.java")
record FileStamp(long size, long millis) {
    /** A file that is not there has the size 0. */
    static FileStamp of(String path) {
        try {
            File file = DevicePaths.resolve(path).toFile();
            return new FileStamp(file.length(), file.lastModified());
        } catch (IOException e) {
            return new FileStamp(0, 0);
        }
    }

    boolean matches(FileStamp other) {
        return size == other.size && millis == other.millis;
    }
}
