package com.android.server.am;

import static com.android.server.am.ActivityManagerService.TAG;

import static java.util.Objects.requireNonNull;

import android.app.Notification;
import android.app.Service;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.os.IBinder;
import android.util.Slog;

import com.android.server.am.ServiceRecord.ConnectionRecord;
import com.android.server.am.ServiceRecord.IntentBindRecord;
import com.android.server.am.ServiceRecord.StartItem;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Starts, binds, stops and restarts services. A service lives while it is started, or bound with
 * BIND_AUTO_CREATE.
 */
public final class ActiveServices {
    private static final int SERVICE_TIMEOUT = 20_000;
    private static final int SERVICE_BACKGROUND_TIMEOUT = 200_000;
    private static final int SERVICE_RESTART_DURATION = 1000;
    private static final int SERVICE_RESET_RUN_DURATION = 60_000;
    private static final int SERVICE_RESTART_DURATION_FACTOR = 4;
    private static final int MAX_CRASHES = 2;
    private static final int MAX_DELIVERIES = 3;

    private final ActivityManagerService mAm;
    private final Map<ComponentName, ServiceRecord> mServices = new LinkedHashMap<>();

    /** Brought down, and yet to answer. */
    private final List<ServiceRecord> mDestroying = new ArrayList<>();

    ActiveServices(ActivityManagerService service) {
        mAm = service;
    }

    List<ServiceRecord> all() {
        return Stream.concat(mServices.values().stream(), mDestroying.stream()).toList();
    }

    List<OomAdjuster.Use> uses() {
        List<OomAdjuster.Use> uses = new ArrayList<>();
        for (ServiceRecord r : mServices.values()) {
            for (ConnectionRecord bound : r.connections()) {
                if (r.app == null || bound.has(Context.BIND_WAIVE_PRIORITY)) continue;
                boolean important = bound.has(Context.BIND_IMPORTANT | Context.BIND_ABOVE_CLIENT);
                int bestAdj =
                        important ? ProcessList.FOREGROUND_APP_ADJ : ProcessList.VISIBLE_APP_ADJ;
                uses.add(new OomAdjuster.Use(bound.client(), r.app, bestAdj, "service", r.name));
            }
        }
        return uses;
    }

    @Nullable ComponentName startServiceLocked(
            Intent intent, int callingUid, @Nullable ProcessRecord caller) {
        ServiceRecord r = retrieveServiceLocked(intent, callingUid, caller);
        if (r == null) return null;
        r.startRequested = true;
        r.pendingStarts.add(new StartItem(++r.lastStartId, intent));
        bringUpServiceLocked(r);
        return r.name;
    }

    boolean stopServiceLocked(Intent intent, int callingUid) {
        ServiceRecord r = retrieveServiceLocked(intent, callingUid, null);
        if (r == null) return false;
        boolean wasRunning = r.app != null || r.restart.isPending();
        stopLocked(r);
        return wasRunning;
    }

    boolean stopServiceTokenLocked(IBinder token, int startId) {
        if (!(token instanceof ServiceRecord r) || mServices.get(r.name) != r) return false;
        r.deliveredStarts.removeIf(item -> item.id <= startId);
        if (startId >= 0 && startId != r.lastStartId) return false;
        stopLocked(r);
        return true;
    }

    boolean bindServiceLocked(Intent intent, ConnectionRecord client) {
        ServiceRecord r = retrieveServiceLocked(intent, client.client().info.uid, client.client());
        if (r == null) return false;
        IntentBindRecord binding = r.bindingFor(intent);
        binding.connections.add(client);
        if (binding.binder != null) r.tell(client, binding.binder);
        if (client.autoCreate() || r.created) bringUpServiceLocked(r);
        return true;
    }

    @Nullable IBinder peekServiceLocked(Intent intent, int callingUid) {
        ServiceRecord r = retrieveServiceLocked(intent, callingUid, null);
        if (r == null) return null;
        IBinder published = r.bindingFor(intent).binder;
        if (!r.created && !r.isNeeded() && r.connections().isEmpty()) mServices.remove(r.name);
        return published;
    }

    void setServiceForegroundLocked(
            IBinder token, int id, @Nullable Notification notification, boolean remove) {
        if (!(token instanceof ServiceRecord r) || mServices.get(r.name) != r) return;
        if (id != 0 && notification == null) {
            throw new IllegalArgumentException("null notification");
        }
        if (id == 0 ? remove : id != r.foregroundId) cancelNotificationLocked(r);
        r.isForeground = id != 0;
        if (id != 0 && notification != null) {
            r.foregroundId = id;
            mAm.mInjector.postNotification(r.info.packageName, id, notification);
        }
        mAm.mOomAdjuster.scheduleUpdateLocked();
    }

