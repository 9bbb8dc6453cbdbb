package com.android.server.wm;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.hardware.display.DisplayManager;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.Message;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.SystemProperties;
import android.ui.ISurfaceComposer;
import android.util.Slog;
import android.view.Display;
import android.view.IWindow;
import android.view.IWindowManager;
import android.view.View;
import android.view.ViewState;
import android.view.WindowManagerInternal;

import com.android.server.DisplayThread;
import com.android.server.LocalServices;
import com.android.server.UiThread;
import com.android.server.Watchdog;
import com.android.server.am.ActivityManagerService;
import com.android.server.display.DisplayManagerService;
import com.android.server.input.InputManagerService;
import com.android.server.policy.PhoneWindowManager;

import bootdroid.Differs;
import bootdroid.binder.AidlStub;
import bootdroid.binder.Required;
import bootdroid.debug.Debugging;
import bootdroid.debug.ServiceStub;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The service {@code window}: knows each activity's window and views, their order, and which has
 * the focus. It ends the boot animation once Home has drawn, and then turns the screen on. It is
 * made on android.display, where its handler runs.
 *
 * <p>The activity manager calls in while it holds its lock, so this class never calls it under its
 * own.
 */
@Differs("as IWindowManager")
public class WindowManagerService extends ServiceStub implements IWindowManager {
    private static final String TAG = "WindowManager";
    private static final String SAFE_MODE_PROPERTY = "persist.sys.safemode";
    private static final int PERFORM_ENABLE_SCREEN = 16;
    private static final int BOOT_TIMEOUT = 23;
    private static final int CHECK_IF_BOOT_ANIMATION_FINISHED = 37;
    private static final int BOOT_TIMEOUT_MILLIS = 30_000;

    /** 6.0.1 looks every 200 ms, which would be an eighth of this boot. */
    private static final int BOOT_ANIMATION_POLL_MILLIS = 4;

    private record StartingWindow(String title, String label) {}

    /** An activity's or the status bar's right to a window, and that window. */
    private static final class AppWindowToken {
        final String title;
        final Runnable onDrawn;
        @Nullable IWindow window;
        int background;
        List<ViewState> views = List.of();

        /** Stands in from the start of the activity until it has drawn. */
        @Nullable StartingWindow starting;

        AppWindowToken(String title, Runnable onDrawn) {
            this.title = title;
            this.onDrawn = onDrawn;
        }

        boolean hasWindow() {
            return window != null && window.asBinder().isBinderAlive();
        }

        void reportFocus(boolean hasFocus) {
            try {
                if (window != null) window.windowFocusChanged(hasFocus);
            } catch (RemoteException e) {
                // The activity manager will hear of the death.
            }
        }

        int contentHeight() {
            return views.isEmpty() ? 0 : views.get(0).bottom;
        }

        @Override
        public String toString() {
            return "Window{" + Integer.toHexString(hashCode()) + " u0 " + title + "}";
        }
    }

    /** From the back to the front. */
    private final Map<IBinder, AppWindowToken> mTokens = new LinkedHashMap<>();

    private final Display mDisplay;
    private final ActivityManagerService mActivityManager;
    private final InputManagerService mInput;
    private final PhoneWindowManager mPolicy = new PhoneWindowManager();
    private final H mH = new H(DisplayThread.get().getLooper());
    private @Nullable IBinder mFocusedApp;
    private @Nullable DisplayRotation mRotation;

    /** The focused app's, once it has drawn. */
    private @Nullable AppWindowToken mCurrentFocus;

    private @Nullable IBinder mStatusBarToken;
    private AppWindowToken mStatusBar = new AppWindowToken("StatusBar", () -> {});

    private boolean mSystemBooted;
    private boolean mForceDisplayEnabled;
    private boolean mBootAnimationStopped;
    private boolean mDisplayEnabled;

    private WindowManagerService(
            Display display, ActivityManagerService activityManager, InputManagerService input) {
        mDisplay = display;
        mActivityManager = activityManager;
        mInput = input;
        Watchdog.getInstance().addMonitor(this::monitor, "WindowManagerService");
    }

    /** Returns when android.display has made the service. */
    public static WindowManagerService main(Context context, InputManagerService im) {
        return CompletableFuture.supplyAsync(
                        () -> create(context, im), DisplayThread.getHandler()::post)
                .join();
    }

    private static WindowManagerService create(Context context, InputManagerService im) {
        Display display =
                requireNonNull(context.getSystemService(DisplayManager.class)).getDisplays()[0];
        // In its own process, a service's Binder object is the service itself.
        ActivityManagerService activityManager =
                (ActivityManagerService) Required.service(Context.ACTIVITY_SERVICE);
        WindowManagerService service = new WindowManagerService(display, activityManager, im);
        LocalServices.addService(WindowManagerInternal.class, service.new LocalService());
        service.initPolicy(context);
        service.mRotation = new DisplayRotation(context, activityManager);
        return service;
    }

    /** The policy belongs to android.ui, since on Android it shows dialogs and bars. */
    private void initPolicy(Context context) {
        CompletableFuture.runAsync(
                        () -> mPolicy.init(context, mActivityManager), UiThread.getHandler()::post)
                .join();
    }

