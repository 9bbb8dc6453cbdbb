package android.content;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.Objects;

/** Names a component on the whole device: a package, and a class in it. */
public final class ComponentName implements Parcelable {
    public static final Creator<ComponentName> CREATOR =
            Parcelables.creator(
                    ComponentName.class,
                    in -> new ComponentName(Required.string(in), Required.string(in)));

    private final String mPackage;
    private final String mClass;

    public ComponentName(String pkg, String cls) {
        mPackage = pkg;
        mClass = cls;
    }

    public ComponentName(Context pkg, String cls) {
        this(pkg.getPackageName(), cls);
    }

    public ComponentName(Context pkg, Class<?> cls) {
        this(pkg, cls.getName());
    }

    /** Reads {@code package/class} or {@code package/.Class}. Returns null for anything else. */
    public static @Nullable ComponentName unflattenFromString(String str) {
        String[] parts = str.split("/", 2);
        if (parts.length < 2 || parts[1].isEmpty()) return null;
        return new ComponentName(
                parts[0], parts[1].startsWith(".") ? parts[0] + parts[1] : parts[1]);
    }

    public String getPackageName() {
        return mPackage;
    }

    public String getClassName() {
        return mClass;
    }

    public String getShortClassName() {
        return mClass.startsWith(mPackage + ".") ? mClass.substring(mPackage.length()) : mClass;
    }

    public String flattenToString() {
        return mPackage + "/" + mClass;
    }

    public String flattenToShortString() {
        return mPackage + "/" + getShortClassName();
    }

    public String toShortString() {
        return "{" + flattenToString() + "}";
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeString(mPackage);
        out.writeString(mClass);
    }

    @Override
    public boolean equals(@Nullable Object obj) {
        return obj instanceof ComponentName other
                && mPackage.equals(other.mPackage)
                && mClass.equals(other.mClass);
    }

    @Override
    public int hashCode() {
        return Objects.hash(mPackage, mClass);
    }

    @Override
    public String toString() {
        return "ComponentInfo" + toShortString();
    }
}
