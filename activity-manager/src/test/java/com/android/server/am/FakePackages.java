package com.android.server.am;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.IPackageManager;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The package manager. It has the packages home, app and other, and a test adds components. */
final class FakePackages {
    final IPackageManager service = mock(IPackageManager.class);
    final ApplicationInfo home = install("home", Fixture.HOME_UID);
    final ApplicationInfo app = install("app", Fixture.APP_UID);
    final ApplicationInfo other = install("other", Fixture.OTHER_UID);

    /** What answers the category HOME, or null. */
    ActivityInfo homeActivity;

    private final Map<ComponentName, ResolveInfo> mComponents = new HashMap<>();
    private final Map<String, List<ResolveInfo>> mReceivers = new HashMap<>();
    private final List<ProviderInfo> mProviders = new ArrayList<>();

    FakePackages() {
        homeActivity = activity(home, "Home");
        homeActivity.launchMode = ActivityInfo.LAUNCH_SINGLE_TASK;
        when(service.resolveIntent(any(), anyInt())).then(call -> resolve(call.getArgument(0)));
        when(service.resolveService(any())).then(call -> resolve(call.getArgument(0)));
        when(service.queryIntentReceivers(any()))
                .then(
                        call ->
                                mReceivers.getOrDefault(
                                        call.<Intent>getArgument(0).getAction(), List.of()));
        when(service.queryContentProviders(any(), anyInt()))
                .then(
                        call ->
                                mProviders.stream()
                                        .filter(
                                                info ->
                                                        info.processName.equals(
                                                                call.getArgument(0)))
                                        .toList());
        when(service.checkUidPermission(any(), anyInt()))
                .thenReturn(PackageManager.PERMISSION_DENIED);
    }

    ApplicationInfo install(String packageName, int uid, int... permissionGids) {
        PackageInfo pkg = new PackageInfo();
        pkg.gids = permissionGids;
        ApplicationInfo info = pkg.applicationInfo;
        info.packageName = packageName;
        info.processName = packageName;
        info.uid = uid;
        info.targetSdkVersion = 23;
        info.dataDir = "/data/user/0/" + packageName;
        when(service.getPackageInfo(packageName)).thenReturn(pkg);
        when(service.getPackagesForUid(uid)).thenReturn(List.of(packageName));
        return info;
    }

    void makePersistent(ApplicationInfo info) {
        info.flags |= ApplicationInfo.FLAG_SYSTEM | ApplicationInfo.FLAG_PERSISTENT;
        when(service.getPersistentApplications()).thenReturn(List.of(info));
    }

    void grant(String permission, int uid) {
        when(service.checkUidPermission(permission, uid))
                .thenReturn(PackageManager.PERMISSION_GRANTED);
    }

    ActivityInfo activity(ApplicationInfo owner, String name) {
        ActivityInfo info = new ActivityInfo();
        info.taskAffinity = owner.packageName;
        declare(owner, name, info).activityInfo = info;
        return info;
    }

    ServiceInfo service(ApplicationInfo owner, String name) {
        ServiceInfo info = new ServiceInfo();
        declare(owner, name, info).serviceInfo = info;
        return info;
    }

    ActivityInfo receiver(ApplicationInfo owner, String name, String action, int priority) {
        ActivityInfo info = activity(owner, name);
        ResolveInfo match = mComponents.get(info.getComponentName());
        match.priority = priority;
        mReceivers.computeIfAbsent(action, key -> new ArrayList<>()).add(match);
        return info;
    }

    ProviderInfo provider(ApplicationInfo owner, String authority) {
        ProviderInfo info = new ProviderInfo();
        info.authority = authority;
        declare(owner, "Provider", info);
        mProviders.add(info);
        when(service.resolveContentProvider(authority)).thenReturn(info);
        return info;
    }

    private ResolveInfo declare(ApplicationInfo owner, String name, ComponentInfo info) {
        info.applicationInfo = owner;
        info.packageName = owner.packageName;
        info.processName = owner.processName;
        info.name = name;
        info.exported = true;
        mComponents.put(info.getComponentName(), new ResolveInfo());
        return mComponents.get(info.getComponentName());
    }

    private ResolveInfo resolve(Intent intent) {
        boolean wantsHome =
                intent.getComponent() == null && intent.hasCategory(Intent.CATEGORY_HOME);
        return mComponents.get(
                wantsHome && homeActivity != null
                        ? homeActivity.getComponentName()
                        : intent.getComponent());
    }
}
