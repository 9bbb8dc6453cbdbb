package bootdroid.apk;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.util.List;

/**
 * An APK's resources, each with the one value that suits this device: no language, and the densest
 * picture.
 */
public interface ResourceTable {
    /** For a manifest that has no APK. */
    static ResourceTable empty() {
        return new TextResources();
    }

    /**
     * Reads {@code resources.arsc}, of up to 64 MiB, or if there is none the text files in {@code
     * res}.
     */
    static ResourceTable of(Apk apk) throws IOException {
        return apk.has("resources.arsc")
                ? new CompiledResources(apk.read("resources.arsc", 64))
                : new TextResources(apk);
    }

    /** The value as text, which for a file is its name in the APK. It may be a reference. */
    @Nullable String valueOf(int id) throws IOException;

    /** The id of {@code type/name}, or 0. */
    int idOf(String name);

    /** The items of an array, each as {@link #valueOf} would give it, or null if it is no array. */
    default @Nullable List<String> itemsOf(int id) throws IOException {
        return null;
    }

    /** The id that text such as {@code @string/title} or {@code @0x7f020000} refers to, or 0. */
    default int referenceIn(String text) {
        if (!text.startsWith("@")) return 0;
        return References.NUMBER.matcher(text).matches()
                ? Integer.parseUnsignedInt(text.substring(3), 16)
                : idOf(text.substring(text.startsWith("@+") ? 2 : 1));
    }

    /** Follows up to 20 references. Returns null if they lead to nothing in this table. */
    default @Nullable String resolve(String text) throws IOException {
        String value = text;
        for (int left = 20; value != null && References.ANY.matcher(value).matches(); left--) {
            value = left == 0 ? null : valueOf(referenceIn(value));
        }
        return value;
    }
}
