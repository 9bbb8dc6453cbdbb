package android.app;

import android.content.Intent;
import android.os.Bundle;

import org.jspecify.annotations.Nullable;

/**
 * Every call into an app's components passes through here, so that on Android a test can step in.
 */
public class Instrumentation {
    public Activity newActivity(ClassLoader cl, String className, Intent intent)
            throws InstantiationException, IllegalAccessException, ClassNotFoundException {
        return LoadedApk.instantiate(cl, className, Activity.class);
    }

    public void callApplicationOnCreate(Application app) {
        app.onCreate();
    }

    public void callActivityOnCreate(Activity activity, @Nullable Bundle icicle) {
        activity.performCreate(icicle);
    }

    public void callActivityOnRestart(Activity activity) {
        activity.onRestart();
    }

    public void callActivityOnStart(Activity activity) {
        activity.onStart();
    }

    public void callActivityOnResume(Activity activity) {
        activity.onResume();
    }

    public void callActivityOnPause(Activity activity) {
        activity.performPause();
    }

    public void callActivityOnStop(Activity activity) {
        activity.onStop();
    }
}
