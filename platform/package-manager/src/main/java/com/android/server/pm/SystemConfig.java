package com.android.server.pm;

import android.util.Slog;

import bootdroid.Mirrors;
import bootdroid.apk.XmlElement;
import bootdroid.os.AndroidIds;
import bootdroid.os.DevicePaths;
import bootdroid.text.Causes;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * What {@code /system/etc/permissions/platform.xml} says of permissions and libraries, and the
 * files there of features.
 */
@Mirrors("frameworks/base/services/core/java/com/android/server/SystemConfig.java")
final class SystemConfig {
    private static final String DIRECTORY = "/system/etc/permissions/";

    final Map<String, List<Integer>> groupsOfPermission = new HashMap<>();
    final Map<Integer, Set<String>> permissionsOfUid = new HashMap<>();
    final Set<String> libraries = new HashSet<>();

    SystemConfig() throws IOException {
        for (XmlElement entry :
                XmlElement.read(DevicePaths.resolve(DIRECTORY + "platform.xml"), 1).children()) {
            String name = entry.attribute("name");
            switch (entry.name()) {
                case "permission" ->
                        groupsOfPermission.put(
                                name,
                                entry.children("group").stream()
                                        .map(group -> AndroidIds.parse(group.attribute("gid")))
                                        .filter(gid -> gid >= 0)
                                        .toList());
                case "assign-permission" ->
                        permissionsOfUid
                                .computeIfAbsent(
                                        AndroidIds.parse(entry.attribute("uid")),
                                        uid -> new HashSet<>())
                                .add(name);
                case "library" -> libraries.add(name);
                default -> {}
            }
        }
    }

    /** Read when someone asks, since the boot needs none. A damaged file is passed over. */
    static List<String> readFeatures() {
        Set<String> features = new TreeSet<>();
        String[] names = new File(DevicePaths.root() + DIRECTORY).list();
        for (String name : Objects.requireNonNullElse(names, new String[0])) {
            if (!name.endsWith(".xml")) continue;
            try {
                for (XmlElement feature :
                        XmlElement.read(DevicePaths.resolve(DIRECTORY + name), 1)
                                .children("feature")) {
                    if (feature.has("name")) features.add(feature.attribute("name"));
                }
            } catch (IOException e) {
                Slog.w("SystemConfig", "Couldn't read " + DIRECTORY + name + ": " + Causes.of(e));
            }
        }
        return List.copyOf(features);
    }
}
