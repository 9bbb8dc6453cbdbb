package android.os;

/**
 * A value that is copied between processes. Its class has a public static field {@code CREATOR}.
 */
public interface Parcelable {
    /** Reads what {@link #writeToParcel} wrote. */
    interface Creator<T> {
        T createFromParcel(Parcel source);
    }

    void writeToParcel(Parcel dest, int flags);
}