    public InputMonitor getInputMonitor() {
        return new InputMonitor(mPolicy, mActivityManager);
    }

    /**
     * Whether this boot should run only the system's apps. The request is used up, so the next boot
     * is an ordinary one. 6.0.1 also looks for a key that is held down, which no key here can be.
     */
    public boolean detectSafeMode() {
        boolean safeMode = SystemProperties.getInt(SAFE_MODE_PROPERTY, 0) != 0;
        if (safeMode) SystemProperties.set(SAFE_MODE_PROPERTY, "");
        Slog.i(TAG, safeMode ? "SAFE MODE ENABLED" : "SAFE MODE not enabled");
        return safeMode;
    }

    /** From now on, the system's keys work, and the screen can be turned. */
    public void systemReady() {
        mPolicy.systemReady();
        if (mRotation != null) mRotation.systemReady();
    }

    /**
     * Lets the holder of {@code token} add the status bar's window. That lies above the apps', and
     * ends at y = 0, so no app's views move when it grows, or when it is missing.
     */
    public synchronized void setStatusBarToken(IBinder token) {
        mStatusBarToken = token;
        mStatusBar = new AppWindowToken("StatusBar", () -> {});
    }

    private @Nullable AppWindowToken findToken(IBinder token) {
        return token != null && token == mStatusBarToken ? mStatusBar : mTokens.get(token);
    }

    @Override
    public synchronized int addWindow(IBinder token, IWindow window, int background) {
        AppWindowToken app = findToken(token);
        if (app == null) {
            throw new IllegalArgumentException(
                    "Unable to add window: the token is not a running activity's");
        }
        // An activity that was recreated has a new window, which gets the focus when it has drawn.
        if (app == mCurrentFocus
                && app.window != null
                && app.window.asBinder() != window.asBinder()) {
            mCurrentFocus = null;
            mInput.setFocus(token, null);
        }
        app.window = requireNonNull(window);
        app.background = background;
        return mDisplay.getWidth();
    }

    @Override
    public void finishDrawing(IBinder token, List<ViewState> views) {
        AppWindowToken app;
        synchronized (this) {
            app = findToken(token);
            if (app == null || app.window == null) return;
            app.views = List.copyOf(views);
            if (app.starting != null) Slog.v(TAG, "Removing " + app.starting.title());
            app.starting = null;
            if (app == mStatusBar) mInput.setStatusBar(app.window, app.contentHeight());
            if (token != mFocusedApp || app == mCurrentFocus) return;
            mCurrentFocus = app;
            mInput.setFocus(token, app.window);
            app.reportFocus(true);
            if (!mDisplayEnabled) mH.sendEmptyMessage(PERFORM_ENABLE_SCREEN);
        }
        app.onDrawn.run();
    }

    public void enableScreenAfterBoot() {
        synchronized (this) {
            mSystemBooted = true;
        }
        if (!Debugging.isOn()) mH.sendEmptyMessageDelayed(BOOT_TIMEOUT, BOOT_TIMEOUT_MILLIS);
        performEnableScreen();
    }

    /**
     * Takes several turns. The first that finds Home drawn asks the boot animation to end, and the
     * last, on android.display, finds that it has.
     */
    public void performEnableScreen() {
        boolean asked;
        synchronized (this) {
            if (mDisplayEnabled
                    || !mSystemBooted
                    || (mCurrentFocus == null && !mForceDisplayEnabled)) {
                return;
            }
            asked = mBootAnimationStopped;
            mBootAnimationStopped = true;
        }
        if (!asked) stopBootAnimation();
        if (!asked || !mH.getLooper().isCurrentThread()) {
            mH.sendEmptyMessage(CHECK_IF_BOOT_ANIMATION_FINISHED);
            return;
        }
        synchronized (this) {
            if (!mForceDisplayEnabled && !checkBootAnimationCompleteLocked()) return;
            mDisplayEnabled = true;
        }
        mActivityManager.bootAnimationComplete();
    }

    private static void stopBootAnimation() {
        try {
            IBinder flinger = ServiceManager.getService(ISurfaceComposer.NAME);
            if (flinger != null) {
                AidlStub.asInterface(flinger, ISurfaceComposer.class).bootFinished();
                return;
            }
        } catch (RemoteException | IllegalStateException e) {
            Slog.e(TAG, "Boot completed: SurfaceFlinger is dead!");
        }
        // Tells a surfaceflinger that comes later that it has no animation to start.
        SystemProperties.set(ISurfaceComposer.EXIT_PROP_NAME, "1");
    }

    private boolean checkBootAnimationCompleteLocked() {
        String state = SystemProperties.get("init.svc." + ISurfaceComposer.BOOT_ANIMATION_SERVICE);
        if (!state.equals("running")) return true;
        mH.removeMessages(CHECK_IF_BOOT_ANIMATION_FINISHED);
        mH.sendEmptyMessageDelayed(CHECK_IF_BOOT_ANIMATION_FINISHED, BOOT_ANIMATION_POLL_MILLIS);
        return false;
    }

