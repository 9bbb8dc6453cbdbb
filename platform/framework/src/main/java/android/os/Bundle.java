package android.os;

import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.LinkedHashMap;
import java.util.Map;

/** Named values that can cross to another process. Only strings, here. */
public final class Bundle implements Parcelable {
    public static final Creator<Bundle> CREATOR =
            in -> {
                Bundle bundle = new Bundle();
                for (int left = in.readInt(); left > 0; left--) {
                    bundle.putString(Required.string(in), in.readString());
                }
                return bundle;
            };

    private final Map<String, @Nullable String> mValues = new LinkedHashMap<>();

    public void putString(String key, @Nullable String value) {
        mValues.put(key, value);
    }

    public @Nullable String getString(String key) {
        return mValues.get(key);
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeInt(mValues.size());
        for (String key : mValues.keySet()) {
            dest.writeString(key);
            dest.writeString(getString(key));
        }
    }
}
