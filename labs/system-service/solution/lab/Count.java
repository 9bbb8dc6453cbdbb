package lab;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;

import java.util.Objects;

/** The client: does by hand what a proxy that aidl has generated would. */
public final class Count {
    private Count() {}

    public static void main(String[] args) throws RemoteException {
        IBinder counter = Objects.requireNonNull(ServiceManager.getService(CounterService.NAME));
        Parcel reply = Parcel.obtain();
        counter.transact(CounterService.NEXT, Parcel.obtain(), reply, 0);
        reply.readException();
        System.out.println(reply.readInt());
    }
}
