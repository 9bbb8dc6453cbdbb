package android.app;

import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.os.Bundle;

import org.jspecify.annotations.Nullable;

/**
 * One screen of an app. The main thread takes it through its life, at the activity manager's word:
 *
 * <pre>
 * onCreate -> onStart -> onResume -> onPause -> onStop
 *                ^           ^----------'          |
 *                '------------ onRestart ----------'
 * </pre>
 *
 * An override must call the method it overrides. There are no views, and no state is saved.
 */
public class Activity extends ContextWrapper {
    private Intent mIntent = new Intent();
    private boolean mCalled;
    private boolean mStopped;

    public Activity() {
        super(null);
    }

    /** The intent that started this activity. */
    public Intent getIntent() {
        return mIntent;
    }

    protected void onCreate(@Nullable Bundle savedInstanceState) {
        mCalled = true;
    }

    protected void onRestart() {
        mCalled = true;
    }

    protected void onStart() {
        mCalled = true;
    }

    protected void onResume() {
        mCalled = true;
    }

    protected void onPause() {
        mCalled = true;
    }

    protected void onStop() {
        mCalled = true;
    }

    final void attach(Context context, Intent intent) {
        attachBaseContext(context);
        mIntent = intent;
    }

    final void performCreate(@Nullable Bundle icicle) {
        onCreate(icicle);
        checkCalled("onCreate");
    }

    final void performStart(Instrumentation instrumentation) {
        instrumentation.callActivityOnStart(this);
        checkCalled("onStart");
    }

    final void performResume(Instrumentation instrumentation) {
        if (mStopped) {
            mStopped = false;
            instrumentation.callActivityOnRestart(this);
            checkCalled("onRestart");
            performStart(instrumentation);
        }
        instrumentation.callActivityOnResume(this);
        checkCalled("onResume");
    }

    final void performPause() {
        onPause();
        checkCalled("onPause");
    }

    final void performStop(Instrumentation instrumentation) {
        instrumentation.callActivityOnStop(this);
        checkCalled("onStop");
        mStopped = true;
    }

    private void checkCalled(String method) {
        if (!mCalled) {
            throw new IllegalStateException(
                    "Activity "
                            + getClass().getName()
                            + " did not call through to super."
                            + method
                            + "()");
        }
        mCalled = false;
    }
}
