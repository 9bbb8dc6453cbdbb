package com.android.server.display;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.content.Context;
import android.hardware.display.IDisplayManager;
import android.view.Display;

import com.android.server.DisplayThread;
import com.android.server.SystemService;
import com.android.server.lights.LightsService;

import bootdroid.Differs;
import bootdroid.debug.Debugging;
import bootdroid.debug.ServiceStub;
import bootdroid.hardware.Sysfs;
import bootdroid.security.Permissions;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The service {@code display}: finds the screen, whose size is a file under {@code /sys}, and turns
 * it on and off.
 */
public final class DisplayManagerService extends SystemService {
    private static final String SIZE = "/sys/class/graphics/fb0/virtual_size";
    private static final int WAIT_FOR_DEFAULT_DISPLAY_TIMEOUT = 10_000;

    private final CompletableFuture<List<Integer>> mSize = new CompletableFuture<>();
    private final BinderService mService = new BinderService();
    private volatile boolean mOn;
    private volatile int mRotation;

    public DisplayManagerService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        publishBinderService(Context.DISPLAY_SERVICE, mService);
        DisplayThread.getHandler().post(this::registerDefaultDisplayAdapter);
    }

    private void registerDefaultDisplayAdapter() {
        try {
            String size = Sysfs.read(SIZE, "[0-9]{1,5}, *[0-9]{1,5}", "WIDTH,HEIGHT");
            mSize.complete(Stream.of(size.split(", *")).map(Integer::valueOf).toList());
        } catch (IllegalStateException | UncheckedIOException e) {
            mSize.completeExceptionally(e);
        }
    }

    /** The screen is found on android.display, and the boot goes no further without it. */
    @Override
    public void onBootPhase(int phase) {
        if (phase != PHASE_WAIT_FOR_DEFAULT_DISPLAY) return;
        (Debugging.isOn()
                        ? mSize
                        : mSize.orTimeout(WAIT_FOR_DEFAULT_DISPLAY_TIMEOUT, TimeUnit.MILLISECONDS))
                .join();
    }

    @Differs("stands for DisplayManagerInternal.getDisplayInfo")
    public Display getDefaultDisplay() {
        return new Display(mService);
    }

    @Differs("stands for DisplayManagerInternal.requestPowerState")
    public void setOn(boolean on) {
        mOn = on;
        requireNonNull(getLocalService(LightsService.class)).setBacklight(on ? 255 : 0);
    }

    private final class BinderService extends ServiceStub implements IDisplayManager {
        @Override
        public int getWidth() {
            return mSize.join().get(mRotation % 2);
        }

        @Override
        public int getHeight() {
            return mSize.join().get(1 - mRotation % 2);
        }

        @Override
        public int getRotation() {
            return mRotation;
        }

        @Override
        public void setRotation(int rotation) {
            Permissions.enforce(Manifest.permission.CHANGE_CONFIGURATION);
            mRotation = rotation & 3;
        }

        @Override
        public int getState() {
            return mOn ? Display.STATE_ON : Display.STATE_OFF;
        }

        @Override
        protected void dump(PrintWriter out, List<String> args) {
            out.println(
                    "DISPLAY MANAGER (dumpsys display)\n  Display 0: "
                            + getWidth()
                            + "x"
                            + getHeight()
                            + "\n  mState="
                            + (mOn ? "ON" : "OFF"));
        }
    }
}
