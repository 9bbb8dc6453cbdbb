package android.content;

import android.net.Uri;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.Differs;
import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A request for a component: by its name, or by an action, categories and data that the package
 * manager matches with manifests. Flags and extras go along, and play no part in the match.
 */
public class Intent implements Parcelable {
    public static final String ACTION_MAIN = "android.intent.action.MAIN";
    public static final String ACTION_VIEW = "android.intent.action.VIEW";
    public static final String ACTION_SEND = "android.intent.action.SEND";
    public static final String ACTION_BOOT_COMPLETED = "android.intent.action.BOOT_COMPLETED";
    public static final String ACTION_SHUTDOWN = "android.intent.action.ACTION_SHUTDOWN";
    public static final String ACTION_SCREEN_ON = "android.intent.action.SCREEN_ON";
    public static final String ACTION_SCREEN_OFF = "android.intent.action.SCREEN_OFF";
    public static final String ACTION_BATTERY_CHANGED = "android.intent.action.BATTERY_CHANGED";
    public static final String ACTION_BATTERY_LOW = "android.intent.action.BATTERY_LOW";
    public static final String ACTION_BATTERY_OKAY = "android.intent.action.BATTERY_OKAY";
    public static final String ACTION_POWER_CONNECTED =
            "android.intent.action.ACTION_POWER_CONNECTED";
    public static final String ACTION_POWER_DISCONNECTED =
            "android.intent.action.ACTION_POWER_DISCONNECTED";
    public static final String ACTION_DOCK_EVENT = "android.intent.action.DOCK_EVENT";
    public static final String ACTION_PACKAGE_ADDED = "android.intent.action.PACKAGE_ADDED";
    public static final String ACTION_PACKAGE_REMOVED = "android.intent.action.PACKAGE_REMOVED";
    public static final String ACTION_PACKAGE_REPLACED = "android.intent.action.PACKAGE_REPLACED";
    public static final String ACTION_PACKAGE_CHANGED = "android.intent.action.PACKAGE_CHANGED";
    public static final String ACTION_PACKAGE_RESTARTED = "android.intent.action.PACKAGE_RESTARTED";
    public static final String ACTION_PACKAGE_DATA_CLEARED =
            "android.intent.action.PACKAGE_DATA_CLEARED";
    public static final String ACTION_MY_PACKAGE_REPLACED =
            "android.intent.action.MY_PACKAGE_REPLACED";

    public static final String CATEGORY_DEFAULT = "android.intent.category.DEFAULT";
    public static final String CATEGORY_HOME = "android.intent.category.HOME";
    public static final String CATEGORY_LAUNCHER = "android.intent.category.LAUNCHER";
    public static final String CATEGORY_BROWSABLE = "android.intent.category.BROWSABLE";

    public static final String EXTRA_UID = "android.intent.extra.UID";
    public static final String EXTRA_REPLACING = "android.intent.extra.REPLACING";
    public static final String EXTRA_DATA_REMOVED = "android.intent.extra.DATA_REMOVED";
    public static final String EXTRA_DONT_KILL_APP = "android.intent.extra.DONT_KILL_APP";
    public static final String EXTRA_DOCK_STATE = "android.intent.extra.DOCK_STATE";
    public static final String EXTRA_INTENT = "android.intent.extra.INTENT";

    public static final int FLAG_EXCLUDE_STOPPED_PACKAGES = 0x00000010;
    public static final int FLAG_INCLUDE_STOPPED_PACKAGES = 0x00000020;
    public static final int FLAG_ACTIVITY_NO_HISTORY = 0x40000000;
    public static final int FLAG_ACTIVITY_SINGLE_TOP = 0x20000000;
    public static final int FLAG_ACTIVITY_NEW_TASK = 0x10000000;
    public static final int FLAG_ACTIVITY_MULTIPLE_TASK = 0x08000000;
    public static final int FLAG_ACTIVITY_CLEAR_TOP = 0x04000000;
    public static final int FLAG_ACTIVITY_FORWARD_RESULT = 0x02000000;
    public static final int FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS = 0x00800000;
    public static final int FLAG_ACTIVITY_RESET_TASK_IF_NEEDED = 0x00200000;
    public static final int FLAG_ACTIVITY_REORDER_TO_FRONT = 0x00020000;
    public static final int FLAG_ACTIVITY_NO_ANIMATION = 0x00010000;
    public static final int FLAG_ACTIVITY_CLEAR_TASK = 0x00008000;
    public static final int FLAG_ACTIVITY_TASK_ON_HOME = 0x00004000;
    public static final int FLAG_RECEIVER_REGISTERED_ONLY = 0x40000000;
    public static final int FLAG_RECEIVER_FOREGROUND = 0x10000000;

    public static final Creator<Intent> CREATOR = Parcelables.creator(Intent.class, Intent::new);

