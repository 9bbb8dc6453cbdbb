package android.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mockStatic;

import android.content.pm.ApplicationInfo;
import android.content.res.Configuration;
import android.os.Binder;
import android.os.IBinder;
import android.os.Looper;
import android.os.ServiceManager;

import org.junit.jupiter.api.Test;
import org.mockito.MockedStatic;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;

/** What an app does on the Binder thread, before its main thread has run anything. */
class ActivityThreadTest {
    @Test
    void bindApplicationFillsTheServiceCacheAndLeavesTheRestToTheMainThread() throws Exception {
        Looper.prepare();
        Constructor<ActivityThread> hidden = ActivityThread.class.getDeclaredConstructor();
        hidden.setAccessible(true);
        IApplicationThread app = hidden.newInstance().getApplicationThread();
        Map<String, IBinder> services = Map.of("alarm", new Binder());

        try (MockedStatic<ServiceManager> manager = mockStatic(ServiceManager.class)) {
            app.bindApplication(
                    "app",
                    new ApplicationInfo(),
                    List.of(),
                    null,
                    null,
                    null,
                    0,
                    new Configuration(),
                    services);

            manager.verify(() -> ServiceManager.initServiceCache(services));
        }
        assertThat(Looper.myQueue().isIdle()).as("BIND_APPLICATION waits").isFalse();
    }
}