    @Override
    protected synchronized void dump(PrintWriter out, List<String> args) {
        AppWindowToken focused = mTokens.get(mFocusedApp);
        StartingWindow starting = focused == null ? null : focused.starting;
        if (args.contains("screen")) {
            if (mCurrentFocus != null) dumpScreen(mCurrentFocus, out);
            if (starting != null) {
                out.printf(
                        "%s\t%d%n0 0 %2$d 144\tfalse\t\t%s%n",
                        starting.title(), mDisplay.getWidth(), starting.label());
            }
            return;
        }
        out.println("WINDOW MANAGER WINDOWS (dumpsys window windows)");
        if (starting != null) {
            out.println("  Window{u0 " + starting.title() + "}: " + starting.label());
        }
        List<AppWindowToken> windows =
                Stream.concat(mTokens.values().stream(), Stream.of(mStatusBar))
                        .filter(AppWindowToken::hasWindow)
                        .toList();
        for (int i = windows.size() - 1; i >= 0; i--) {
            AppWindowToken app = windows.get(i);
            int top = app == mStatusBar ? -app.contentHeight() : 0;
            int bottom = app == mStatusBar ? 0 : mDisplay.getHeight();
            out.println(
                    "  Window #"
                            + i
                            + " "
                            + app
                            + ":\n    mFrame=[0,"
                            + top
                            + "]["
                            + mDisplay.getWidth()
                            + ","
                            + bottom
                            + "] background=#"
                            + Integer.toHexString(app.background)
                            + " views="
                            + app.views.size());
        }
        out.println(
                "\n  mCurrentFocus=" + mCurrentFocus + "\n  mDisplayEnabled=" + mDisplayEnabled);
    }

    /**
     * For the inspector: the title and width, and then a line for each view that has something to
     * show, the status bar's last. Tabs part the fields.
     */
    private void dumpScreen(AppWindowToken app, PrintWriter out) {
        out.println(app.title + "\t" + mDisplay.getWidth());
        dumpViews(app, 0, out);
        if (mStatusBar.hasWindow()) dumpViews(mStatusBar, -mStatusBar.contentHeight(), out);
    }

    private static void dumpViews(AppWindowToken app, int top, PrintWriter out) {
        for (ViewState view : app.views) {
            if (view.visibility != View.VISIBLE || (view.text == null && !view.clickable)) continue;
            Stream<String> fields =
                    Stream.of(
                            view.left
                                    + " "
                                    + (top + view.top)
                                    + " "
                                    + view.right
                                    + " "
                                    + (top + view.bottom),
                            Boolean.toString(view.clickable),
                            view.picture,
                            view.text);
            out.println(
                    fields.map(field -> Objects.toString(field, "").replaceAll("\\s", " "))
                            .collect(Collectors.joining("\t")));
        }
    }

    private synchronized void monitor() {}

    private final class H extends Handler {
        H(Looper looper) {
            super(looper);
        }

        @Override
        public void handleMessage(Message msg) {
            synchronized (WindowManagerService.this) {
                if (msg.what == BOOT_TIMEOUT && !mDisplayEnabled) {
                    Slog.w(TAG, "***** BOOT TIMEOUT: forcing display enabled");
                    mForceDisplayEnabled = true;
                }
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
        public void setAppStartingWindow(IBinder token, String packageName, String label) {
            synchronized (WindowManagerService.this) {
                AppWindowToken app = mTokens.get(token);
                // Until the screen is on, the boot animation is in front.
                if (app == null || !mDisplayEnabled) return;
                app.starting =
                        new StartingWindow("Starting " + packageName, label.replaceAll("\\s", " "));
                Slog.v(TAG, "Adding " + app.starting.title());
            }
        }

        @Override
        public void removeAppToken(IBinder token) {
            synchronized (WindowManagerService.this) {
                if (token == mFocusedApp) setFocusedApp(null);
                mTokens.remove(token);
            }
        }

        @Override
        public void setFocusedApp(@Nullable IBinder token) {
            synchronized (WindowManagerService.this) {
                if (token != null) mTokens.put(token, requireNonNull(mTokens.remove(token)));
                mFocusedApp = token;
                if (mCurrentFocus != null) mCurrentFocus.reportFocus(false);
                mCurrentFocus = null;
                mInput.setFocus(token, null);
            }
        }

        @Override
        public List<ViewState> getViews(IBinder token) {
            synchronized (WindowManagerService.this) {
                AppWindowToken app = mTokens.get(token);
                return app != null && app.hasWindow() ? app.views : List.of();
            }
        }

        @Override
        public void enableScreenAfterBoot() {
            WindowManagerService.this.enableScreenAfterBoot();
        }
    }

    /**
     * @deprecated Use {@link #main(Context, InputManagerService)}.
     */
    @Deprecated
    public static WindowManagerService main(
            DisplayManagerService display,
            ActivityManagerService activityManager,
            InputManagerService input) {
        WindowManagerService service =
                new WindowManagerService(display.getDefaultDisplay(), activityManager, input);
        activityManager.setWindowManager(service.new LocalService());
        return service;
    }
}
