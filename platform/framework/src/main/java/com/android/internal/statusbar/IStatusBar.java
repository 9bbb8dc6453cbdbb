package com.android.internal.statusbar;

import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Differs;
import bootdroid.binder.Oneway;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/** The calls to SystemUI. All are one-way, so that system_server never waits for that app. */
@Differs("an icon is known by its slot's name, and toasts come this way, as from Android 11")
public interface IStatusBar extends IInterface {
    @Code(1)
    @Oneway
    void setIcon(String slot, String iconPackage, int iconId, String description)
            throws RemoteException;

    @Code(2)
    @Oneway
    void removeIcon(String slot) throws RemoteException;

    @Code(3)
    @Oneway
    void disable(int state) throws RemoteException;

    @Code(4)
    @Oneway
    void animateExpandNotificationsPanel() throws RemoteException;

    @Code(6)
    @Oneway
    void animateCollapsePanels() throws RemoteException;

    /** Takes the place of the toast before it. With null, none shows. */
    @Code(Code.OURS + 1)
    @Oneway
    void showToast(@Nullable String text) throws RemoteException;
}
