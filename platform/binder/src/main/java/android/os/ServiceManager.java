package android.os;

import static android.os.IServiceManager.ADD_SERVICE_TRANSACTION;
import static android.os.IServiceManager.GET_SERVICE_TRANSACTION;
import static android.os.IServiceManager.LIST_SERVICES_TRANSACTION;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;

/** Finds system services by name, by asking the servicemanager process. */
public final class ServiceManager {
    private static final int PATIENCE_MILLIS = 10_000;
    private static final int RETRY_MILLIS = 10;

    private ServiceManager() {}

    /** Returns null if no living process has published the name. */
    public static @Nullable IBinder getService(String name) {
        Parcel data = newRequest();
        data.writeString(name);
        return call(GET_SERVICE_TRANSACTION, data).readStrongBinder();
    }

    /** The same. Only Android's C++ getService waits for a name. */
    public static @Nullable IBinder checkService(String name) {
        return getService(name);
    }

    public static void addService(String name, IBinder service) {
        Parcel data = newRequest();
        data.writeString(name);
        data.writeStrongBinder(service);
        call(ADD_SERVICE_TRANSACTION, data);
    }

    /** Newest first. */
    public static String[] listServices() throws RemoteException {
        List<String> names = new ArrayList<>();
        while (true) {
            Parcel data = newRequest();
            data.writeInt(names.size());
            String name = call(LIST_SERVICES_TRANSACTION, data).readString();
            if (name == null) return names.toArray(new String[0]);
            names.add(name);
        }
    }

    private static Parcel newRequest() {
        Parcel data = Parcel.obtain();
        data.writeInterfaceToken(IServiceManager.descriptor);
        return data;
    }

    /** init starts its services side by side, so servicemanager may not be listening yet. */
    private static Parcel call(int code, Parcel data) {
        long deadline = SystemClock.uptimeMillis() + PATIENCE_MILLIS;
        while (true) {
            try {
                Parcel reply = Parcel.obtain();
                ProcessState.self().getContextObject().transact(code, data, reply, 0);
                reply.readException();
                return reply;
            } catch (RemoteException e) {
                if (SystemClock.uptimeMillis() > deadline) {
                    throw new IllegalStateException("servicemanager does not answer", e);
                }
                SystemClock.sleep(RETRY_MILLIS);
            }
        }
    }
}
