package com.android.server.notification;

import bootdroid.Differs;

/** What the user does to notifications, on its way from the status bar's service to theirs. */
@Differs("a notification is known by its key alone")
public interface NotificationDelegate {
    void onNotificationClick(String key);

    void onNotificationClear(String key);

    void onClearAll();
}
