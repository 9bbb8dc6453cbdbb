package android.test;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.Activity;
import android.app.Instrumentation;
import android.os.Bundle;
import android.os.Looper;
import android.os.SystemClock;
import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.test.internal.TestFinder;

import junit.framework.AssertionFailedError;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestListener;
import junit.framework.TestResult;
import junit.runner.BaseTestRunner;
import junit.textui.ResultPrinter;

import org.jspecify.annotations.Nullable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/**
 * Runs a package's JUnit 3 tests inside the app that they test, and reports each to {@code am
 * instrument}. It takes the arguments class, package, size, count and log.
 */
@Mirrors("frameworks/base/test-runner/src/android/test/InstrumentationTestRunner.java")
public class InstrumentationTestRunner extends Instrumentation {
    public static final String REPORT_VALUE_ID = "InstrumentationTestRunner";
    public static final String REPORT_KEY_NUM_TOTAL = "numtests";
    public static final String REPORT_KEY_NUM_CURRENT = "current";
    public static final String REPORT_KEY_NAME_CLASS = "class";
    public static final String REPORT_KEY_NAME_TEST = "test";
    public static final String REPORT_KEY_STACK = "stack";

    public static final int REPORT_VALUE_RESULT_START = 1;
    public static final int REPORT_VALUE_RESULT_OK = 0;
    public static final int REPORT_VALUE_RESULT_ERROR = -1;
    public static final int REPORT_VALUE_RESULT_FAILURE = -2;

    private static final String LOG_TAG = "TestRunner";

    /** A status and the summary must each fit one transaction. */
    private static final int MAX_STACK_CHARS = 32_000;

    private static final int MAX_SUMMARY_CHARS = 200_000;

    private Bundle mArguments = new Bundle();

    @Override
    public void onCreate(@Nullable Bundle arguments) {
        if (arguments != null) mArguments = arguments;
        start();
    }

    public Bundle getArguments() {
        return mArguments;
    }

    @Override
    public void onStart() {
        Looper.prepare(); // So that a test can make a Handler.
        Bundle results = new Bundle();
        try {
            List<Test> tests = TestFinder.find(getContext(), mArguments);
            if (isSet("count")) {
                results.putString(REPORT_KEY_IDENTIFIER, REPORT_VALUE_ID);
                results.putInt(REPORT_KEY_NUM_TOTAL, tests.size());
            } else {
                results.putString(REPORT_KEY_STREAMRESULT, run(tests));
            }
            finish(Activity.RESULT_OK, results);
        } catch (IOException | IllegalArgumentException e) {
            results.putString("shortMsg", e.getMessage());
            finish(Activity.RESULT_CANCELED, results);
        }
    }

    /** Returns the summary. */
    private String run(List<Test> tests) {
        TestResult result = new TestResult();
        result.addListener(new WatcherResultPrinter(tests.size()));
        long start = SystemClock.uptimeMillis();
        for (Test test : tests) {
            if (test instanceof AndroidTestCase needy) needy.setContext(getTargetContext());
            if (test instanceof InstrumentationTestCase needy) needy.injectInstrumentation(this);
            if (isSet("log")) {
                result.startTest(test);
                result.endTest(test);
            } else {
                test.run(result);
            }
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        new StringResultPrinter(new PrintStream(text, true, UTF_8))
                .summarize(result, SystemClock.uptimeMillis() - start);
        String summary = text.toString(UTF_8);
        // The counts are at the end.
        return "\nTest results for InstrumentationTestRunner="
                + summary.substring(Math.max(0, summary.length() - MAX_SUMMARY_CHARS));
    }

    private boolean isSet(String argument) {
        return Boolean.parseBoolean(mArguments.getString(argument));
    }

    private static final class StringResultPrinter extends ResultPrinter {
        StringResultPrinter(PrintStream writer) {
            super(writer);
        }

        void summarize(TestResult result, long millis) {
            printHeader(millis);
            printErrors(result);
            printFailures(result);
            printFooter(result);
        }
    }

    /** Sends a status as each test starts, and another as it ends. */
    private final class WatcherResultPrinter implements TestListener {
        private final Bundle mStatus = new Bundle();
        private int mCode;

        WatcherResultPrinter(int total) {
            mStatus.putString(REPORT_KEY_IDENTIFIER, REPORT_VALUE_ID);
            mStatus.putInt(REPORT_KEY_NUM_TOTAL, total);
        }

        @Override
        public void startTest(Test test) {
            Log.i(LOG_TAG, "started: " + test);
            String className = test.getClass().getName();
            boolean sameClass = className.equals(mStatus.getString(REPORT_KEY_NAME_CLASS));
            mStatus.putString(REPORT_KEY_STREAMRESULT, sameClass ? "" : "\n" + className + ":");
            mStatus.putString(REPORT_KEY_NAME_CLASS, className);
            mStatus.putString(REPORT_KEY_NAME_TEST, nameOf(test));
            mStatus.putInt(REPORT_KEY_NUM_CURRENT, mStatus.getInt(REPORT_KEY_NUM_CURRENT) + 1);
            mStatus.remove(REPORT_KEY_STACK);
            sendStatus(REPORT_VALUE_RESULT_START, mStatus);
            mStatus.putString(REPORT_KEY_STREAMRESULT, ".");
            mCode = REPORT_VALUE_RESULT_OK;
        }

        @Override
        public void addError(Test test, Throwable e) {
            fail(test, e, "Error", REPORT_VALUE_RESULT_ERROR);
        }

        @Override
        public void addFailure(Test test, AssertionFailedError e) {
            fail(test, e, "Failure", REPORT_VALUE_RESULT_FAILURE);
        }

        @Override
        public void endTest(Test test) {
            Log.i(LOG_TAG, (mCode == REPORT_VALUE_RESULT_OK ? "passed: " : "failed: ") + test);
            sendStatus(mCode, mStatus);
        }

        private void fail(Test test, Throwable e, String kind, int code) {
            String stack = BaseTestRunner.getFilteredTrace(e);
            stack = stack.substring(0, Math.min(stack.length(), MAX_STACK_CHARS));
            mStatus.putString(REPORT_KEY_STACK, stack);
            mStatus.putString(
                    REPORT_KEY_STREAMRESULT, "\n" + kind + " in " + nameOf(test) + ":\n" + stack);
            mCode = code;
        }

        private String nameOf(Test test) {
            return test instanceof TestCase one ? one.getName() : test.toString();
        }
    }
}
