package android.content.pm;

import android.content.Intent;

import java.util.List;

/** An app's view of what is installed. */
public abstract class PackageManager {
    public static final int PERMISSION_GRANTED = 0;
    public static final int PERMISSION_DENIED = -1;

    /** Match only filters with the category DEFAULT, as starting an activity does. */
    public static final int MATCH_DEFAULT_ONLY = 0x10000;

    /** The activities that could serve {@code intent}, best first. */
    public abstract List<ResolveInfo> queryIntentActivities(Intent intent, int flags);
}
