package android.content;

import static java.util.Objects.requireNonNull;

import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.graphics.Rect;
import android.net.Uri;
import android.os.BadParcelableException;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import android.util.Log;

import bootdroid.Differs;
import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;
import bootdroid.content.internal.IntentNames;

import org.jspecify.annotations.Nullable;

import java.io.Serializable;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A request for a component: by its name, or by an action, categories and data that the package
 * manager matches with manifests. Flags and extras go along, and play no part in the match.
 *
 * <p>More constants are in {@link IntentNames}, and the form as a URI is in {@code IntentUris}.
 */
public class Intent implements Parcelable, Cloneable, IntentNames {
    public static final String ACTION_BATTERY_CHANGED = "android.intent.action.BATTERY_CHANGED";
    public static final String ACTION_BATTERY_LOW = "android.intent.action.BATTERY_LOW";
    public static final String ACTION_BATTERY_OKAY = "android.intent.action.BATTERY_OKAY";
    public static final String ACTION_BOOT_COMPLETED = "android.intent.action.BOOT_COMPLETED";
    public static final String ACTION_CHOOSER = "android.intent.action.CHOOSER";
    public static final String ACTION_DOCK_EVENT = "android.intent.action.DOCK_EVENT";
    public static final String ACTION_MAIN = "android.intent.action.MAIN";
    public static final String ACTION_MY_PACKAGE_REPLACED =
            "android.intent.action.MY_PACKAGE_REPLACED";
    public static final String ACTION_PACKAGE_ADDED = "android.intent.action.PACKAGE_ADDED";
    public static final String ACTION_PACKAGE_CHANGED = "android.intent.action.PACKAGE_CHANGED";
    public static final String ACTION_PACKAGE_DATA_CLEARED =
            "android.intent.action.PACKAGE_DATA_CLEARED";
    public static final String ACTION_PACKAGE_REMOVED = "android.intent.action.PACKAGE_REMOVED";
    public static final String ACTION_PACKAGE_REPLACED = "android.intent.action.PACKAGE_REPLACED";
    public static final String ACTION_PACKAGE_RESTARTED = "android.intent.action.PACKAGE_RESTARTED";
    public static final String ACTION_POWER_CONNECTED =
            "android.intent.action.ACTION_POWER_CONNECTED";
    public static final String ACTION_POWER_DISCONNECTED =
            "android.intent.action.ACTION_POWER_DISCONNECTED";
    public static final String ACTION_SCREEN_OFF = "android.intent.action.SCREEN_OFF";
    public static final String ACTION_SCREEN_ON = "android.intent.action.SCREEN_ON";
    public static final String ACTION_SEND = "android.intent.action.SEND";
    public static final String ACTION_SHUTDOWN = "android.intent.action.ACTION_SHUTDOWN";
    public static final String ACTION_VIEW = "android.intent.action.VIEW";

    public static final String CATEGORY_BROWSABLE = "android.intent.category.BROWSABLE";
    public static final String CATEGORY_DEFAULT = "android.intent.category.DEFAULT";
    public static final String CATEGORY_HOME = "android.intent.category.HOME";
    public static final String CATEGORY_LAUNCHER = "android.intent.category.LAUNCHER";

    public static final String EXTRA_CHOSEN_COMPONENT_INTENT_SENDER =
            "android.intent.extra.CHOSEN_COMPONENT_INTENT_SENDER";
    public static final String EXTRA_DATA_REMOVED = "android.intent.extra.DATA_REMOVED";
    public static final String EXTRA_DOCK_STATE = "android.intent.extra.DOCK_STATE";
    public static final String EXTRA_DONT_KILL_APP = "android.intent.extra.DONT_KILL_APP";
    public static final String EXTRA_INTENT = "android.intent.extra.INTENT";
    public static final String EXTRA_REPLACING = "android.intent.extra.REPLACING";
    public static final String EXTRA_TITLE = "android.intent.extra.TITLE";
    public static final String EXTRA_UID = "android.intent.extra.UID";

