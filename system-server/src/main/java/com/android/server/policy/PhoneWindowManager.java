package com.android.server.policy;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.media.AudioManager;
import android.os.PowerManager;
import android.os.SystemClock;
import android.view.KeyEvent;

import com.android.server.am.ActivityManagerService;

import bootdroid.Differs;

/**
 * The window manager's policy: the keys that no app gets to see, which are Home, power and volume.
 * It is set up on android.ui, and a key is handled on the thread that brings it.
 */
@Differs("only the keys; Android's also lays out the system's windows")
public class PhoneWindowManager {
    private Context mContext;
    private ActivityManagerService mActivityManager;
    private volatile boolean mSystemReady;

    @SuppressWarnings("NullAway.Init") // The window manager calls init before anything else.
    public PhoneWindowManager() {}

    public void init(Context context, ActivityManagerService activityManager) {
        mContext = context;
        mActivityManager = activityManager;
    }

    /** The services that the keys act on have started. */
    public void systemReady() {
        mSystemReady = true;
    }

    public boolean isInteractive() {
        return power().isInteractive();
    }

    /** Returns true if the key goes no further. None does before the system is ready. */
    public boolean interceptKeyBeforeDispatching(int keyCode) {
        if (!mSystemReady) return true;
        switch (keyCode) {
            case KeyEvent.KEYCODE_HOME -> {
                if (isInteractive()) mActivityManager.goHome();
                setAwake(true);
            }
            case KeyEvent.KEYCODE_POWER -> setAwake(!isInteractive());
            case KeyEvent.KEYCODE_SLEEP -> setAwake(false);
            case KeyEvent.KEYCODE_WAKEUP -> setAwake(true);
            case KeyEvent.KEYCODE_VOLUME_UP -> adjustVolume(AudioManager.ADJUST_RAISE);
            case KeyEvent.KEYCODE_VOLUME_DOWN -> adjustVolume(AudioManager.ADJUST_LOWER);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void setAwake(boolean awake) {
        if (awake) {
            power().wakeUp(SystemClock.uptimeMillis());
        } else {
            power().goToSleep(SystemClock.uptimeMillis());
        }
    }

    /** Nothing is ever playing, and then the keys set the ringer. */
    private void adjustVolume(int direction) {
        requireNonNull(mContext.getSystemService(AudioManager.class))
                .adjustStreamVolume(AudioManager.STREAM_RING, direction, 0);
    }

    private PowerManager power() {
        return requireNonNull(mContext.getSystemService(PowerManager.class));
    }

    /**
     * @deprecated Use {@link #init} and {@link #systemReady}.
     */
    @Deprecated
    public PhoneWindowManager(Context context, ActivityManagerService activityManager) {
        mContext = context;
        mActivityManager = activityManager;
        mSystemReady = true;
    }
}
