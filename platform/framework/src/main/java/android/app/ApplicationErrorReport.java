package android.app;

import android.os.Parcel;

import org.jspecify.annotations.Nullable;

import java.util.HashSet;
import java.util.Set;

/** What a failing app tells the system. */
public class ApplicationErrorReport {
    private ApplicationErrorReport() {}

    /** The innermost cause of an uncaught exception, and where it was thrown. */
    public static class CrashInfo {
        public @Nullable String exceptionClassName;
        public @Nullable String exceptionMessage;
        public @Nullable String throwFileName;
        public int throwLineNumber;

        public CrashInfo(Throwable tr) {
            Set<Throwable> seen = new HashSet<>();
            Throwable root = tr;
            while (root.getCause() != null && seen.add(root)) root = root.getCause();
            exceptionClassName = root.getClass().getName();
            exceptionMessage = root.getMessage();
            StackTraceElement[] frames = root.getStackTrace();
            if (frames.length > 0) {
                throwFileName = frames[0].getFileName();
                throwLineNumber = frames[0].getLineNumber();
            }
        }

        public CrashInfo(Parcel in) {
            exceptionClassName = in.readString();
            exceptionMessage = in.readString();
            throwFileName = in.readString();
            throwLineNumber = in.readInt();
        }

        public void writeToParcel(Parcel dest, int flags) {
            dest.writeString(exceptionClassName);
            dest.writeString(exceptionMessage);
            dest.writeString(throwFileName);
            dest.writeInt(throwLineNumber);
        }
    }
}
