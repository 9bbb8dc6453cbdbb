package com.android.server.display;

import android.content.Context;
import android.os.Binder;

import com.android.server.SystemService;

import bootdroid.Differs;
import bootdroid.hardware.Sysfs;

import java.io.FileDescriptor;
import java.io.PrintWriter;

/** The service {@code display}: finds the screen, whose size is a file under {@code /sys}. */
public final class DisplayManagerService extends SystemService {
    private static final String SIZE = "/sys/class/graphics/fb0/virtual_size";

    private volatile String mSize = "";

    public DisplayManagerService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        publishBinderService(
                "display",
                new Binder() {
                    @Override
                    protected void dump(FileDescriptor fd, PrintWriter out, String[] args) {
                        out.println("DISPLAY MANAGER (dumpsys display)\n  Display 0: " + mSize);
                    }
                });
    }

    /** The boot goes no further without a screen. */
    @Override
    public void onBootPhase(int phase) {
        if (phase == PHASE_WAIT_FOR_DEFAULT_DISPLAY) {
            mSize = Sysfs.read(SIZE, "[0-9]+, *[0-9]+", "WIDTH,HEIGHT").replaceAll(", *", "x");
        }
    }

    /** Such as {@code 1080x1920}. */
    @Differs("stands in for DisplayInfo, of which only the size is used")
    public String getDefaultDisplaySize() {
        return mSize;
    }
}
