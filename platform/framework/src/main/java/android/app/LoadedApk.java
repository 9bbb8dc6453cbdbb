package android.app;

import android.content.pm.ApplicationInfo;
import android.content.res.Resources;

import dalvik.system.PathClassLoader;

import org.jspecify.annotations.Nullable;

/** An APK whose code is in this process: what makes a copy of zygote into one particular app. */
public final class LoadedApk {
    final ActivityThread thread;
    final ApplicationInfo info;
    final Resources resources;

    private final ClassLoader mClassLoader;
    private @Nullable Application mApplication;

    LoadedApk(ActivityThread thread, ApplicationInfo info) {
        this.thread = thread;
        this.info = info;
        resources = new Resources(info.sourceDir);
        String translated =
                info.hasDex
                        ? ActivityThread.getPackageManager().performDexOptIfNeeded(info.packageName)
                        : "";
        mClassLoader =
                new PathClassLoader(
                        translated + ":" + info.sourceDir, ClassLoader.getSystemClassLoader());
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
            mApplication.attach(new ContextImpl(this));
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