    public static final int FLAG_GRANT_READ_URI_PERMISSION = 0x00000001;
    public static final int FLAG_GRANT_WRITE_URI_PERMISSION = 0x00000002;
    public static final int FLAG_EXCLUDE_STOPPED_PACKAGES = 0x00000010;
    public static final int FLAG_INCLUDE_STOPPED_PACKAGES = 0x00000020;
    public static final int FLAG_GRANT_PERSISTABLE_URI_PERMISSION = 0x00000040;
    public static final int FLAG_GRANT_PREFIX_URI_PERMISSION = 0x00000080;
    public static final int FLAG_ACTIVITY_TASK_ON_HOME = 0x00004000;
    public static final int FLAG_ACTIVITY_CLEAR_TASK = 0x00008000;
    public static final int FLAG_ACTIVITY_NO_ANIMATION = 0x00010000;
    public static final int FLAG_ACTIVITY_REORDER_TO_FRONT = 0x00020000;
    public static final int FLAG_ACTIVITY_RESET_TASK_IF_NEEDED = 0x00200000;
    public static final int FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS = 0x00800000;
    public static final int FLAG_ACTIVITY_FORWARD_RESULT = 0x02000000;
    public static final int FLAG_ACTIVITY_CLEAR_TOP = 0x04000000;
    public static final int FLAG_ACTIVITY_MULTIPLE_TASK = 0x08000000;
    public static final int FLAG_ACTIVITY_NEW_TASK = 0x10000000;
    public static final int FLAG_ACTIVITY_SINGLE_TOP = 0x20000000;
    public static final int FLAG_ACTIVITY_NO_HISTORY = 0x40000000;
    public static final int FLAG_RECEIVER_FOREGROUND = 0x10000000;
    public static final int FLAG_RECEIVER_REGISTERED_ONLY = 0x40000000;

    public static final int FILL_IN_ACTION = 1 << 0;
    public static final int FILL_IN_DATA = 1 << 1;
    public static final int FILL_IN_CATEGORIES = 1 << 2;
    public static final int FILL_IN_COMPONENT = 1 << 3;
    public static final int FILL_IN_PACKAGE = 1 << 4;
    public static final int FILL_IN_SOURCE_BOUNDS = 1 << 5;
    public static final int FILL_IN_SELECTOR = 1 << 6;
    public static final int FILL_IN_CLIP_DATA = 1 << 7;

    public static final int URI_INTENT_SCHEME = 1 << 0;
    public static final int URI_ANDROID_APP_SCHEME = 1 << 1;
    public static final int URI_ALLOW_UNSAFE = 1 << 2;

    public static final Creator<Intent> CREATOR =
            Parcelables.creator(Intent.class, in -> new Intent().read(in, 0));

    /** The flags that lend the sender's access to a URI. */
    static final int GRANT_FLAGS =
            FLAG_GRANT_READ_URI_PERMISSION
                    | FLAG_GRANT_WRITE_URI_PERMISSION
                    | FLAG_GRANT_PERSISTABLE_URI_PERMISSION
                    | FLAG_GRANT_PREFIX_URI_PERMISSION;

    /** How deep selectors and clips may nest in a parcel, so that none can overflow the stack. */
    private static final int MAX_DEPTH = 32;

    /** Makes an intent a key, which equals another if {@link #filterEquals} says so. */
    public static final class FilterComparison {
        private final Intent mIntent;
        private final int mHash;

        public FilterComparison(Intent intent) {
            mIntent = intent;
            mHash = intent.filterHashCode();
        }

        public Intent getIntent() {
            return mIntent;
        }

        @Override
        public boolean equals(@Nullable Object obj) {
            return obj instanceof FilterComparison other && mIntent.filterEquals(other.mIntent);
        }

        @Override
        public int hashCode() {
            return mHash;
        }
    }

    /** Names the icon of a shortcut among the resources of a package. */
    public static class ShortcutIconResource implements Parcelable {
        public static final Creator<ShortcutIconResource> CREATOR =
                Parcelables.creator(
                        ShortcutIconResource.class, in -> of(in.readString(), in.readString()));

