package com.android.server.am;

import static java.util.Objects.requireNonNull;

import android.content.BroadcastResult;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ResolveInfo;
import android.os.Binder;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.Message;
import android.os.RemoteException;
import android.util.Slog;

import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Delivers broadcasts. A parallel one goes to all its registered receivers at once. An ordered one,
 * and any for receivers in manifests, goes to one at a time, whose process is started if need be.
 * Guarded by the activity manager's lock.
 */
public final class BroadcastQueue {
    private static final String TAG = "BroadcastQueue";
    private static final int BROADCAST_INTENT_MSG = 200;
    private static final int MAX_BROADCAST_HISTORY = 50;

    final String name;
    final Deque<BroadcastRecord> parallel = new ArrayDeque<>();
    final Deque<BroadcastRecord> ordered = new ArrayDeque<>();

    /** The newest first. */
    final Deque<String> history = new ArrayDeque<>();

    /** The process that the present delivery is waiting for or running in. */
    @Nullable ProcessRecord currentApp;

    private final ActivityManagerService mService;
    private final Handler mHandler;
    private final int mTimeoutPeriod;
    private final Timeout mTimeout;

    /** The receiver that has the first ordered broadcast, and what it will finish with. */
    private @Nullable Object mCurrent;

    private IBinder mToken = new Binder();

    BroadcastQueue(ActivityManagerService service, String name, int timeoutPeriod) {
        this.name = name;
        mService = service;
        mHandler = new BroadcastHandler(service.mInjector.looper());
        mTimeoutPeriod = timeoutPeriod;
        mTimeout = new Timeout(service);
    }

    /** Queues a copy of {@code like}, for registered receivers that all get it at once. */
    void enqueueParallelBroadcastLocked(BroadcastRecord like, List<?> receivers) {
        if (receivers.isEmpty()) return;
        BroadcastRecord r =
                new BroadcastRecord(like.intent, like.callingUid, like.requiredPermissions);
        r.receivers.addAll(receivers);
        r.result.initialSticky = like.result.initialSticky;
        parallel.add(r);
    }

    /** The receivers get it by priority, and those of one priority in the order given. */
    void enqueueOrderedBroadcastLocked(BroadcastRecord r, List<Object> receivers) {
        if (receivers.isEmpty() && r.resultTo == null) return;
        receivers.stream()
                .sorted(Comparator.comparingInt(BroadcastQueue::priorityOf).reversed())
                .forEach(r.receivers::add);
        ordered.add(r);
    }

    void scheduleBroadcastsLocked() {
        mHandler.sendEmptyMessage(BROADCAST_INTENT_MSG);
    }

    /** Goes on with a delivery that was waiting for this process. */
    void sendPendingBroadcastsLocked(ProcessRecord app) {
        if (app != currentApp || app.thread == null || !(mCurrent instanceof ResolveInfo match)) {
            return;
        }
        BroadcastRecord r = ordered.getFirst();
        ActivityInfo info = requireNonNull(match.activityInfo);
        mService.updateLruProcessLocked(app);
        app.send(
                thread ->
                        thread.scheduleReceiver(
                                new Intent(r.intent).setComponent(info.getComponentName()),
                                info,
                                r.resultFor(mToken)));
    }

    void finishReceiverLocked(BroadcastResult result) {
        if (mCurrent == null || result.token != mToken) return;
        BroadcastRecord r = ordered.getFirst();
        if (r.result.ordered) r.setResult(result.code, result.data, result.extras);
        if (r.result.ordered && result.abort) r.receivers.clear();
        moveOn();
    }

    /** For a receiver that will never finish. */
    void skipCurrentReceiverLocked(Object receiverOrProcess) {
        if (receiverOrProcess == mCurrent || receiverOrProcess == currentApp) moveOn();
    }

    private void processNextBroadcast() {
        while (!parallel.isEmpty()) {
            BroadcastRecord r = parallel.pop();
            for (Object receiver : r.receivers) {
                deliverToRegisteredReceiver(r, (BroadcastFilter) receiver, null);
            }
            addToHistory(r);
        }
        while (mCurrent == null && !ordered.isEmpty()) {
            BroadcastRecord r = ordered.getFirst();
            Object receiver = r.receivers.poll();
            if (receiver != null) {
                deliverInTurn(r, receiver);
                continue;
            }
            if (r.resultTo != null) performReceive(r.resultTo, r, null);
            addToHistory(ordered.pop());
        }
    }

