package android.content.pm;

import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/** Hears how an install goes. */
@Differs("it hears of progress too, and its calls come before the install returns")
public interface IPackageInstallObserver2 extends IInterface {
    @Code(Code.OURS + 1)
    void onProgress(String message);

    /** {@code failure} is null, or a name such as INSTALL_FAILED_OLDER_SDK. */
    @Code(2)
    void onPackageInstalled(@Nullable String failure, String message);
}
