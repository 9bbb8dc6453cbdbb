package android.os;

import bootdroid.Differs;

/** The service {@code user}. */
@Differs("there is only user 0")
public interface IUserManager extends IInterface {
    String getUserName();

    void setUserName(String name);
}
