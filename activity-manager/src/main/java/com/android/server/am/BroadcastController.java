package com.android.server.am;

import android.Manifest;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.IPackageManager;
import android.content.pm.ResolveInfo;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;

import bootdroid.Mirrors;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the registered receivers and the sticky intents, and finds who is to get each broadcast.
 */
@Mirrors(
        value = "frameworks/base/services/core/java/com/android/server/am/BroadcastController.java",
        release = "16")
final class BroadcastController {
    private static final int BROADCAST_FG_TIMEOUT = 10_000;
    private static final int BROADCAST_BG_TIMEOUT = 60_000;
    private static final int MAX_RECEIVERS_PER_PROCESS = 1000;

    /**
     * The foreground queue, then the background one, so that an urgent broadcast need not wait
     * behind BOOT_COMPLETED.
     */
    final List<BroadcastQueue> queues;

    final List<BroadcastFilter> registered = new ArrayList<>();
    final List<BroadcastRecord> sticky = new ArrayList<>();

    private final ActivityManagerService mService;
    private final Map<IBinder, IBinder.DeathRecipient> mLinks = new HashMap<>();

    BroadcastController(ActivityManagerService service) {
        mService = service;
        queues =
                List.of(
                        new BroadcastQueue(service, "foreground", BROADCAST_FG_TIMEOUT),
                        new BroadcastQueue(service, "background", BROADCAST_BG_TIMEOUT));
    }

    @Nullable Intent registerReceiverLocked(
            @Nullable IIntentReceiver receiver,
            IntentFilter filter,
            @Nullable String permission,
            int uid,
            int pid) {
        List<BroadcastRecord> kept =
                sticky.stream().filter(r -> filter.match(r.intent) >= 0).toList();
        if (receiver != null && link(receiver, pid)) {
            BroadcastFilter registration =
                    new BroadcastFilter(filter, receiver, uid, pid, permission);
            registered.add(registration);
            for (BroadcastRecord r : kept) enqueueParallel(r, List.of(registration));
        }
        return kept.isEmpty() ? null : new Intent(kept.get(0).intent);
    }

    void unregisterReceiverLocked(IBinder receiver) {
        IBinder.DeathRecipient link = mLinks.remove(receiver);
        if (link != null) receiver.unlinkToDeath(link, 0);
        for (BroadcastFilter filter : List.copyOf(registered)) {
            if (filter.receiver().asBinder() != receiver) continue;
            registered.remove(filter);
            for (BroadcastQueue queue : queues) queue.skipCurrentReceiverLocked(filter);
        }
    }

    boolean isRegistered(BroadcastFilter filter) {
        return mLinks.containsKey(filter.receiver().asBinder());
    }

    void broadcastLocked(BroadcastRecord r, boolean keep) {
        Intent intent = r.intent;
        IPackageManager packages = mService.injector.packageManager();
        if (r.callingUid > Process.SHELL_UID
                && intent.getAction() != null
                && packages.isProtectedBroadcast(intent.getAction())) {
            throw new SecurityException(
                    "Permission Denial: not allowed to send broadcast "
                            + intent.getAction()
                            + " from uid="
                            + r.callingUid);
        }
        if (keep) {
            if (!Permissions.holds(packages, Manifest.permission.BROADCAST_STICKY, r.callingUid)) {
                throw new SecurityException(
                        "Permission Denial: a sticky broadcast requires "
                                + Manifest.permission.BROADCAST_STICKY);
            }
            sticky.removeIf(old -> old.intent.filterEquals(intent));
            sticky.add(r);
        }

        List<Object> inTurn = new ArrayList<>(registeredFor(intent));
        if (!r.result.ordered) {
            enqueueParallel(r, inTurn);
            inTurn.clear();
        }
        if ((intent.getFlags() & Intent.FLAG_RECEIVER_REGISTERED_ONLY) == 0) {
            inTurn.addAll(packages.queryIntentReceivers(intent));
        }
        inTurn.sort(Comparator.comparingInt(BroadcastController::priorityOf).reversed());
        r.receivers.addAll(inTurn);
        if (!inTurn.isEmpty() || r.resultTo != null) queueFor(intent).ordered.add(r);
        queueFor(intent).scheduleBroadcastsLocked();
    }

    /** Drops what waits for a package's manifest receivers. */
    void cleanupPackageLocked(String packageName) {
        for (BroadcastQueue queue : queues) {
            for (BroadcastRecord r : queue.ordered) {
                r.receivers.removeIf(
                        receiver ->
                                receiver instanceof ResolveInfo match
                                        && match.getComponentInfo()
                                                .packageName
                                                .equals(packageName));
            }
        }
    }

    /** Each receiver once, however many of its filters match. */
    private List<BroadcastFilter> registeredFor(Intent intent) {
        Map<IBinder, BroadcastFilter> matches = new LinkedHashMap<>();
        for (BroadcastFilter filter :
                intent.getComponent() == null ? registered : List.<BroadcastFilter>of()) {
            boolean hasSubject =
                    intent.getAction() != null
                            || intent.getData() != null
                            || intent.getType() != null;
            if (!hasSubject || filter.filter().match(intent) < 0) continue;
            if (intent.getPackage() != null
                    && !mService.injector
                            .packageManager()
                            .getPackagesForUid(filter.uid())
                            .contains(intent.getPackage())) {
                continue;
            }
            matches.putIfAbsent(filter.receiver().asBinder(), filter);
        }
        return List.copyOf(matches.values());
    }

    private void enqueueParallel(BroadcastRecord like, List<?> receivers) {
        if (receivers.isEmpty()) return;
        BroadcastRecord r =
                new BroadcastRecord(like.intent, like.callingUid, like.requiredPermission);
        r.receivers.addAll(receivers);
        queueFor(r.intent).parallel.add(r);
        queueFor(r.intent).scheduleBroadcastsLocked();
    }

    /** Returns false if the receiver's process is dead already. */
    private boolean link(IIntentReceiver receiver, int pid) {
        if (registered.stream().filter(filter -> filter.pid() == pid).count()
                >= MAX_RECEIVERS_PER_PROCESS) {
            throw new IllegalStateException(
                    "Too many receivers, total of "
                            + MAX_RECEIVERS_PER_PROCESS
                            + ", registered for pid: "
                            + pid);
        }
        IBinder object = receiver.asBinder();
        if (mLinks.containsKey(object)) return true;
        IBinder.DeathRecipient link = () -> mService.unregisterReceiver(receiver);
        try {
            object.linkToDeath(link, 0);
            mLinks.put(object, link);
            return true;
        } catch (RemoteException e) {
            return false;
        }
    }

    private BroadcastQueue queueFor(Intent intent) {
        return queues.get((intent.getFlags() & Intent.FLAG_RECEIVER_FOREGROUND) != 0 ? 0 : 1);
    }

    private static int priorityOf(Object receiver) {
        return receiver instanceof BroadcastFilter filter
                ? filter.filter().getPriority()
                : ((ResolveInfo) receiver).priority;
    }
}
