package android.hardware;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.Differs;
import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

/** One sensor. */
public final class Sensor implements Parcelable {
    public static final int TYPE_ALL = -1;
    public static final int TYPE_ACCELEROMETER = 1;
    public static final int TYPE_LIGHT = 5;
    public static final int TYPE_PROXIMITY = 8;

    @Differs("Android's sensors cross in C++")
    public static final Creator<Sensor> CREATOR =
            Parcelables.creator(Sensor.class, in -> new Sensor(in.readInt(), Required.string(in)));

    private final int mType;
    private final String mName;

    @Differs("as CREATOR")
    public Sensor(int type, String name) {
        mType = type;
        mName = name;
    }

    public int getType() {
        return mType;
    }

    public String getName() {
        return mName;
    }

    @Override
    @Differs("as CREATOR")
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeInt(mType);
        dest.writeString(mName);
    }
}
