package com.android.server.am;

import static com.android.server.am.ActivityManagerService.TAG;

import android.app.ActivityManager;
import android.app.PendingIntent;
import android.content.BroadcastResult;
import android.content.IIntentReceiver;
import android.content.IIntentSender;
import android.content.Intent;
import android.os.IBinder;
import android.os.RemoteException;
import android.util.Slog;

import bootdroid.Mirrors;
import bootdroid.binder.AidlStub;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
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
    private static final int ABOUT_THE_REQUEST =
            PendingIntent.FLAG_NO_CREATE
                    | PendingIntent.FLAG_CANCEL_CURRENT
                    | PendingIntent.FLAG_UPDATE_CURRENT;

    private record Key(
            int type,
            @Nullable IBinder activity,
            int requestCode,
            Intent.FilterComparison intent,
            int flags,
            int uid) {}

    private final ActivityManagerService mService;
    private final Set<PendingIntentRecord> mRecords =
            Collections.newSetFromMap(new WeakHashMap<>());

    PendingIntentController(ActivityManagerService service) {
        mService = service;
    }

    /**
     * The last of {@code intents} tells one request from another, and is the one that is filled in.
     */
    @Nullable IIntentSender getIntentSenderLocked(
            int type,
            @Nullable IBinder token,
            int requestCode,
            List<Intent> intents,
            int flags,
            int uid,
            String packageName) {
        if (intents.isEmpty()) {
            throw new IllegalArgumentException("Intents array length must be >= 1");
        }
        List<Intent> copies = intents.stream().map(Intent::new).toList();
        Key key =
                new Key(
                        type,
                        token,
                        requestCode,
                        new Intent.FilterComparison(copies.get(copies.size() - 1)),
                        flags & ~ABOUT_THE_REQUEST,
                        uid);
        for (PendingIntentRecord r : List.copyOf(mRecords)) {
            if (!r.mKey.equals(key)) continue;
            if ((flags & PendingIntent.FLAG_CANCEL_CURRENT) != 0) {
                mRecords.remove(r);
                break;
            }
            if ((flags & PendingIntent.FLAG_UPDATE_CURRENT) != 0) {
                r.last().replaceExtras(key.intent().getIntent());
            }
            return r;
        }
        if ((flags & PendingIntent.FLAG_NO_CREATE) != 0) return null;
        PendingIntentRecord r = new PendingIntentRecord(key, copies, packageName);
        mRecords.add(r);
        return r;
    }

    void cancelPackageLocked(String packageName) {
        mRecords.removeIf(r -> r.mPackageName.equals(packageName));
    }

    /** It is cancelled once it is out of the set. */
    private final class PendingIntentRecord extends AidlStub implements IIntentSender {
        private final Key mKey;
        private final List<Intent> mIntents;
        private final String mPackageName;

        PendingIntentRecord(Key key, List<Intent> intents, String packageName) {
            mKey = key;
            mIntents = intents;
            mPackageName = packageName;
        }

        Intent last() {
            return mIntents.get(mIntents.size() - 1);
        }

        @Override
        public boolean send() {
            return sendFilledIn(0, null, null, null);
        }

        /** The sender's rights play no part, only the creator's. */
        @Override
        public boolean sendFilledIn(
                int code,
                @Nullable Intent fillIn,
                @Nullable IIntentReceiver finished,
                @Nullable String permission) {
            synchronized (mService) {
                Intent intent = new Intent(last());
                if (fillIn != null && (mKey.flags() & PendingIntent.FLAG_IMMUTABLE) == 0) {
                    intent.fillIn(ActivityManagerService.withoutDescriptors(fillIn), mKey.flags());
                }
                boolean oneShot = (mKey.flags() & PendingIntent.FLAG_ONE_SHOT) != 0;
                if (!(oneShot ? mRecords.remove(this) : mRecords.contains(this))) return false;
                long sender = clearCallingIdentity();
                try {
                    if (mKey.type() == ActivityManager.INTENT_SENDER_BROADCAST) {
                        String[] permissions =
                                permission == null
                                        ? ActivityManagerService.NO_PERMISSIONS
                                        : new String[] {permission};
                        mService.broadcastIntentLocked(
                                intent,
                                finished,
                                code,
                                null,
                                null,
                                permissions,
                                finished != null,
                                false,
                                mKey.uid());
                        return true;
                    }
                    deliverLocked(code, intent);
                    if (finished != null) finished.performReceive(intent, new BroadcastResult());
                } catch (SecurityException | IllegalStateException | RemoteException e) {
                    Slog.w(TAG, "Unable to send " + intent + ": " + e.getMessage());
                } finally {
                    restoreCallingIdentity(sender);
                }
                return true;
            }
        }

        private void deliverLocked(int code, Intent intent) {
            switch (mKey.type()) {
                case ActivityManager.INTENT_SENDER_SERVICE ->
                        mService.mServices.startServiceLocked(intent, mKey.uid(), null);
                case ActivityManager.INTENT_SENDER_ACTIVITY_RESULT -> {
                    ActivityRecord r = mService.mStackSupervisor.forToken(mKey.activity());
                    if (r != null) r.deliverResultLocked(mKey.requestCode(), code, intent);
                }
                default -> {
                    List<Intent> all = new ArrayList<>(mIntents);
                    all.set(all.size() - 1, intent);
                    mService.mStackSupervisor.startActivities(mKey.uid(), all, null);
                }
            }
        }

        @Override
        public int getCreatorUid() {
            return mKey.uid();
        }

        @Override
        public void cancel() {
            if (getCallingUid() != mKey.uid()) {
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
