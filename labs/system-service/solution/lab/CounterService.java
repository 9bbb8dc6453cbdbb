package lab;

import android.content.Context;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;

import com.android.server.SystemService;

import java.util.concurrent.atomic.AtomicInteger;

/** Counts its calls. They arrive on several Binder threads at once, hence the atomic. */
public class CounterService extends SystemService {
    static final String NAME = "counter";
    static final int NEXT = IBinder.FIRST_CALL_TRANSACTION;

    private final AtomicInteger mCount = new AtomicInteger();

    public CounterService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        publishBinderService(NAME, new Stub());
    }

    private final class Stub extends Binder {
        @Override
        protected boolean onTransact(int code, Parcel data, Parcel reply, int flags)
                throws RemoteException {
            if (code != NEXT) return super.onTransact(code, data, reply, flags);
            reply.writeNoException();
            reply.writeInt(mCount.incrementAndGet());
            return true;
        }
    }
}
