package com.android.server.webkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.when;

import android.content.Intent;
import android.content.pm.PackageInfo;
import android.net.Uri;
import android.webkit.IWebViewUpdateService;

import com.android.server.SystemProcess;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The WebView is a package, which is updated like any app. */
class WebViewUpdateServiceTest {
    private static final String PROVIDER = "com.android.webview";

    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    @Test
    void theServiceFollowsItsPackageAndNoOther() throws Exception {
        mSystem.start(WebViewUpdateService.class);
        IWebViewUpdateService service =
                mSystem.service("webviewupdate", IWebViewUpdateService.class);
        PackageInfo webView = new PackageInfo();
        webView.packageName = PROVIDER;
        webView.versionCode = 44;
        when(mSystem.packages.getPackageInfo(PROVIDER)).thenReturn(webView);

        announce(Intent.ACTION_PACKAGE_ADDED, "a.other");
        assertThat(mSystem.dumpsys("webviewupdate")).contains("missing");

        announce(Intent.ACTION_PACKAGE_ADDED, PROVIDER);
        assertThat(service.getCurrentWebViewPackage()).isSameAs(webView);
        assertThat(mSystem.log())
                .contains(
                        "WebViewUpdateService: WebView provider is now com.android.webview version 44");

        when(mSystem.packages.getPackageInfo(PROVIDER)).thenReturn(null);
        announce(Intent.ACTION_PACKAGE_REMOVED, PROVIDER);
        assertThat(service.getCurrentWebViewPackage()).isNull();
    }

    private void announce(String action, String packageName) {
        mSystem.context.deliver(new Intent(action, Uri.fromParts("package", packageName, null)));
    }
}
