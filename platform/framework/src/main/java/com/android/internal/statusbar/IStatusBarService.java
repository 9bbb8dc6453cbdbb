package com.android.internal.statusbar;

import android.os.IBinder;
import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/** The service {@code statusbar}. The calls from {@link #registerStatusBar} on are SystemUI's. */
@Differs("one user, and a notification is known by its key alone")
public interface IStatusBarService extends IInterface {
    @Code(1)
    void expandNotificationsPanel();

    @Code(2)
    void collapsePanels();

    @Code(3)
    void disable(int what, IBinder token, String pkg);

    @Code(7)
    void setIcon(String slot, String iconPackage, int iconId, @Nullable String contentDescription);

    @Code(9)
    void removeIcon(String slot);

    /** Tells {@code bar} all that it should show, and makes it the token for the bar's window. */
    @Code(14)
    void registerStatusBar(IStatusBar bar);

    @Code(18)
    void onNotificationClick(String key);

    @Code(21)
    void onClearAllNotifications();

    @Code(22)
    void onNotificationClear(String key);
}
