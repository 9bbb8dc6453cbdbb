package com.android.server.wm;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.IBinder;
import android.os.Looper;
import android.os.Message;
import android.view.IWindowManager;
import android.view.WindowManagerInternal;

import com.android.server.am.ActivityManagerService;
import com.android.server.display.DisplayManagerService;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The service {@code window}: knows each activity's window and which has the focus, and turns the
 * screen on once Home has one. Nothing is drawn, and there is no boot animation to wait for.
 *
 * <p>The activity manager calls in while it holds its lock, so this class never calls it under its
 * own.
 */
public class WindowManagerService extends IWindowManager.Stub {
    private static final int PERFORM_ENABLE_SCREEN = 16;
    private static final int BOOT_TIMEOUT = 23;
    private static final int BOOT_TIMEOUT_MILLIS = 30_000;

    /** An activity's right to a window. */
    private static final class AppWindowToken {
        final String title;
        final Runnable onDrawn;

        /** Null until the app adds the window. */
        @Nullable Integer background;

        AppWindowToken(String title, Runnable onDrawn) {
            this.title = title;
            this.onDrawn = onDrawn;
        }
    }

    private final Map<IBinder, AppWindowToken> mTokens = new LinkedHashMap<>();
    private final DisplayManagerService mDisplay;
    private final ActivityManagerService mActivityManager;
    private final H mH;
    private @Nullable AppWindowToken mFocusedApp;
    private boolean mSystemBooted;
    private boolean mForceDisplayEnabled;
    private boolean mScreenRequested;
    private boolean mDisplayEnabled;

    private WindowManagerService(
            DisplayManagerService display, ActivityManagerService activityManager) {
        mDisplay = display;
        mActivityManager = activityManager;
        HandlerThread thread = new HandlerThread("android.display");
        thread.start();
        mH = new H(thread.getLooper());
    }

    @Differs("takes the two services that it needs; there is no input manager")
    public static WindowManagerService main(
            DisplayManagerService display, ActivityManagerService activityManager) {
        WindowManagerService service = new WindowManagerService(display, activityManager);
        activityManager.setWindowManager(service.new LocalService());
        return service;
    }

    @Override
    public void addWindow(IBinder token, int background) {
        AppWindowToken app;
        synchronized (this) {
            app = mTokens.get(token);
            if (app == null) {
                throw new IllegalArgumentException(
                        "Unable to add window: the token is not a running activity's");
            }
            app.background = background;
        }
        app.onDrawn.run();
        mH.sendEmptyMessage(PERFORM_ENABLE_SCREEN);
    }

    public void enableScreenAfterBoot() {
        synchronized (this) {
            mSystemBooted = true;
        }
        mH.sendMessageDelayed(mH.obtainMessage(BOOT_TIMEOUT, null), BOOT_TIMEOUT_MILLIS);
        performEnableScreen();
    }

    /**
     * Takes two turns. In the first, Android asks the boot animation to end; in the second, it has.
     */
    public void performEnableScreen() {
        synchronized (this) {
            boolean drawn = mFocusedApp != null && mFocusedApp.background != null;
            if (mDisplayEnabled || !mSystemBooted || !(drawn || mForceDisplayEnabled)) return;
            if (!mScreenRequested) {
                mScreenRequested = true;
                mH.sendEmptyMessage(PERFORM_ENABLE_SCREEN);
                return;
            }
            mDisplayEnabled = true;
        }
        mActivityManager.bootAnimationComplete();
    }

    @Override
    protected void dump(FileDescriptor fd, PrintWriter out, String[] args) {
        StringBuilder text = new StringBuilder("WINDOW MANAGER WINDOWS (dumpsys window)\n");
        synchronized (this) {
            for (AppWindowToken app : mTokens.values()) {
                if (app.background == null) continue;
                text.append(
                        "  Window{"
                                + app.title
                                + "}: "
                                + mDisplay.getDefaultDisplaySize()
                                + " #"
                                + Integer.toHexString(app.background)
                                + "\n");
            }
            text.append(
                    "  mFocusedApp="
                            + (mFocusedApp == null ? null : mFocusedApp.title)
                            + "\n  mDisplayEnabled="
                            + mDisplayEnabled);
        }
        out.println(text);
    }

    private final class H extends Handler {
        H(Looper looper) {
            super(looper);
        }

        @Override
        public void handleMessage(Message msg) {
            synchronized (WindowManagerService.this) {
                mForceDisplayEnabled |= msg.what == BOOT_TIMEOUT;
            }
            performEnableScreen();
        }
    }

    private final class LocalService extends WindowManagerInternal {
        @Override
        public void addAppToken(IBinder token, String title, Runnable onDrawn) {
            synchronized (WindowManagerService.this) {
                mTokens.put(token, new AppWindowToken(title, onDrawn));
            }
        }

        @Override
        public void removeAppToken(IBinder token) {
            synchronized (WindowManagerService.this) {
                if (Objects.equals(mTokens.remove(token), mFocusedApp)) mFocusedApp = null;
            }
        }

        @Override
        public void setFocusedApp(IBinder token) {
            synchronized (WindowManagerService.this) {
                mFocusedApp = mTokens.get(token);
            }
        }

        @Override
        public void enableScreenAfterBoot() {
            WindowManagerService.this.enableScreenAfterBoot();
        }
    }
}