        public @Nullable String packageName;
        public @Nullable String resourceName;

        private static ShortcutIconResource of(@Nullable String pkg, @Nullable String resource) {
            ShortcutIconResource icon = new ShortcutIconResource();
            icon.packageName = pkg;
            icon.resourceName = resource;
            return icon;
        }

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            dest.writeString(packageName);
            dest.writeString(resourceName);
        }

        @Override
        @SuppressWarnings("NullAway") // Android's is null too until it has a name.
        public String toString() {
            return resourceName;
        }
    }

    /** In the order of their hash codes, which is how Android's log and URIs list them. */
    private Set<String> mCategories = new LinkedHashSet<>();

    private @Nullable String mAction;
    private @Nullable Uri mData;
    private @Nullable String mType;
    private @Nullable String mPackage;
    private @Nullable ComponentName mComponent;
    private int mFlags;
    private @Nullable Bundle mExtras;
    private @Nullable Rect mSourceBounds;
    private @Nullable Intent mSelector;
    private @Nullable ClipData mClipData;

    public Intent() {}

    public Intent(@Nullable String action) {
        mAction = action;
    }

    public Intent(@Nullable String action, @Nullable Uri uri) {
        mAction = action;
        mData = uri;
    }

    public Intent(Context packageContext, Class<?> cls) {
        mComponent = new ComponentName(packageContext, cls);
    }

    public Intent(
            @Nullable String action, @Nullable Uri uri, Context packageContext, Class<?> cls) {
        this(action, uri);
        mComponent = new ComponentName(packageContext, cls);
    }

    public Intent(Intent o) {
        copyFilter(o);
        mFlags = o.mFlags;
        mExtras = o.mExtras == null ? null : new Bundle(o.mExtras);
        mSourceBounds = o.mSourceBounds == null ? null : new Rect(o.mSourceBounds);
        mSelector = o.mSelector == null ? null : new Intent(o.mSelector);
        mClipData = o.mClipData == null ? null : new ClipData(o.mClipData);
    }

    @Override
    public Object clone() {
        return new Intent(this);
    }

    /** A copy of only what {@link #filterEquals} compares. */
    public Intent cloneFilter() {
        return new Intent().copyFilter(this);
    }

    private Intent copyFilter(Intent o) {
        mCategories.addAll(o.mCategories);
        mAction = o.mAction;
        mData = o.mData;
        mType = o.mType;
        mPackage = o.mPackage;
        mComponent = o.mComponent;
        return this;
    }

    public static Intent makeMainActivity(ComponentName mainActivity) {
        return new Intent(ACTION_MAIN).addCategory(CATEGORY_LAUNCHER).setComponent(mainActivity);
    }

    /** Starts an app as the launcher would, but finds it by another action and category. */
    public static Intent makeMainSelectorActivity(String selectorAction, String selectorCategory) {
        Intent main = new Intent(ACTION_MAIN).addCategory(CATEGORY_LAUNCHER);
        main.mSelector = new Intent(selectorAction).addCategory(selectorCategory);
        return main;
    }

    public static Intent makeRestartActivityTask(ComponentName mainActivity) {
        return makeMainActivity(mainActivity)
                .setFlags(FLAG_ACTIVITY_NEW_TASK | FLAG_ACTIVITY_CLEAR_TASK);
    }

    /** Wraps {@code target} in an intent for the activity that lets the user choose who gets it. */
    public static Intent createChooser(Intent target, @Nullable CharSequence title) {
        Intent chooser = new Intent(ACTION_CHOOSER).putExtra(EXTRA_INTENT, target);
        if (title != null) chooser.putExtra(EXTRA_TITLE, title);
        int grants = target.mFlags & GRANT_FLAGS;
        if (grants == 0) return chooser;
        // Access is granted for an intent's own URIs, so the chooser's must name the target's.
        chooser.mClipData = target.mClipData;
        if (chooser.mClipData == null && target.mData != null) {
            String[] types = target.mType == null ? new String[0] : new String[] {target.mType};
            chooser.mClipData = new ClipData(null, types, new ClipData.Item(target.mData));
        }
        return chooser.setFlags(chooser.mClipData == null ? 0 : grants);
    }

    /** Reads what {@link #toUri} gives. Any other URI becomes the data of {@link #ACTION_VIEW}. */
    public static Intent parseUri(String uri, int flags) throws URISyntaxException {
        return IntentUris.parse(uri, flags);
    }

    @Deprecated
    public static Intent getIntent(String uri) throws URISyntaxException {
        return parseUri(uri, 0);
    }

    /** Reads the form from before Android 1.0, such as {@code data#action(a)type(t)}. */
    public static Intent getIntentOld(String uri) throws URISyntaxException {
        return IntentUris.parseOld(uri, 0);
    }

    /** Of the extras, only strings and primitives are kept. */
    public String toUri(int flags) {
        return IntentUris.format(this, flags);
    }

    @Deprecated
    public String toURI() {
        return toUri(0);
    }

    @Override
    public int describeContents() {
        return mExtras == null ? 0 : mExtras.describeContents();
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
        out.writeTypedObject(mSourceBounds, flags);
        out.writeTypedObject(mSelector, flags);
        out.writeTypedObject(mClipData, flags);
        out.writeBundle(mExtras);
    }

    public void readFromParcel(Parcel in) {
        read(in, 0);
    }

    Intent read(Parcel in, int depth) {
        if (depth > MAX_DEPTH) {
            throw new BadParcelableException("intents are nested deeper than " + MAX_DEPTH);
        }
        mCategories = new LinkedHashSet<>();
        for (int left = in.readLength(); left > 0; left--) mCategories.add(Required.string(in));
        mAction = in.readString();
        mData = in.readTypedObject(Uri.CREATOR);
        mType = in.readString();
        mPackage = in.readString();
        mComponent = in.readTypedObject(ComponentName.CREATOR);
        mFlags = in.readInt();
        // Naming a CREATOR would load its class, which most processes never need.
        mSourceBounds = in.readInt() == 0 ? null : Rect.CREATOR.createFromParcel(in);
        mSelector = in.readInt() == 0 ? null : new Intent().read(in, depth + 1);
        mClipData = in.readInt() == 0 ? null : new ClipData(in, depth + 1);
        mExtras = in.readBundle();
        return this;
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
        List<String> sorted = new ArrayList<>(mCategories);
        int hash = category.hashCode();
        int at = 0;
        while (at < sorted.size() && sorted.get(at).hashCode() <= hash) at++;
        sorted.add(at, category);
        mCategories.clear();
        mCategories.addAll(sorted);
        return this;
    }

    public void removeCategory(String category) {
        mCategories.remove(category);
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

    public @Nullable String resolveType(Context context) {
        return resolveType(context.getContentResolver());
    }

    /** The type that was set, or else the one that a provider gives for a {@code content:} URI. */
    public @Nullable String resolveType(ContentResolver resolver) {
        boolean ask = mType == null && ContentResolver.SCHEME_CONTENT.equals(getScheme());
        return ask ? resolver.getType(requireNonNull(mData)) : mType;
    }

    /** No provider is asked if the intent names its component. */
    public @Nullable String resolveTypeIfNeeded(ContentResolver resolver) {
        return mComponent == null ? resolveType(resolver) : mType;
    }

    /** Makes a type lower case, and drops what follows a semicolon. */
    public static @Nullable String normalizeMimeType(@Nullable String type) {
        return type == null ? null : type.trim().toLowerCase(Locale.ROOT).split(";", -1)[0];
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

    public Intent setDataAndNormalize(Uri data) {
        return setData(data.normalizeScheme());
    }

    public Intent setTypeAndNormalize(@Nullable String type) {
        return setType(normalizeMimeType(type));
    }

    public Intent setDataAndTypeAndNormalize(Uri data, @Nullable String type) {
        return setDataAndType(data.normalizeScheme(), normalizeMimeType(type));
    }

    public @Nullable String getPackage() {
        return mPackage;
    }

    /** Limits the match to one package's components. */
    public Intent setPackage(@Nullable String packageName) {
        checkExclusive(mSelector, packageName);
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

    public @Nullable Rect getSourceBounds() {
        return mSourceBounds;
    }

    public void setSourceBounds(@Nullable Rect r) {
        mSourceBounds = r == null ? null : new Rect(r);
    }

    public @Nullable Intent getSelector() {
        return mSelector;
    }

    /**
     * The package manager matches the selector, and the component that it finds gets this intent.
     */
    @SuppressWarnings("ReferenceEquality")
    public void setSelector(@Nullable Intent selector) {
        if (selector == this) throw new IllegalArgumentException("an intent cannot select itself");
        checkExclusive(selector, mPackage);
        mSelector = selector;
    }

    private static void checkExclusive(@Nullable Intent selector, @Nullable String packageName) {
        if (selector != null && packageName != null) {
            throw new IllegalArgumentException("an intent has a selector or a package, not both");
        }
    }

    public @Nullable ClipData getClipData() {
        return mClipData;
    }

    public void setClipData(@Nullable ClipData clip) {
        mClipData = clip;
    }

    public @Nullable ComponentName resolveActivity(PackageManager pm) {
        if (mComponent != null) return mComponent;
        ActivityInfo info = resolveActivityInfo(pm, 0);
        return info == null ? null : info.getComponentName();
    }

    public @Nullable ActivityInfo resolveActivityInfo(PackageManager pm, int flags) {
        ResolveInfo match = pm.resolveActivity(this, flags | PackageManager.MATCH_DEFAULT_ONLY);
        return match == null ? null : match.activityInfo;
    }

    /**
     * Takes each field of {@code other} that is empty here, or that {@code flags} names. The
     * component and the selector are taken only if named, since they decide who gets the intent.
     * Flags and extras are merged, and this intent's extras win. Returns what it has taken.
     */
    public int fillIn(Intent other, int flags) {
        int taken = other.fields() & (flags | ~(fields() | FILL_IN_COMPONENT | FILL_IN_SELECTOR));
        if (mSelector != null) taken &= ~FILL_IN_PACKAGE;
        if (mPackage != null || (taken & FILL_IN_PACKAGE) != 0) taken &= ~FILL_IN_SELECTOR;

        if ((taken & FILL_IN_ACTION) != 0) mAction = other.mAction;
        if ((taken & FILL_IN_DATA) != 0) setDataAndType(other.mData, other.mType);
        if ((taken & FILL_IN_CATEGORIES) != 0) mCategories = new LinkedHashSet<>(other.mCategories);
        if ((taken & FILL_IN_PACKAGE) != 0) mPackage = other.mPackage;
        if ((taken & FILL_IN_COMPONENT) != 0) mComponent = other.mComponent;
        if ((taken & FILL_IN_SOURCE_BOUNDS) != 0) setSourceBounds(other.mSourceBounds);
        if ((taken & FILL_IN_CLIP_DATA) != 0) mClipData = other.mClipData;
        if ((taken & FILL_IN_SELECTOR) != 0) {
            mSelector = new Intent(requireNonNull(other.mSelector));
        }
        mFlags |= other.mFlags;
        Bundle merged = other.getExtras();
        if (merged == null) return taken;
        try {
            if (mExtras != null) merged.putAll(mExtras);
            mExtras = merged;
        } catch (BadParcelableException e) {
            // system_server fills in pending intents, and has none of the apps' classes.
            Log.w("Intent", "Failure filling in extras", e);
        }
        return taken;
    }

    /** The {@code FILL_IN} flags of the fields that are set. */
    private int fields() {
        return (mAction == null ? 0 : FILL_IN_ACTION)
                | (mData == null && mType == null ? 0 : FILL_IN_DATA)
                | (mCategories.isEmpty() ? 0 : FILL_IN_CATEGORIES)
                | (mPackage == null ? 0 : FILL_IN_PACKAGE)
                | (mComponent == null ? 0 : FILL_IN_COMPONENT)
                | (mSourceBounds == null ? 0 : FILL_IN_SOURCE_BOUNDS)
                | (mSelector == null ? 0 : FILL_IN_SELECTOR)
                | (mClipData == null ? 0 : FILL_IN_CLIP_DATA);
    }

    /** Whether the two have the same action, data, type, package, component and categories. */
    public boolean filterEquals(@Nullable Intent other) {
        return other != null && identity().equals(other.identity());
    }

    public int filterHashCode() {
        int sum = 0;
        for (Object field : identity()) sum += Objects.hashCode(field);
        return sum;
    }

    private List<@Nullable Object> identity() {
        return Arrays.asList(mAction, mData, mType, mPackage, mComponent, mCategories);
    }

    @Override
    public String toString() {
        return "Intent { " + toShortString() + " }";
    }

    /** The fields that are set, as the log shows them. */
    @Differs("Android's takes four flags for what to leave out")
    public String toShortString() {
        return summary(false);
    }

    String summary(boolean wholeClip) {
        StringJoiner text = new StringJoiner(" ");
        if (mAction != null) text.add("act=" + mAction);
        if (!mCategories.isEmpty()) text.add("cat=[" + String.join(",", mCategories) + "]");
        if (mData != null) text.add("dat=" + mData.toSafeString());
        if (mType != null) text.add("typ=" + mType);
        if (mFlags != 0) text.add("flg=0x" + Integer.toHexString(mFlags));
        if (mPackage != null) text.add("pkg=" + mPackage);
        if (mComponent != null) text.add("cmp=" + mComponent.flattenToShortString());
        if (mSourceBounds != null) text.add("bnds=" + mSourceBounds.toShortString());
        if (mClipData != null) {
            text.add("clip={" + (wholeClip ? mClipData.summary() : mClipData.glimpse()) + "}");
        }
        if (mExtras != null) text.add("(has extras)");
        if (mSelector == null) return text.toString();
        return text + " sel=" + mSelector.summary(wholeClip) + "}";
    }

    // All that follows is about the extras.

    /** Returns a copy. */
    public @Nullable Bundle getExtras() {
        return mExtras == null ? null : new Bundle(mExtras);
    }

    public Intent putExtras(Bundle extras) {
        extras().putAll(extras);
        return this;
    }

    public Intent putExtras(Intent src) {
        // A copy need not unparcel, which the process in between may lack the classes for.
        if (mExtras == null) return replaceExtras(src);
        return src.mExtras == null ? this : putExtras(src.mExtras);
    }

    public Intent replaceExtras(@Nullable Bundle extras) {
        mExtras = extras == null ? null : new Bundle(extras);
        return this;
    }

    public Intent replaceExtras(Intent src) {
        return replaceExtras(src.mExtras);
    }

    public boolean hasExtra(String name) {
        return mExtras != null && mExtras.containsKey(name);
    }

    public void removeExtra(String name) {
        if (mExtras == null) return;
        mExtras.remove(name);
        if (mExtras.isEmpty()) mExtras = null;
    }

    public boolean hasFileDescriptors() {
        return mExtras != null && mExtras.hasFileDescriptors();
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

    public Intent putExtra(String name, byte value) {
        extras().putByte(name, value);
        return this;
    }

    public byte getByteExtra(String name, byte defaultValue) {
        return mExtras == null ? defaultValue : mExtras.getByte(name, defaultValue);
    }

    public Intent putExtra(String name, char value) {
        extras().putChar(name, value);
        return this;
    }

    public char getCharExtra(String name, char defaultValue) {
        return mExtras == null ? defaultValue : mExtras.getChar(name, defaultValue);
    }

    public Intent putExtra(String name, short value) {
        extras().putShort(name, value);
        return this;
    }

    public short getShortExtra(String name, short defaultValue) {
        return mExtras == null ? defaultValue : mExtras.getShort(name, defaultValue);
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

    public Intent putExtra(String name, double value) {
        extras().putDouble(name, value);
        return this;
    }

    public double getDoubleExtra(String name, double defaultValue) {
        return mExtras == null ? defaultValue : mExtras.getDouble(name, defaultValue);
    }

    public Intent putExtra(String name, @Nullable String value) {
        extras().putString(name, value);
        return this;
    }

    public @Nullable String getStringExtra(String name) {
        return mExtras == null ? null : mExtras.getString(name);
    }

    public Intent putExtra(String name, @Nullable CharSequence value) {
        extras().putCharSequence(name, value);
        return this;
    }

    public @Nullable CharSequence getCharSequenceExtra(String name) {
        return mExtras == null ? null : mExtras.getCharSequence(name);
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

    public Intent putExtra(String name, @Nullable Parcelable value) {
        extras().putParcelable(name, value);
        return this;
    }

    public <T extends Parcelable> @Nullable T getParcelableExtra(String name) {
        return mExtras == null ? null : mExtras.getParcelable(name);
    }

    public Intent putExtra(String name, boolean @Nullable [] value) {
        extras().putBooleanArray(name, value);
        return this;
    }

    public boolean @Nullable [] getBooleanArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getBooleanArray(name);
    }

    public Intent putExtra(String name, byte @Nullable [] value) {
        extras().putByteArray(name, value);
        return this;
    }

    public byte @Nullable [] getByteArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getByteArray(name);
    }

    public Intent putExtra(String name, char @Nullable [] value) {
        extras().putCharArray(name, value);
        return this;
    }

    public char @Nullable [] getCharArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getCharArray(name);
    }

    public Intent putExtra(String name, short @Nullable [] value) {
        extras().putShortArray(name, value);
        return this;
    }

    public short @Nullable [] getShortArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getShortArray(name);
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

    public Intent putExtra(String name, double @Nullable [] value) {
        extras().putDoubleArray(name, value);
        return this;
    }

    public double @Nullable [] getDoubleArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getDoubleArray(name);
    }

    public Intent putExtra(String name, String @Nullable [] value) {
        extras().putStringArray(name, value);
        return this;
    }

    public String @Nullable [] getStringArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getStringArray(name);
    }

    public Intent putExtra(String name, CharSequence @Nullable [] value) {
        extras().putCharSequenceArray(name, value);
        return this;
    }

    public CharSequence @Nullable [] getCharSequenceArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getCharSequenceArray(name);
    }

    public Intent putExtra(String name, Parcelable @Nullable [] value) {
        extras().putParcelableArray(name, value);
        return this;
    }

    public Parcelable @Nullable [] getParcelableArrayExtra(String name) {
        return mExtras == null ? null : mExtras.getParcelableArray(name);
    }

    public Intent putIntegerArrayListExtra(String name, @Nullable ArrayList<Integer> value) {
        extras().putIntegerArrayList(name, value);
        return this;
    }

    public @Nullable ArrayList<Integer> getIntegerArrayListExtra(String name) {
        return mExtras == null ? null : mExtras.getIntegerArrayList(name);
    }

    public Intent putStringArrayListExtra(String name, @Nullable ArrayList<String> value) {
        extras().putStringArrayList(name, value);
        return this;
    }

    public @Nullable ArrayList<String> getStringArrayListExtra(String name) {
        return mExtras == null ? null : mExtras.getStringArrayList(name);
    }

    public Intent putCharSequenceArrayListExtra(
            String name, @Nullable ArrayList<CharSequence> value) {
        extras().putCharSequenceArrayList(name, value);
        return this;
    }

    public @Nullable ArrayList<CharSequence> getCharSequenceArrayListExtra(String name) {
        return mExtras == null ? null : mExtras.getCharSequenceArrayList(name);
    }

    public Intent putParcelableArrayListExtra(
            String name, @Nullable ArrayList<? extends Parcelable> value) {
        extras().putParcelableArrayList(name, value);
        return this;
    }

    public <T extends Parcelable> @Nullable ArrayList<T> getParcelableArrayListExtra(String name) {
        return mExtras == null ? null : mExtras.getParcelableArrayList(name);
    }

    private Bundle extras() {
        if (mExtras == null) mExtras = new Bundle();
        return mExtras;
    }
}
