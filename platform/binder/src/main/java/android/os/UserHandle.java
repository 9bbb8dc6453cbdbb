package android.os;

import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/** One of the people who use a device. A device here has only its owner, user 0. */
public final class UserHandle implements Parcelable {
    public static final int USER_OWNER = 0;
    public static final int USER_NULL = -10000;
    public static final UserHandle OWNER = new UserHandle(USER_OWNER);
    public static final Creator<UserHandle> CREATOR =
            Parcelables.creator(UserHandle.class, UserHandle::new);

    /** Each user has this many uids. */
    public static final int PER_USER_RANGE = 100000;

    private final int mHandle;

    public UserHandle(int h) {
        mHandle = h;
    }

    public UserHandle(Parcel in) {
        this(in.readInt());
    }

    public static int getUserId(int uid) {
        return uid / PER_USER_RANGE;
    }

    public int getIdentifier() {
        return mHandle;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeInt(mHandle);
    }

    /** Takes null too, for {@link #readFromParcel}. */
    public static void writeToParcel(@Nullable UserHandle h, Parcel out) {
        out.writeInt(h == null ? USER_NULL : h.mHandle);
    }

    public static @Nullable UserHandle readFromParcel(Parcel in) {
        UserHandle user = new UserHandle(in);
        return user.mHandle == USER_NULL ? null : user;
    }

    @Override
    public boolean equals(@Nullable Object obj) {
        return obj instanceof UserHandle other && other.mHandle == mHandle;
    }

    @Override
    public int hashCode() {
        return mHandle;
    }

    @Override
    public String toString() {
        return "UserHandle{" + mHandle + "}";
    }
}
