package android.util;

import static android.util.Log.getStackTraceString;

import org.jspecify.annotations.Nullable;

/**
 * {@link Log} for the platform's own code: it writes to the system buffer, which apps cannot flood.
 */
public final class Slog {
    private Slog() {}

    public static int v(String tag, String msg) {
        return println(Log.VERBOSE, tag, msg);
    }

    public static int v(String tag, String msg, @Nullable Throwable tr) {
        return v(tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int d(String tag, String msg) {
        return println(Log.DEBUG, tag, msg);
    }

    public static int d(String tag, String msg, @Nullable Throwable tr) {
        return d(tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int i(String tag, String msg) {
        return println(Log.INFO, tag, msg);
    }

    public static int i(String tag, String msg, @Nullable Throwable tr) {
        return i(tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int w(String tag, String msg) {
        return println(Log.WARN, tag, msg);
    }

    public static int w(String tag, String msg, @Nullable Throwable tr) {
        return w(tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int w(String tag, Throwable tr) {
        return w(tag, getStackTraceString(tr));
    }

    public static int e(String tag, String msg) {
        return println(Log.ERROR, tag, msg);
    }

    public static int e(String tag, String msg, @Nullable Throwable tr) {
        return e(tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int wtf(String tag, String msg) {
        return println(Log.ASSERT, tag, msg);
    }

    public static int wtf(String tag, String msg, @Nullable Throwable tr) {
        return wtf(tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int wtf(String tag, Throwable tr) {
        return wtf(tag, getStackTraceString(tr));
    }

    public static int println(int priority, String tag, String msg) {
        return Log.println_native(Log.LOG_ID_SYSTEM, priority, tag, msg);
    }
}
