package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/** A content provider. */
public final class ProviderInfo extends ComponentInfo implements Parcelable {
    public static final Creator<ProviderInfo> CREATOR =
            Parcelables.ofFields(ProviderInfo.class, ProviderInfo::new);

    /** One or more, separated by semicolons. */
    public String authority = "";

    public @Nullable String readPermission;
    public @Nullable String writePermission;

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        AidlValues.writeFields(this, dest);
    }
}
