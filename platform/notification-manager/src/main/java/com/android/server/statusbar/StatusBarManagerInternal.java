package com.android.server.statusbar;

import com.android.server.notification.NotificationDelegate;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

/** What the notification manager asks of the status bar's service, within system_server. */
public interface StatusBarManagerInternal {
    void setNotificationDelegate(NotificationDelegate delegate);

    /** With null, no toast shows. */
    @Differs("SystemUI shows toasts, as from Android 11")
    void showToast(@Nullable String text);
}
