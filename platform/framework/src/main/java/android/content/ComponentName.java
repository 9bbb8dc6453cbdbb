package android.content;

import static java.util.Objects.requireNonNull;

import android.os.Parcel;
import android.os.Parcelable;
import android.text.TextUtils;

import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/** Names a component on the whole device: a package, and a class in it. */
public final class ComponentName implements Parcelable, Cloneable, Comparable<ComponentName> {
    public static final Creator<ComponentName> CREATOR =
            Parcelables.creator(ComponentName.class, ComponentName::new);

    private final String mPackage;
    private final String mClass;

    public ComponentName(String pkg, String cls) {
        mPackage = requireNonNull(pkg, "package name is null");
        mClass = requireNonNull(cls, "class name is null");
    }

    public ComponentName(Parcel in) {
        mPackage = requireNonNull(in.readString(), "package name is null");
        mClass = requireNonNull(in.readString(), "class name is null");
    }

    public ComponentName(Context pkg, String cls) {
        this(pkg.getPackageName(), cls);
    }

    public ComponentName(Context pkg, Class<?> cls) {
        this(pkg, cls.getName());
    }

    /** A class that starts with a dot is in the package. */
    public static ComponentName createRelative(String pkg, String cls) {
        if (TextUtils.isEmpty(cls)) throw new IllegalArgumentException("the class name is empty");
        return new ComponentName(pkg, cls.startsWith(".") ? pkg + cls : cls);
    }

    public static ComponentName createRelative(Context pkg, String cls) {
        return createRelative(pkg.getPackageName(), cls);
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

    /** Unlike {@link #CREATOR}, {@link #readFromParcel} reads null back. */
    public static void writeToParcel(@Nullable ComponentName c, Parcel out) {
        if (c == null) {
            out.writeString(null);
        } else {
            c.writeToParcel(out, 0);
        }
    }

    public static @Nullable ComponentName readFromParcel(Parcel in) {
        String pkg = in.readString();
        if (pkg == null) return null;
        return new ComponentName(pkg, requireNonNull(in.readString(), "class name is null"));
    }

    @Override
    public ComponentName clone() {
        return new ComponentName(mPackage, mClass);
    }

    @Override
    public int compareTo(ComponentName that) {
        int order = mPackage.compareTo(that.mPackage);
        return order == 0 ? mClass.compareTo(that.mClass) : order;
    }

    @Override
    public boolean equals(@Nullable Object obj) {
        return obj instanceof ComponentName other
                && mPackage.equals(other.mPackage)
                && mClass.equals(other.mClass);
    }

    @Override
    public int hashCode() {
        return mPackage.hashCode() + mClass.hashCode();
    }

    @Override
    public String toString() {
        return "ComponentInfo" + toShortString();
    }
}
