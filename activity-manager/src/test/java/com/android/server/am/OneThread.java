package com.android.server.am;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

import java.lang.reflect.Method;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Runs a test, its set-up and its clean-up on one new thread. JUnit's timeout gives each a thread
 * of its own, but a Looper and a static mock belong to the thread that made them.
 */
final class OneThread implements InvocationInterceptor, AfterEachCallback {
    private final ExecutorService mThread = Executors.newSingleThreadExecutor();

    @Override
    public void interceptBeforeEachMethod(
            Invocation<Void> step,
            ReflectiveInvocationContext<Method> method,
            ExtensionContext test)
            throws Throwable {
        run(step);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> step,
            ReflectiveInvocationContext<Method> method,
            ExtensionContext test)
            throws Throwable {
        run(step);
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> step,
            ReflectiveInvocationContext<Method> method,
            ExtensionContext test)
            throws Throwable {
        run(step);
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<Void> step,
            ReflectiveInvocationContext<Method> method,
            ExtensionContext test)
            throws Throwable {
        run(step);
    }

    @Override
    public void afterEach(ExtensionContext test) {
        mThread.shutdownNow();
    }

    private void run(Invocation<Void> step) throws Throwable {
        CompletableFuture<Void> done = new CompletableFuture<>();
        mThread.execute(
                () -> {
                    try {
                        done.complete(step.proceed());
                    } catch (Throwable e) {
                        done.completeExceptionally(e);
                    }
                });
        try {
            done.get();
        } catch (ExecutionException e) {
            throw e.getCause();
        }
    }
}
