package android.preference;

import android.content.Context;
import android.content.SharedPreferences;

/** Names an app's usual preferences file. There are no preference screens. */
public class PreferenceManager {
    private PreferenceManager() {}

    public static SharedPreferences getDefaultSharedPreferences(Context context) {
        return context.getSharedPreferences(
                context.getPackageName() + "_preferences", Context.MODE_PRIVATE);
    }
}