    private final Set<String> mCategories = new LinkedHashSet<>();
    private @Nullable String mAction;
    private @Nullable Uri mData;
    private @Nullable String mType;
    private @Nullable String mPackage;
    private @Nullable ComponentName mComponent;
    private int mFlags;
    private @Nullable Bundle mExtras;

    public Intent() {}

    public Intent(String action) {
        mAction = action;
    }

    public Intent(String action, @Nullable Uri uri) {
        mAction = action;
        mData = uri;
    }

    public Intent(Context packageContext, Class<?> cls) {
        mComponent = new ComponentName(packageContext, cls);
    }

    public Intent(Intent o) {
        mCategories.addAll(o.mCategories);
        mAction = o.mAction;
        mData = o.mData;
        mType = o.mType;
        mPackage = o.mPackage;
        mComponent = o.mComponent;
        mFlags = o.mFlags;
        mExtras = o.mExtras == null ? null : new Bundle(o.mExtras);
    }

    private Intent(Parcel in) {
        for (int left = in.readLength(); left > 0; left--) mCategories.add(Required.string(in));
        mAction = in.readString();
        mData = in.readTypedObject(Uri.CREATOR);
        mType = in.readString();
        mPackage = in.readString();
        mComponent = in.readTypedObject(ComponentName.CREATOR);
        mFlags = in.readInt();
        mExtras = in.readBundle();
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeStringList(List.copyOf(mCategories));
        out.writeString(mAction);
        out.writeTypedObject(mData, flags);
        out.writeString(mType);
        out.writeString(mPackage);
        out.writeTypedObject(mComponent, flags);
        out.writeInt(mFlags);
        out.writeBundle(mExtras);
    }

    public @Nullable String getAction() {
        return mAction;
    }

    public Intent setAction(@Nullable String action) {
        mAction = action;
        return this;
    }

    /** Null if there are none, as on Android. */
    public @Nullable Set<String> getCategories() {
        return mCategories.isEmpty() ? null : mCategories;
    }

    public boolean hasCategory(String category) {
        return mCategories.contains(category);
    }

    public Intent addCategory(String category) {
        mCategories.add(category);
        return this;
    }

    public @Nullable Uri getData() {
        return mData;
    }

    public @Nullable String getDataString() {
        return Objects.toString(mData, null);
    }

    public @Nullable String getScheme() {
        return mData == null ? null : mData.getScheme();
    }

    public @Nullable String getType() {
        return mType;
    }

    /** Clears the type. */
    public Intent setData(@Nullable Uri data) {
        return setDataAndType(data, null);
    }

    /** Clears the data. */
    public Intent setType(@Nullable String type) {
        return setDataAndType(null, type);
    }

    public Intent setDataAndType(@Nullable Uri data, @Nullable String type) {
        mData = data;
        mType = type;
        return this;
    }

    public @Nullable String getPackage() {
        return mPackage;
    }

    /** Limits the match to one package's components. */
    public Intent setPackage(@Nullable String packageName) {
        mPackage = packageName;
        return this;
    }

    public @Nullable ComponentName getComponent() {
        return mComponent;
    }

    public Intent setComponent(@Nullable ComponentName component) {
        mComponent = component;
        return this;
    }

    public Intent setClass(Context packageContext, Class<?> cls) {
        return setComponent(new ComponentName(packageContext, cls));
    }

    public Intent setClassName(String packageName, String className) {
        return setComponent(new ComponentName(packageName, className));
    }

    public Intent setClassName(Context packageContext, String className) {
        return setComponent(new ComponentName(packageContext, className));
    }

    public int getFlags() {
        return mFlags;
    }

    public Intent setFlags(int flags) {
        mFlags = flags;
        return this;
    }

    public Intent addFlags(int flags) {
        return setFlags(mFlags | flags);
    }

    /** Returns a copy. */
    public @Nullable Bundle getExtras() {
        return mExtras == null ? null : new Bundle(mExtras);
    }

    public Intent putExtras(Bundle extras) {
        extras().putAll(extras);
        return this;
    }

    public boolean hasExtra(String name) {
        return mExtras != null && mExtras.containsKey(name);
    }

    public void removeExtra(String name) {
        if (mExtras != null) mExtras.remove(name);
    }

    public void setExtrasClassLoader(@Nullable ClassLoader loader) {
        if (mExtras != null) mExtras.setClassLoader(loader);
    }

    public Intent putExtra(String name, boolean value) {
        extras().putBoolean(name, value);
        return this;
    }

    public boolean getBooleanExtra(String name, boolean defaultValue) {
        return mExtras == null ? defaultValue : mExtras.getBoolean(name, defaultValue);
    }

    public Intent putExtra(String name, int value) {
        extras().putInt(name, value);
        return this;
    }

