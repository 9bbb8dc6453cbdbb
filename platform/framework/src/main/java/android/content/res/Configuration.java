package android.content.res;

import android.content.pm.ActivityInfo;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

import java.util.Arrays;
import java.util.Locale;

/**
 * The state of the device that an app's looks may depend on. The activity manager keeps it, and
 * recreates activities when it changes. Here only the screen's rotation and the UI mode change.
 */
public final class Configuration implements Parcelable {
    public static final int ORIENTATION_UNDEFINED = 0;
    public static final int ORIENTATION_PORTRAIT = 1;
    public static final int ORIENTATION_LANDSCAPE = 2;

    public static final int UI_MODE_TYPE_MASK = 15;
    public static final int UI_MODE_TYPE_UNDEFINED = 0;
    public static final int UI_MODE_TYPE_NORMAL = 1;
    public static final int UI_MODE_TYPE_DESK = 2;
    public static final int UI_MODE_TYPE_CAR = 3;
    public static final int UI_MODE_NIGHT_MASK = 48;
    public static final int UI_MODE_NIGHT_UNDEFINED = 0;
    public static final int UI_MODE_NIGHT_NO = 16;
    public static final int UI_MODE_NIGHT_YES = 32;

    public static final Creator<Configuration> CREATOR =
            Parcelables.creator(Configuration.class, Configuration::new);

    public float fontScale = 1;
    public Locale locale = Locale.US;

    // Each of these is 0 while it is undefined.
    public int orientation;
    public int uiMode;
    public int screenWidthDp;
    public int screenHeightDp;
    public int smallestScreenWidthDp;
    public int densityDpi;

    public Configuration() {}

    public Configuration(Configuration o) {
        updateFrom(o);
    }

    private Configuration(Parcel source) {
        orientation = source.readInt();
        uiMode = source.readInt();
        screenWidthDp = source.readInt();
        screenHeightDp = source.readInt();
        smallestScreenWidthDp = source.readInt();
        densityDpi = source.readInt();
    }

    /**
     * Returns {@link ActivityInfo}'s CONFIG_ bits for the fields that {@code delta} would change.
     */
    public int diff(Configuration delta) {
        return bitIfChanged(orientation, delta.orientation, ActivityInfo.CONFIG_ORIENTATION)
                | bitIfChanged(uiMode, delta.uiMode, ActivityInfo.CONFIG_UI_MODE)
                | bitIfChanged(screenWidthDp, delta.screenWidthDp, ActivityInfo.CONFIG_SCREEN_SIZE)
                | bitIfChanged(
                        screenHeightDp, delta.screenHeightDp, ActivityInfo.CONFIG_SCREEN_SIZE)
                | bitIfChanged(
                        smallestScreenWidthDp,
                        delta.smallestScreenWidthDp,
                        ActivityInfo.CONFIG_SMALLEST_SCREEN_SIZE)
                | bitIfChanged(densityDpi, delta.densityDpi, ActivityInfo.CONFIG_DENSITY);
    }

    /** Takes over the fields that are defined, and returns what {@link #diff} would have. */
    public int updateFrom(Configuration delta) {
        int changes = diff(delta);
        if (delta.orientation != 0) orientation = delta.orientation;
        if (delta.uiMode != 0) uiMode = delta.uiMode;
        if (delta.screenWidthDp != 0) screenWidthDp = delta.screenWidthDp;
        if (delta.screenHeightDp != 0) screenHeightDp = delta.screenHeightDp;
        if (delta.smallestScreenWidthDp != 0) smallestScreenWidthDp = delta.smallestScreenWidthDp;
        if (delta.densityDpi != 0) densityDpi = delta.densityDpi;
        return changes;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        for (int field : fields()) dest.writeInt(field);
    }

    @Override
    public boolean equals(@Nullable Object that) {
        return that instanceof Configuration other && Arrays.equals(fields(), other.fields());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(fields());
    }

    @Override
    public String toString() {
        int type = uiMode & UI_MODE_TYPE_MASK;
        return "{"
                + fontScale
                + " "
                + locale
                + " sw"
                + smallestScreenWidthDp
                + "dp w"
                + screenWidthDp
                + "dp h"
                + screenHeightDp
                + "dp "
                + densityDpi
                + "dpi"
                + (orientation == ORIENTATION_LANDSCAPE
                        ? " land"
                        : orientation == ORIENTATION_PORTRAIT ? " port" : " ?orien")
                + (type == UI_MODE_TYPE_CAR ? " car}" : type == UI_MODE_TYPE_DESK ? " desk}" : "}");
    }

    private int[] fields() {
        return new int[] {
            orientation, uiMode, screenWidthDp, screenHeightDp, smallestScreenWidthDp, densityDpi
        };
    }

    private static int bitIfChanged(int now, int wanted, int bit) {
        return wanted != 0 && wanted != now ? bit : 0;
    }
}
