package android.test;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.Instrumentation;
import android.content.Intent;
import android.os.Bundle;

import junit.framework.Protectable;
import junit.framework.TestCase;

import org.jspecify.annotations.Nullable;

import java.util.concurrent.atomic.AtomicReference;

/** A test that drives its app through the {@link Instrumentation}, from a thread of its own. */
public class InstrumentationTestCase extends TestCase {
    private @Nullable Instrumentation mInstrumentation;

    public void injectInstrumentation(Instrumentation instrumentation) {
        mInstrumentation = instrumentation;
    }

    public Instrumentation getInstrumentation() {
        return requireNonNull(
                mInstrumentation, "a test has no instrumentation in its constructor; use setUp");
    }

    public final <T extends Activity> T launchActivity(
            String pkg, Class<T> activityCls, @Nullable Bundle extras) {
        Intent intent = new Intent(Intent.ACTION_MAIN);
        if (extras != null) intent.putExtras(extras);
        return launchActivityWithIntent(pkg, activityCls, intent);
    }

    public final <T extends Activity> T launchActivityWithIntent(
            String pkg, Class<T> activityCls, Intent intent) {
        intent.setClassName(pkg, activityCls.getName()).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
        return activityCls.cast(getInstrumentation().startActivitySync(intent));
    }

    /** What it throws fails the test, and does not crash the app. */
    public void runTestOnUiThread(Runnable r) throws Throwable {
        onMainThread(r::run);
    }

    public void sendKeys(int... keys) {
        for (int key : keys) getInstrumentation().sendKeyDownUpSync(key);
        getInstrumentation().waitForIdleSync();
    }

    @Override
    protected void runTest() throws Throwable {
        if (getClass().getMethod(getName()).isAnnotationPresent(UiThreadTest.class)) {
            onMainThread(super::runTest);
        } else {
            super.runTest();
        }
    }

    private void onMainThread(Protectable part) throws Throwable {
        AtomicReference<Throwable> thrown = new AtomicReference<>();
        getInstrumentation()
                .runOnMainSync(
                        () -> {
                            try {
                                part.protect();
                            } catch (Throwable e) {
                                thrown.set(e);
                            }
                        });
        Throwable failure = thrown.get();
        if (failure != null) throw failure;
    }
}
