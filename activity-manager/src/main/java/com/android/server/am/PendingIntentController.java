package com.android.server.am;

import static com.android.server.am.ActivityManagerService.TAG;

import android.app.ActivityManager;
import android.app.PendingIntent;
import android.content.IIntentSender;
import android.content.Intent;
import android.util.Slog;

import bootdroid.Mirrors;
import bootdroid.binder.AidlStub;

import org.jspecify.annotations.Nullable;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Makes PendingIntents. The same request gives the same one, for as long as any process holds it.
 */
@Mirrors(
        value =
                "frameworks/base/services/core/java/com/android/server/am/PendingIntentController.java",
        release = "10")
final class PendingIntentController {
    private final ActivityManagerService mService;
    private final Set<PendingIntentRecord> mRecords =
            Collections.newSetFromMap(new WeakHashMap<>());

    PendingIntentController(ActivityManagerService service) {
        mService = service;
    }

    @Nullable IIntentSender getIntentSenderLocked(
            int type, int requestCode, Intent intent, int flags, int uid, String packageName) {
        List<Object> key = List.of(type, requestCode, uid, flags & PendingIntent.FLAG_ONE_SHOT);
        for (PendingIntentRecord r : List.copyOf(mRecords)) {
            if (!r.mKey.equals(key) || !r.mIntent.filterEquals(intent)) continue;
            if ((flags & PendingIntent.FLAG_CANCEL_CURRENT) != 0) {
                mRecords.remove(r);
                break;
            }
            if ((flags & PendingIntent.FLAG_UPDATE_CURRENT) != 0) r.mIntent = intent;
            return r;
        }
        if ((flags & PendingIntent.FLAG_NO_CREATE) != 0) return null;
        PendingIntentRecord r =
                new PendingIntentRecord(
                        key,
                        type,
                        intent,
                        (flags & PendingIntent.FLAG_ONE_SHOT) != 0,
                        uid,
                        packageName);
        mRecords.add(r);
        return r;
    }

    void cancelPackageLocked(String packageName) {
        mRecords.removeIf(r -> r.mPackageName.equals(packageName));
    }

    /** It is cancelled once it is out of the set. */
    private final class PendingIntentRecord extends AidlStub implements IIntentSender {
        private final List<Object> mKey;
        private final int mType;
        private final boolean mOneShot;
        private final int mUid;
        private final String mPackageName;
        private Intent mIntent;

        PendingIntentRecord(
                List<Object> key,
                int type,
                Intent intent,
                boolean oneShot,
                int uid,
                String packageName) {
            mKey = key;
            mType = type;
            mIntent = intent;
            mOneShot = oneShot;
            mUid = uid;
            mPackageName = packageName;
        }

        /** The sender's rights play no part, only the creator's. */
        @Override
        public boolean send() {
            synchronized (mService) {
                if (!(mOneShot ? mRecords.remove(this) : mRecords.contains(this))) return false;
                long sender = clearCallingIdentity();
                try {
                    switch (mType) {
                        case ActivityManager.INTENT_SENDER_ACTIVITY ->
                                mService.mStackSupervisor.startActivityMayWait(
                                        mUid, mIntent, null, -1);
                        case ActivityManager.INTENT_SENDER_SERVICE ->
                                mService.mServices.startServiceLocked(mIntent, mUid, null);
                        default ->
                                mService.broadcastIntentLocked(
                                        mIntent, ActivityManagerService.NO_PERMISSIONS, mUid);
                    }
                } catch (SecurityException | IllegalStateException e) {
                    Slog.w(TAG, "Unable to send " + mIntent + ": " + e.getMessage());
                } finally {
                    restoreCallingIdentity(sender);
                }
                return true;
            }
        }

        @Override
        public void cancel() {
            if (getCallingUid() != mUid) {
                throw new SecurityException(
                        "Permission Denial: only "
                                + mPackageName
                                + " may cancel its PendingIntent");
            }
            synchronized (mService) {
                mRecords.remove(this);
            }
        }

        @Override
        public String getCreatorPackage() {
            return mPackageName;
        }
    }
}
