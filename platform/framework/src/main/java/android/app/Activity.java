package android.app;

import static java.util.Objects.requireNonNull;

import android.app.Application.ActivityLifecycleCallbacks;
import android.content.ComponentCallbacks2;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.SharedPreferences;
import android.content.pm.ActivityInfo;
import android.content.res.Configuration;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.view.ContextThemeWrapper;
import android.view.KeyEvent;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.view.ViewRootImpl;
import android.view.Window;
import android.view.WindowManager;

import com.android.internal.policy.PhoneWindow;

import org.jspecify.annotations.Nullable;

import java.util.List;
import java.util.Objects;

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
public class Activity extends ContextThemeWrapper implements Window.Callback, ComponentCallbacks2 {
    public static final int RESULT_CANCELED = 0;
    public static final int RESULT_OK = -1;
    public static final int RESULT_FIRST_USER = 1;

    private static final String WINDOW_HIERARCHY_TAG = "android:viewHierarchyState";

    boolean mFinished;

    /** Set while it is being destroyed in order to be made again, with what has changed. */
    boolean mChangingConfigurations;

    int mConfigChangeFlags;
    @Nullable Object mLastNonConfigurationInstance;

    private Instrumentation mInstrumentation = new Instrumentation();
    private IBinder mToken = new Binder();
    private ActivityInfo mInfo = new ActivityInfo();
    private Intent mIntent = new Intent();
    private @Nullable Window mWindow;
    private @Nullable ViewRootImpl mViewRoot;
    private CharSequence mTitle = "";
    private boolean mDestroyed;
    private int mResultCode = RESULT_CANCELED;
    private @Nullable Intent mResultData;
    private boolean mCalled;
    private boolean mResumed;
    private boolean mStopped = true;

    public Activity() {}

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

    protected void onRestoreInstanceState(Bundle savedInstanceState) {
        Bundle views = savedInstanceState.getBundle(WINDOW_HIERARCHY_TAG);
        if (views != null) getWindow().restoreHierarchyState(views);
    }

    protected void onPostCreate(@Nullable Bundle savedInstanceState) {
        onTitleChanged(mTitle, 0);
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
        outState.putBundle(WINDOW_HIERARCHY_TAG, getWindow().saveHierarchyState());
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

    /**
     * Only for the changes that the manifest's configChanges lists. Any other recreates the
     * activity.
     */
    @Override
    public void onConfigurationChanged(Configuration newConfig) {
        mCalled = true;
    }

    @Override
    public void onLowMemory() {}

    @Override
    public void onTrimMemory(int level) {}

    /** What it returns is handed to the next instance, if that is made at once in this process. */
    public @Nullable Object onRetainNonConfigurationInstance() {
        return null;
    }

    public @Nullable Object getLastNonConfigurationInstance() {
        return mLastNonConfigurationInstance;
    }

    public boolean isChangingConfigurations() {
        return mChangingConfigurations;
    }

    public int getChangingConfigurations() {
        return mConfigChangeFlags;
    }

    /** Has this instance replaced, as a change of the configuration would. */
    public void recreate() {
        if (!getMainLooper().isCurrentThread()) {
            throw new IllegalStateException("Must be called from main thread");
        }
        requireNonNull(ActivityThread.currentActivityThread()).requestRelaunchActivity(mToken);
    }

    @Override
    public void onContentChanged() {}

    @Override
    public void onAttachedToWindow() {}

    @Override
    public void onDetachedFromWindow() {}

    @Override
    public void onWindowFocusChanged(boolean hasFocus) {}

    protected void onTitleChanged(CharSequence title, int color) {
        getWindow().setTitle(title);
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
        if (getWindow().superDispatchKeyEvent(event)) return true;
        return event.getAction() == KeyEvent.ACTION_DOWN
                ? onKeyDown(event.getKeyCode(), event)
                : onKeyUp(event.getKeyCode(), event);
    }

    public Window getWindow() {
        return requireNonNull(
                mWindow, "an activity has no window in its constructor; use onCreate");
    }

    public WindowManager getWindowManager() {
        return requireNonNull(getSystemService(WindowManager.class));
    }

    public LayoutInflater getLayoutInflater() {
        return LayoutInflater.from(this);
    }

    public final boolean requestWindowFeature(int featureId) {
        return getWindow().requestFeature(featureId);
    }

    public void setContentView(View view) {
        getWindow().setContentView(view);
    }

    public void setContentView(View view, ViewGroup.LayoutParams params) {
        view.setLayoutParams(params);
        setContentView(view);
    }

    public void setContentView(int layoutResID) {
        getWindow().setContentView(layoutResID);
    }

    public void addContentView(View view, ViewGroup.LayoutParams params) {
        getWindow().addContentView(view, params);
    }

    public @Nullable View findViewById(int id) {
        return getWindow().findViewById(id);
    }

    public @Nullable View getCurrentFocus() {
        return getWindow().getCurrentFocus();
    }

    public boolean hasWindowFocus() {
        return viewRoot().hasWindowFocus();
    }

    public final CharSequence getTitle() {
        return mTitle;
    }

    public void setTitle(CharSequence title) {
        mTitle = title;
        onTitleChanged(title, 0);
    }

    public void setTitle(int titleId) {
        setTitle(getText(titleId));
    }

    /** Logs how long the launch has taken, up to what the app itself calls ready. */
    public void reportFullyDrawn() {
        ActivityManagerNative.getDefault().reportActivityFullyDrawn(mToken);
    }

    public SharedPreferences getPreferences(int mode) {
        return getSharedPreferences(getLocalClassName(), mode);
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
        mInstrumentation.execStartActivity(this, mToken, intent, requestCode);
    }

    public void startActivityForResult(Intent intent, int requestCode, @Nullable Bundle options) {
        startActivityForResult(intent, requestCode);
    }

    @Override
    public void startActivities(Intent[] intents) {
        Instrumentation.execStartActivities(mToken, intents);
    }

    /** Whoever sends it gives this activity a result. */
    public @Nullable PendingIntent createPendingResult(int requestCode, Intent data, int flags) {
        return PendingIntent.get(
                ActivityManager.INTENT_SENDER_ACTIVITY_RESULT,
                mToken,
                requestCode,
                List.of(data),
                flags);
    }

    /** There are no animations. */
    public void overridePendingTransition(int enterAnim, int exitAnim) {}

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

    /** Removes the whole task if this is its root, and otherwise only finishes. */
    public void finishAndRemoveTask() {
        if (isTaskRoot()) {
            mFinished |= ActivityManagerNative.getDefault().removeTask(getTaskId());
        } else {
            finish();
        }
    }

    public boolean isDestroyed() {
        return mDestroyed;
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
        mTitle = Objects.requireNonNullElse(info.nonLocalizedLabel, info.name);
        mWindow = new PhoneWindow(this);
        mWindow.setCallback(this);
        mViewRoot = new ViewRootImpl(this, token, this);
        mViewRoot.setView(mWindow.getDecorView());
    }

    final ViewRootImpl viewRoot() {
        return requireNonNull(mViewRoot);
    }

    final boolean isStopped() {
        return mStopped;
    }

    final void performConfigurationChanged(Configuration config) {
        onConfigurationChanged(config);
        checkCalled("onConfigurationChanged");
        viewRoot().updateConfiguration();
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
        if (icicle != null) mInstrumentation.callActivityOnRestoreInstanceState(this, icicle);
        mInstrumentation.callActivityOnPostCreate(this, icicle);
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
        mDestroyed = true;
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
