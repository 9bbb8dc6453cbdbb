package com.android.server.input;

import android.Manifest;
import android.hardware.input.IInputManager;
import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.SystemClock;
import android.view.IWindow;

import com.android.server.am.ActivityManagerService;
import com.android.server.policy.PhoneWindowManager;
import com.android.server.wm.InputMonitor;

import bootdroid.Differs;
import bootdroid.debug.Debugging;
import bootdroid.debug.ServiceStub;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * The service {@code input}: takes keys and taps to the window that has the focus, one at a time.
 * An app that has not dealt with one, or shown a window for it, within 5 seconds is not responding.
 */
@Differs("as IInputManager")
public class InputManagerService extends ServiceStub implements IInputManager {
    private static final int DISPATCHING_TIMEOUT = 5000;

    private interface Event {
        void sendTo(IWindow window, IBinder token) throws RemoteException;
    }

    /** What the window manager decides about an event. */
    @Differs("a key is its code, and an app is its token")
    public interface WindowManagerCallbacks {
        /** Returns true if the key is the system's, and goes to no window. */
        boolean interceptKeyBeforeDispatching(int keyCode);

        /** No event goes to a window while the screen is off. */
        boolean isInteractive();

        void notifyANR(IBinder appToken, String reason);
    }

    /** For the headset's jack, which on some devices is an input device. */
    public interface WiredAccessoryCallbacks {
        void systemReady();
    }

    private final Object mOneAtATime = new Object();
    private volatile @Nullable WindowManagerCallbacks mWindowManagerCallbacks;
    private @Nullable WiredAccessoryCallbacks mWiredAccessoryCallbacks;

    // Guarded by this.
    private @Nullable IBinder mFocusedApp;
    private @Nullable IWindow mFocusedWindow;
    private @Nullable IWindow mStatusBar;
    private int mStatusBarHeight;
    private @Nullable IBinder mUnfinished;
    private int mDispatched;

    public InputManagerService() {}

    /** Until this is called, every event is refused. */
    public void setWindowManagerCallbacks(WindowManagerCallbacks callbacks) {
        mWindowManagerCallbacks = callbacks;
    }

    public void setWiredAccessoryCallbacks(WiredAccessoryCallbacks callbacks) {
        mWiredAccessoryCallbacks = callbacks;
    }

    /** SystemServer calls this once apps can start. */
    public void systemRunning() {
        if (mWiredAccessoryCallbacks != null) mWiredAccessoryCallbacks.systemReady();
    }

    /** The window manager's word. An app has the focus before it has a window to take it. */
    public synchronized void setFocus(@Nullable IBinder app, @Nullable IWindow window) {
        mFocusedApp = app;
        mFocusedWindow = window;
        notifyAll();
    }

    /** The window manager's word too. This window gets the taps above y = 0, and no keys. */
    public synchronized void setStatusBar(IWindow window, int height) {
        mStatusBar = window;
        mStatusBarHeight = height;
    }

    @Override
    public boolean injectKey(int keyCode) {
        return inject(
                windows ->
                        windows.interceptKeyBeforeDispatching(keyCode)
                                || dispatch(
                                        windows,
                                        (window, token) -> window.dispatchKey(token, keyCode)));
    }

    @Override
    public boolean injectTap(int x, int y) {
        if (y < 0) return inject(windows -> windows.isInteractive() && tapStatusBar(x, y));
        return inject(
                windows -> dispatch(windows, (window, token) -> window.dispatchTap(token, x, y)));
    }

    @Override
    public synchronized void finishInputEvent(IBinder event) {
        if (event == mUnfinished) mUnfinished = null;
        notifyAll();
    }

    @Override
    protected synchronized void dump(PrintWriter out, List<String> args) {
        out.println(
                "INPUT MANAGER (dumpsys input)\n\nInput Dispatcher State:\n  FocusedWindow: "
                        + (mFocusedWindow != null));
        out.println("  PendingEvent: " + (mUnfinished != null) + "\n  Dispatched: " + mDispatched);
    }

    private boolean inject(Predicate<WindowManagerCallbacks> injection) {
        Permissions.enforce(Manifest.permission.INJECT_EVENTS);
        WindowManagerCallbacks windows = mWindowManagerCallbacks;
        if (windows == null) return false;
        long caller = clearCallingIdentity();
        try {
            synchronized (mOneAtATime) {
                return injection.test(windows);
            }
        } finally {
            restoreCallingIdentity(caller);
        }
    }

    private boolean dispatch(WindowManagerCallbacks windows, Event event) {
        if (!windows.isInteractive()) return false;
        IBinder culprit;
        String reason = "the focused application has no window yet";
        synchronized (this) {
            await(() -> mFocusedWindow != null);
            culprit = mFocusedApp;
            if (mFocusedWindow != null) {
                if (deliver(event, mFocusedWindow)) return true;
                reason = "the focused window has not finished the event";
            }
        }
        if (culprit != null) windows.notifyANR(culprit, reason);
        return false;
    }

    private synchronized boolean tapStatusBar(int x, int y) {
        return mStatusBar == null
                || deliver(
                        (window, token) -> window.dispatchTap(token, x, y + mStatusBarHeight),
                        mStatusBar);
    }

    /** Returns false only if the time runs out. The app's death ends the event too. */
    private boolean deliver(Event event, IWindow window) {
        IBinder token = new Binder();
        DeathRecipient death = () -> finishInputEvent(token);
        try {
            window.asBinder().linkToDeath(death, 0);
            mUnfinished = token;
            mDispatched++;
            try {
                event.sendTo(window, token);
                return await(() -> mUnfinished == null);
            } finally {
                mUnfinished = null;
                window.asBinder().unlinkToDeath(death, 0);
            }
        } catch (RemoteException died) {
            return true;
        }
    }

    private synchronized boolean await(BooleanSupplier condition) {
        long deadline =
                SystemClock.uptimeMillis()
                        + (Debugging.isOn() ? Integer.MAX_VALUE : DISPATCHING_TIMEOUT);
        try {
            for (long left = 1;
                    !condition.getAsBoolean() && left > 0;
                    left = deadline - SystemClock.uptimeMillis()) {
                wait(left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return condition.getAsBoolean();
    }

    /**
     * @deprecated Use {@link #setWindowManagerCallbacks}.
     */
    @Deprecated
    public InputManagerService(ActivityManagerService activityManager, PhoneWindowManager policy) {
        mWindowManagerCallbacks = new InputMonitor(policy, activityManager);
    }
}
