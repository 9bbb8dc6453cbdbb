package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

/** A class that can be put into the process of another package, to test that. */
public class InstrumentationInfo extends PackageItemInfo implements Parcelable {
    public static final Creator<InstrumentationInfo> CREATOR =
            Parcelables.ofFields(InstrumentationInfo.class, InstrumentationInfo::new);

    public String targetPackage = "";

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        AidlValues.writeFields(this, dest);
    }
}
