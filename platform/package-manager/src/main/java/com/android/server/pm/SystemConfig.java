package com.android.server.pm;

import bootdroid.Mirrors;
import bootdroid.apk.XmlElement;
import bootdroid.os.AndroidIds;
import bootdroid.os.DevicePaths;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What {@code /system/etc/permissions/platform.xml} says of permissions and libraries. */
@Mirrors("frameworks/base/services/core/java/com/android/server/SystemConfig.java")
final class SystemConfig {
    final Map<String, List<Integer>> groupsOfPermission = new HashMap<>();
    final Map<Integer, Set<String>> permissionsOfUid = new HashMap<>();
    final Set<String> libraries = new HashSet<>();

    SystemConfig() throws IOException {
        for (XmlElement entry :
                XmlElement.read(DevicePaths.resolve("/system/etc/permissions/platform.xml"), 1)
                        .children()) {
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
}
