package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

import java.util.ArrayList;
import java.util.List;

class RemoteCallbackListTest {
    private final IBinder mBinder = mock(IBinder.class);
    private final IInterface mCallback = () -> mBinder;
    private final List<Object> mDied = new ArrayList<>();
    private final RemoteCallbackList<IInterface> mList =
            new RemoteCallbackList<>() {
                @Override
                public void onCallbackDied(IInterface callback) {
                    mDied.add(callback);
                }
            };

    @Test
    void aBroadcastKeepsItsCopyWhileADeathEmptiesTheList() throws RemoteException {
        mList.register(mCallback, "cookie");
        assertThat(mList.beginBroadcast()).isEqualTo(1);
        assertThatThrownBy(mList::beginBroadcast).isInstanceOf(IllegalStateException.class);

        ArgumentCaptor<IBinder.DeathRecipient> link = ArgumentCaptor.captor();
        verify(mBinder).linkToDeath(link.capture(), anyInt());
        link.getValue().binderDied();

        assertThat(mDied).containsExactly(mCallback);
        assertThat(mList.getRegisteredCallbackCount()).isZero();
        assertThat(mList.getBroadcastItem(0)).isSameAs(mCallback);
        assertThat(mList.getBroadcastCookie(0)).isEqualTo("cookie");
        mList.finishBroadcast();
        assertThatThrownBy(mList::finishBroadcast).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aCallbackIsKnownByItsBinder() {
        mList.register(mCallback);
        mList.register(() -> mBinder);
        assertThat(mList.unregister(() -> mBinder)).isTrue();
        assertThat(mList.unregister(mCallback)).isFalse();
    }

    @Test
    void aDeadCallbackAndAKilledListTakeNoRegistration() throws RemoteException {
        doThrow(new DeadObjectException()).when(mBinder).linkToDeath(any(), anyInt());
        assertThat(mList.register(mCallback)).isFalse();
        mList.kill();
        assertThat(mList.register(Binder::new)).isFalse();
    }
}
