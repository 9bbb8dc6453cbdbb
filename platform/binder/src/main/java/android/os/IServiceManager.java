package android.os;

import org.jspecify.annotations.Nullable;

/**
 * The calls that servicemanager answers. {@link ServiceManagerProxy} makes them. They have bodies
 * only so that a class which implements this interface for its constants need not supply them.
 */
public interface IServiceManager {
    String descriptor = "android.os.IServiceManager";

    int GET_SERVICE_TRANSACTION = 1;
    int CHECK_SERVICE_TRANSACTION = 2;
    int ADD_SERVICE_TRANSACTION = 3;
    int LIST_SERVICES_TRANSACTION = 4;

    default @Nullable IBinder getService(String name) throws RemoteException {
        throw new UnsupportedOperationException();
    }

    default @Nullable IBinder checkService(String name) throws RemoteException {
        throw new UnsupportedOperationException();
    }

    default void addService(String name, IBinder service, boolean allowIsolated)
            throws RemoteException {
        throw new UnsupportedOperationException();
    }

    default String[] listServices() throws RemoteException {
        throw new UnsupportedOperationException();
    }
}
