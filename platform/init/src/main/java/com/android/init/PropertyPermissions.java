package com.android.init;

import bootdroid.Mirrors;
import bootdroid.os.AndroidIds;

import java.util.List;
import java.util.Map;

/**
 * Who may set which property. 6.0.1 asks SELinux about the name; this is a table of prefixes and
 * uids, as releases before SELinux had.
 */
@Mirrors("external/sepolicy/property_contexts")
final class PropertyPermissions {
    private static final Map<String, List<String>> PREFIXES =
            Map.of(
                    "shell", List.of("debug.", "log.", "service.adb.", "sys.powerctl"),
                    "media", List.of("media.", "persist.audio."),
                    "radio", List.of("gsm.", "ril.", "net.", "persist.radio."),
                    "bluetooth", List.of("bluetooth.", "persist.service.bdroid."),
                    "dhcp", List.of("dhcp."));

    private PropertyPermissions() {}

    /**
     * On a debuggable device the shell may set anything, as it may on Android after {@code adb
     * root}.
     */
    static boolean allows(int uid, String name, boolean debuggable) {
        if (uid == AndroidIds.ROOT || uid == AndroidIds.SYSTEM) return true;
        if (uid == AndroidIds.SHELL && debuggable) return true;
        String plain = name.startsWith("ro.") ? name.substring("ro.".length()) : name;
        for (String prefix : PREFIXES.getOrDefault(AndroidIds.nameOf(uid), List.of())) {
            if (plain.startsWith(prefix)) return true;
        }
        return false;
    }
}