    /** The package's started services hear of it, but for those that want to end with the task. */
    void cleanUpRemovedTaskLocked(String packageName, Intent rootIntent) {
        for (ServiceRecord r : List.copyOf(mServices.values())) {
            if (!r.startRequested || !r.info.packageName.equals(packageName)) continue;
            if ((r.info.flags & ServiceInfo.FLAG_STOP_WITH_TASK) != 0) {
                Slog.i(TAG, "Stopping service " + r.name.flattenToShortString() + ": remove task");
                stopLocked(r);
            } else if (r.created) {
                execute(r, thread -> thread.scheduleTaskRemoved(r, rootIntent));
            }
        }
    }

    void publishServiceLocked(IBinder token, Intent intent, @Nullable IBinder service) {
        if (!(token instanceof ServiceRecord r) || !r.created || service == null) return;
        IntentBindRecord binding = r.bindingFor(intent);
        binding.binder = service;
        for (ConnectionRecord client : binding.connections) r.tell(client, service);
    }

    void removeConnectionsLocked(Predicate<ConnectionRecord> unwanted) {
        for (ServiceRecord r : List.copyOf(mServices.values())) {
            boolean changed = false;
            for (IntentBindRecord binding : r.bindings) {
                changed |= binding.connections.removeIf(unwanted);
                if (binding.connections.isEmpty()) unbindLocked(r, binding);
            }
            if (changed && !r.isNeeded()) bringDownServiceLocked(r);
        }
    }

    void unbindFinishedLocked(IBinder token, Intent intent, boolean doRebind) {
        if (!(token instanceof ServiceRecord r) || !r.created) return;
        r.bindingFor(intent).doRebind = doRebind;
        requestServiceBindingsLocked(r); // Someone may have bound again meanwhile.
    }

    void serviceDoneExecutingLocked(IBinder token, int startId, int result) {
        if (!(token instanceof ServiceRecord r) || r.executeNesting == 0) return;
        if (startId > 0) {
            r.stopIfKilled =
                    result == Service.START_REDELIVER_INTENT || result == Service.START_NOT_STICKY;
            if (result != Service.START_REDELIVER_INTENT) {
                r.deliveredStarts.removeIf(item -> item.id == startId);
            }
            for (StartItem item : r.deliveredStarts) {
                if (item.id == startId) item.flags = Service.START_FLAG_REDELIVERY;
            }
        }
        if (--r.executeNesting > 0) return;
        r.executeTimeout.cancel();
        mDestroying.remove(r);
        mAm.mOomAdjuster.scheduleUpdateLocked();
    }

    void attachApplicationLocked(ProcessRecord app) {
        for (ServiceRecord r : List.copyOf(mServices.values())) {
            if (r.app == app || (r.restart.isPending() && app.hosts(r.info))) {
                bringUpServiceLocked(r);
            }
        }
    }

    void noteCrashLocked(ProcessRecord app) {
        for (ServiceRecord r : mServices.values()) {
            if (r.app == app) r.crashCount++;
        }
    }

    /**
     * A process has died: its bindings end, and its services start again later if they are still
     * wanted.
     */
    void killServicesLocked(ProcessRecord app, boolean allowRestart) {
        List<ServiceRecord> lost = all().stream().filter(r -> r.app == app).toList();
        for (ServiceRecord r : lost) {
            r.detach();
            r.app = null;
            r.isForeground = false;
            cancelNotificationLocked(r);
            r.executeNesting = 0;
            r.executeTimeout.cancel();
            mDestroying.remove(r);
        }
        removeConnectionsLocked(bound -> bound.client() == app);
        for (ServiceRecord r : lost) {
            if (mServices.get(r.name) != r) continue;
            r.deliveredStarts.removeIf(item -> item.deliveries >= MAX_DELIVERIES);
            r.pendingStarts.addAll(0, r.deliveredStarts);
            r.deliveredStarts.clear();
            if (r.stopIfKilled && r.pendingStarts.isEmpty()) r.startRequested = false;
            boolean hopeless = r.crashCount >= MAX_CRASHES && !app.persistent;
            if (hopeless) Slog.w(TAG, "Service crashed " + r.crashCount + " times, stopping: " + r);
            if (allowRestart && !hopeless && r.isNeeded()) {
                scheduleServiceRestartLocked(r);
            } else {
                bringDownServiceLocked(r);
            }
        }
    }

    void bringDownPackageServicesLocked(String packageName) {
        for (ServiceRecord r : List.copyOf(mServices.values())) {
            if (r.info.packageName.equals(packageName)) bringDownServiceLocked(r);
        }
    }

