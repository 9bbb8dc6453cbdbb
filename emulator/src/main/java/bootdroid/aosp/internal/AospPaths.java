package bootdroid.aosp.internal;

import org.jspecify.annotations.Nullable;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where AOSP's tree has a class, and the link to that file. */
final class AospPaths {
    /** Where 6.0.1 keeps a class, by how its name starts. The longest that fits counts. */
    private static final List<Map.Entry<String, String>> TREES =
            List.of(
                    Map.entry("com/android/server/SystemServer.", "frameworks/base/services/java/"),
                    Map.entry("com/android/server/usage/", "frameworks/base/services/usage/java/"),
                    Map.entry("com/android/server/LocalServices.", "frameworks/base/core/java/"),
                    Map.entry("com/android/server/", "frameworks/base/services/core/java/"),
                    Map.entry("android/media/", "frameworks/base/media/java/"),
                    Map.entry("android/graphics/", "frameworks/base/graphics/java/"),
                    Map.entry("android/system/", "libcore/luni/src/main/java/"),
                    Map.entry("dalvik/", "libcore/dalvik/src/main/java/"),
                    Map.entry("android/R.", "frameworks/base/core/res/res/values/public.xml"),
                    Map.entry("android/Manifest.", "frameworks/base/core/res/AndroidManifest.xml"),
                    Map.entry(
                            "com/android/server/am/EventLogTags.",
                            "frameworks/base/services/core/java/com/android/server/am/EventLogTags.logtags"),
                    Map.entry("android/", "frameworks/base/core/java/"),
                    Map.entry("com/android/internal/", "frameworks/base/core/java/"));

    /** The Binder interfaces that 6.0.1 writes by hand. The others are AIDL. */
    private static final Set<String> HANDWRITTEN =
            Set.of(
                    "IBinder",
                    "IInterface",
                    "IServiceManager",
                    "IActivityManager",
                    "IApplicationThread",
                    "IContentProvider");

    private AospPaths() {}

    /** For a file such as {@code android/os/Process.java}. */
    static @Nullable String usualPathOf(String file) {
        String name = file.replaceAll(".*/|\\.java", "");
        String own =
                name.matches("I[A-Z][a-z].*") && !HANDWRITTEN.contains(name)
                        ? file.replace(".java", ".aidl")
                        : file;
        // These have no file of their own there.
        own =
                own.replaceFirst(
                                "(ActivityManager|ApplicationThread|ServiceManager)Proxy",
                                "$1Native")
                        .replace("BinderProxy", "Binder")
                        .replace("ReceiverRestrictedContext", "ContextImpl")
                        .replace("ZygoteStartFailedEx", "Process");
        String best = null;
        int longest = 0;
        for (Map.Entry<String, String> tree : TREES) {
            if (!file.startsWith(tree.getKey()) || tree.getKey().length() <= longest) continue;
            longest = tree.getKey().length();
            best = tree.getValue().endsWith("/") ? tree.getValue() + own : tree.getValue();
        }
        return best;
    }

    /** A null release is 6.0.1. */
    static String urlOf(String path, @Nullable String release) {
        if (path.startsWith("drivers/")) {
            return "https://github.com/torvalds/linux/blob/v3.10/" + path;
        }
        String tag =
                release == null
                        ? "6.0.1_r3"
                        : release + (release.contains(".") ? ".0_r1" : ".0.0_r1");
        return "https://android.googlesource.com/platform/"
                + path.replaceFirst(
                        "^(libcore|bionic|packages/\\w+/\\w+|\\w+/\\w+)/",
                        "$1/+/android-" + tag + "/");
    }
}