    /** Leaves {@link #mCurrent} null if the receiver is passed over. */
    private void deliverInTurn(BroadcastRecord r, Object receiver) {
        mToken = new Binder();
        if (receiver instanceof BroadcastFilter filter) {
            if (!deliverToRegisteredReceiver(r, filter, mToken)) return;
            currentApp = mService.mPidsSelfLocked.get(filter.pid());
        } else {
            ActivityInfo info = requireNonNull(((ResolveInfo) receiver).activityInfo);
            String denial =
                    Permissions.denial(
                            mService.mInjector.packageManager(),
                            info,
                            info.permission,
                            r.callingUid);
            if (!isAllowed(r, info.name, info.applicationInfo.uid, denial)) return;
            if (mService.isBarredBySafeModeLocked(info.applicationInfo)) return;
            currentApp =
                    mService.startProcessLocked(
                            info.processName,
                            info.applicationInfo,
                            "broadcast",
                            info.getComponentName());
            if (currentApp == null) {
                Slog.w(
                        TAG,
                        "Unable to launch app "
                                + info.packageName
                                + "/"
                                + info.applicationInfo.uid
                                + " for broadcast "
                                + r.intent
                                + ": process is bad");
                return;
            }
        }
        mCurrent = receiver;
        mTimeout.limit(mTimeoutPeriod, () -> broadcastTimeoutLocked(r));
        if (currentApp != null) sendPendingBroadcastsLocked(currentApp);
    }

    private boolean deliverToRegisteredReceiver(
            BroadcastRecord r, BroadcastFilter filter, @Nullable IBinder token) {
        boolean senderMay =
                Permissions.holds(
                        mService.mInjector.packageManager(), filter.permission(), r.callingUid);
        return mService.mBroadcastController.isRegistered(filter)
                && isAllowed(
                        r,
                        filter,
                        filter.uid(),
                        senderMay ? null : " requires " + filter.permission())
                && performReceive(filter.receiver(), r, token);
    }

    /**
     * Each side may ask for a permission of the other. {@code denial} is why the sender may not
     * send, if so.
     */
    private boolean isAllowed(
            BroadcastRecord r, Object receiver, int uid, @Nullable String denial) {
        if (denial != null) {
            Slog.w(
                    TAG,
                    "Permission Denial: broadcasting "
                            + r.intent
                            + denial
                            + " due to receiver "
                            + receiver);
            return false;
        }
        for (String permission : r.requiredPermissions) {
            if (Permissions.holds(mService.mInjector.packageManager(), permission, uid)) continue;
            Slog.w(
                    TAG,
                    "Permission Denial: receiving "
                            + r.intent
                            + " to "
                            + receiver
                            + " requires "
                            + permission);
            return false;
        }
        return true;
    }

    private static boolean performReceive(
            IIntentReceiver receiver, BroadcastRecord r, @Nullable IBinder token) {
        try {
            receiver.performReceive(new Intent(r.intent), r.resultFor(token));
            return true;
        } catch (RemoteException e) {
            Slog.w(TAG, "Failure sending broadcast " + r.intent + ": " + e.getMessage());
            return false;
        }
    }

    private void broadcastTimeoutLocked(BroadcastRecord r) {
        Slog.w(TAG, "Timeout of broadcast " + r);
        if (currentApp != null) {
            mService.mAppErrors.appNotRespondingLocked(currentApp, "Broadcast of " + r.intent);
        }
        moveOn();
    }

    private void moveOn() {
        mCurrent = null;
        currentApp = null;
        mTimeout.cancel();
        scheduleBroadcastsLocked();
        mService.mOomAdjuster.scheduleUpdateLocked();
    }

    private static int priorityOf(Object receiver) {
        return receiver instanceof BroadcastFilter filter
                ? filter.filter().getPriority()
                : ((ResolveInfo) receiver).priority;
    }

    private void addToHistory(BroadcastRecord r) {
        history.push(r.intent.toShortString());
        if (history.size() > MAX_BROADCAST_HISTORY) history.removeLast();
    }

    private final class BroadcastHandler extends Handler {
        BroadcastHandler(Looper looper) {
            super(looper);
        }

        @Override
        public void handleMessage(Message msg) {
            synchronized (mService) {
                processNextBroadcast();
            }
        }
    }
}
