package com.android.server;

import android.app.ActivityManagerNative;
import android.app.IUiModeManager;
import android.app.UiModeManager;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.res.Configuration;

import bootdroid.Differs;
import bootdroid.debug.ServiceStub;

import java.io.PrintWriter;
import java.util.List;

/**
 * The service {@code uimode}: turns the dock's state, and an app's wish for car mode, into the mode
 * that the UI is in.
 */
@Differs("public, so that SystemServiceManager can reach it from its own module")
public final class UiModeManagerService extends SystemService {
    private static final int DOCK_DESK = 1;
    private static final int DOCK_CAR = 2;

    private int mDockState;
    private int mMode = Configuration.UI_MODE_TYPE_NORMAL;

    public UiModeManagerService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        getContext()
                .registerReceiver(
                        new BroadcastReceiver() {
                            @Override
                            public void onReceive(Context context, Intent intent) {
                                onDock(intent.getIntExtra(Intent.EXTRA_DOCK_STATE, 0));
                            }
                        },
                        new IntentFilter(Intent.ACTION_DOCK_EVENT));
        publishBinderService(Context.UI_MODE_SERVICE, new BinderService());
    }

    private synchronized void onDock(int state) {
        mDockState = state;
        update(state == DOCK_CAR);
    }

    private synchronized void update(boolean car) {
        int before = mMode;
        mMode =
                car
                        ? Configuration.UI_MODE_TYPE_CAR
                        : mDockState == DOCK_DESK
                                ? Configuration.UI_MODE_TYPE_DESK
                                : Configuration.UI_MODE_TYPE_NORMAL;
        if (mMode == before) return;
        Configuration config = new Configuration();
        config.uiMode = mMode | Configuration.UI_MODE_NIGHT_NO;
        ActivityManagerNative.getDefault().updateConfiguration(config);
        announce(before, UiModeManager.ACTION_EXIT_CAR_MODE, UiModeManager.ACTION_EXIT_DESK_MODE);
        announce(mMode, UiModeManager.ACTION_ENTER_CAR_MODE, UiModeManager.ACTION_ENTER_DESK_MODE);
    }

    private void announce(int mode, String ofCar, String ofDesk) {
        if (mode != Configuration.UI_MODE_TYPE_NORMAL) {
            getContext()
                    .sendBroadcast(
                            new Intent(mode == Configuration.UI_MODE_TYPE_CAR ? ofCar : ofDesk));
        }
    }

    private final class BinderService extends ServiceStub implements IUiModeManager {
        @Override
        public int getCurrentModeType() {
            synchronized (UiModeManagerService.this) {
                return mMode;
            }
        }

        /** Any app may, but none may send the broadcast that follows. */
        @Override
        public void setCarMode(boolean enabled) {
            long caller = clearCallingIdentity();
            try {
                update(enabled);
            } finally {
                restoreCallingIdentity(caller);
            }
        }

        @Override
        protected void dump(PrintWriter out, List<String> args) {
            synchronized (UiModeManagerService.this) {
                out.println(
                        "Current UI Mode Service state:\n  mDockState="
                                + mDockState
                                + " mCurUiMode=0x"
                                + Integer.toHexString(mMode));
            }
        }
    }
}
