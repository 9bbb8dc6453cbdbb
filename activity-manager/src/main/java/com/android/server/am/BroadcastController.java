package com.android.server.am;

import android.Manifest;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.IPackageManager;
import android.content.pm.ResolveInfo;
import android.net.Uri;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;

import bootdroid.Mirrors;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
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
    private static final int MAX_RECEIVERS_PER_PROCESS = 1000;

    final List<BroadcastFilter> registered = new ArrayList<>();
    final List<BroadcastRecord> sticky = new ArrayList<>();

    private final ActivityManagerService mService;
    private final Map<IBinder, IBinder.DeathRecipient> mLinks = new HashMap<>();

    BroadcastController(ActivityManagerService service) {
        mService = service;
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
            for (BroadcastRecord r : kept) {
                BroadcastQueue queue = mService.broadcastQueueForIntent(r.intent);
                BroadcastRecord replay = new BroadcastRecord(r.intent, r.callingUid, List.of());
                replay.result.initialSticky = true;
                queue.enqueueParallelBroadcastLocked(replay, List.of(registration));
                queue.scheduleBroadcastsLocked();
            }
        }
        return kept.isEmpty() ? null : new Intent(kept.get(0).intent);
    }

    void unregisterReceiverLocked(IBinder receiver) {
        IBinder.DeathRecipient link = mLinks.remove(receiver);
        if (link != null) receiver.unlinkToDeath(link, 0);
        for (BroadcastFilter filter : List.copyOf(registered)) {
            if (filter.receiver().asBinder() != receiver) continue;
            registered.remove(filter);
            for (BroadcastQueue queue : mService.mBroadcastQueues) {
                queue.skipCurrentReceiverLocked(filter);
            }
        }
    }

    boolean isRegistered(BroadcastFilter filter) {
        return mLinks.containsKey(filter.receiver().asBinder());
    }

    void enforceMaySend(Intent intent, boolean keep, int callingUid) {
        IPackageManager packages = mService.mInjector.packageManager();
        if (callingUid > Process.SHELL_UID
                && intent.getAction() != null
                && packages.isProtectedBroadcast(intent.getAction())) {
            throw new SecurityException(
                    "Permission Denial: not allowed to send broadcast "
                            + intent.getAction()
                            + " from uid="
                            + callingUid);
        }
        if (keep
                && !Permissions.holds(packages, Manifest.permission.BROADCAST_STICKY, callingUid)) {
            throw new SecurityException(
                    "Permission Denial: a sticky broadcast requires "
                            + Manifest.permission.BROADCAST_STICKY);
        }
    }

    /** It replaces one with an equal intent. */
    void addStickyLocked(BroadcastRecord r) {
        removeStickyLocked(r.intent);
        sticky.add(r);
    }

    void removeStickyLocked(Intent intent) {
        sticky.removeIf(old -> old.intent.filterEquals(intent));
    }

    /** The activity manager learns of packages from the broadcasts that pass through it. */
    void actOnPackageChangeLocked(Intent intent) {
        Uri subject = intent.getData();
        if (subject == null) return;
        String packageName = String.valueOf(subject.getSchemeSpecificPart());
        String action = intent.getAction();
        if (Intent.ACTION_PACKAGE_REMOVED.equals(action)) {
            mService.forceStopPackageLocked(packageName, "pkg removed");
        } else if (Intent.ACTION_PACKAGE_CHANGED.equals(action)
                && !intent.getBooleanExtra(Intent.EXTRA_DONT_KILL_APP, false)) {
            mService.forceStopPackageLocked(packageName, "pkg changed");
        } else if (Intent.ACTION_PACKAGE_ADDED.equals(action)) {
            mService.mStackSupervisor.resumeTopActivitiesLocked(); // It may be the only Home.
        }
    }

    /** Drops what waits for a package's manifest receivers. */
    void cleanupPackageLocked(String packageName) {
        for (BroadcastQueue queue : mService.mBroadcastQueues) {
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
    List<BroadcastFilter> registeredFor(Intent intent) {
        Map<IBinder, BroadcastFilter> matches = new LinkedHashMap<>();
        for (BroadcastFilter filter :
                intent.getComponent() == null ? registered : List.<BroadcastFilter>of()) {
            boolean hasSubject =
                    intent.getAction() != null
                            || intent.getData() != null
                            || intent.getType() != null;
            if (!hasSubject || filter.filter().match(intent) < 0) continue;
            if (intent.getPackage() != null
                    && !mService.mInjector
                            .packageManager()
                            .getPackagesForUid(filter.uid())
                            .contains(intent.getPackage())) {
                continue;
            }
            matches.putIfAbsent(filter.receiver().asBinder(), filter);
        }
        return List.copyOf(matches.values());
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
}
