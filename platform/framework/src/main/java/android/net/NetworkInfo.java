package android.net;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.Differs;
import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

/** One network interface of the device. It is a directory in /sys, and carries no traffic. */
public class NetworkInfo implements Parcelable {
    public static final Creator<NetworkInfo> CREATOR =
            Parcelables.creator(
                    NetworkInfo.class,
                    in -> new NetworkInfo(in.readInt(), Required.string(in), in.readInt() != 0));

    private final int mType;
    private final String mInterface;
    private final boolean mConnected;

    @Differs("Android's has setters for these")
    public NetworkInfo(int type, String interfaceName, boolean connected) {
        mType = type;
        mInterface = interfaceName;
        mConnected = connected;
    }

    public int getType() {
        return mType;
    }

    public String getTypeName() {
        return mType == ConnectivityManager.TYPE_WIFI
                ? "WIFI"
                : mType == ConnectivityManager.TYPE_MOBILE ? "MOBILE" : "ETHERNET";
    }

    /** The interface's name. */
    public String getExtraInfo() {
        return mInterface;
    }

    public boolean isConnected() {
        return mConnected;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeInt(mType);
        dest.writeString(mInterface);
        dest.writeInt(mConnected ? 1 : 0);
    }

    @Override
    public String toString() {
        return "[type: "
                + getTypeName()
                + ", state: "
                + (mConnected ? "CONNECTED" : "DISCONNECTED")
                + ", extra: "
                + mInterface
                + "]";
    }
}
