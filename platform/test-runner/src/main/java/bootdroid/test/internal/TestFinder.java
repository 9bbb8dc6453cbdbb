package bootdroid.test.internal;

import android.app.ActivityThread;
import android.content.Context;
import android.content.pm.ApplicationInfo;
import android.os.Bundle;
import android.test.suitebuilder.annotation.LargeTest;
import android.test.suitebuilder.annotation.MediumTest;
import android.test.suitebuilder.annotation.SmallTest;
import android.test.suitebuilder.annotation.Suppress;

import bootdroid.apk.Apk;
import bootdroid.os.DevicePaths;

import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/** Chooses the tests to run, from {@code am instrument}'s arguments class, package and size. */
public final class TestFinder {
    private final Context mTests;
    private final @Nullable Class<? extends Annotation> mSize;
    private final List<Test> mFound = new ArrayList<>();

    private TestFinder(Context tests, @Nullable String size) {
        mTests = tests;
        mSize =
                size == null
                        ? null
                        : switch (size) {
                            case "small" -> SmallTest.class;
                            case "medium" -> MediumTest.class;
                            case "large" -> LargeTest.class;
                            default ->
                                    throw new IllegalArgumentException(
                                            "the size '"
                                                    + size
                                                    + "' is none of small, medium and large");
                        };
    }

    /** Throws {@link IllegalArgumentException} for an argument that names nothing. */
    public static List<Test> find(Context tests, Bundle arguments) throws IOException {
        TestFinder finder = new TestFinder(tests, arguments.getString("size"));
        String classes = arguments.getString("class");
        if (classes == null) {
            finder.addAllOf(arguments.getString("package", ""));
        } else {
            for (String name : classes.split(",")) finder.addNamed(name);
        }
        return finder.mFound;
    }

    /** Takes {@code CLASS} or {@code CLASS#METHOD}. */
    private void addNamed(String name) {
        String[] parts = name.split("#", 2);
        try {
            Class<?> type = mTests.getClassLoader().loadClass(parts[0]);
            if (!isTest(type)) {
                throw new IllegalArgumentException(parts[0] + " is no public JUnit 3 TestCase");
            }
            add(parts.length == 1 ? new TestSuite(type) : TestSuite.createTest(type, parts[1]));
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("Could not find test class. Class: " + parts[0], e);
        } catch (LinkageError e) {
            addUnloadable(parts[0], e);
        }
    }

    private void addAllOf(String javaPackage) throws IOException {
        ApplicationInfo apk = mTests.getApplicationInfo();
        String code =
                apk.hasDex
                        ? ActivityThread.getPackageManager().performDexOptIfNeeded(apk.packageName)
                        : apk.sourceDir;
        try (Apk jar = new Apk(DevicePaths.resolve(code))) {
            for (String entry : new TreeSet<>(jar.names())) {
                String name = entry.replaceFirst("\\.class$", "").replace('/', '.');
                boolean inPackage = javaPackage.isEmpty() || name.startsWith(javaPackage + ".");
                if (!entry.endsWith(".class") || !inPackage || name.startsWith("junit.")) continue;
                try {
                    Class<?> type = mTests.getClassLoader().loadClass(name);
                    if (isTest(type)) add(new TestSuite(type));
                } catch (ClassNotFoundException | LinkageError e) {
                    // It cannot be asked whether it is a test, so its name must tell.
                    if (name.matches(".*Tests?")) addUnloadable(name, e);
                }
            }
        }
    }

    private void addUnloadable(String name, Throwable cause) {
        mFound.add(TestSuite.warning(name + " cannot be loaded: " + cause));
    }

    private void add(Test test) {
        if (test instanceof TestSuite suite) {
            for (Test each : Collections.list(suite.tests())) add(each);
        } else if (!has(test, Suppress.class) && (mSize == null || has(test, mSize))) {
            mFound.add(test);
        }
    }

    private static boolean has(Test test, Class<? extends Annotation> mark) {
        try {
            return test.getClass().isAnnotationPresent(mark)
                    || (test instanceof TestCase one
                            && test.getClass().getMethod(one.getName()).isAnnotationPresent(mark));
        } catch (NoSuchMethodException e) {
            return false; // The test says so when it runs.
        }
    }

    private static boolean isTest(Class<?> type) {
        int modifiers = type.getModifiers();
        return TestCase.class.isAssignableFrom(type)
                && Modifier.isPublic(modifiers)
                && !Modifier.isAbstract(modifiers);
    }
}
