package android.app;

import android.content.Intent;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.Differs;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/** What an activity has answered the one that started it. */
public class ResultInfo implements Parcelable {
    public static final Creator<ResultInfo> CREATOR =
            Parcelables.creator(
                    ResultInfo.class,
                    in ->
                            new ResultInfo(
                                    in.readInt(),
                                    in.readInt(),
                                    in.readTypedObject(Intent.CREATOR)));

    public final int mRequestCode;
    public final int mResultCode;
    public final @Nullable Intent mData;

    @Differs("no fragments, and so no name for one")
    public ResultInfo(int requestCode, int resultCode, @Nullable Intent data) {
        mRequestCode = requestCode;
        mResultCode = resultCode;
        mData = data;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeInt(mRequestCode);
        out.writeInt(mResultCode);
        out.writeTypedObject(mData, flags);
    }
}
