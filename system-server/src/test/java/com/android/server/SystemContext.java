package com.android.server;

import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.ContentResolver;
import android.content.ContextWrapper;
import android.content.Intent;
import android.content.IntentFilter;
import android.hardware.display.DisplayManager;
import android.media.AudioManager;
import android.os.Binder;
import android.os.Bundle;
import android.os.Handler;
import android.os.PowerManager;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;

/** The system's Context without an activity manager: the test carries the broadcasts. */
public final class SystemContext extends ContextWrapper {
    /** {@code last} is the sender's receiver of an ordered broadcast's result. */
    public record Broadcast(Intent intent, boolean sticky, BroadcastReceiver last) {}

    private record Registration(BroadcastReceiver receiver, IntentFilter filter, Handler handler) {}

    public final List<String> servicesStarted = new CopyOnWriteArrayList<>();

    private final List<Registration> mReceivers = new CopyOnWriteArrayList<>();
    private final BlockingQueue<Broadcast> mSent = new LinkedBlockingQueue<>();

    SystemContext() {
        super(null);
    }

    /** Waits for the next broadcast that a service sends. */
    public Broadcast nextBroadcast() throws InterruptedException {
        return mSent.take();
    }

    /** The last word of each action that has been sent since the last look. */
    public List<String> actionsSent() {
        List<Broadcast> sent = new ArrayList<>();
        mSent.drainTo(sent);
        return sent.stream()
                .map(each -> each.intent().getAction().replaceFirst(".*\\.", ""))
                .toList();
    }

    /** Returns when each service that has registered for the action has received it. */
    public void deliver(Intent intent) {
        for (Registration each : mReceivers) {
            if (!each.filter().hasAction(intent.getAction())) continue;
            Runnable receive = () -> each.receiver().onReceive(this, intent);
            CompletableFuture.runAsync(
                            receive, each.handler() == null ? Runnable::run : each.handler()::post)
                    .join();
        }
    }

    @Override
    public Object getSystemService(String name) {
        return switch (name) {
            case AUDIO_SERVICE -> new AudioManager(this);
            case DISPLAY_SERVICE -> new DisplayManager(this);
            case POWER_SERVICE -> new PowerManager();
            default -> null;
        };
    }

    @Override
    public Intent registerReceiver(
            BroadcastReceiver receiver, IntentFilter filter, String permission, Handler handler) {
        mReceivers.add(new Registration(receiver, filter, handler));
        return null;
    }

    @Override
    public ComponentName startService(Intent service) {
        servicesStarted.add(service.getComponent().flattenToShortString());
        return service.getComponent();
    }

    @Override
    public void sendBroadcast(Intent intent) {
        send(new Broadcast(intent, false, null));
    }

    @Override
    public void sendStickyBroadcast(Intent intent) {
        send(new Broadcast(intent, true, null));
    }

    @Override
    public void sendOrderedBroadcast(
            Intent intent,
            String permission,
            BroadcastReceiver last,
            Handler handler,
            int code,
            String data,
            Bundle extras) {
        send(new Broadcast(intent, false, last));
    }

    private void send(Broadcast broadcast) {
        if (Binder.getCallingUid() == SystemProcess.APP_UID) {
            throw new SecurityException("the service has not cleared its caller's identity");
        }
        mSent.add(broadcast);
    }

    /** One that finds no provider. */
    @Override
    public ContentResolver getContentResolver() {
        return new ContentResolver(authority -> null);
    }
}
