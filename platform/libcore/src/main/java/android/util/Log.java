package android.util;

import android.os.SystemProperties;

import bootdroid.internal.FramesBelowMain;
import bootdroid.log.LogBuffer;
import bootdroid.log.LogEntry;
import bootdroid.log.LogWriter;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.UnknownHostException;
import java.util.Objects;

/** Writes to the main log, which logcat shows. Unlike Android's, {@code wtf} only logs. */
public final class Log {
    public static final int VERBOSE = 2;
    public static final int DEBUG = 3;
    public static final int INFO = 4;
    public static final int WARN = 5;
    public static final int ERROR = 6;
    public static final int ASSERT = 7;

    public static final int LOG_ID_MAIN = 0;
    public static final int LOG_ID_RADIO = 1;
    public static final int LOG_ID_EVENTS = 2;
    public static final int LOG_ID_SYSTEM = 3;
    public static final int LOG_ID_CRASH = 4;

    private static final int MAX_TAG_LENGTH = 23;

    /** Causes can form a circle. */
    private static final int MAX_CAUSES = 100;

    private Log() {}

    public static int v(String tag, String msg) {
        return println(VERBOSE, tag, msg);
    }

    public static int v(String tag, String msg, @Nullable Throwable tr) {
        return v(tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int d(String tag, String msg) {
        return println(DEBUG, tag, msg);
    }

    public static int d(String tag, String msg, @Nullable Throwable tr) {
        return d(tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int i(String tag, String msg) {
        return println(INFO, tag, msg);
    }

    public static int i(String tag, String msg, @Nullable Throwable tr) {
        return i(tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int w(String tag, String msg) {
        return println(WARN, tag, msg);
    }

    public static int w(String tag, String msg, @Nullable Throwable tr) {
        return w(tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int w(String tag, Throwable tr) {
        return w(tag, getStackTraceString(tr));
    }

    public static int e(String tag, String msg) {
        return println(ERROR, tag, msg);
    }

    public static int e(String tag, String msg, @Nullable Throwable tr) {
        return e(tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int wtf(String tag, String msg) {
        return println(ASSERT, tag, msg);
    }

    public static int wtf(String tag, String msg, @Nullable Throwable tr) {
        return wtf(tag, msg + '\n' + getStackTraceString(tr));
    }

    public static int wtf(String tag, Throwable tr) {
        return wtf(tag, String.valueOf(tr.getMessage()), tr);
    }

    /**
     * True from INFO up, or from the level whose first letter starts the property {@code
     * log.tag.TAG}. That name leaves 23 characters for the tag.
     */
    public static boolean isLoggable(@Nullable String tag, int level) {
        if (tag == null) return false;
        if (tag.length() > MAX_TAG_LENGTH) {
            throw new IllegalArgumentException(
                    "Log tag \"" + tag + "\" exceeds limit of " + MAX_TAG_LENGTH + " characters");
        }
        String setting = SystemProperties.get("log.tag." + tag);
        if (setting.startsWith("S")) return false;
        int lowest = setting.isEmpty() ? -1 : "VDIWEA".indexOf(setting.charAt(0));
        return level >= (lowest < 0 ? INFO : VERBOSE + lowest);
    }

    /**
     * Empty if an unknown host is among the causes, or a device that is offline would log no end.
     */
    public static String getStackTraceString(@Nullable Throwable tr) {
        Throwable cause = tr;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
            if (cause instanceof UnknownHostException) return "";
            cause = cause.getCause();
        }
        StringWriter trace = new StringWriter();
        if (tr != null) tr.printStackTrace(new PrintWriter(trace));
        return FramesBelowMain.removeFrom(trace.toString());
    }

    public static int println(int priority, String tag, String msg) {
        return println_native(LOG_ID_MAIN, priority, tag, msg);
    }

    /** Android cuts a message at about 4 KB. Here it goes on in further entries, line by line. */
    public static int println_native(int bufID, int priority, @Nullable String tag, String msg) {
        Objects.requireNonNull(msg, "println needs a message");
        String name = tag == null ? "" : tag;
        // A char takes at most three bytes.
        int maxChars = Math.max(LogEntry.MAX_PAYLOAD / 3 - name.length() - 1, 100);
        int written = 0;
        int start = 0;
        do {
            int end = Math.min(start + maxChars, msg.length());
            int lineEnd = msg.lastIndexOf('\n', end - 1) + 1;
            if (end < msg.length() && lineEnd > start) end = lineEnd;
            byte[] payload = LogEntry.textPayload(priority, name, msg.substring(start, end));
            written += LogWriter.write(LogBuffer.of(bufID), payload);
            start = end;
        } while (start < msg.length());
        return written;
    }
}
