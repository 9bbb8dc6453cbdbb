package com.android.server.am;

import android.content.IIntentReceiver;
import android.content.IntentFilter;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

/** One call of registerReceiver. Senders need its {@code permission}. */
@Differs("holds its receiver itself, where Android has a ReceiverList")
record BroadcastFilter(
        IntentFilter filter,
        IIntentReceiver receiver,
        int uid,
        int pid,
        @Nullable String permission) {
    @Override
    public String toString() {
        return "BroadcastFilter{pid=" + pid + " uid=" + uid + "}";
    }
}
