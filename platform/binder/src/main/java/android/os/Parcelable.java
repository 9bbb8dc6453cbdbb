package android.os;

import org.jspecify.annotations.Nullable;

/**
 * A value that is copied between processes. Its class has a public static field {@code CREATOR}.
 */
public interface Parcelable {
    /** The value is a call's result, and its writer has no more use for it. */
    int PARCELABLE_WRITE_RETURN_VALUE = 1;

    int CONTENTS_FILE_DESCRIPTOR = 1;

    /** Reads what {@link #writeToParcel} wrote. */
    interface Creator<T> {
        T createFromParcel(Parcel source);

        T[] newArray(int size);
    }

    /** A creator that needs to know the loader with which its value is being read. */
    interface ClassLoaderCreator<T> extends Creator<T> {
        T createFromParcel(Parcel source, @Nullable ClassLoader loader);
    }

    default int describeContents() {
        return 0;
    }

    void writeToParcel(Parcel dest, int flags);
}
