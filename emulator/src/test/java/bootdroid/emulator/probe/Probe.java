package bootdroid.emulator.probe;

import android.app.Activity;
import android.os.Bundle;
import android.os.ServiceManager;
import android.system.Os;
import android.util.Log;

import java.util.List;
import java.util.UUID;

/**
 * An app that reports what it has inherited, or crashes if asked. It is also a command-line tool.
 */
public class Probe extends Activity {
    public static final String MANIFEST =
            """
            <manifest xmlns:a="http://schemas.android.com/apk/res/android" package="%s">
              <application>
                <activity a:name="bootdroid.emulator.probe.Probe" a:exported="true" />
                <activity a:name=".Private" />
                    <receiver a:name="@InApp" a:exported="true" />
              </application>
            </manifest>
            """;

    public static void main(String[] args) throws Exception {
        System.out.println(
                "uid="
                        + android.os.Process.myUid()
                        + " args="
                        + List.of(args)
                        + " heap="
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " services="
                        + List.of(ServiceManager.listServices())
                        + " WRAPPED="
                        + Os.getenv("WRAPPED"));
    }

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        if (getIntent().getStringExtra("crash") != null) throw new ArithmeticException("asked to");
        Log.i(
                getPackageName(),
                Preloaded.LOADED_BY
                        + " "
                        + Preloaded.note
                        + " "
                        + Math.random()
                        + " "
                        + UUID.randomUUID());
        Preloaded.note = "written";
    }
}
