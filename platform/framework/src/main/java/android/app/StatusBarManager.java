package android.app;

import android.content.Context;
import android.os.Binder;
import android.os.IBinder;

import com.android.internal.statusbar.IStatusBarService;

import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/**
 * Controls the status bar. Opening and closing it needs EXPAND_STATUS_BAR, and the rest STATUS_BAR.
 */
public class StatusBarManager {
    public static final int DISABLE_NONE = 0;
    public static final int DISABLE_EXPAND = 0x10000;
    public static final int DISABLE_NOTIFICATION_ICONS = 0x20000;
    public static final int DISABLE_SYSTEM_INFO = 0x100000;

    /** One for the process, since each call of getSystemService may make a new manager. */
    private static final IBinder sToken = new Binder();

    private final IStatusBarService mService =
            Required.service(Context.STATUS_BAR_SERVICE, IStatusBarService.class);
    private final String mPackage;

    StatusBarManager(Context context) {
        mPackage = context.getPackageName();
    }

    /** Holds until this process calls again, or dies. */
    public void disable(int what) {
        mService.disable(what, sToken, mPackage);
    }

    public void expandNotificationsPanel() {
        mService.expandNotificationsPanel();
    }

    public void collapsePanels() {
        mService.collapsePanels();
    }

    /** Shows one of this app's drawables beside the battery. A drawable has no levels here. */
    public void setIcon(
            String slot, int iconId, int iconLevel, @Nullable String contentDescription) {
        mService.setIcon(slot, mPackage, iconId, contentDescription);
    }

    public void removeIcon(String slot) {
        mService.removeIcon(slot);
    }
}
