package android.os;

import bootdroid.Differs;

/** The calls that servicemanager answers. {@link ServiceManager} makes them. */
@Differs("only the constants: one client and one server need no Java interface between them")
public interface IServiceManager {
    String descriptor = "android.os.IServiceManager";

    int GET_SERVICE_TRANSACTION = 1;
    int CHECK_SERVICE_TRANSACTION = 2;
    int ADD_SERVICE_TRANSACTION = 3;
    int LIST_SERVICES_TRANSACTION = 4;
}
