package com.android.commands.appprocess;

import android.os.ProcessState;

import com.android.runtime.AndroidRuntime;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * What {@code app_process} adds to the runtime: the class to run, and the moment when Binder
 * starts. zygote itself never gets there, since a process with Binder threads could not fork.
 */
@Mirrors("frameworks/base/cmds/app_process/app_main.cpp")
final class AppRuntime extends AndroidRuntime {
    private final @Nullable String mClassName;
    private final List<String> mArgs;
    private @Nullable Class<?> mClass;

    /** zygote has no {@code className}. */
    AppRuntime(@Nullable String className, List<String> args) {
        mClassName = className;
        mArgs = args;
    }

    @Override
    protected void onVmCreated() throws IOException {
        if (mClassName == null) return;
        try {
            mClass = Class.forName(mClassName, false, ClassLoader.getSystemClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            throw new IOException(
                    "could not find class '" + mClassName + "' in CLASSPATH: " + e, e);
        }
    }

    @Override
    public void onStarted() throws IOException {
        ProcessState.self().startThreadPool();
        callMain(Objects.requireNonNull(mClass), mArgs);
    }

    @Override
    public void onZygoteInit() {
        ProcessState.self().startThreadPool();
    }
}
