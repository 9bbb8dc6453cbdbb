package android.app;

import android.content.ComponentCallbacks;
import android.content.ComponentCallbacks2;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.res.Configuration;
import android.os.Bundle;
import android.util.Log;

import org.jspecify.annotations.Nullable;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An app's first object. Each of its processes has one, made before any component. */
public class Application extends ContextWrapper implements ComponentCallbacks2 {
    /** Hears of the steps of every activity in the process, from within its call to super. */
    public interface ActivityLifecycleCallbacks {
        void onActivityCreated(Activity activity, @Nullable Bundle savedInstanceState);

        void onActivityStarted(Activity activity);

        void onActivityResumed(Activity activity);

        void onActivityPaused(Activity activity);

        void onActivitySaveInstanceState(Activity activity, Bundle outState);

        void onActivityStopped(Activity activity);

        void onActivityDestroyed(Activity activity);
    }

    /** Would add to what the assistant is told. There is no assistant here. */
    public interface OnProvideAssistDataListener {
        void onProvideAssistData(Activity activity, Bundle data);
    }

    final List<ActivityLifecycleCallbacks> observers = new CopyOnWriteArrayList<>();

    private final List<ComponentCallbacks> mComponentCallbacks = new CopyOnWriteArrayList<>();

    public Application() {
        super(null);
    }

    public void onCreate() {}

    /** Never called, as on a device: a process is killed without a word. */
    public void onTerminate() {}

    @Override
    public void onConfigurationChanged(Configuration newConfig) {
        for (ComponentCallbacks each : mComponentCallbacks) each.onConfigurationChanged(newConfig);
    }

    @Override
    public void onLowMemory() {
        for (ComponentCallbacks each : mComponentCallbacks) each.onLowMemory();
    }

    @Override
    public void onTrimMemory(int level) {
        for (ComponentCallbacks each : mComponentCallbacks) {
            if (each instanceof ComponentCallbacks2 listener) listener.onTrimMemory(level);
        }
    }

    @Override
    public void registerComponentCallbacks(ComponentCallbacks callback) {
        mComponentCallbacks.add(callback);
    }

    @Override
    public void unregisterComponentCallbacks(ComponentCallbacks callback) {
        mComponentCallbacks.remove(callback);
    }

    public void registerOnProvideAssistDataListener(OnProvideAssistDataListener callback) {
        Log.w("Application", "There is no assistant, so onProvideAssistData is never called here");
    }

    public void unregisterOnProvideAssistDataListener(OnProvideAssistDataListener callback) {}

    public void registerActivityLifecycleCallbacks(ActivityLifecycleCallbacks callback) {
        observers.add(callback);
    }

    public void unregisterActivityLifecycleCallbacks(ActivityLifecycleCallbacks callback) {
        observers.remove(callback);
    }

    final void attach(Context context) {
        attachBaseContext(context);
    }
}
