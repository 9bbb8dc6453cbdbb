package android.content;

import static java.util.Objects.requireNonNull;

import android.content.pm.PackageManager;
import android.content.res.Resources;

import org.jspecify.annotations.Nullable;

/** A context that passes every call to another. An activity gets its own only after it is made. */
public class ContextWrapper extends Context {
    private @Nullable Context mBase;

    public ContextWrapper(@Nullable Context base) {
        mBase = base;
    }

    protected void attachBaseContext(Context base) {
        if (mBase != null) throw new IllegalStateException("Base context already set");
        mBase = base;
    }

    public Context getBaseContext() {
        return requireNonNull(mBase, "a component has no context in its constructor; use onCreate");
    }

    @Override
    public String getPackageName() {
        return getBaseContext().getPackageName();
    }

    @Override
    public PackageManager getPackageManager() {
        return getBaseContext().getPackageManager();
    }

    @Override
    public Resources getResources() {
        return getBaseContext().getResources();
    }
}
