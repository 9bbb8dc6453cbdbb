package com.android.server.wm;

import android.os.IBinder;

import com.android.server.am.ActivityManagerService;
import com.android.server.input.InputManagerService;
import com.android.server.policy.PhoneWindowManager;

import bootdroid.Differs;

/** Answers the input manager for the window manager, on the thread that brings the event. */
@Differs("as InputManagerService.WindowManagerCallbacks")
public final class InputMonitor implements InputManagerService.WindowManagerCallbacks {
    private final PhoneWindowManager mPolicy;
    private final ActivityManagerService mActivityManager;

    public InputMonitor(PhoneWindowManager policy, ActivityManagerService activityManager) {
        mPolicy = policy;
        mActivityManager = activityManager;
    }

    @Override
    public boolean interceptKeyBeforeDispatching(int keyCode) {
        return mPolicy.interceptKeyBeforeDispatching(keyCode);
    }

    @Override
    public boolean isInteractive() {
        return mPolicy.isInteractive();
    }

    @Override
    public void notifyANR(IBinder appToken, String reason) {
        mActivityManager.inputDispatchingTimedOut(appToken, reason);
    }
}