    private @Nullable ServiceRecord retrieveServiceLocked(
            Intent intent, int callingUid, @Nullable ProcessRecord caller) {
        ResolveInfo match = mAm.mInjector.packageManager().resolveService(intent);
        ServiceInfo info = match == null ? null : match.serviceInfo;
        if (info == null) {
            Slog.w(TAG, "Unable to start service " + intent + " U=0: not found");
            return null;
        }
        mAm.enforceAccess(
                "Accessing service " + info.getComponentName(), info, info.permission, callingUid);
        ServiceRecord r =
                mServices.computeIfAbsent(
                        info.getComponentName(), name -> new ServiceRecord(mAm, info));
        r.foreground = caller == null || caller.curAdj <= ProcessList.PERCEPTIBLE_APP_ADJ;
        return r;
    }

    /**
     * Takes every step that is possible now. If the process is yet to attach, that leads here
     * again.
     */
    private void bringUpServiceLocked(ServiceRecord r) {
        r.restart.cancel();
        if (r.app == null) {
            r.app =
                    mAm.startProcessLocked(
                            r.info.processName, r.info.applicationInfo, "service", r.name);
        }
        if (r.app == null || r.app.thread == null) return;
        mAm.updateLruProcessLocked(r.app);
        if (!r.created) {
            r.created = true;
            r.createTime = mAm.mInjector.uptimeMillis();
            execute(r, thread -> thread.scheduleCreateService(r, r.info));
            // A sticky service that comes back has no intent left.
            if (r.startRequested && r.pendingStarts.isEmpty()) {
                r.pendingStarts.add(new StartItem(++r.lastStartId, null));
            }
        }
        requestServiceBindingsLocked(r);
        for (StartItem item : r.pendingStarts) {
            int flags = item.deliveries++ == 0 ? 0 : item.flags;
            r.deliveredStarts.add(item);
            execute(r, thread -> thread.scheduleServiceArgs(r, item.id, flags, item.intent));
        }
        r.pendingStarts.clear();
    }

    private void requestServiceBindingsLocked(ServiceRecord r) {
        for (IntentBindRecord binding : r.bindings) {
            if (binding.connections.isEmpty() || (binding.requested && !binding.doRebind)) continue;
            boolean rebind = binding.requested;
            binding.requested = true;
            binding.hasBound = true;
            binding.doRebind = false;
            execute(r, thread -> thread.scheduleBindService(r, binding.intent, rebind));
        }
    }

    private void unbindLocked(ServiceRecord r, IntentBindRecord binding) {
        if (binding.hasBound) execute(r, thread -> thread.scheduleUnbindService(r, binding.intent));
        binding.hasBound = false;
    }

    private void stopLocked(ServiceRecord r) {
        r.startRequested = false;
        r.deliveredStarts.clear();
        if (!r.isNeeded()) bringDownServiceLocked(r);
    }

    private void bringDownServiceLocked(ServiceRecord r) {
        cancelNotificationLocked(r);
        r.isForeground = false;
        mServices.remove(r.name);
        r.restart.cancel();
        r.startRequested = false;
        if (r.created) {
            for (IntentBindRecord binding : r.bindings) unbindLocked(r, binding);
            execute(r, thread -> thread.scheduleStopService(r));
            mDestroying.add(r);
        }
        r.detach();
    }

    private void cancelNotificationLocked(ServiceRecord r) {
        if (r.foregroundId != 0) {
            mAm.mInjector.postNotification(r.info.packageName, r.foregroundId, null);
        }
        r.foregroundId = 0;
    }

    /** The wait grows each time, unless the service has run for a while. */
    private void scheduleServiceRestartLocked(ServiceRecord r) {
        boolean ranLong =
                r.createTime > 0
                        && mAm.mInjector.uptimeMillis() - r.createTime
                                > SERVICE_RESET_RUN_DURATION + r.restartDelay;
        r.restartDelay =
                r.restartDelay == 0 || ranLong
                        ? SERVICE_RESTART_DURATION
                        : r.restartDelay * SERVICE_RESTART_DURATION_FACTOR;
        Slog.w(
                TAG,
                "Scheduling restart of crashed service "
                        + r.name.flattenToShortString()
                        + " in "
                        + r.restartDelay
                        + "ms");
        r.restart.delay(r.restartDelay, () -> bringUpServiceLocked(r));
    }

    private void execute(ServiceRecord r, ProcessRecord.Call call) {
        ProcessRecord app = requireNonNull(r.app);
        if (r.executeNesting++ == 0) {
            r.executeTimeout.limit(
                    r.foreground ? SERVICE_TIMEOUT : SERVICE_BACKGROUND_TIMEOUT,
                    () ->
                            mAm.mAppErrors.appNotRespondingLocked(
                                    app, "executing service " + r.name.flattenToShortString()));
        }
        app.send(call);
    }
}
