package com.android.server.statusbar;

import android.Manifest;
import android.app.StatusBarManager;
import android.os.IBinder;
import android.os.RemoteException;
import android.util.Slog;

import com.android.internal.statusbar.IStatusBar;
import com.android.internal.statusbar.IStatusBarService;
import com.android.server.LocalServices;
import com.android.server.notification.NotificationDelegate;

import bootdroid.Differs;
import bootdroid.binder.Required;
import bootdroid.debug.ServiceStub;
import bootdroid.security.Permissions;
import bootdroid.ui.internal.Labels;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The service {@code statusbar}: keeps what the status bar should show, and passes each change on
 * to SystemUI. The state is here so that SystemUI can die, and be told everything again. Calls come
 * on Binder threads.
 */
@Differs("as IStatusBarService")
public class StatusBarManagerService extends ServiceStub implements IStatusBarService {
    private static final String TAG = "StatusBarManagerService";
    private static final int MAX_ICONS = 8;

    private interface Command {
        void sendTo(IStatusBar bar) throws RemoteException;
    }

    private record Icon(String slot, String pkg, int id, String description) implements Command {
        @Override
        public void sendTo(IStatusBar bar) throws RemoteException {
            bar.setIcon(slot, pkg, id, description);
        }
    }

    private record DisableRecord(int what, String pkg, DeathRecipient death) {}

    private final Consumer<IBinder> mGrantWindow;
    private volatile @Nullable NotificationDelegate mNotificationDelegate;

    // Guarded by this.
    private final Map<String, Icon> mIcons = new LinkedHashMap<>();
    private final Map<IBinder, DisableRecord> mDisableRecords = new LinkedHashMap<>();
    private @Nullable IStatusBar mBar;
    private @Nullable String mToast;
    private boolean mExpanded;

    /** {@code grantWindow} has the window manager accept a token for the status bar's window. */
    public StatusBarManagerService(Consumer<IBinder> grantWindow) {
        mGrantWindow = grantWindow;
        LocalServices.addService(StatusBarManagerInternal.class, new LocalService());
    }

    @Override
    public void expandNotificationsPanel() {
        Permissions.enforce(Manifest.permission.EXPAND_STATUS_BAR);
        setExpanded(true);
    }

    @Override
    public void collapsePanels() {
        Permissions.enforce(Manifest.permission.EXPAND_STATUS_BAR);
        setExpanded(false);
    }

    private synchronized void setExpanded(boolean wanted) {
        boolean expanded = wanted && (disabled() & StatusBarManager.DISABLE_EXPAND) == 0;
        if (expanded == mExpanded) return;
        mExpanded = expanded;
        tell(
                expanded
                        ? IStatusBar::animateExpandNotificationsPanel
                        : IStatusBar::animateCollapsePanels);
    }

    @Override
    public void disable(int what, IBinder token, String pkg) {
        Permissions.enforce(Manifest.permission.STATUS_BAR);
        setDisabled(what, Required.value(token), Labels.cut(pkg));
    }

    private synchronized void setDisabled(int what, IBinder token, String pkg) {
        DisableRecord before = mDisableRecords.remove(token);
        if (before != null) token.unlinkToDeath(before.death(), 0);
        if (what != StatusBarManager.DISABLE_NONE) {
            DeathRecipient death = () -> setDisabled(StatusBarManager.DISABLE_NONE, token, pkg);
            try {
                token.linkToDeath(death, 0);
                mDisableRecords.put(token, new DisableRecord(what, pkg, death));
            } catch (RemoteException e) {
                Slog.i(TAG, "binder died for pkg=" + pkg);
            }
        }
        tell(bar -> bar.disable(disabled()));
        setExpanded(mExpanded);
    }

    /** What any caller has disabled is disabled. */
    private int disabled() {
        int all = 0;
        for (DisableRecord record : mDisableRecords.values()) all |= record.what();
        return all;
    }

    @Override
    public void setIcon(
            String slot, String iconPackage, int iconId, @Nullable String contentDescription) {
        Permissions.enforce(Manifest.permission.STATUS_BAR);
        Icon icon =
                new Icon(
                        Required.value(slot),
                        Required.value(iconPackage),
                        iconId,
                        Labels.cut(contentDescription));
        synchronized (this) {
            if (mIcons.size() >= MAX_ICONS && !mIcons.containsKey(slot)) {
                throw new IllegalStateException(
                        "The status bar has room for " + MAX_ICONS + " icons");
            }
            mIcons.put(slot, icon);
            tell(icon);
        }
    }

    @Override
    public void removeIcon(String slot) {
        Permissions.enforce(Manifest.permission.STATUS_BAR);
        synchronized (this) {
            if (mIcons.remove(slot) != null) tell(bar -> bar.removeIcon(slot));
        }
    }

    @Override
    public void registerStatusBar(IStatusBar bar) {
        Permissions.enforce(Manifest.permission.STATUS_BAR_SERVICE);
        mGrantWindow.accept(Required.value(bar).asBinder());
        Slog.i(TAG, "registerStatusBar from pid " + getCallingPid());
        synchronized (this) {
            mBar = bar;
            mIcons.values().forEach(this::tell);
            tell(again -> again.disable(disabled()));
            tell(again -> again.showToast(mToast));
            if (mExpanded) tell(IStatusBar::animateExpandNotificationsPanel);
        }
    }

    @Override
    public void onNotificationClick(String key) {
        passOn(delegate -> delegate.onNotificationClick(key));
    }

    @Override
    public void onNotificationClear(String key) {
        passOn(delegate -> delegate.onNotificationClear(key));
    }

    @Override
    public void onClearAllNotifications() {
        passOn(NotificationDelegate::onClearAll);
    }

    /** Without this lock, since the notification manager calls in under its own. */
    private void passOn(Consumer<NotificationDelegate> call) {
        Permissions.enforce(Manifest.permission.STATUS_BAR_SERVICE);
        NotificationDelegate delegate = mNotificationDelegate;
        if (delegate != null) call.accept(delegate);
    }

    private void tell(Command command) {
        try {
            if (mBar != null) command.sendTo(mBar);
        } catch (RemoteException e) {
            // A SystemUI that has died hears it all when it is back.
            if (mBar != null && !mBar.asBinder().isBinderAlive()) mBar = null;
        }
    }

    @Override
    protected synchronized void dump(PrintWriter out, List<String> args) {
        out.println("  registered=" + (mBar != null && mBar.asBinder().isBinderAlive()));
        out.println("  expanded=" + mExpanded);
        out.println("  mDisabled=0x" + Integer.toHexString(disabled()));
        for (DisableRecord record : mDisableRecords.values()) {
            out.println(
                    "    what=0x" + Integer.toHexString(record.what()) + " pkg=" + record.pkg());
        }
        for (Icon icon : mIcons.values()) {
            out.println("  icon " + icon.slot() + ": pkg=" + icon.pkg() + " " + icon.description());
        }
    }

    private final class LocalService implements StatusBarManagerInternal {
        @Override
        public void setNotificationDelegate(NotificationDelegate delegate) {
            mNotificationDelegate = delegate;
        }

        @Override
        public void showToast(@Nullable String text) {
            synchronized (StatusBarManagerService.this) {
                mToast = text;
                tell(bar -> bar.showToast(text));
            }
        }
    }
}
