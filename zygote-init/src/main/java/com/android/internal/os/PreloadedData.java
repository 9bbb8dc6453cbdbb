package com.android.internal.os;

import bootdroid.Mirrors;

import java.net.InetAddress;
import java.nio.file.FileSystems;
import java.text.BreakIterator;
import java.text.DecimalFormatSymbols;
import java.util.TimeZone;
import java.util.zip.Inflater;

/**
 * What zygote loads for its children besides classes and resources. There is no OpenGL or WebView
 * here.
 */
@Mirrors("frameworks/base/core/java/com/android/internal/os/ZygoteInit.java")
final class PreloadedData {
    private PreloadedData() {}

    /**
     * Only the JDK may load its libraries, so each is loaded by using it: libzip, libnio and
     * libnet.
     */
    static void loadSharedLibraries() {
        new Inflater().end();
        FileSystems.getDefault();
        InetAddress.getLoopbackAddress();
    }

    /**
     * Android maps hyphenation patterns. The JDK's large tables are for line breaks, numbers and
     * time zones.
     */
    static void loadTextResources() {
        BreakIterator.getLineInstance();
        DecimalFormatSymbols.getInstance();
        TimeZone.getAvailableIDs();
    }
}
