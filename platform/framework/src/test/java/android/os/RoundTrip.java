package android.os;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;

/** Checks that a Parcelable comes back whole, by its CREATOR and by Parcel's own methods. */
public final class RoundTrip {
    /** Why a comparison with 6.0.1 leaves out what takes a parcel. */
    public static final String NATIVE_PARCEL = "6.0.1's Parcel is native; RoundTrip checks ours";

    private RoundTrip() {}

    /** {@code state} shows all that must survive. Other objects than a {@code type} pass. */
    public static <T extends Parcelable> void check(
            Object object, Class<T> type, Parcelable.Creator<T> creator, Function<T, ?> state) {
        if (!type.isInstance(object)) return;
        T sent = type.cast(object);
        Parcel parcel = Parcel.obtain();
        sent.writeToParcel(parcel, 0);
        parcel.writeParcelable(sent, 0);
        parcel.writeTypedObject(sent, 0);
        parcel.setDataPosition(0);
        Object expected = state.apply(sent);
        assertThat((Object) state.apply(creator.createFromParcel(parcel))).isEqualTo(expected);
        assertThat((Object) state.apply(parcel.readParcelable(null))).isEqualTo(expected);
        assertThat((Object) state.apply(parcel.readTypedObject(creator))).isEqualTo(expected);
        assertThat(parcel.dataAvail()).isZero();
    }
}
