package bootdroid.samples.startup;

import android.app.Application;
import android.content.Context;
import android.util.Log;

import java.util.ArrayList;
import java.util.List;

/** Notes each step of this process's start. It is made first, yet its onCreate is not the first. */
public class StartupApp extends Application {
    static final List<String> sSteps = new ArrayList<>();

    static void note(String step) {
        Log.i("Startup", step);
        sSteps.add(step);
    }

    @Override
    protected void attachBaseContext(Context base) {
        super.attachBaseContext(base);
        note("Application.attachBaseContext");
    }

    @Override
    public void onCreate() {
        note("Application.onCreate");
    }
}
