package android.content;

import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A request for a component: by its name, or by an action and categories that the package manager
 * matches with manifests. Android's also carries a URI and a type.
 */
public class Intent implements Parcelable {
    public static final String ACTION_MAIN = "android.intent.action.MAIN";
    public static final String ACTION_BOOT_COMPLETED = "android.intent.action.BOOT_COMPLETED";
    public static final String CATEGORY_DEFAULT = "android.intent.category.DEFAULT";
    public static final String CATEGORY_HOME = "android.intent.category.HOME";
    public static final String CATEGORY_LAUNCHER = "android.intent.category.LAUNCHER";
    public static final int FLAG_ACTIVITY_NEW_TASK = 0x10000000;

    public static final Creator<Intent> CREATOR = Intent::new;

    private final Set<String> mCategories = new LinkedHashSet<>();
    private @Nullable String mAction;
    private int mFlags;
    private @Nullable ComponentName mComponent;
    private @Nullable Bundle mExtras;

    public Intent() {}

    public Intent(String action) {
        mAction = action;
    }

    private Intent(Parcel in) {
        mAction = in.readString();
        mCategories.addAll(in.createStringArrayList());
        mFlags = in.readInt();
        mComponent = in.readTypedObject(ComponentName.CREATOR);
        mExtras = in.readTypedObject(Bundle.CREATOR);
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeString(mAction);
        out.writeStringList(List.copyOf(mCategories));
        out.writeInt(mFlags);
        out.writeTypedObject(mComponent, flags);
        out.writeTypedObject(mExtras, flags);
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

    public Intent addCategory(String category) {
        mCategories.add(category);
        return this;
    }

    public int getFlags() {
        return mFlags;
    }

    public Intent addFlags(int flags) {
        mFlags |= flags;
        return this;
    }

    public @Nullable ComponentName getComponent() {
        return mComponent;
    }

    public Intent setComponent(@Nullable ComponentName component) {
        mComponent = component;
        return this;
    }

    public @Nullable String getStringExtra(String name) {
        return mExtras == null ? null : mExtras.getString(name);
    }

    public Intent putExtra(String name, @Nullable String value) {
        if (mExtras == null) mExtras = new Bundle();
        mExtras.putString(name, value);
        return this;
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
        if (mFlags != 0) text.add("flg=0x" + Integer.toHexString(mFlags));
        if (mComponent != null) text.add("cmp=" + mComponent.flattenToShortString());
        if (mExtras != null) text.add("(has extras)");
        return text.toString();
    }
}
