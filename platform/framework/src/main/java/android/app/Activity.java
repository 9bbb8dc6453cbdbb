package android.app;

import static java.util.Objects.requireNonNull;

import android.app.Application.ActivityLifecycleCallbacks;
import android.content.ComponentName;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.view.KeyEvent;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewRootImpl;
import android.view.Window;

import org.jspecify.annotations.Nullable;

import java.util.List;

/**
 * One screen of an app. The main thread takes it through its life, at the activity manager's word:
 *
 * <pre>
 * onCreate -> onStart -> onResume -> onPause -> onStop -> onDestroy
 *                ^           ^----------'          |
 *                '------------ onRestart ----------'
 * </pre>
 *
 * An override of one of these must call the method it overrides. Once stopped, the activity may
 * lose its process without a word, and is then created again from what {@link #onSaveInstanceState}
 * saved.
 */
public class Activity extends ContextWrapper implements Window.Callback {
    public static final int RESULT_CANCELED = 0;
    public static final int RESULT_OK = -1;
    public static final int RESULT_FIRST_USER = 1;

    boolean mFinished;

    private Instrumentation mInstrumentation = new Instrumentation();
    private IBinder mToken = new Binder();
    private ActivityInfo mInfo = new ActivityInfo();
    private Intent mIntent = new Intent();
    private @Nullable ViewRootImpl mWindow;
    private int mResultCode = RESULT_CANCELED;
    private @Nullable Intent mResultData;
    private boolean mCalled;
    private boolean mResumed;
    private boolean mStopped = true;

    public Activity() {
        super(null);
    }

    /**
     * The intent that started this activity. A later one does not replace it, unless {@link
     * #setIntent} is called.
     */
    public Intent getIntent() {
        return mIntent;
    }

    public void setIntent(Intent newIntent) {
        mIntent = newIntent;
    }

    public final Application getApplication() {
        return (Application) getApplicationContext();
    }

    public ComponentName getComponentName() {
        return mInfo.getComponentName();
    }

    /** The class's name, without the app's package if it is in that. */
    public String getLocalClassName() {
        String prefix = getPackageName() + ".";
        return mInfo.name.startsWith(prefix) ? mInfo.name.substring(prefix.length()) : mInfo.name;
    }

    public int getTaskId() {
        return ActivityManagerNative.getDefault().getTaskForActivity(mToken, false);
    }

    public boolean isTaskRoot() {
        return ActivityManagerNative.getDefault().getTaskForActivity(mToken, true) >= 0;
    }

    /** The activity that waits for this one's result, if one does. */
    public @Nullable ComponentName getCallingActivity() {
        return ActivityManagerNative.getDefault().getCallingActivity(mToken);
    }

    public @Nullable String getCallingPackage() {
        ComponentName caller = getCallingActivity();
        return caller == null ? null : caller.getPackageName();
    }

    protected void onCreate(@Nullable Bundle savedInstanceState) {
        for (ActivityLifecycleCallbacks each : observers()) {
            each.onActivityCreated(this, savedInstanceState);
        }
        mCalled = true;
    }

    protected void onRestart() {
        mCalled = true;
    }

    protected void onStart() {
        for (ActivityLifecycleCallbacks each : observers()) each.onActivityStarted(this);
        mCalled = true;
    }

    protected void onRestoreInstanceState(Bundle savedInstanceState) {}

    protected void onPostCreate(@Nullable Bundle savedInstanceState) {
        mCalled = true;
    }

    /** The activity is never resumed during this. */
    protected void onNewIntent(Intent intent) {}

    protected void onActivityResult(int requestCode, int resultCode, @Nullable Intent data) {}

    protected void onResume() {
        for (ActivityLifecycleCallbacks each : observers()) each.onActivityResumed(this);
        mCalled = true;
    }

    protected void onPostResume() {
        mCalled = true;
    }

    protected void onPause() {
        for (ActivityLifecycleCallbacks each : observers()) each.onActivityPaused(this);
        mCalled = true;
    }

    /** Runs before onStop, unless the activity is finishing. */
    protected void onSaveInstanceState(Bundle outState) {
        for (ActivityLifecycleCallbacks each : observers()) {
            each.onActivitySaveInstanceState(this, outState);
        }
    }

    protected void onStop() {
        for (ActivityLifecycleCallbacks each : observers()) each.onActivityStopped(this);
        mCalled = true;
    }

