package android.app;

import android.content.Context;
import android.content.ContextWrapper;
import android.content.pm.PackageManager;
import android.content.res.Resources;

/** The context behind every {@link ContextWrapper}. */
final class ContextImpl extends Context {
    private final String mPackageName;

    ContextImpl(String packageName) {
        mPackageName = packageName;
    }

    @Override
    public String getPackageName() {
        return mPackageName;
    }

    @Override
    public PackageManager getPackageManager() {
        return new ApplicationPackageManager(ActivityThread.getPackageManager());
    }

    @Override
    public Resources getResources() {
        return Resources.getSystem();
    }
}
