package bootdroid.emulator.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.Activity;
import android.app.Notification;
import android.app.Service;
import android.content.ContentProvider;
import android.content.Intent;
import android.content.res.Configuration;
import android.net.Uri;
import android.os.Bundle;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.util.Log;
import android.widget.CheckBox;
import android.widget.EditText;
import android.widget.LinearLayout;

import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * An activity with widgets, and the service and provider that go with it. Each logs what it hears.
 */
public class Form extends Activity {
    /** The manifest says that this one deals with a turn of the screen itself. */
    public static class Steady extends Form {}

    public static class Player extends Service {
        @Override
        public void onStart(Intent intent, int startId) {
            if (intent.hasExtra("foreground")) {
                startForeground(
                        7, new Notification.Builder(this).setContentTitle("Playing").build());
            } else {
                stopForeground(true);
            }
            Log.i("Form", "Player.start");
        }

        @Override
        public void onTaskRemoved(Intent rootIntent) {
            Log.i("Form", "taskRemoved " + rootIntent.getComponent().getPackageName());
        }

        @Override
        public void onTrimMemory(int level) {
            Log.i("Form", "trim " + level);
        }

        @Override
        public IBinder onBind(Intent intent) {
            return null;
        }
    }

    public static class Files extends Parts.Notes
            implements ContentProvider.PipeDataWriter<String> {
        @Override
        public boolean onCreate() {
            return true;
        }

        @Override
        public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
            if (uri.getLastPathSegment() == null) return super.openFile(uri, mode);
            return openPipeHelper(uri, "text/plain", null, uri.getLastPathSegment(), this);
        }

        @Override
        public void writeDataToPipe(
                ParcelFileDescriptor output, Uri uri, String mimeType, Bundle opts, String text) {
            new PrintStream(new FileOutputStream(output.getFileDescriptor()), true, UTF_8)
                    .print(text);
        }
    }

    static final int NAME = 1;

    final BlockingQueue<String> results = new LinkedBlockingQueue<>();

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        LinearLayout rows = new LinearLayout(this);
        rows.setOrientation(LinearLayout.VERTICAL);
        EditText name = new EditText(this);
        name.setId(NAME);
        rows.addView(name);
        CheckBox box = new CheckBox(this);
        box.setId(2);
        box.setText("Agree");
        rows.addView(box);
        setContentView(rows);
        setTitle("A form");
        Log.i(
                "Form",
                "create "
                        + getResources().getConfiguration().orientation
                        + " "
                        + getLastNonConfigurationInstance());
    }

    @Override
    public Object onRetainNonConfigurationInstance() {
        return "kept";
    }

    @Override
    public void onConfigurationChanged(Configuration config) {
        super.onConfigurationChanged(config);
        Log.i("Form", "configuration " + config.orientation);
    }

    @Override
    public void onWindowFocusChanged(boolean hasFocus) {
        Log.i("Form", "focus " + hasFocus);
        reportFullyDrawn();
    }

    @Override
    public void onLowMemory() {}

    @Override
    protected void onActivityResult(int request, int result, Intent data) {
        results.add(request + " " + result + " " + data.getAction());
    }

    @Override
    protected void onDestroy() {
        super.onDestroy();
        Log.i("Form", "destroy " + isChangingConfigurations());
    }
}
