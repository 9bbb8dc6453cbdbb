package android.content.pm;

import android.os.IInterface;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

/** Hears how an install goes. */
@Differs("it hears of progress too, and its calls come before the install returns")
public interface IPackageInstallObserver2 extends IInterface {
    void onProgress(String message);

    /** {@code failure} is null, or a name such as INSTALL_FAILED_OLDER_SDK. */
    void onPackageInstalled(@Nullable String failure, String message);
}
