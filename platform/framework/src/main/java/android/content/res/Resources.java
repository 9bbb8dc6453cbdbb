package android.content.res;

import bootdroid.Differs;
import bootdroid.os.DevicePaths;
import bootdroid.xml.XmlElement;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/**
 * The system's resources, from {@code framework-res.apk}. zygote reads them once, and its children
 * find them in memory. They are text XML here, where Android compiles them, and apps have none of
 * their own.
 */
public class Resources {
    private static final String APK = "/system/framework/framework-res.apk";
    private static final Resources SYSTEM = new Resources();

    private final Map<Integer, Integer> mColors = new HashMap<>();

    private Resources() {}

    public static Resources getSystem() {
        return SYSTEM;
    }

    /** Returns the colour as ARGB. */
    public synchronized int getColor(int id) {
        preload();
        Integer color = mColors.get(id);
        if (color == null) {
            throw new IllegalArgumentException("Resource ID #0x" + Integer.toHexString(id));
        }
        return color;
    }

    /** Reads all resources unless that is done, and returns how many there are. */
    @Differs("Android preloads a chosen list, between startPreloading and finishPreloading")
    public synchronized int preload() {
        if (!mColors.isEmpty()) return mColors.size();
        try {
            for (XmlElement color :
                    XmlElement.read(DevicePaths.resolve(APK), "res/values/colors.xml")
                            .children("color")) {
                mColors.put(
                        Integer.decode(color.attribute("id")),
                        Long.decode(color.text()).intValue());
            }
            return mColors.size();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + APK, e);
        }
    }
}