    protected void onDestroy() {
        for (ActivityLifecycleCallbacks each : observers()) each.onActivityDestroyed(this);
        mCalled = true;
    }

    /** Returns whether the key is dealt with. */
    public boolean onKeyDown(int keyCode, KeyEvent event) {
        return keyCode == KeyEvent.KEYCODE_BACK;
    }

    public boolean onKeyUp(int keyCode, KeyEvent event) {
        if (keyCode == KeyEvent.KEYCODE_BACK) onBackPressed();
        return keyCode == KeyEvent.KEYCODE_BACK;
    }

    public void onBackPressed() {
        finish();
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        return event.getAction() == KeyEvent.ACTION_DOWN
                ? onKeyDown(event.getKeyCode(), event)
                : onKeyUp(event.getKeyCode(), event);
    }

    public void setContentView(View view) {
        window().setView(view);
    }

    public void setContentView(int layoutResID) {
        setContentView(LayoutInflater.from(this).inflate(layoutResID, null));
    }

    public @Nullable View findViewById(int id) {
        return window().getView().findViewById(id);
    }

    public final void runOnUiThread(Runnable action) {
        if (getMainLooper().isCurrentThread()) {
            action.run();
        } else {
            requireNonNull(ActivityThread.sMainThreadHandler).post(action);
        }
    }

    @Override
    public void startActivity(Intent intent) {
        startActivityForResult(intent, -1);
    }

    public void startActivityForResult(Intent intent, int requestCode) {
        Instrumentation.execStartActivity(mToken, intent, requestCode);
    }

    public final void setResult(int resultCode) {
        setResult(resultCode, null);
    }

    public final void setResult(int resultCode, @Nullable Intent data) {
        mResultCode = resultCode;
        mResultData = data;
    }

    /** Only asks. The activity manager then has the activity paused, stopped and destroyed. */
    public void finish() {
        mFinished |=
                ActivityManagerNative.getDefault().finishActivity(mToken, mResultCode, mResultData);
    }

    /** Also finishes the activities right below this one that have its affinity. */
    public void finishAffinity() {
        mFinished |= ActivityManagerNative.getDefault().finishActivityAffinity(mToken);
    }

    public boolean isFinishing() {
        return mFinished;
    }

    public boolean moveTaskToBack(boolean nonRoot) {
        return ActivityManagerNative.getDefault().moveActivityTaskToBack(mToken, nonRoot);
    }

    public final boolean isResumed() {
        return mResumed;
    }

    final void attach(
            Context context,
            Instrumentation instr,
            IBinder token,
            Intent intent,
            ActivityInfo info) {
        attachBaseContext(context);
        mInstrumentation = instr;
        mToken = token;
        mInfo = info;
        mIntent = intent;
        mWindow = new ViewRootImpl(this, token, this);
    }

    final ViewRootImpl window() {
        return requireNonNull(
                mWindow, "an activity has no window in its constructor; use onCreate");
    }

    final void performCreate(@Nullable Bundle icicle) {
        onCreate(icicle);
        checkCalled("onCreate");
    }

    final void performStart() {
        mStopped = false;
        mInstrumentation.callActivityOnStart(this);
        checkCalled("onStart");
    }

    final void performPostCreate(@Nullable Bundle icicle) {
        if (icicle != null) onRestoreInstanceState(icicle);
        onPostCreate(icicle);
        checkCalled("onPostCreate");
    }

    final void performRestart() {
        if (!mStopped) return;
        mInstrumentation.callActivityOnRestart(this);
        checkCalled("onRestart");
        performStart();
    }

    final void performResume() {
        performRestart();
        mResumed = true;
        mInstrumentation.callActivityOnResume(this);
        checkCalled("onResume");
        onPostResume();
        checkCalled("onPostResume");
    }

    final void performPause() {
        onPause();
        mResumed = false;
        checkCalled("onPause");
    }

    final void performStop() {
        if (mStopped) return;
        mInstrumentation.callActivityOnStop(this);
        checkCalled("onStop");
        mStopped = true;
    }

    final void performDestroy() {
        onDestroy();
        checkCalled("onDestroy");
    }

    private List<ActivityLifecycleCallbacks> observers() {
        return getApplication().observers;
    }

    private void checkCalled(String method) {
        if (!mCalled) {
            throw new SuperNotCalledException(
                    "Activity "
                            + getComponentName().toShortString()
                            + " did not call through to super."
                            + method
                            + "()");
        }
        mCalled = false;
    }
}
