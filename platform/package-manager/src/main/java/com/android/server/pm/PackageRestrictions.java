package com.android.server.pm;

import static android.content.pm.PackageManager.COMPONENT_ENABLED_STATE_DEFAULT;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.util.Slog;

import bootdroid.Mirrors;
import bootdroid.apk.XmlElement;
import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The user's choices, in {@code package-restrictions.xml}: what is enabled, what is stopped, and
 * which activities are preferred.
 */
@Mirrors("frameworks/base/services/core/java/com/android/server/pm/Settings.java")
final class PackageRestrictions {
    private static final String FILE = "/data/system/users/0/package-restrictions.xml";

    /** It holds while the same activities compete. */
    private record Preference(ComponentName activity, Set<String> among) {}

    /** By package, or by {@code package/class}. */
    private final Map<String, Integer> mEnabled = new TreeMap<>();

    private final Set<String> mStopped = new TreeSet<>();

    /** By {@link #kindOf}. */
    private final Map<String, Preference> mPreferred = new TreeMap<>();

    PackageRestrictions() {
        try {
            if (Files.exists(DevicePaths.resolve(FILE))) {
                read(XmlElement.read(DevicePaths.resolve(FILE), XmlElement.MAX_MEBIBYTES));
            }
        } catch (IOException | NumberFormatException e) {
            Slog.e(PackageManagerService.TAG, "Error reading " + FILE + ": " + e.getMessage());
        }
    }

    int enabledSetting(String packageName, @Nullable String className) {
        return mEnabled.getOrDefault(
                keyOf(packageName, className), COMPONENT_ENABLED_STATE_DEFAULT);
    }

    void setEnabled(String packageName, @Nullable String className, int state) {
        choose(
                mEnabled,
                keyOf(packageName, className),
                state == COMPONENT_ENABLED_STATE_DEFAULT ? null : state);
    }

    boolean isEnabled(ApplicationInfo app) {
        return isEnabled(app.packageName, null, app.enabled);
    }

    boolean isEnabled(ComponentInfo component) {
        return isEnabled(component.applicationInfo)
                && isEnabled(component.packageName, component.name, component.enabled);
    }

    boolean isStopped(String packageName) {
        return mStopped.contains(packageName);
    }

    void setStopped(String packageName, boolean stopped) {
        if (stopped ? mStopped.add(packageName) : mStopped.remove(packageName)) write();
    }

    @Nullable ResolveInfo findPreferred(Intent intent, List<ResolveInfo> matches) {
        Preference preference = mPreferred.get(kindOf(intent));
        if (preference == null || !preference.among().containsAll(namesOf(matches))) return null;
        return matches.stream()
                .filter(
                        match ->
                                match.getComponentInfo()
                                        .getComponentName()
                                        .equals(preference.activity()))
                .findFirst()
                .orElse(null);
    }

    void prefer(Intent intent, ComponentName activity, List<ResolveInfo> matches) {
        choose(mPreferred, kindOf(intent), new Preference(activity, namesOf(matches)));
    }

    void clearPreferred(String packageName) {
        if (mPreferred
                .values()
                .removeIf(
                        preference -> preference.activity().getPackageName().equals(packageName))) {
            write();
        }
    }

    void forget(String packageName) {
        if (mEnabled.keySet().removeIf(key -> (key + "/").startsWith(packageName + "/"))) write();
        setStopped(packageName, false);
        clearPreferred(packageName);
    }

    private boolean isEnabled(String packageName, @Nullable String className, boolean byManifest) {
        int setting = enabledSetting(packageName, className);
        return setting == COMPONENT_ENABLED_STATE_DEFAULT
                ? byManifest
                : setting == PackageManager.COMPONENT_ENABLED_STATE_ENABLED;
    }

    private static String keyOf(String packageName, @Nullable String className) {
        return className == null ? packageName : packageName + "/" + className;
    }

    private static String kindOf(Intent intent) {
        Set<String> categories =
                new TreeSet<>(Objects.requireNonNullElse(intent.getCategories(), Set.of()));
        return intent.getAction()
                + " "
                + categories
                + " "
                + intent.getScheme()
                + " "
                + intent.getType();
    }

    private static Set<String> namesOf(List<ResolveInfo> matches) {
        Set<String> names = new TreeSet<>();
        for (ResolveInfo match : matches) {
            names.add(match.getComponentInfo().getComponentName().flattenToShortString());
        }
        return names;
    }

    private void read(XmlElement root) {
        for (XmlElement item : root.children("enabled")) {
            mEnabled.put(item.attribute("name"), Integer.valueOf(item.attribute("state")));
        }
        for (XmlElement item : root.children("stopped")) mStopped.add(item.attribute("name"));
        for (XmlElement item : root.children("preferred")) {
            Set<String> among = new TreeSet<>();
            for (XmlElement other : item.children("set")) among.add(other.attribute("name"));
            ComponentName activity = ComponentName.unflattenFromString(item.attribute("name"));
            if (activity != null) {
                mPreferred.put(item.attribute("intent"), new Preference(activity, among));
            }
        }
    }

    /** The user's choice is saved, or else refused. */
    private <T> void choose(Map<String, T> choices, String key, @Nullable T choice) {
        T before = choices.get(key);
        choices.compute(key, (same, old) -> choice);
        try {
            save();
        } catch (IOException e) {
            choices.compute(key, (same, old) -> before);
            throw new IllegalStateException("cannot write " + FILE + ": " + e.getMessage(), e);
        }
    }

    /** What follows from another change must not undo that. */
    private void write() {
        try {
            save();
        } catch (IOException e) {
            Slog.e(
                    PackageManagerService.TAG,
                    "Cannot write "
                            + FILE
                            + ", so the change will be lost at the next boot: "
                            + e.getMessage());
        }
    }

    private void save() throws IOException {
        XmlElement root = new XmlElement("package-restrictions");
        mEnabled.forEach(
                (name, state) -> root.add("enabled").with("name", name).with("state", state));
        for (String name : mStopped) root.add("stopped").with("name", name);
        mPreferred.forEach(
                (kind, preference) -> {
                    XmlElement item =
                            root.add("preferred")
                                    .with("name", preference.activity().flattenToShortString())
                                    .with("intent", kind);
                    for (String other : preference.among()) item.add("set").with("name", other);
                });
        Files.createDirectories(DevicePaths.resolve(FILE + "/.."));
        DurableFiles.replace(DevicePaths.resolve(FILE), root.toDocument(), 0660);
    }
}
