package android.os;

import android.content.Context;

import bootdroid.Differs;
import bootdroid.binder.Required;

/** The person who uses the device. There is one, user 0. */
public class UserManager {
    private final IUserManager mService =
            Required.service(Context.USER_SERVICE, IUserManager.class);

    @Differs("finds its service itself")
    public UserManager() {}

    public String getUserName() {
        return mService.getUserName();
    }

    public void setUserName(int userHandle, String name) {
        if (userHandle != 0) throw new IllegalArgumentException("there is no user " + userHandle);
        mService.setUserName(name);
    }
}
