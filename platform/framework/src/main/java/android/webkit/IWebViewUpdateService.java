package android.webkit;

import android.content.pm.PackageInfo;
import android.os.IInterface;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

/** The service {@code webviewupdate}. */
@Differs(
        "there is no native WebView library to prepare, so it only says which package would provide it")
public interface IWebViewUpdateService extends IInterface {
    @Nullable PackageInfo getCurrentWebViewPackage();
}
