package android.app;

import android.content.Context;
import android.content.ContextWrapper;

/** An app's first object. Each of its processes has one, made before any component. */
public class Application extends ContextWrapper {
    public Application() {
        super(null);
    }

    public void onCreate() {}

    final void attach(Context context) {
        attachBaseContext(context);
    }
}
