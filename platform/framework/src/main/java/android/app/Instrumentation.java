package android.app;

import android.content.ActivityNotFoundException;
import android.content.ComponentName;
import android.content.Intent;
import android.os.Bundle;
import android.os.IBinder;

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

    public void callActivityOnDestroy(Activity activity) {
        activity.performDestroy();
    }

    static void execStartActivity(@Nullable IBinder token, Intent intent, int requestCode) {
        int result = ActivityManagerNative.getDefault().startActivity(intent, token, requestCode);
        if (result == ActivityManager.START_FORWARD_AND_REQUEST_CONFLICT) {
            throw new IllegalArgumentException(
                    "FORWARD_RESULT_FLAG used while also requesting a result");
        }
        if (result >= 0) return;
        ComponentName named = intent.getComponent();
        throw new ActivityNotFoundException(
                named == null
                        ? "No Activity found to handle " + intent
                        : "Unable to find explicit activity class " + named.toShortString());
    }
}
