package com.android.server.am;

import android.content.BroadcastResult;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.pm.ResolveInfo;
import android.os.IBinder;

import org.jspecify.annotations.Nullable;

import java.util.ArrayDeque;
import java.util.Deque;

/** One broadcast on its way. */
final class BroadcastRecord {
    final Intent intent;
    final int callingUid;

    /** What a receiver needs. */
    final @Nullable String requiredPermission;

    /**
     * Those yet to get it: each a {@link BroadcastFilter}, or the {@link ResolveInfo} of a
     * manifest's receiver.
     */
    final Deque<Object> receivers = new ArrayDeque<>();

    final BroadcastResult result = new BroadcastResult();
    @Nullable IIntentReceiver resultTo;

    BroadcastRecord(Intent intent, int callingUid, @Nullable String requiredPermission) {
        this.intent = intent;
        this.callingUid = callingUid;
        this.requiredPermission = requiredPermission;
    }

    void setResult(BroadcastResult from) {
        result.code = from.code;
        result.data = from.data;
        result.extras = from.extras;
    }

    /** A copy, since a receiver in this process would otherwise change the original. */
    BroadcastResult resultFor(@Nullable IBinder token) {
        BroadcastRecord copy = new BroadcastRecord(intent, callingUid, null);
        copy.setResult(result);
        copy.result.ordered = result.ordered;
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
