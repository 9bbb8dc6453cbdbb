package bootdroid.proc.internal;

import android.app.ActivityManagerNative;
import android.os.ServiceManager;
import android.os.SystemProperties;

/**
 * What {@code oom_score_adj} would hold on Android, where lmkd writes the activity manager's choice
 * there. Here the host's kernel is never told.
 */
final class OomScore {
    private static final int MAX = 1000;

    /**
     * The ends of the activity manager's older scale. The lowest is for what it does not manage.
     */
    private static final int NATIVE_ADJ = -17;

    private static final int MAX_ADJ = 15;

    private OomScore() {}

    static int of(int pid) {
        boolean running =
                SystemProperties.get("init.svc.servicemanager").equals("running")
                        && ServiceManager.checkService("activity") != null;
        int adj = running ? ActivityManagerNative.getDefault().getOomAdj(pid) : NATIVE_ADJ;
        return adj >= MAX_ADJ ? MAX : adj * MAX / -NATIVE_ADJ;
    }
}
