package com.android.server.pm;

import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;
import bootdroid.xml.XmlElement;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What one APK's manifest declares. In 6.0.1 this is {@code PackageParser.Package}. */
@Mirrors("frameworks/base/core/java/android/content/pm/PackageParser.java")
final class ParsedPackage {
    private static final int MAX_NAME = 200;

    /** An activity or a receiver, and the intents that it asks for. */
    record Component(ActivityInfo info, List<Filter> filters) {}

    /** One {@code intent-filter}. */
    record Filter(Set<String> actions, Set<String> categories, boolean needsData, int priority) {
        /** The filter must list the action and every category. No intent here has data. */
        boolean matches(Intent intent) {
            Set<String> wanted = intent.getCategories();
            return !needsData
                    && actions.contains(intent.getAction())
                    && (wanted == null || categories.containsAll(wanted));
        }
    }

    final ApplicationInfo info = new ApplicationInfo();
    final String sharedUserId;
    final Set<String> requestedPermissions;
    final List<Component> activities = new ArrayList<>();
    final List<Component> receivers = new ArrayList<>();

    /** Reads the APK at a device path. The exception says what is wrong with it. */
    ParsedPackage(String apk) throws IOException {
        XmlElement manifest = XmlElement.read(DevicePaths.resolve(apk), "AndroidManifest.xml");
        if (!manifest.name().equals("manifest")) throw new IOException("No <manifest> tag");
        info.packageName = checkPackageName(manifest.attribute("package"));
        info.sourceDir = apk;
        info.dataDir = "/data/data/" + info.packageName;
        sharedUserId = manifest.attribute("sharedUserId");
        requestedPermissions = names(manifest, "uses-permission");
        for (XmlElement sdk : manifest.children("uses-sdk")) {
            info.targetSdkVersion = number(sdk, "targetSdkVersion");
        }
        for (XmlElement application : manifest.children("application")) {
            if (!application.attribute("name").isEmpty()) info.className = className(application);
            addComponents(application.children("activity"), activities);
            addComponents(application.children("receiver"), receivers);
        }
    }

    private void addComponents(List<XmlElement> elements, List<Component> components)
            throws IOException {
        for (XmlElement element : elements) {
            if (element.attribute("enabled").equals("false")) continue;
            List<Filter> filters = new ArrayList<>();
            for (XmlElement filter : element.children("intent-filter")) {
                filters.add(
                        new Filter(
                                names(filter, "action"),
                                names(filter, "category"),
                                !filter.children("data").isEmpty(),
                                number(filter, "priority")));
            }
            ActivityInfo component = new ActivityInfo();
            component.packageName = info.packageName;
            component.name = className(element);
            component.applicationInfo = info;
            String exported = element.attribute("exported");
            component.exported = exported.isEmpty() ? !filters.isEmpty() : exported.equals("true");
            components.add(new Component(component, filters));
        }
    }

    /** {@code .Name} and {@code Name} are both in the app's own package. */
    private String className(XmlElement element) throws IOException {
        String name = element.attribute("name");
        if (name.isEmpty()) {
            throw new IOException("<" + element.name() + "> does not specify android:name");
        }
        if (name.startsWith(".")) return info.packageName + name;
        return name.contains(".") ? name : info.packageName + "." + name;
    }

    private static String checkPackageName(String name) throws IOException {
        if (name.isEmpty()) throw new IOException("<manifest> does not specify package");
        if (name.length() > MAX_NAME || !name.matches("android|[a-zA-Z]\\w*(\\.[a-zA-Z]\\w*)+")) {
            throw new IOException(
                    "bad package name '"
                            + name
                            + "': it needs a dot, parts that start with a letter, and at most 200 characters");
        }
        return name;
    }

    private static Set<String> names(XmlElement parent, String tag) {
        Set<String> names = new HashSet<>();
        for (XmlElement child : parent.children(tag)) names.add(child.attribute("name"));
        return names;
    }

    private static int number(XmlElement element, String attribute) throws IOException {
        String text = element.attribute(attribute);
        try {
            return text.isEmpty() ? 0 : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new IOException("android:" + attribute + " is '" + text + "', not a number", e);
        }
    }
}
