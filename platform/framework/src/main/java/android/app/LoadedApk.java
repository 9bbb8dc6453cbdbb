package android.app;

import android.content.Context;
import android.content.SharedPreferences;
import android.content.pm.ApplicationInfo;
import android.content.res.Resources;

import dalvik.system.PathClassLoader;

import bootdroid.apk.internal.HostPaths;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An APK whose code is in this process: what makes a copy of zygote into one particular app. */
public final class LoadedApk {
    final ActivityThread thread;
    final ApplicationInfo info;
    final Resources resources;

    private final ClassLoader mClassLoader;
    private @Nullable Application mApplication;

    private final Map<String, SharedPreferencesImpl> mSharedPrefs = new HashMap<>();
    private @Nullable ApplicationInfo mInfoForApp;

    LoadedApk(ActivityThread thread, ApplicationInfo info, ClassLoader loader) {
        this.thread = thread;
        this.info = info;
        resources = new Resources(info.sourceDir);
        mClassLoader = loader;
    }

    /** For one package, or for a test's and the one that it tests. */
    static ClassLoader newClassLoader(List<ApplicationInfo> packages) {
        Set<String> path = new LinkedHashSet<>();
        for (ApplicationInfo each : packages) {
            if (each.hasDex) {
                path.add(
                        ActivityThread.getPackageManager().performDexOptIfNeeded(each.packageName));
            }
            path.add(each.sourceDir);
        }
        for (ApplicationInfo each : packages) {
            if (each.sharedLibraryFiles != null) path.addAll(List.of(each.sharedLibraryFiles));
        }
        return new PathClassLoader(String.join(":", path), ClassLoader.getSystemClassLoader());
    }

    /** With the host's paths, where {@link #info} has the device's. */
    public synchronized ApplicationInfo getApplicationInfo() {
        if (mInfoForApp == null) mInfoForApp = HostPaths.in(info);
        return mInfoForApp;
    }

    synchronized SharedPreferences getSharedPreferences(String name, int mode) {
        if (name.contains("/")) {
            throw new IllegalArgumentException("File " + name + ".xml contains a path separator");
        }
        File file = new File(getApplicationInfo().dataDir, "shared_prefs/" + name + ".xml");
        SharedPreferencesImpl prefs =
                mSharedPrefs.computeIfAbsent(name, key -> new SharedPreferencesImpl(file, mode));
        if ((mode & Context.MODE_MULTI_PROCESS) != 0) prefs.startReloadIfChangedUnexpectedly();
        return prefs;
    }

    /** Null until it has been made. */
    @Nullable Application getApplication() {
        return mApplication;
    }

    public String getPackageName() {
        return info.packageName;
    }

    public ClassLoader getClassLoader() {
        return mClassLoader;
    }

    /** Makes it the first time. */
    Application makeApplication() {
        if (mApplication == null) {
            mApplication =
                    info.className == null
                            ? new Application()
                            : instantiate(info.className, Application.class);
            mApplication.attach(new ContextImpl(this).setOuterContext(mApplication));
        }
        return mApplication;
    }

    <T> T instantiate(String className, Class<T> kind) {
        try {
            return instantiate(mClassLoader, className, kind);
        } catch (ReflectiveOperationException e) {
            throw new RuntimeException("Unable to instantiate " + className + ": " + e, e);
        }
    }

    static <T> T instantiate(ClassLoader loader, String className, Class<T> kind)
            throws ClassNotFoundException, InstantiationException {
        Class<?> type = loader.loadClass(className);
        try {
            return type.asSubclass(kind).getConstructor().newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            InstantiationException failure =
                    new InstantiationException(
                            "cannot make "
                                    + className
                                    + " as "
                                    + kind.getName()
                                    + " with a public constructor of no arguments");
            failure.initCause(e);
            throw failure;
        }
    }
}
