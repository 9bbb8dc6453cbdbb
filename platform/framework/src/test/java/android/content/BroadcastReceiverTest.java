package android.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.verify;

import android.app.ActivityManagerNative;
import android.app.IActivityManager;
import android.os.Binder;

import bootdroid.testing.AndroidAll;

import org.junit.jupiter.api.Test;
import org.mockito.MockedStatic;

import java.util.ArrayList;
import java.util.List;

/** A receiver has a result only during a delivery, and that is finished once. */
class BroadcastReceiverTest {
    private final List<BroadcastReceiver.PendingResult> mTaken = new ArrayList<>();

    private final BroadcastReceiver mReceiver =
            new BroadcastReceiver() {
                @Override
                public void onReceive(Context context, Intent intent) {
                    mTaken.add(goAsync());
                    mTaken.add(goAsync());
                }
            };

    @Test
    void outsideADeliveryItAnswersAsAndroidsDoes() throws Exception {
        Object theirs =
                mock(
                        AndroidAll.load(BroadcastReceiver.class.getName()),
                        org.mockito.Mockito.CALLS_REAL_METHODS);
        for (String name :
                List.of(
                        "getResultCode",
                        "getResultData",
                        "getAbortBroadcast",
                        "clearAbortBroadcast",
                        "isOrderedBroadcast",
                        "isInitialStickyBroadcast",
                        "goAsync")) {
            assertThat(BroadcastReceiver.class.getMethod(name).invoke(mReceiver))
                    .as(name)
                    .isEqualTo(theirs.getClass().getMethod(name).invoke(theirs));
        }
        assertThatThrownBy(() -> mReceiver.setResultCode(1))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aResultIsTakenOverOnceAndFinishedOnce() {
        IActivityManager manager = mock(IActivityManager.class);
        BroadcastResult result = new BroadcastResult();
        result.token = new Binder();
        try (MockedStatic<ActivityManagerNative> system = mockStatic(ActivityManagerNative.class)) {
            system.when(ActivityManagerNative::getDefault).thenReturn(manager);
            mReceiver.deliver(null, new Intent(), result);
            assertThat(mTaken.get(1)).isNull();
            mTaken.get(0).finish();
            assertThatThrownBy(mTaken.get(0)::finish).hasMessage("Broadcast already finished");
        }
        verify(manager).finishReceiver(result);
    }
}
