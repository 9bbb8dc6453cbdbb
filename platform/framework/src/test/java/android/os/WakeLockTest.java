package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;

import bootdroid.binder.Required;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.MockedStatic;

class WakeLockTest {
    private final IPowerManager mService = mock(IPowerManager.class);
    private PowerManager mPower;
    private PowerManager.WakeLock mLock;

    @BeforeEach
    void makeLock() {
        try (MockedStatic<Required> services = mockStatic(Required.class)) {
            services.when(() -> Required.service("power", IPowerManager.class))
                    .thenReturn(mService);
            mPower = new PowerManager();
        }
        mLock = mPower.newWakeLock(PowerManager.SCREEN_DIM_WAKE_LOCK, "tag");
    }

    @Test
    void itTakesAsManyReleasesAsAcquiresUnlessItDoesNotCount() {
        mLock.acquire();
        mLock.acquire();
        mLock.release();
        verify(mService, never()).releaseWakeLock(any());
        mLock.release(0);
        assertThatThrownBy(mLock::release).hasMessage("WakeLock under-locked tag");

        mLock.setReferenceCounted(false);
        mLock.acquire();
        mLock.acquire();
        mLock.release();
        assertThat(mLock.toString()).endsWith("held=false, refCount=0}");
        mLock.release();
    }

    @Test
    void aTimeoutReleasesIt() {
        HandlerThread main = new HandlerThread("main");
        main.start();
        try (MockedStatic<Looper> loopers = mockStatic(Looper.class)) {
            loopers.when(Looper::getMainLooper).thenReturn(main.getLooper());
            mLock.acquire(1);
        }
        verify(mService, timeout(60_000)).releaseWakeLock(any());
        assertThat(mLock.isHeld()).isFalse();
        main.quit();
    }

    @Test
    void itNeedsALevelAndATag() {
        assertThatThrownBy(() -> mPower.newWakeLock(0, "tag"))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> mPower.newWakeLock(1, null))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
