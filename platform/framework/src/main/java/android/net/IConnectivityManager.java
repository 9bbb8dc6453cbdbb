package android.net;

import android.os.IInterface;

import bootdroid.Differs;

import java.util.List;

/** The service {@code connectivity}. */
@Differs("only what is connected")
public interface IConnectivityManager extends IInterface {
    /** The preferred one first. */
    List<NetworkInfo> getAllNetworkInfo();
}
