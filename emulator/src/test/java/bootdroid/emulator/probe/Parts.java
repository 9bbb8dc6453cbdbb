package bootdroid.emulator.probe;

import android.app.Application;
import android.app.IntentService;
import android.app.Service;
import android.content.BroadcastReceiver;
import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.Handler;
import android.os.IBinder;
import android.os.Message;
import android.os.Messenger;
import android.os.RemoteException;
import android.util.Log;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;

/** An app's other components. Each logs what happens to it, under its package's name. */
public final class Parts {
    private Parts() {}

    public static class App extends Application {
        @Override
        public void onCreate() {
            Log.i(getPackageName(), "application");
        }
    }

    /** Returns from onStartCommand what the extra {@code mode} says. */
    public static class Worker extends Service {
        @Override
        public void onCreate() {
            Log.i(getPackageName(), "create");
        }

        @Override
        public int onStartCommand(Intent intent, int flags, int id) {
            Log.i(
                    getPackageName(),
                    "start "
                            + (intent == null ? null : intent.getAction())
                            + " flags="
                            + flags
                            + " id="
                            + id);
            return intent == null ? START_STICKY : intent.getIntExtra("mode", START_STICKY);
        }

        @Override
        public IBinder onBind(Intent intent) {
            Log.i(getPackageName(), "bind");
            return new Binder();
        }

        @Override
        public boolean onUnbind(Intent intent) {
            Log.i(getPackageName(), "unbind");
            return true;
        }

        @Override
        public void onRebind(Intent intent) {
            Log.i(getPackageName(), "rebind");
        }

        @Override
        public void onDestroy() {
            Log.i(getPackageName(), "destroy");
        }
    }

    public static class Guarded extends Worker {}

    /** Answers a message with the sum of its arguments. */
    public static class Adder extends Service {
        @Override
        public IBinder onBind(Intent intent) {
            return new Messenger(new Handler(this::add)).getBinder();
        }

        private boolean add(Message question) {
            Message answer = Message.obtain(question);
            answer.arg1 += answer.arg2;
            answer.getData().putInt("asker", question.sendingUid);
            try {
                question.replyTo.send(answer);
            } catch (RemoteException e) {
                throw new IllegalStateException(e);
            }
            return true;
        }
    }

    public static class Chores extends IntentService {
        public Chores() {
            super("chores");
        }

        @Override
        protected void onHandleIntent(Intent intent) {
            Log.i("Chores", intent.getAction() + " on " + Thread.currentThread().getName());
        }

        @Override
        public void onDestroy() {
            super.onDestroy();
            Log.i("Chores", "destroy");
        }
    }

    /**
     * Adds its name to an ordered broadcast's result, and ends the broadcast if the extra {@code
     * abort} names it.
     */
    public static class Early extends BroadcastReceiver {
        @Override
        public void onReceive(Context context, Intent intent) {
            String name = getClass().getSimpleName();
            Log.i(
                    context.getPackageName(),
                    name + " got " + intent.getAction() + " " + intent.getDataString());
            setResultData(Objects.toString(getResultData(), "") + name + ";");
            if (name.equals(intent.getStringExtra("abort"))) abortBroadcast();
        }
    }

    public static class Registered extends Early {}

    /** Answers with the values of the extras. */
    public static class Echo extends BroadcastReceiver {
        @Override
        public void onReceive(Context context, Intent intent) {
            Bundle extras = Objects.requireNonNullElse(intent.getExtras(), new Bundle());
            setResultData(Arrays.deepToString(extras.keySet().stream().map(extras::get).toArray()));
        }
    }

    /** Finishes after it has returned. */
    public static class Late extends BroadcastReceiver {
        @Override
        public void onReceive(Context context, Intent intent) {
            Log.i(context.getPackageName(), "Late got " + intent.getAction());
            PendingResult pending = goAsync();
            new Handler()
                    .post(
                            () -> {
                                pending.setResultData(pending.getResultData() + "Late;");
                                pending.finish();
                            });
        }
    }

    public static class Notes extends ContentProvider {
        private final List<String> mNotes = new CopyOnWriteArrayList<>();

        @Override
        public boolean onCreate() {
            Log.i(getContext().getPackageName(), "provider");
            return true;
        }

        @Override
        public Cursor query(
                Uri uri, String[] projection, String selection, String[] args, String order) {
            MatrixCursor rows = new MatrixCursor(new String[] {"text", "uid"});
            for (String note : mNotes) rows.addRow(new Object[] {note, Binder.getCallingUid()});
            return rows;
        }

        @Override
        public String getType(Uri uri) {
            return "text/plain";
        }

        @Override
        public Uri insert(Uri uri, ContentValues values) {
            mNotes.add(values.getAsString("text"));
            return Uri.withAppendedPath(uri, Integer.toString(mNotes.size()));
        }

        @Override
        public int update(Uri uri, ContentValues values, String selection, String[] args) {
            return 0;
        }

        @Override
        public int delete(Uri uri, String selection, String[] args) {
            return 0;
        }
    }
}
