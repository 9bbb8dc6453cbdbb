package android.test;

import android.content.Context;
import android.test.suitebuilder.annotation.Suppress;

import junit.framework.TestCase;

/** A test that needs a context. It is that of the app under test. */
public class AndroidTestCase extends TestCase {
    @SuppressWarnings("NullAway.Init") // The runner sets it before setUp.
    protected Context mContext;

    public void setContext(Context context) {
        mContext = context;
    }

    public Context getContext() {
        return mContext;
    }

    @Suppress
    public void testAndroidTestCaseSetupProperly() {
        assertNotNull("the runner has given this test no context", mContext);
    }
}
