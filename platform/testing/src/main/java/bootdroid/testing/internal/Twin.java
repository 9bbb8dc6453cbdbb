package bootdroid.testing.internal;

import org.jspecify.annotations.Nullable;

/** One value on each side of a comparison, and how a failure's list of calls writes it. */
record Twin(@Nullable Object ours, @Nullable Object theirs, String text) {
    static final Twin NULL = new Twin(null, null, "null");

    /** For a value of the JDK's that nothing can change. */
    static Twin shared(@Nullable Object value) {
        return new Twin(value, value, Descriptions.of(value));
    }
}
