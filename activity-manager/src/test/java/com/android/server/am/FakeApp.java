package com.android.server.am;

import static org.mockito.Mockito.RETURNS_DEFAULTS;
import static org.mockito.Mockito.mock;

import android.app.ApplicationErrorReport.CrashInfo;
import android.app.IApplicationThread;
import android.app.ResultInfo;
import android.app.Service;
import android.content.BroadcastResult;
import android.content.IContentProvider;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;

import org.mockito.invocation.InvocationOnMock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One app process. It notes each call in {@link Fixture#mCalls}, and later gives the answer that
 * ActivityThread would.
 */
final class FakeApp {
    final String name;
    final int uid;
    final int pid;
    final IApplicationThread thread = mock(IApplicationThread.class, this::onCall);

    /** What its services return from onBind, and what its providers publish. */
    final IBinder serviceObject = new Binder();

    final IContentProvider provider = mock(IContentProvider.class);

    boolean alive = true;

    /** What onStartCommand returns. */
    int startMode = Service.START_STICKY;

    /** What onUnbind returns. */
    boolean wantsRebind;

    private final Fixture mFixture;
    private final Map<IBinder, String> mNames = new HashMap<>();
    private final List<IBinder.DeathRecipient> mMourners = new ArrayList<>();
    private final IBinder mBinder =
            new Binder() {
                @Override
                public void linkToDeath(DeathRecipient recipient, int flags) {
                    mMourners.add(recipient);
                }
            };

    FakeApp(Fixture fixture, String name, int uid, int pid) {
        mFixture = fixture;
        this.name = name;
        this.uid = uid;
        this.pid = pid;
    }

    void attach() {
        run(() -> mFixture.mService.attachApplication(thread));
    }

    /** Makes a call to the activity manager from this process. */
    void run(Runnable call) {
        Fixture.runAs(uid, pid, call);
    }

    <T> T call(Supplier<T> call) {
        return Fixture.callAs(uid, pid, call);
    }

    void answer(Runnable call) {
        mFixture.mAnswers.add(
                () -> {
                    if (alive && !mFixture.mSilent.contains(name)) run(call);
                });
    }

    void die() {
        if (alive) mMourners.forEach(mourner -> mFixture.mAnswers.add(mourner::binderDied));
        alive = false;
    }

    void crash() {
        run(
                () ->
                        mFixture.mService.handleApplicationCrash(
                                new CrashInfo(new IllegalStateException("oops"))));
        die();
    }

    private Object onCall(InvocationOnMock call) throws Throwable {
        ActivityManagerService am = mFixture.mService;
        switch (call.getMethod().getName()) {
            case "asBinder" -> {
                return mBinder;
            }
            case "bindApplication" -> {
                for (ProviderInfo info : call.<List<ProviderInfo>>getArgument(2)) {
                    answer(() -> am.publishContentProvider(info.name, provider));
                }
            }
            case "scheduleLaunchActivity" -> launch(call);
            case "scheduleResumeActivity" -> show(note(call, "resume"));
            case "scheduleNewIntent" -> note(call, "newIntent");
            case "scheduleSendResult" -> noteResults(call.getArgument(0), call.getArgument(1));
            case "schedulePauseActivity" -> answer(call, "pause", am::activityPaused);
            case "scheduleStopActivity" ->
                    answer(call, "stop", token -> am.activityStopped(token, new Bundle()));
            case "scheduleDestroyActivity" -> answer(call, "destroy", am::activityDestroyed);
            case "scheduleReceiver" -> receive(call.getArgument(1), call.getArgument(2));
            case "scheduleCreateService" -> {
                mNames.put(call.getArgument(0), call.<ServiceInfo>getArgument(1).name);
                answer(call, "create", this::done);
            }
            case "scheduleServiceArgs" -> startCommand(call);
            case "scheduleBindService" -> bind(call);
            case "scheduleUnbindService" ->
                    answer(
                            call,
                            "unbind",
                            token -> {
                                am.unbindFinished(token, call.getArgument(1), wantsRebind);
                                done(token);
                            });
            case "scheduleStopService" -> answer(call, "destroy", this::done);
            default -> {
                return RETURNS_DEFAULTS.answer(call);
            }
        }
        return null;
    }

    private void launch(InvocationOnMock call) {
        IBinder token = call.getArgument(1);
        mNames.put(token, call.<ActivityInfo>getArgument(2).name);
        note(token, call.getArgument(3) == null ? "launch" : "launch(saved)");
        noteResults(token, call.getArgument(4));
        show(token);
    }

    private void show(IBinder token) {
        answer(mFixture.mOnDrawn.get(token));
        answer(() -> mFixture.mService.activityIdle(token));
    }

    private void noteResults(IBinder token, List<ResultInfo> results) {
        for (ResultInfo result : results) note(token, "result(" + result.mResultCode + ")");
    }

    /** Adds its name to the result's data, and aborts if it is called Aborter. */
    private void receive(ActivityInfo info, BroadcastResult result) {
        mFixture.mCalls.add(info.name + ".receive");
        result.data = Objects.toString(result.data, "") + info.name + ";";
        result.abort = info.name.equals("Aborter");
        answer(() -> mFixture.mService.finishReceiver(result));
    }

    private void startCommand(InvocationOnMock call) {
        int id = call.getArgument(1);
        Intent args = call.getArgument(3);
        String what =
                "start(%s id=%d flags=%s)"
                        .formatted(args == null ? null : args.getAction(), id, call.getArgument(2));
        answer(call, what, token -> mFixture.mService.serviceDoneExecuting(token, id, startMode));
    }

    private void bind(InvocationOnMock call) {
        boolean rebind = call.getArgument(2);
        answer(
                call,
                rebind ? "rebind" : "bind",
                token -> {
                    if (!rebind) {
                        mFixture.mService.publishService(token, call.getArgument(1), serviceObject);
                    }
                    done(token);
                });
    }

    private void done(IBinder service) {
        mFixture.mService.serviceDoneExecuting(service, 0, 0);
    }

    private void answer(InvocationOnMock call, String what, Consumer<IBinder> reply) {
        IBinder token = note(call, what);
        answer(() -> reply.accept(token));
    }

    private IBinder note(InvocationOnMock call, String what) {
        return note(call.<IBinder>getArgument(0), what);
    }

    private IBinder note(IBinder token, String what) {
        if (alive) mFixture.mCalls.add(mNames.get(token) + "." + what);
        return token;
    }
}
