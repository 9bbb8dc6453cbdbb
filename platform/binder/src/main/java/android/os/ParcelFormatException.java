package android.os;

/** For a Parcelable to throw when a parcel's contents make no sense to it. */
public class ParcelFormatException extends RuntimeException {
    public ParcelFormatException() {}

    public ParcelFormatException(String reason) {
        super(reason);
    }
}
