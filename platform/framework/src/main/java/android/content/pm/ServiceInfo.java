package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/** A service. */
public class ServiceInfo extends ComponentInfo implements Parcelable {
    public static final int FLAG_STOP_WITH_TASK = 1;

    public static final Creator<ServiceInfo> CREATOR =
            Parcelables.ofFields(ServiceInfo.class, ServiceInfo::new);

    public @Nullable String permission;
    public int flags;

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        AidlValues.writeFields(this, dest);
    }
}
