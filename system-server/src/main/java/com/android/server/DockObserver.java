package com.android.server;

import android.content.Context;
import android.content.Intent;
import android.util.Slog;

import bootdroid.Differs;
import bootdroid.debug.DumpBinder;
import bootdroid.hardware.Sysfs;

/**
 * Follows {@code /sys/class/switch/dock/state}, which is 0 for no dock, 1 for a desk and 2 for a
 * car, and tells everyone.
 */
@Differs("public, so that SystemServiceManager can reach it from its own module")
public final class DockObserver extends SystemService {
    private static final String DIRECTORY = "/sys/class/switch/dock";

    private int mReported;

    public DockObserver(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        update();
        Sysfs.follow(DIRECTORY, this::update);
        DumpBinder.publish(
                "DockObserver",
                (out, args) ->
                        out.println(
                                "Current Dock Observer Service state:\n  reported state: "
                                        + update()));
    }

    private synchronized int update() {
        int state = Integer.parseInt(Sysfs.read(DIRECTORY + "/state", "[012]", "0, 1 or 2"));
        if (state == mReported) return state;
        Slog.i("DockObserver", "Dock state changed from " + mReported + " to " + state);
        mReported = state;
        getContext()
                .sendStickyBroadcast(
                        new Intent(Intent.ACTION_DOCK_EVENT)
                                .putExtra(Intent.EXTRA_DOCK_STATE, state));
        return state;
    }
}
