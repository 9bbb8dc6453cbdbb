package android.content.pm;

import static java.util.Objects.requireNonNull;

import android.graphics.drawable.Drawable;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.Differs;
import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/** A component that matches an intent: an activity or receiver, or else a service. */
public class ResolveInfo implements Parcelable {
    public static final Creator<ResolveInfo> CREATOR =
            Parcelables.ofFields(ResolveInfo.class, ResolveInfo::new);

    public @Nullable ActivityInfo activityInfo;
    public @Nullable ServiceInfo serviceInfo;

    /** Of the filter that matched. The highest wins. */
    public int priority;

    /** Whether that filter has the category DEFAULT. */
    public boolean isDefault;

    /** How closely it matched, as {@code IntentFilter.match} says. */
    public int match;

    @Differs("public only from 7.0")
    public ComponentInfo getComponentInfo() {
        return activityInfo != null ? activityInfo : requireNonNull(serviceInfo);
    }

    public CharSequence loadLabel(PackageManager pm) {
        return getComponentInfo().loadLabel(pm);
    }

    public Drawable loadIcon(PackageManager pm) {
        return getComponentInfo().loadIcon(pm);
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        AidlValues.writeFields(this, dest);
    }
}
