package com.android.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.Context;
import android.os.Binder;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

import java.util.ArrayList;
import java.util.List;

/** The life of a SystemService: it is made, started, and then told of each phase. */
class SystemServiceManagerTest {
    private static final List<String> sEvents = new ArrayList<>();

    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private final SystemServiceManager mManager = new SystemServiceManager(mSystem.context);

    public static class First extends SystemService {
        public First(Context context) {
            super(context);
        }

        @Override
        public void onStart() {
            sEvents.add(getClass().getSimpleName() + " starts");
        }

        @Override
        public void onBootPhase(int phase) {
            sEvents.add(getClass().getSimpleName() + " " + phase);
        }
    }

    public static class Second extends First {
        public Second(Context context) {
            super(context);
        }
    }

    public static class Broken extends First {
        public Broken(Context context) {
            super(context);
        }

        @Override
        public void onStart() {
            throw new IllegalStateException("no hardware");
        }
    }

    @BeforeEach
    void forget() {
        sEvents.clear();
    }

    @Test
    void eachPhaseReachesEachServiceInTheOrderThatTheyStartedAndIsNotReplayed() {
        mManager.startService(First.class);
        mManager.startBootPhase(100);
        mManager.startService(Second.class.getName());
        mManager.startBootPhase(480);

        assertThat(sEvents)
                .containsExactly(
                        "First starts", "First 100", "Second starts", "First 480", "Second 480");
    }

    @Test
    void phasesOnlyRise() {
        mManager.startBootPhase(500);

        assertThatThrownBy(() -> mManager.startBootPhase(500))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> mManager.startBootPhase(480))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aServiceThatFailsToStartIsNamedAndHearsOfNoPhase() {
        assertThatThrownBy(() -> mManager.startService(Broken.class))
                .hasMessageContaining("Broken")
                .hasRootCauseMessage("no hardware");

        mManager.startBootPhase(100);
        assertThat(sEvents).isEmpty();
    }

    @Test
    void servicesFindEachOtherByNameOrByType() {
        SystemService first = mManager.startService(First.class);
        SystemService second = mManager.startService(Second.class);
        Binder remote = new Binder();
        Runnable local = () -> {};

        first.publishBinderService("first", remote);
        first.publishLocalService(Runnable.class, local);

        assertThat(second.getBinderService("first")).isSameAs(remote);
        assertThat(second.getLocalService(Runnable.class)).isSameAs(local);
        assertThatThrownBy(() -> second.publishLocalService(Runnable.class, local))
                .hasMessage("Overriding service registration");
    }
}
