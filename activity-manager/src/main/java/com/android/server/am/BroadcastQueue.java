package com.android.server.am;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.os.Handler;
import android.os.Looper;
import android.os.Message;
import android.util.Slog;

import org.jspecify.annotations.Nullable;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Delivers broadcasts to the receivers that manifests declare: one at a time, each in its own
 * process, which is started if need be. Guarded by the activity manager's lock.
 */
public final class BroadcastQueue {
    private static final int BROADCAST_INTENT_MSG = 200;
    private static final int BROADCAST_TIMEOUT_MSG = 201;
    private static final int BROADCAST_BG_TIMEOUT = 60_000;

    private record Delivery(Intent intent, ActivityInfo receiver) {}

    private final ActivityManagerService mService;
    private final Handler mHandler;
    private final Deque<Delivery> mDeliveries = new ArrayDeque<>();

    /** The process that the first delivery is waiting for or running in. */
    private @Nullable ProcessRecord mCurrentApp;

    BroadcastQueue(ActivityManagerService service, Looper looper) {
        mService = service;
        mHandler = new BroadcastHandler(looper);
    }

    void enqueueLocked(Intent intent, ActivityInfo receiver) {
        mDeliveries.add(new Delivery(intent, receiver));
    }

    void scheduleBroadcastsLocked() {
        mHandler.sendEmptyMessage(BROADCAST_INTENT_MSG);
    }

    /** Goes on with a delivery that was waiting for this process. */
    void sendPendingBroadcastsLocked(ProcessRecord app) {
        if (!app.equals(mCurrentApp) || app.thread == null) return;
        Delivery delivery = mDeliveries.getFirst();
        app.send(thread -> thread.scheduleReceiver(delivery.intent(), delivery.receiver()));
    }

    /** The receiver in this process, if there is one, has returned or died. */
    void finishReceiverLocked(ProcessRecord app) {
        if (!app.equals(mCurrentApp)) return;
        mHandler.removeMessages(BROADCAST_TIMEOUT_MSG, null);
        mDeliveries.pop();
        mCurrentApp = null;
        scheduleBroadcastsLocked();
    }

    private void processNextBroadcast() {
        if (mCurrentApp != null || mDeliveries.isEmpty()) return;
        ActivityInfo receiver = mDeliveries.getFirst().receiver();
        mCurrentApp =
                mService.startProcessLocked(
                        receiver.applicationInfo,
                        "broadcast",
                        new ComponentName(receiver.packageName, receiver.name));
        mHandler.sendMessageDelayed(
                mHandler.obtainMessage(BROADCAST_TIMEOUT_MSG, mCurrentApp), BROADCAST_BG_TIMEOUT);
        sendPendingBroadcastsLocked(mCurrentApp);
    }

    private final class BroadcastHandler extends Handler {
        BroadcastHandler(Looper looper) {
            super(looper);
        }

        @Override
        public void handleMessage(Message msg) {
            synchronized (mService) {
                if (msg.what == BROADCAST_INTENT_MSG) {
                    processNextBroadcast();
                } else if (msg.obj instanceof ProcessRecord app && app.equals(mCurrentApp)) {
                    Slog.w(
                            "BroadcastQueue",
                            "Timeout of broadcast "
                                    + mDeliveries.getFirst().intent()
                                    + " in "
                                    + app);
                    app.kill();
                }
            }
        }
    }
}
