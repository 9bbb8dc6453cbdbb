package android.os;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

/** The service {@code user}. */
@Differs("there is only user 0")
public interface IUserManager extends IInterface {
    @Code(Code.OURS + 1)
    String getUserName();

    @Code(6)
    void setUserName(String name);
}
