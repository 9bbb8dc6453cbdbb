package bootdroid.emulator.probe;

import android.system.Os;

/** Statics that tell which process initialised them. The initialiser also draws a random number. */
public final class Preloaded {
    public static final int LOADED_BY = Os.getpid();
    public static final double DRAWN = Math.random();
    public static String note = "untouched";

    private Preloaded() {}
}
