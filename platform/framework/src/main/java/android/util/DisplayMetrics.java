package android.util;

/** The screen's size and density. */
public class DisplayMetrics {
    public static final int DENSITY_DEFAULT = 160;
    public static final int DENSITY_XXHIGH = 480;

    public int widthPixels;
    public int heightPixels;
    public int densityDpi;

    /** How many pixels a dp has. */
    public float density;

    public float scaledDensity;
}
