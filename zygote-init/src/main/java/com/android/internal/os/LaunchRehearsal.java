package com.android.internal.os;

import static java.util.Objects.requireNonNull;

import android.app.ActivityThread;
import android.app.IApplicationThread;
import android.content.ContextWrapper;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.res.Resources;
import android.hardware.input.IInputManager;
import android.os.Binder;
import android.os.BinderRehearsal;
import android.os.Build;
import android.os.Parcel;
import android.os.Process;
import android.os.RemoteException;
import android.system.ErrnoException;
import android.system.Os;
import android.util.Log;
import android.view.IWindow;
import android.view.IWindowManager;
import android.view.ViewState;
import android.view.Window;
import android.widget.TextView;

import com.android.internal.policy.PhoneWindow;

import dalvik.system.PathClassLoader;

import bootdroid.Mirrors;
import bootdroid.apk.internal.HostPaths;
import bootdroid.binder.AidlStub;
import bootdroid.binder.Required;
import bootdroid.internal.BeforeFork;
import bootdroid.os.Fork;
import bootdroid.os.ProcessStat;
import bootdroid.os.ProcessTable;
import bootdroid.os.internal.TempDirectory;
import bootdroid.zygote.internal.ChildSetup;

import java.io.IOException;
import java.util.List;

/**
 * Has zygote run, on dummies, the steps of an app's start that need no other thread or process.
 *
 * <p>Android's framework is compiled ahead of time, so loading a class is all the preloading that
 * it needs. HotSpot links each call and lambda when it first runs, and compiles what runs often.
 * Done here, that is done once for all apps. The steps that cannot be rehearsed use no lambda,
 * since each would cost every app a millisecond.
 */
@Mirrors("frameworks/base/preloaded-classes")
final class LaunchRehearsal {
    private LaunchRehearsal() {}

    /** Starts the first half on a second thread, while zygote goes on preloading. */
    static void begin() {
        if (Fork.obstacle() != null) return; // No child would inherit the result.
        BeforeFork.runAside(
                new Thread("rehearsal") {
                    @Override
                    public void run() {
                        try {
                            receiveLaunch();
                            loadCode();
                        } catch (IOException
                                | ErrnoException
                                | RemoteException
                                | ReflectiveOperationException
                                | RuntimeException e) {
                            warn(e);
                        }
                    }
                });
    }

    /** Runs the second half, and waits for the first. */
    static void finish() {
        if (Fork.obstacle() != null) return;
        try {
            Fork.rehearse();
            ChildSetup.detachDescriptors(new int[0]);
            ChildSetup.setRlimits(0, null);
            ProcessTable.enter(ProcessTable.self());
            Process.setArgV0(requireNonNull(ProcessStat.of(Os.getpid())).name());
            RuntimeInit.prepareLibraries();
            new AndroidPrintStream(Log.INFO, "").flush();
            showWindow();
        } catch (IOException | ErrnoException | RemoteException | RuntimeException e) {
            warn(e);
        }
        BeforeFork.awaitAside();
        Os.umask(Os.umask(0077)); // Only now, since all threads share the mask.
    }

    private static void warn(Exception cause) {
        Log.w(ZygoteInit.TAG, "Apps will start more slowly", cause);
    }

    private static void receiveLaunch()
            throws IOException, ErrnoException, RemoteException, NoSuchMethodException {
        Parcel data = Parcel.obtain();
        data.writeInterfaceToken(IApplicationThread.descriptor);
        data.writeTypedList(
                List.of(
                        new Intent(Intent.ACTION_MAIN)
                                .addCategory(Intent.CATEGORY_LAUNCHER)
                                .setClassName("a", "b")));
        data.writeTypedObject(new ActivityInfo(), 0);
        Parcel arrived = BinderRehearsal.carry(data);
        arrived.enforceInterface(IApplicationThread.descriptor);
        Required.list(arrived, Intent.CREATOR);
        arrived.readTypedObject(ActivityInfo.CREATOR);
        HostPaths.in(new ApplicationInfo());
        ActivityThread.class.getMethod("main", String[].class); // The JDK keeps the answer.
        TempDirectory.set(System.getProperty("java.io.tmpdir"));
    }

    /** With no parent, the loader must find the class in the jar, as it does an app's. */
    private static void loadCode() throws IOException, ClassNotFoundException {
        // By the host's path it is not known as the system's, and is checked as an app's is.
        String jar = HostPaths.fileOf("/system/framework/framework.jar").getPath();
        try (PathClassLoader loader =
                new PathClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
            Class.forName("android.R", true, loader);
        }
    }

    private static void showWindow() throws RemoteException {
        TextView view = new TextView(new ContextWrapper(null));
        view.setText(Build.VERSION.RELEASE);
        Window window = new PhoneWindow(view.getContext());
        window.setContentView(view);
        window.getDecorView()
                .layout(0, 0, Resources.getSystem().getColor(android.R.color.background_dark));
        Binder nobody = new Binder();
        AidlStub.asInterface(nobody, IWindowManager.class)
                .finishDrawing(nobody, List.of(new ViewState()));
        AidlStub.asInterface(nobody, IWindowManager.class)
                .addWindow(nobody, AidlStub.asInterface(nobody, IWindow.class), 0);
        AidlStub.asInterface(nobody, IWindow.class).windowFocusChanged(true);
        AidlStub.asInterface(nobody, IInputManager.class).finishInputEvent(nobody);
    }
}
