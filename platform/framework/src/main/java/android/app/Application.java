package android.app;

import android.content.Context;
import android.content.ContextWrapper;
import android.os.Bundle;

import org.jspecify.annotations.Nullable;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An app's first object. Each of its processes has one, made before any component. */
public class Application extends ContextWrapper {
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

    final List<ActivityLifecycleCallbacks> observers = new CopyOnWriteArrayList<>();

    public Application() {
        super(null);
    }

    public void onCreate() {}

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
