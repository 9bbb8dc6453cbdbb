package android.webkit;

import android.content.pm.PackageInfo;
import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/** The service {@code webviewupdate}. */
@Differs(
        "there is no native WebView library to prepare, so it only says which package would provide it")
public interface IWebViewUpdateService extends IInterface {
    @Code(Code.OURS + 1)
    @Nullable PackageInfo getCurrentWebViewPackage();
}
