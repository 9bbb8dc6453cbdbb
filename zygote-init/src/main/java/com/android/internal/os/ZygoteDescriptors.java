package com.android.internal.os;

import bootdroid.Mirrors;
import bootdroid.os.Descriptors;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.util.ArrayList;
import java.util.List;

/**
 * The sockets and pipes that zygote has opened on purpose. With any other open it does not fork,
 * and a child closes these. 6.0.1 closes two of them, and lets the rest leak.
 */
@Mirrors(value = "frameworks/base/core/jni/fd_utils.cpp", release = "8.0")
final class ZygoteDescriptors {
    private static final List<FileDescriptor> sAllowed = new ArrayList<>();

    private ZygoteDescriptors() {}

    /** Closing a descriptor is enough to have it forgotten. */
    static void allow(FileDescriptor... fds) {
        sAllowed.removeIf(fd -> !fd.valid());
        sAllowed.addAll(List.of(fds));
    }

    static List<FileDescriptor> allowed() {
        return sAllowed;
    }

    /** Runs in a child. */
    static void closeAllBut(@Nullable FileDescriptor kept) {
        sAllowed.remove(kept);
        Descriptors.closeQuietly(sAllowed);
        sAllowed.clear();
    }
}
