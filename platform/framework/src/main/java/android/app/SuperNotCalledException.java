package android.app;

import android.util.AndroidRuntimeException;

import bootdroid.Mirrors;

/** An override of a lifecycle method has not called the method that it overrides. */
@Mirrors("frameworks/base/core/java/android/util/SuperNotCalledException.java")
final class SuperNotCalledException extends AndroidRuntimeException {
    SuperNotCalledException(String message) {
        super(message);
    }
}
