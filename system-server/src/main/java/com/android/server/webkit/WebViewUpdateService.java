package com.android.server.webkit;

import android.app.ActivityThread;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.PackageInfo;
import android.util.Slog;
import android.webkit.IWebViewUpdateService;

import com.android.server.SystemService;

import bootdroid.debug.ServiceStub;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.util.List;

/**
 * The service {@code webviewupdate}: follows the package that provides the WebView, which is
 * updated like any app.
 */
public class WebViewUpdateService extends SystemService {
    private static final String PROVIDER = "com.android.webview";

    private volatile @Nullable PackageInfo mCurrent;

    public WebViewUpdateService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        IntentFilter filter = new IntentFilter(Intent.ACTION_PACKAGE_ADDED);
        filter.addAction(Intent.ACTION_PACKAGE_REMOVED);
        filter.addDataScheme("package");
        getContext()
                .registerReceiver(
                        new BroadcastReceiver() {
                            @Override
                            public void onReceive(Context context, Intent intent) {
                                if (!("package:" + PROVIDER).equals(intent.getDataString())) return;
                                mCurrent =
                                        ActivityThread.getPackageManager().getPackageInfo(PROVIDER);
                                Slog.i(
                                        "WebViewUpdateService",
                                        "WebView provider is now " + describe());
                            }
                        },
                        filter);
        mCurrent = ActivityThread.getPackageManager().getPackageInfo(PROVIDER);
        publishBinderService("webviewupdate", new BinderService());
    }

    private String describe() {
        PackageInfo current = mCurrent;
        return current == null
                ? "missing"
                : current.packageName + " version " + current.versionCode;
    }

    private final class BinderService extends ServiceStub implements IWebViewUpdateService {
        @Override
        public @Nullable PackageInfo getCurrentWebViewPackage() {
            return mCurrent;
        }

        @Override
        protected void dump(PrintWriter out, List<String> args) {
            out.println("Current WebView package: " + describe());
        }
    }
}
