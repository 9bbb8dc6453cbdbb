package com.android.server.am;

import static java.util.Objects.requireNonNull;

import android.content.ComponentName;
import android.content.IContentProvider;
import android.content.pm.IPackageManager;
import android.content.pm.ProviderInfo;

import bootdroid.Mirrors;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Introduces apps to content providers, whose processes it starts if need be. */
@Mirrors(
        value =
                "frameworks/base/services/core/java/com/android/server/am/ContentProviderHelper.java",
        release = "12")
final class ContentProviderHelper {
    private static final int CONTENT_PROVIDER_PUBLISH_TIMEOUT = 10_000;

    /** A provider of a living process. It is null if that process dies before it has published. */
    record ContentProviderRecord(
            ProviderInfo info,
            ProcessRecord host,
            CompletableFuture<@Nullable IContentProvider> provider,
            Set<ProcessRecord> clients,
            Timeout timeout) {}

    final Map<ComponentName, ContentProviderRecord> records = new LinkedHashMap<>();

    private final ActivityManagerService mService;

    ContentProviderHelper(ActivityManagerService service) {
        mService = service;
    }

    /** The caller waits for the result, but not under the lock. */
    CompletableFuture<@Nullable IContentProvider> getContentProviderLocked(
            String name, int callingUid, @Nullable ProcessRecord caller) {
        IPackageManager packages = mService.mInjector.packageManager();
        ProviderInfo info = packages.resolveContentProvider(name);
        if (info == null) return CompletableFuture.completedFuture(null);
        String either =
                Permissions.holds(packages, info.readPermission, callingUid)
                        ? null
                        : info.writePermission;
        mService.enforceAccess("opening provider " + info.name, info, either, callingUid);

        ProcessRecord host =
                requireNonNull(
                        mService.startProcessLocked(
                                info.processName,
                                info.applicationInfo,
                                "content provider",
                                info.getComponentName()));
        ContentProviderRecord r = records.get(info.getComponentName());
        // A process gets its providers when it attaches, so one that was enabled since is not
        // there.
        if (r == null && host.thread != null) return CompletableFuture.completedFuture(null);
        if (r == null) r = addRecord(info, host);
        if (caller != null && caller != host) r.clients().add(caller);
        if (!r.provider().isDone() && !r.timeout().isPending()) {
            r.timeout()
                    .limit(
                            CONTENT_PROVIDER_PUBLISH_TIMEOUT,
                            () ->
                                    mService.mProcessList.killLocked(
                                            host, "timeout publishing content providers"));
        }
        mService.updateLruProcessLocked(host);
        return r.provider();
    }

    /** Those that a new process is to create, before all else. */
    List<ProviderInfo> generateApplicationProvidersLocked(ProcessRecord app) {
        List<ProviderInfo> providers =
                mService.mInjector
                        .packageManager()
                        .queryContentProviders(app.processName, app.info.uid);
        for (ProviderInfo info : providers) {
            app.packages.add(info.packageName);
            if (!records.containsKey(info.getComponentName())) addRecord(info, app);
        }
        return providers;
    }

    void publishLocked(@Nullable ProcessRecord app, String className, IContentProvider provider) {
        for (ContentProviderRecord r : records.values()) {
            if (r.host() != app || !r.info().name.equals(className)) continue;
            r.timeout().cancel();
            r.provider().complete(provider);
        }
    }

    void handleAppDiedLocked(ProcessRecord app) {
        for (ContentProviderRecord r : List.copyOf(records.values())) {
            r.clients().remove(app);
            if (r.host() != app) continue;
            records.remove(r.info().getComponentName());
            r.timeout().cancel();
            r.provider().complete(null);
        }
    }

    List<OomAdjuster.Use> uses() {
        List<OomAdjuster.Use> uses = new ArrayList<>();
        for (ContentProviderRecord r : records.values()) {
            for (ProcessRecord client : r.clients()) {
                uses.add(
                        new OomAdjuster.Use(
                                client,
                                r.host(),
                                ProcessList.FOREGROUND_APP_ADJ,
                                "provider",
                                r.info().getComponentName()));
            }
        }
        return uses;
    }

    private ContentProviderRecord addRecord(ProviderInfo info, ProcessRecord host) {
        ContentProviderRecord r =
                new ContentProviderRecord(
                        info,
                        host,
                        new CompletableFuture<>(),
                        new HashSet<>(),
                        new Timeout(mService));
        records.put(info.getComponentName(), r);
        return r;
    }
}
