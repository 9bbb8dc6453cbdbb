package android.app;

import android.content.pm.ApplicationInfo;

import dalvik.system.PathClassLoader;

/** An APK whose code is in this process: what makes a copy of zygote into one particular app. */
public final class LoadedApk {
    private final ApplicationInfo mInfo;
    private final ClassLoader mClassLoader;

    LoadedApk(ApplicationInfo info) {
        mInfo = info;
        mClassLoader = new PathClassLoader(info.sourceDir, ClassLoader.getSystemClassLoader());
    }

    public String getPackageName() {
        return mInfo.packageName;
    }

    public ClassLoader getClassLoader() {
        return mClassLoader;
    }

    Application makeApplication() throws ReflectiveOperationException {
        Application app =
                mInfo.className == null
                        ? new Application()
                        : instantiate(mClassLoader, mInfo.className, Application.class);
        app.attach(new ContextImpl(getPackageName()));
        return app;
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
