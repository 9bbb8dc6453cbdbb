package android.app;

import android.content.ContentProvider;
import android.content.IContentProvider;
import android.content.pm.ProviderInfo;

import bootdroid.Mirrors;
import bootdroid.apk.internal.HostPaths;

import org.jspecify.annotations.Nullable;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The content providers that this process runs, and those of others that it has used, by authority.
 */
@Mirrors("frameworks/base/core/java/android/app/ActivityThread.java")
final class AppProviders {
    /** Those that run here. */
    final List<ContentProvider> local = new CopyOnWriteArrayList<>();

    private final Map<String, IContentProvider> mProviders = new ConcurrentHashMap<>();

    void install(ProviderInfo info, LoadedApk apk) {
        ContentProvider provider = apk.instantiate(info.name, ContentProvider.class);
        for (String authority : info.authority.split(";")) {
            mProviders.put(authority, provider.getIContentProvider());
        }
        local.add(provider);
        provider.attachInfo(apk.makeApplication(), HostPaths.in(info, ProviderInfo.CREATOR));
        ActivityManagerNative.getDefault()
                .publishContentProvider(info.name, provider.getIContentProvider());
    }

    @Nullable IContentProvider acquire(String authority) {
        IContentProvider provider = mProviders.get(authority);
        if (provider != null && provider.asBinder().pingBinder()) return provider;
        provider = ActivityManagerNative.getDefault().getContentProvider(authority);
        if (provider != null) mProviders.put(authority, provider);
        return provider;
    }
}
