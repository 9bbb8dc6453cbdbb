package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/** An activity or a receiver. */
public class ActivityInfo extends ComponentInfo implements Parcelable {
    public static final int LAUNCH_MULTIPLE = 0;
    public static final int LAUNCH_SINGLE_TOP = 1;
    public static final int LAUNCH_SINGLE_TASK = 2;
    public static final int LAUNCH_SINGLE_INSTANCE = 3;
    public static final int FLAG_NO_HISTORY = 0x80;

    public static final int CONFIG_MCC = 1;
    public static final int CONFIG_MNC = 2;
    public static final int CONFIG_LOCALE = 4;
    public static final int CONFIG_TOUCHSCREEN = 8;
    public static final int CONFIG_KEYBOARD = 16;
    public static final int CONFIG_KEYBOARD_HIDDEN = 32;
    public static final int CONFIG_NAVIGATION = 64;
    public static final int CONFIG_ORIENTATION = 128;
    public static final int CONFIG_SCREEN_LAYOUT = 0x100;
    public static final int CONFIG_UI_MODE = 0x200;
    public static final int CONFIG_SCREEN_SIZE = 0x400;
    public static final int CONFIG_SMALLEST_SCREEN_SIZE = 0x800;
    public static final int CONFIG_DENSITY = 0x1000;
    public static final int CONFIG_LAYOUT_DIRECTION = 0x2000;
    public static final int CONFIG_FONT_SCALE = 0x40000000;

    public static final Creator<ActivityInfo> CREATOR =
            Parcelables.ofFields(ActivityInfo.class, ActivityInfo::new);

    public @Nullable String permission;
    public int launchMode;
    public int flags;

    /** The changes of the configuration that it deals with itself, and is not recreated for. */
    public int configChanges;

    /** Which task it would like to be in, or null for none. */
    public @Nullable String taskAffinity;

    /** For an alias, the class that runs. */
    public @Nullable String targetActivity;

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        AidlValues.writeFields(this, dest);
    }
}