    public int getIntExtra(String name, int defaultValue) {
        return mExtras == null ? defaultValue : mExtras.getInt(name, defaultValue);
    }

    public Intent putExtra(String name, long value) {
        extras().putLong(name, value);
        return this;
    }

    public long getLongExtra(String name, long defaultValue) {
        return mExtras == null ? defaultValue : mExtras.getLong(name, defaultValue);
    }

    public Intent putExtra(String name, float value) {
        extras().putFloat(name, value);
        return this;
    }

    public float getFloatExtra(String name, float defaultValue) {
        return mExtras == null ? defaultValue : mExtras.getFloat(name, defaultValue);
    }

    public Intent putExtra(String name, @Nullable String value) {
        extras().putString(name, value);
        return this;
    }

    public @Nullable String getStringExtra(String name) {
        return mExtras == null ? null : mExtras.getString(name);
    }

    public Intent putExtra(String name, @Nullable Bundle value) {
        extras().putBundle(name, value);
        return this;
    }

    public @Nullable Bundle getBundleExtra(String name) {
        return mExtras == null ? null : mExtras.getBundle(name);
    }

    public Intent putExtra(String name, @Nullable Serializable value) {
        extras().putSerializable(name, value);
        return this;
    }

    public @Nullable Serializable getSerializableExtra(String name) {
        return mExtras == null ? null : mExtras.getSerializable(name);
    }

    public Intent putExtra(String name, byte @Nullable [] value) {
        extras().putByteArray(name, value);
        return this;
    }

    public byte @Nullable [] getByteArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getByteArray(name);
    }

    public Intent putExtra(String name, String @Nullable [] value) {
        extras().putStringArray(name, value);
        return this;
    }

    public String @Nullable [] getStringArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getStringArray(name);
    }

    public Intent putExtra(String name, double value) {
        extras().putDouble(name, value);
        return this;
    }

    public double getDoubleExtra(String name, double defaultValue) {
        return mExtras == null ? defaultValue : mExtras.getDouble(name, defaultValue);
    }

    public Intent putExtra(String name, @Nullable CharSequence value) {
        extras().putCharSequence(name, value);
        return this;
    }

    public @Nullable CharSequence getCharSequenceExtra(String name) {
        return mExtras == null ? null : mExtras.getCharSequence(name);
    }

    public Intent putExtra(String name, int @Nullable [] value) {
        extras().putIntArray(name, value);
        return this;
    }

    public int @Nullable [] getIntArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getIntArray(name);
    }

    public Intent putExtra(String name, long @Nullable [] value) {
        extras().putLongArray(name, value);
        return this;
    }

    public long @Nullable [] getLongArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getLongArray(name);
    }

    public Intent putExtra(String name, float @Nullable [] value) {
        extras().putFloatArray(name, value);
        return this;
    }

    public float @Nullable [] getFloatArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getFloatArray(name);
    }

    public Intent putStringArrayListExtra(String name, @Nullable ArrayList<String> value) {
        extras().putStringArrayList(name, value);
        return this;
    }

    public @Nullable ArrayList<String> getStringArrayListExtra(String name) {
        return mExtras == null ? null : mExtras.getStringArrayList(name);
    }

    public Intent putExtra(String name, @Nullable Parcelable value) {
        extras().putParcelable(name, value);
        return this;
    }

    public <T extends Parcelable> @Nullable T getParcelableExtra(String name) {
        return mExtras == null ? null : mExtras.getParcelable(name);
    }

    /** Whether the two are the same but for flags and extras. */
    public boolean filterEquals(@Nullable Intent other) {
        return other != null && identity().equals(other.identity());
    }

    public int filterHashCode() {
        return identity().hashCode();
    }

    @Override
    public String toString() {
        return "Intent { " + toShortString() + " }";
    }

    /** The fields that are set, as the log shows them. */
    @Differs("Android's takes four flags for what to leave out")
    public String toShortString() {
        StringJoiner text = new StringJoiner(" ");
        if (mAction != null) text.add("act=" + mAction);
        if (!mCategories.isEmpty()) text.add("cat=[" + String.join(",", mCategories) + "]");
        if (mData != null) text.add("dat=" + mData.toSafeString());
        if (mType != null) text.add("typ=" + mType);
        if (mFlags != 0) text.add("flg=0x" + Integer.toHexString(mFlags));
        if (mPackage != null) text.add("pkg=" + mPackage);
        if (mComponent != null) text.add("cmp=" + mComponent.flattenToShortString());
        if (mExtras != null) text.add("(has extras)");
        return text.toString();
    }

    private List<@Nullable Object> identity() {
        return Arrays.asList(mAction, mData, mType, mPackage, mComponent, mCategories);
    }

    private Bundle extras() {
        if (mExtras == null) mExtras = new Bundle();
        return mExtras;
    }
}
