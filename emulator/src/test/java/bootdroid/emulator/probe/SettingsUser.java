package bootdroid.emulator.probe;

import android.content.BroadcastReceiver;
import android.content.ContentResolver;
import android.content.Context;
import android.content.Intent;
import android.database.ContentObserver;
import android.net.Uri;
import android.os.Handler;
import android.provider.Settings;
import android.util.Log;

/** Does with the settings what a broadcast's action says. The result is the broadcast's. */
public class SettingsUser extends BroadcastReceiver {
    @Override
    public void onReceive(Context context, Intent intent) {
        try {
            setResultData(String.valueOf(run(intent.getAction(), context.getContentResolver())));
        } catch (RuntimeException | Settings.SettingNotFoundException e) {
            setResultData(e.toString());
        }
    }

    private static Object run(String action, ContentResolver resolver)
            throws Settings.SettingNotFoundException {
        return switch (action) {
            case "putSystem" -> Settings.System.putInt(resolver, "mine", 7);
            case "putSecure" -> Settings.Secure.putString(resolver, "mine", "a");
            case "putGlobal" -> Settings.Global.putLong(resolver, "mine", 1);
            case "read" ->
                    Settings.System.getFloat(resolver, "mine")
                            + " "
                            + Settings.Global.getInt(resolver, "text", -1);
            case "readUnset" -> Settings.Global.getLong(resolver, "unset");
            default -> {
                ContentObserver observer =
                        new ContentObserver(new Handler()) {
                            @Override
                            public void onChange(boolean selfChange, Uri uri) {
                                Log.i(
                                        "Observer",
                                        uri
                                                + " is "
                                                + Settings.Global.getString(resolver, "text")
                                                + " on "
                                                + Thread.currentThread().getName());
                            }
                        };
                resolver.registerContentObserver(
                        Settings.Global.getUriFor("text"), false, observer);
                yield "observing";
            }
        };
    }
}
