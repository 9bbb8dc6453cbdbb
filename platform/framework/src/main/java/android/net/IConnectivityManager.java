package android.net;

import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import java.util.List;

/** The service {@code connectivity}. */
@Differs("only what is connected")
public interface IConnectivityManager extends IInterface {
    /** The preferred one first. */
    @Code(6)
    List<NetworkInfo> getAllNetworkInfo();
}
