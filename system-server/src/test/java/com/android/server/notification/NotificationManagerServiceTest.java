package com.android.server.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.app.INotificationManager;
import android.app.Notification;
import android.content.Intent;
import android.net.Uri;
import android.os.Binder;
import android.os.Parcel;
import android.service.notification.INotificationListener;
import android.service.notification.StatusBarNotification;
import android.widget.Toast;

import com.android.server.LocalServices;
import com.android.server.SystemProcess;
import com.android.server.statusbar.StatusBarManagerInternal;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mockito.ArgumentCaptor;
import org.mockito.InOrder;

import java.util.List;

/** Whose notifications and toasts are kept, in what order, and what removes them. */
class NotificationManagerServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private final StatusBarManagerInternal mStatusBar = mock(StatusBarManagerInternal.class);
    private INotificationManager mService;

    @BeforeEach
    void start() {
        LocalServices.addService(StatusBarManagerInternal.class, mStatusBar);
        mSystem.start(NotificationManagerService.class);
        mService = mSystem.service("notification", INotificationManager.class);
    }

    @Test
    void priorityAndThenTimeDecideTheOrderAndAnIdIsReplaced() throws Exception {
        INotificationListener listener = mock(INotificationListener.class);
        mService.registerListener(listener);
        post("a", 1, builder().setWhen(1).setPriority(Notification.PRIORITY_HIGH));
        post("a", 2, builder().setWhen(2));
        post("b", 3, builder().setWhen(3));
        assertThat(ids()).containsExactly(1, 3, 2);

        post("a", 2, builder().setWhen(4).setContentTitle("new"));
        mService.cancelNotificationWithTag("a", null, 1);
        mService.cancelNotificationWithTag("a", "another tag", 2);

        assertThat(ids()).containsExactly(2, 3);
        assertThat(mSystem.dumpsys("notification")).contains("key=0|a|2|null|", "title=new");
        verify(listener, times(6)).onNotificationRankingUpdate();
    }

    @Test
    void anAppCannotCancelItsForegroundServicesNotificationEvenAfterAnUpdate() {
        when(mSystem.packages.getPackagesForUid(SystemProcess.APP_UID)).thenReturn(List.of("a"));
        Notification ofService = builder().build();
        ofService.flags = Notification.FLAG_FOREGROUND_SERVICE;
        mService.enqueueNotificationWithTag("a", null, 1, ofService);
        mSystem.asApp(
                () -> {
                    post("a", 1, builder());
                    mService.enqueueNotificationWithTag("a", null, 2, ofService);
                    mService.cancelNotificationWithTag("a", null, 1);
                    mService.cancelAllNotifications("a");
                });
        assertThat(ids()).containsExactly(1);
    }

    @Test
    void aPackageHasRoomForFiftyAndCanStillUpdateThem() throws Exception {
        for (int id = 0; id <= 50; id++) post("a", id, builder());
        post("a", 0, builder().setContentText("updated"));

        assertThat(ids()).hasSize(50).doesNotContain(50);
        assertThat(mSystem.dumpsys("notification")).contains("text=updated");
        mSystem.awaitLog("Package has already posted 50 notifications");
    }

    @Test
    void theLongestListThatSystemUiCanGetFitsATransaction() {
        String endless = "x".repeat(100_000);
        for (int id = 0; id < 150; id++) {
            Notification notification =
                    builder().setContentTitle(endless).setContentText(endless).build();
            mService.enqueueNotificationWithTag("app" + id / 50, "t".repeat(500), id, notification);
        }

        Parcel reply = Parcel.obtain();
        reply.writeTypedList(mService.getActiveNotificationsFromListener());

        assertThat(ids()).hasSize(100);
        assertThat(reply.dataSize()).isLessThan(1 << 19);
    }

    @Test
    void aNotificationNeedsAnIconAndATagOfBoundedLength() {
        assertThatThrownBy(() -> post("a", 1, builder().setSmallIcon(0)))
                .hasMessageContaining("no valid small icon");
        assertThatThrownBy(
                        () ->
                                mService.enqueueNotificationWithTag(
                                        "a", "t".repeat(501), 1, builder().build()))
                .hasMessageContaining("500 characters");
    }

    @Test
    void anAppReachesOnlyItsOwn() {
        when(mSystem.packages.getPackagesForUid(SystemProcess.APP_UID)).thenReturn(List.of("own"));
        post("other", 1, builder());
        mSystem.asApp(() -> post("own", 2, builder()));
        mSystem.asApp(() -> assertThat(mService.getAppActiveNotifications("own")).hasSize(1));

        for (Runnable call :
                List.<Runnable>of(
                        () -> post("other", 3, builder()),
                        () -> mService.cancelAllNotifications("other"),
                        () -> mService.cancelNotificationWithTag("other", null, 1),
                        () -> mService.getAppActiveNotifications("other"),
                        () -> mService.enqueueToast("other", new Binder(), "text", 0))) {
            assertThatThrownBy(() -> mSystem.asApp(call))
                    .hasMessageContaining("does not own other");
        }
        mSystem.assertNeeds("STATUS_BAR_SERVICE", mService::getActiveNotificationsFromListener);
        mSystem.assertNeeds(
                "STATUS_BAR_SERVICE",
                () -> mService.registerListener(mock(INotificationListener.class)));
    }

    @Test
    void aTapRemovesOnlyWhatAsksForThatAndTheUserCannotClearWhatIsOngoing() {
        post("a", 1, builder().setAutoCancel(true));
        post("a", 2, builder().setOngoing(true));
        post("a", 3, builder());
        ArgumentCaptor<NotificationDelegate> user =
                ArgumentCaptor.forClass(NotificationDelegate.class);
        verify(mStatusBar).setNotificationDelegate(user.capture());

        for (StatusBarNotification each : mService.getAppActiveNotifications("a")) {
            user.getValue().onNotificationClick(each.getKey());
        }
        assertThat(ids()).containsExactlyInAnyOrder(2, 3);

        user.getValue().onClearAll();
        assertThat(ids()).containsExactly(2);
    }

    @Test
    void aStoppedPackageLosesItsNotificationsAndToasts() {
        post("a", 1, builder().setOngoing(true));
        post("b", 2, builder());
        mService.enqueueToast("a", new Binder(), "text", Toast.LENGTH_LONG);

        mSystem.context.deliver(
                new Intent(Intent.ACTION_PACKAGE_RESTARTED, Uri.parse("package:a")));

        assertThat(ids()).containsExactly(2);
        verify(mStatusBar).showToast(null);
    }

    @Test
    void toastsTakeTurnsAndOneThatIsShownAgainKeepsItsPlace() {
        Binder first = new Binder();
        Binder second = new Binder();
        mService.enqueueToast("a", first, "one", Toast.LENGTH_LONG);
        mService.enqueueToast("b", second, "two", Toast.LENGTH_LONG);
        mService.enqueueToast("a", first, "one again", Toast.LENGTH_LONG);
        mService.cancelToast("b", first);
        verify(mStatusBar, never()).showToast("two");

        mService.cancelToast("a", first);
        mService.cancelToast("b", second);

        InOrder order = inOrder(mStatusBar);
        for (String text : new String[] {"one", "one again", "two", null}) {
            order.verify(mStatusBar).showToast(text);
        }
        verify(mStatusBar, times(4)).showToast(any());
    }

    @Test
    void aPackageMayHaveFiftyToastsWaiting() throws Exception {
        for (int i = 0; i <= 50; i++) {
            mService.enqueueToast("a", new Binder(), "toast " + i, Toast.LENGTH_LONG);
        }

        assertThat(mSystem.dumpsys("notification")).contains("toast 49").doesNotContain("toast 50");
        mSystem.context.deliver(new Intent(Intent.ACTION_PACKAGE_REMOVED, Uri.parse("package:a")));
    }

    private Notification.Builder builder() {
        return new Notification.Builder(mSystem.context).setSmallIcon(1);
    }

    private void post(String pkg, int id, Notification.Builder builder) {
        mService.enqueueNotificationWithTag(pkg, null, id, builder.build());
    }

    private List<Integer> ids() {
        return mService.getActiveNotificationsFromListener().stream()
                .map(StatusBarNotification::getId)
                .toList();
    }
}
