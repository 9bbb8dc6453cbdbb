package android.os;

import org.jspecify.annotations.Nullable;

/** A bundle that takes only plain values, which mean the same after a reboot. */
public final class PersistableBundle extends BaseBundle implements Cloneable, Parcelable {
    public static final Creator<PersistableBundle> CREATOR =
            new Creator<>() {
                @Override
                @SuppressWarnings("NullAway") // A null comes back as it was written.
                public PersistableBundle createFromParcel(Parcel in) {
                    return in.readPersistableBundle();
                }

                @Override
                public PersistableBundle[] newArray(int size) {
                    return new PersistableBundle[size];
                }
            };

    /** Takes no values. */
    public static final PersistableBundle EMPTY = new PersistableBundle();

    static {
        EMPTY.refuseValues();
    }

    public PersistableBundle() {}

    /** The capacity is only a hint, and is not needed here. */
    public PersistableBundle(int capacity) {}

    /** A shallow copy. */
    public PersistableBundle(PersistableBundle b) {
        super(b);
    }

    public void putPersistableBundle(@Nullable String key, @Nullable PersistableBundle value) {
        values().put(key, value);
    }

    public @Nullable PersistableBundle getPersistableBundle(@Nullable String key) {
        return getAs(key, PersistableBundle.class);
    }

    @Override
    public Object clone() {
        return new PersistableBundle(this);
    }

    @Override
    public void writeToParcel(Parcel parcel, int flags) {
        writePacked(parcel);
    }

    @Override
    public String toString() {
        return "PersistableBundle[" + describe() + "]";
    }
}
