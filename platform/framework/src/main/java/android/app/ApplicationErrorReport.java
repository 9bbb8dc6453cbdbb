package android.app;

import android.os.Parcel;
import android.os.Parcelable;
import android.util.Log;

import bootdroid.Differs;
import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** What a failing app tells the system. */
public class ApplicationErrorReport {
    private ApplicationErrorReport() {}

    /** The innermost cause of an uncaught exception, and where it was thrown. */
    public static class CrashInfo implements Parcelable {
        @Differs("Android's is written and read by hand")
        public static final Creator<CrashInfo> CREATOR =
                Parcelables.ofFields(CrashInfo.class, CrashInfo::new);

        public @Nullable String exceptionClassName;
        public @Nullable String exceptionMessage;
        public @Nullable String throwFileName;
        public int throwLineNumber;
        public @Nullable String stackTrace;

        public CrashInfo() {}

        public CrashInfo(Throwable tr) {
            Set<Throwable> seen = new HashSet<>();
            Throwable root = tr;
            while (root.getCause() != null && seen.add(root)) root = root.getCause();
            exceptionClassName = root.getClass().getName();
            exceptionMessage = shorten(Objects.toString(root.getMessage(), ""));
            stackTrace = shorten(Log.getStackTraceString(tr));
            StackTraceElement[] frames = root.getStackTrace();
            if (frames.length > 0) {
                throwFileName = frames[0].getFileName();
                throwLineNumber = frames[0].getLineNumber();
            }
        }

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            AidlValues.writeFields(this, dest);
        }

        /** The report must fit a transaction. */
        private static String shorten(String text) {
            return text.substring(0, Math.min(text.length(), 64 * 1024));
        }
    }
}
