package bootdroid.samples.remote;

import android.app.Application;
import android.os.Process;
import android.util.Log;

/** Each of the app's two processes has an Application of its own. */
public class RemoteApp extends Application {
    @Override
    public void onCreate() {
        Log.i("Remote", "Application.onCreate in pid " + Process.myPid());
    }
}
