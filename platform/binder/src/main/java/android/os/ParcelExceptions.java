package android.os;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

/** The exceptions that can cross to a caller: each as a code and a message, without its stack. */
@Mirrors("frameworks/base/core/java/android/os/Parcel.java")
final class ParcelExceptions {
    private static final int EX_SECURITY = -1;
    private static final int EX_BAD_PARCELABLE = -2;
    private static final int EX_ILLEGAL_ARGUMENT = -3;
    private static final int EX_NULL_POINTER = -4;
    private static final int EX_ILLEGAL_STATE = -5;
    private static final int EX_NETWORK_MAIN_THREAD = -6;
    private static final int EX_UNSUPPORTED_OPERATION = -7;

    private ParcelExceptions() {}

    static boolean hasCode(Exception e) {
        return codeOf(e) != 0;
    }

    /**
     * Android drops an exception that has no code. Here it arrives as an illegal state that names
     * it.
     */
    static void write(Parcel out, Exception e) {
        out.writeInt(hasCode(e) ? codeOf(e) : EX_ILLEGAL_STATE);
        out.writeString(hasCode(e) ? e.getMessage() : e.toString());
    }

    static RuntimeException create(int code, @Nullable String message) {
        return switch (code) {
            case EX_SECURITY -> new SecurityException(message);
            case EX_BAD_PARCELABLE -> new BadParcelableException(message);
            case EX_ILLEGAL_ARGUMENT -> new IllegalArgumentException(message);
            case EX_NULL_POINTER -> new NullPointerException(message);
            case EX_ILLEGAL_STATE -> new IllegalStateException(message);
            case EX_NETWORK_MAIN_THREAD -> new NetworkOnMainThreadException();
            case EX_UNSUPPORTED_OPERATION -> new UnsupportedOperationException(message);
            default -> new RuntimeException("Unknown exception code: " + code + " msg " + message);
        };
    }

    private static int codeOf(Exception e) {
        if (e instanceof SecurityException) return EX_SECURITY;
        if (e instanceof BadParcelableException) return EX_BAD_PARCELABLE;
        if (e instanceof IllegalArgumentException) return EX_ILLEGAL_ARGUMENT;
        if (e instanceof NullPointerException) return EX_NULL_POINTER;
        if (e instanceof IllegalStateException) return EX_ILLEGAL_STATE;
        if (e instanceof NetworkOnMainThreadException) return EX_NETWORK_MAIN_THREAD;
        return e instanceof UnsupportedOperationException ? EX_UNSUPPORTED_OPERATION : 0;
    }
}
