package com.android.server.am;

import android.app.ActivityManager.RunningServiceInfo;
import android.app.IServiceConnection;
import android.app.Service;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ServiceInfo;
import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;

/**
 * system_server's side of one service, from its first start or binding until it is brought down. It
 * is also its token.
 */
final class ServiceRecord extends Binder {
    /** One call of startService. */
    static final class StartItem {
        final int id;
        final @Nullable Intent intent;
        int flags = Service.START_FLAG_RETRY;
        int deliveries;

        StartItem(int id, @Nullable Intent intent) {
            this.id = id;
            this.intent = intent;
        }
    }

    /** The bindings with one intent, which share one call of onBind. */
    static final class IntentBindRecord {
        final Intent intent;
        final List<ConnectionRecord> connections = new ArrayList<>();
        @Nullable IBinder binder;

        /** Whether onBind has been asked for in this process. */
        boolean requested;

        /** Whether the service is owed an onUnbind. */
        boolean hasBound;

        boolean doRebind;

        IntentBindRecord(Intent intent) {
            this.intent = intent;
        }
    }

    /** One call of bindService. */
    record ConnectionRecord(ProcessRecord client, IServiceConnection connection, int flags) {
        boolean has(int flag) {
            return (flags & flag) != 0;
        }

        boolean autoCreate() {
            return has(Context.BIND_AUTO_CREATE);
        }
    }

    final ServiceInfo info;
    final ComponentName name;
    final List<IntentBindRecord> bindings = new ArrayList<>();
    final List<StartItem> pendingStarts = new ArrayList<>();

    /** Those that would have to be delivered again after a death. */
    final List<StartItem> deliveredStarts = new ArrayList<>();

    final Timeout executeTimeout;
    final Timeout restart;

    /** The process that it runs in, or is waiting for. */
    @Nullable ProcessRecord app;

    boolean created;
    boolean startRequested;
    boolean stopIfKilled;

    /** Whether its caller is one that the user can see, which shortens its time limit. */
    boolean foreground;

    /** Whether it has called startForeground, and the id of its notification. */
    boolean isForeground;

    int foregroundId;

    int lastStartId;

    /** How many calls the app has yet to answer. */
    int executeNesting;

    int crashCount;
    long restartDelay;
    long createTime;

    ServiceRecord(ActivityManagerService service, ServiceInfo info) {
        this.info = info;
        name = info.getComponentName();
        executeTimeout = new Timeout(service);
        restart = new Timeout(service);
    }

    boolean isNeeded() {
        return startRequested || connections().stream().anyMatch(ConnectionRecord::autoCreate);
    }

    List<ConnectionRecord> connections() {
        return bindings.stream().flatMap(binding -> binding.connections.stream()).toList();
    }

    IntentBindRecord bindingFor(Intent intent) {
        for (IntentBindRecord binding : bindings) {
            if (binding.intent.filterEquals(intent)) return binding;
        }
        bindings.add(new IntentBindRecord(intent));
        return bindings.get(bindings.size() - 1);
    }

    /** Tells a client of the service's object, or with null that it has gone. */
    void tell(ConnectionRecord client, @Nullable IBinder service) {
        try {
            client.connection().connected(name, service);
        } catch (RemoteException e) {
            // The client's death notice will remove the connection.
        }
    }

    /** Forgets all that was true of the instance in the app. */
    void detach() {
        for (IntentBindRecord binding : bindings) {
            if (binding.binder != null) binding.connections.forEach(client -> tell(client, null));
            binding.binder = null;
            binding.requested = false;
            binding.hasBound = false;
            binding.doRebind = false;
        }
        created = false;
    }

    RunningServiceInfo describe() {
        RunningServiceInfo about = new RunningServiceInfo();
        about.service = name;
        about.process = info.processName;
        about.pid = app == null ? 0 : app.pid;
        about.uid = info.applicationInfo.uid;
        about.started = startRequested;
        about.foreground = isForeground;
        about.flags =
                (startRequested ? RunningServiceInfo.FLAG_STARTED : 0)
                        | (isForeground ? RunningServiceInfo.FLAG_FOREGROUND : 0);
        about.clientCount = connections().size();
        about.crashCount = crashCount;
        about.activeSince = createTime;
        return about;
    }

    @Override
    public String toString() {
        return "ServiceRecord{"
                + Integer.toHexString(hashCode())
                + " u0 "
                + name.flattenToShortString()
                + "}";
    }
}
