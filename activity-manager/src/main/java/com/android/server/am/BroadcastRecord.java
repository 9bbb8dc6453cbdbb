package com.android.server.am;

import android.content.BroadcastResult;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.pm.ResolveInfo;
import android.os.Bundle;
import android.os.IBinder;

import org.jspecify.annotations.Nullable;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** One broadcast on its way. */
final class BroadcastRecord {
    final Intent intent;
    final int callingUid;

    /** What a receiver needs. */
    final List<String> requiredPermissions;

    /**
     * Those yet to get it: each a {@link BroadcastFilter}, or the {@link ResolveInfo} of a
     * manifest's receiver.
     */
    final Deque<Object> receivers = new ArrayDeque<>();

    final BroadcastResult result = new BroadcastResult();
    @Nullable IIntentReceiver resultTo;

    BroadcastRecord(Intent intent, int callingUid, List<String> requiredPermissions) {
        this.intent = intent;
        this.callingUid = callingUid;
        this.requiredPermissions = requiredPermissions;
    }

    void setResult(int code, @Nullable String data, @Nullable Bundle extras) {
        result.code = code;
        result.data = data;
        result.extras = extras;
    }

    /** A copy, since a receiver in this process would otherwise change the original. */
    BroadcastResult resultFor(@Nullable IBinder token) {
        BroadcastRecord copy = new BroadcastRecord(intent, callingUid, List.of());
        copy.setResult(result.code, result.data, result.extras);
        copy.result.ordered =
                result.ordered && token != null; // The sender's own receiver is not in the order.
        copy.result.initialSticky = result.initialSticky;
        copy.result.token = token;
        return copy.result;
    }

    @Override
    public String toString() {
        return "BroadcastRecord{"
                + Integer.toHexString(hashCode())
                + " u0 "
                + intent.getAction()
                + "}";
    }
}
