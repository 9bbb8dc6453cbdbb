package android.content.res;

import android.content.Context;
import android.graphics.drawable.Drawable;
import android.hardware.display.IDisplayManager;
import android.util.DisplayMetrics;
import android.view.Display;

import bootdroid.Differs;
import bootdroid.apk.Apk;
import bootdroid.apk.ResourceTable;
import bootdroid.apk.XmlElement;
import bootdroid.binder.Required;
import bootdroid.os.DevicePaths;

import org.jspecify.annotations.Nullable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An APK's resources, read on first use. Ids from 0x01000000 are the system's: zygote loads those,
 * and its children find them in memory.
 */
public class Resources {
    @Differs("Android's AssetManager knows this")
    public static final String SYSTEM_APK = "/system/framework/framework-res.apk";

    private static final int SYSTEM_PACKAGE = 0x01;
    private static final int MAX_PICTURE_MEBIBYTES = 8;
    private static final Resources SYSTEM = new Resources(SYSTEM_APK);

    /** The process's. No resource depends on it. */
    private static final Configuration sConfiguration = new Configuration();

    /** There is no such resource, or it cannot be read. */
    public static class NotFoundException extends RuntimeException {
        public NotFoundException(String name) {
            super(name);
        }
    }

    private interface Reader<T> {
        T read(Apk apk) throws IOException;
    }

    private final String mApk;
    private final Map<Integer, Drawable> mDrawables = new ConcurrentHashMap<>();
    private @Nullable ResourceTable mTable;

    @Differs("takes an APK's path, where Android takes an AssetManager and a configuration")
    public Resources(String apk) {
        mApk = apk;
    }

    public static Resources getSystem() {
        return SYSTEM;
    }

    public String getString(int id) {
        try {
            String value = ownerOf(id).valueOf(id);
            if (value == null) {
                throw new NotFoundException("Resource ID #0x" + Integer.toHexString(id));
            }
            return value;
        } catch (IOException e) {
            throw new NotFoundException(mApk + ": " + e.getMessage());
        }
    }

    public String getString(int id, Object... formatArgs) {
        return String.format(getString(id), formatArgs);
    }

    public CharSequence getText(int id) {
        return getString(id);
    }

    public int getInteger(int id) {
        return Integer.decode(getString(id));
    }

    public boolean getBoolean(int id) {
        return Boolean.parseBoolean(getString(id));
    }

    /** Returns the colour as ARGB. */
    public int getColor(int id) {
        String digits = getString(id).substring(1);
        if (digits.length() <= 4) digits = digits.replaceAll("\\w", "$0$0");
        return Integer.parseUnsignedInt(digits.length() == 6 ? "ff" + digits : digits, 16);
    }

    public Drawable getDrawable(int id) {
        Resources owner = ownerOf(id);
        String entry = getString(id);
        return owner.mDrawables.computeIfAbsent(
                id,
                key ->
                        new Drawable(
                                owner.mApk + "!" + entry,
                                owner.read(apk -> apk.read(entry, MAX_PICTURE_MEBIBYTES))));
    }

    /** Takes a name with or without its package and its type. Returns 0 if there is none such. */
    public int getIdentifier(String name, @Nullable String defType, @Nullable String defPackage) {
        int colon = name.indexOf(':');
        String owner = colon < 0 ? defPackage : name.substring(0, colon);
        String rest = name.substring(colon + 1);
        return ("android".equals(owner) ? SYSTEM : this)
                .table()
                .idOf(rest.contains("/") ? rest : defType + "/" + rest);
    }

    public String[] getStringArray(int id) {
        try {
            ResourceTable table = ownerOf(id).table();
            List<String> items;
            synchronized (table) {
                items = table.itemsOf(id);
            }
            if (items == null) {
                throw new NotFoundException(
                        "String array resource ID #0x" + Integer.toHexString(id));
            }
            String[] texts = new String[items.size()];
            for (int i = 0; i < texts.length; i++) {
                int reference = getReference(items.get(i));
                texts[i] = reference == 0 ? items.get(i) : getString(reference);
            }
            return texts;
        } catch (IOException e) {
            throw new NotFoundException(mApk + ": " + e.getMessage());
        }
    }

    public CharSequence[] getTextArray(int id) {
        return getStringArray(id);
    }

    public int[] getIntArray(int id) {
        return Arrays.stream(getStringArray(id)).mapToInt(Integer::decode).toArray();
    }

    public InputStream openRawResource(int id) {
        String entry = getString(id);
        return new ByteArrayInputStream(
                ownerOf(id).read(apk -> apk.read(entry, AssetManager.MAX_MEBIBYTES)));
    }

    public final AssetManager getAssets() {
        return new AssetManager(mApk);
    }

    public Configuration getConfiguration() {
        return sConfiguration;
    }

    public DisplayMetrics getDisplayMetrics() {
        DisplayMetrics metrics = new DisplayMetrics();
        new Display(Required.service(Context.DISPLAY_SERVICE, IDisplayManager.class))
                .getMetrics(metrics);
        return metrics;
    }

    @Differs("returns a tree, where Android returns a pull parser")
    public XmlElement getLayout(int id) {
        String entry = getString(id);
        return ownerOf(id).read(apk -> apk.readXml(entry));
    }

    /** The id that an attribute's value refers to, or 0. */
    @Differs("stands for AttributeSet.getAttributeResourceValue")
    public int getReference(String value) {
        return value.startsWith("@android:")
                ? SYSTEM.table().referenceIn(value.replaceFirst("android:", ""))
                : table().referenceIn(value);
    }

    private @Nullable String valueOf(int id) throws IOException {
        ResourceTable table = table();
        synchronized (table) {
            return table.resolve("@0x" + Integer.toHexString(id));
        }
    }

    private Resources ownerOf(int id) {
        return id >>> 24 == SYSTEM_PACKAGE ? SYSTEM : this;
    }

    private synchronized ResourceTable table() {
        if (mTable == null) mTable = read(ResourceTable::of);
        return mTable;
    }

    private <T> T read(Reader<T> reader) {
        try (Apk apk = new Apk(DevicePaths.resolve(mApk))) {
            return reader.read(apk);
        } catch (IOException e) {
            throw new NotFoundException(mApk + ": " + e.getMessage());
        }
    }
}
