package com.android.server.pm;

import android.content.IntentFilter;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.InstrumentationInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.os.Build;

import bootdroid.Mirrors;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one APK's manifest declares. In 6.0.1 this is {@code PackageParser.Package}. */
@Mirrors("frameworks/base/core/java/android/content/pm/PackageParser.java")
public final class ParsedPackage {
    /** A component, and the intents that it asks for. */
    public record Component<T extends ComponentInfo>(T info, List<IntentFilter> filters) {}

    public final ApplicationInfo info = new ApplicationInfo();

    /** With the aliases. */
    public final List<Component<ActivityInfo>> activities = new ArrayList<>();

    public final List<Component<ActivityInfo>> receivers = new ArrayList<>();
    public final List<Component<ServiceInfo>> services = new ArrayList<>();
    public final List<Component<ProviderInfo>> providers = new ArrayList<>();
    public final Set<String> requestedPermissions = new LinkedHashSet<>();

    /** Those that it defines, each with whether an app needs this package's signer to get it. */
    public final Map<String, Boolean> permissions = new LinkedHashMap<>();

    public int versionCode;
    public String versionName = "";

    /** A number, or the name of a preview. */
    public String minSdkVersion = "1";

    /** Empty if it has a uid of its own. */
    public String sharedUserId = "";

    final Set<String> requiredLibraries = new LinkedHashSet<>();
    final List<InstrumentationInfo> instrumentation = new ArrayList<>();
    final Set<String> protectedBroadcasts = new HashSet<>();

    /** As {@link Signers} names it. */
    String signer = "";

    /** The APK's size and time when it was read. */
    FileStamp stamp = new FileStamp(0, 0);

    public String name() {
        return info.packageName;
    }

    public boolean needsNewerSdk() {
        return !minSdkVersion.matches("\\d{1,5}")
                || Integer.parseInt(minSdkVersion) > Build.VERSION_CODES.M;
    }

    boolean isSystem() {
        return (info.flags & ApplicationInfo.FLAG_SYSTEM) != 0;
    }

    List<String> authorities() {
        List<String> authorities = new ArrayList<>();
        for (Component<ProviderInfo> provider : providers) {
            authorities.addAll(List.of(provider.info().authority.split(";")));
        }
        return authorities;
    }

    /** The classes that the system makes instances of: the application's and the components'. */
    Set<String> entryClasses() {
        Set<String> names = new LinkedHashSet<>();
        if (info.className != null) names.add(info.className);
        for (Component<?> component : components()) {
            boolean isAlias =
                    component.info() instanceof ActivityInfo activity
                            && activity.targetActivity != null;
            if (!isAlias) names.add(component.info().name);
        }
        return names;
    }

    List<Component<?>> components() {
        List<Component<?>> all = new ArrayList<>();
        List.of(activities, receivers, services, providers).forEach(all::addAll);
        return all;
    }
}
