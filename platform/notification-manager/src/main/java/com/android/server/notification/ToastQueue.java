package com.android.server.notification;

import android.os.Handler;
import android.os.IBinder;
import android.os.SystemClock;
import android.util.Slog;
import android.widget.Toast;

import com.android.server.statusbar.StatusBarManagerInternal;

import bootdroid.Mirrors;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The toasts of all apps. The first one shows, until its time is up or it is cancelled. */
@Mirrors(
        "frameworks/base/services/core/java/com/android/server/notification/NotificationManagerService.java")
final class ToastQueue {
    private static final int SHORT_DELAY = 2000;
    private static final int LONG_DELAY = 3500;

    /** The token stands for the app's Toast object. */
    record ToastRecord(String pkg, IBinder token, String text, int duration) {
        boolean is(String otherPkg, IBinder otherToken) {
            return pkg.equals(otherPkg) && token.equals(otherToken);
        }
    }

    private final List<ToastRecord> mQueue = new ArrayList<>();
    private final StatusBarManagerInternal mStatusBar;
    private final Handler mHandler;

    /** Stands for the present toast's turn, so that a timeout from an earlier turn does nothing. */
    private Object mTurn = new Object();

    ToastQueue(StatusBarManagerInternal statusBar, Handler handler) {
        mStatusBar = statusBar;
        mHandler = handler;
    }

    synchronized void enqueue(ToastRecord toast) {
        int index = 0;
        int ofPackage = 0;
        for (;
                index < mQueue.size() && !mQueue.get(index).is(toast.pkg(), toast.token());
                index++) {
            if (mQueue.get(index).pkg().equals(toast.pkg())) ofPackage++;
        }
        if (index < mQueue.size()) {
            mQueue.set(index, toast);
        } else if (ofPackage < NotificationManagerService.MAX_PACKAGE_NOTIFICATIONS) {
            mQueue.add(toast);
        } else {
            Slog.e(
                    NotificationManagerService.TAG,
                    "Package has already posted "
                            + ofPackage
                            + " toasts. Not showing more. Package="
                            + toast.pkg());
        }
        if (index == 0) showFirst();
    }

    synchronized void cancelIf(Predicate<ToastRecord> unwanted) {
        boolean showing = !mQueue.isEmpty() && unwanted.test(mQueue.get(0));
        mQueue.removeIf(unwanted);
        if (showing) showFirst();
    }

    synchronized void dump(PrintWriter out) {
        out.println("  Toast Queue:");
        for (ToastRecord toast : mQueue) out.println("    " + toast.pkg() + ": " + toast.text());
    }

    private void showFirst() {
        mHandler.removeCallbacksAndMessages(mTurn);
        Object turn = new Object();
        mTurn = turn;
        ToastRecord first = mQueue.isEmpty() ? null : mQueue.get(0);
        mStatusBar.showToast(first == null ? null : first.text());
        if (first == null) return;
        int delay = first.duration() == Toast.LENGTH_LONG ? LONG_DELAY : SHORT_DELAY;
        mHandler.postAtTime(() -> handleTimeout(turn), turn, SystemClock.uptimeMillis() + delay);
    }

    private synchronized void handleTimeout(Object turn) {
        if (!turn.equals(mTurn)) return;
        mQueue.remove(0);
        showFirst();
    }
}
