package android.test;

import android.app.Activity;
import android.content.Intent;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

/** A test of one activity, which is launched when first asked for, and finished after the test. */
@Mirrors("frameworks/base/test-runner/src/android/test/ActivityInstrumentationTestCase2.java")
public abstract class ActivityInstrumentationTestCase2<T extends Activity>
        extends InstrumentationTestCase {
    private final Class<T> mActivityClass;
    private Intent mActivityIntent = new Intent(Intent.ACTION_MAIN);
    private @Nullable T mActivity;

    public ActivityInstrumentationTestCase2(Class<T> activityClass) {
        mActivityClass = activityClass;
    }

    /** The package is the instrumentation's target, whatever is given. */
    public ActivityInstrumentationTestCase2(String pkg, Class<T> activityClass) {
        this(activityClass);
    }

    public void setActivityIntent(Intent i) {
        mActivityIntent = i;
    }

    public T getActivity() {
        if (mActivity == null) {
            String target = getInstrumentation().getTargetContext().getPackageName();
            mActivity = launchActivityWithIntent(target, mActivityClass, mActivityIntent);
        }
        return mActivity;
    }

    @Override
    protected void tearDown() throws Exception {
        if (mActivity != null) mActivity.finish();
        mActivity = null;
    }
}
