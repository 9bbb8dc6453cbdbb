package android.content;

import android.content.pm.PackageManager;
import android.content.res.Resources;

/** What a component knows of its app, and its way to the system. */
public abstract class Context {
    public static final String ACTIVITY_SERVICE = "activity";
    public static final String WINDOW_SERVICE = "window";

    public abstract String getPackageName();

    public abstract PackageManager getPackageManager();

    public abstract Resources getResources();
}
