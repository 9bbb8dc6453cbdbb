package com.android.server;

import android.os.Binder;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An object of another process, which the test can let die. */
public final class MortalBinder extends Binder {
    private final List<DeathRecipient> mRecipients = new CopyOnWriteArrayList<>();
    private volatile boolean mDead;

    public void die() {
        mDead = true;
        mRecipients.forEach(DeathRecipient::binderDied);
    }

    @Override
    public boolean isBinderAlive() {
        return !mDead;
    }

    @Override
    public void linkToDeath(DeathRecipient recipient, int flags) {
        mRecipients.add(recipient);
    }

    @Override
    public boolean unlinkToDeath(DeathRecipient recipient, int flags) {
        return mRecipients.remove(recipient);
    }
}
