package android.os;

import bootdroid.internal.DeviceSettings;

/**
 * Names a stretch of a thread's work. In a traced boot the agent turns these calls into a slice of
 * the timeline. Otherwise they do nothing, as on Android while no one is tracing.
 */
public final class Trace {
    private static final int MAX_SECTION_NAME_LEN = 127;

    private static final boolean TRACED = System.getProperty(DeviceSettings.TRACE) != null;

    private Trace() {}

    /** Sections nest, and each must end on the thread where it began. */
    public static void beginSection(String sectionName) {
        if (TRACED && sectionName.length() > MAX_SECTION_NAME_LEN) {
            throw new IllegalArgumentException("sectionName is too long");
        }
    }

    public static void endSection() {}
}
