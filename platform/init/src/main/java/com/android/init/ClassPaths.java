package com.android.init;

import bootdroid.Mirrors;
import bootdroid.os.Vm;

import java.util.ArrayList;
import java.util.List;

/**
 * Keeps an edited rc file working when the build gains a jar. A boot never replaces such a file, so
 * its class paths may be an older build's. The {@code bootdroid} command tells init this build's.
 */
@Mirrors(
        value = "packages/modules/SdkExtensions/derive_classpath/derive_classpath.cpp",
        release = "12")
final class ClassPaths {
    private ClassPaths() {}

    /** Returns the value of an environment variable, with any jars that the build needs in it. */
    static String complete(String variable, String value) {
        String ofBuild = System.getProperty(Vm.SETTING_PREFIX + "build." + variable);
        if (ofBuild == null) return value;
        List<String> needed = List.of(ofBuild.split(":"));
        List<String> jars = new ArrayList<>(List.of(value.split(":")));
        List<String> missing = new ArrayList<>(needed);
        missing.removeAll(jars);
        if (missing.isEmpty()) return value;

        // Before the user's own additions: the boot image fits only a path that starts as it does.
        int end = jars.size();
        while (end > 0 && !needed.contains(jars.get(end - 1))) end--;
        jars.addAll(end == 0 ? jars.size() : end, missing);
        Kmsg.log("adding this build's " + String.join(", ", missing) + " to " + variable);
        return String.join(":", jars);
    }
}
