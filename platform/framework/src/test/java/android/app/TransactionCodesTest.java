package android.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import android.content.pm.ApplicationInfo;
import android.content.res.Configuration;
import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;

import bootdroid.testing.AndroidAll;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The two interfaces whose parcels are written by hand, against 6.0.1's. */
class TransactionCodesTest {
    @ParameterizedTest
    @ValueSource(classes = {IActivityManager.class, IApplicationThread.class})
    void aCallHasAndroidsCode(Class<?> type) throws ReflectiveOperationException {
        assertThat(codesOf(type)).isNotEmpty();
        assertThat(codesOf(AndroidAll.load(type.getName()))).containsAllEntriesOf(codesOf(type));
    }

    @ParameterizedTest
    @CsvSource({
        "android.app.ActivityManagerNative, android.app.IActivityManager",
        "android.app.ApplicationThreadNative, android.app.IApplicationThread"
    })
    void aCallOfOurOwnHasACodeThatAndroidDoesNotUse(Class<?> stub, String type)
            throws ReflectiveOperationException {
        assertThat(codesOf(stub).values())
                .isNotEmpty()
                .doesNotContainAnyElementsOf(codesOf(AndroidAll.load(type)).values());
    }

    @Test
    void activityIdleIsOneWay() throws RemoteException {
        IBinder remote = mock(IBinder.class);

        new ActivityManagerProxy(remote).activityIdle(new Binder());

        verify(remote).transact(eq(18), any(), any(), eq(IBinder.FLAG_ONEWAY));
    }

    @Test
    void bindApplicationCarriesTheCommonServices() throws RemoteException {
        ApplicationThreadNative app = mock(ApplicationThreadNative.class, CALLS_REAL_METHODS);
        Map<String, IBinder> services = Map.of("package", new Binder(), "window", new Binder());

        new ApplicationThreadProxy(app)
                .bindApplication(
                        "app",
                        new ApplicationInfo(),
                        List.of(),
                        null,
                        null,
                        null,
                        2,
                        new Configuration(),
                        services);

        verify(app)
                .bindApplication(
                        eq("app"),
                        any(),
                        eq(List.of()),
                        any(),
                        any(),
                        any(),
                        eq(2),
                        any(),
                        eq(services));
    }

    private static Map<String, Integer> codesOf(Class<?> type) throws IllegalAccessException {
        Map<String, Integer> codes = new HashMap<>();
        for (Field field : type.getDeclaredFields()) {
            if (field.getName().endsWith("_TRANSACTION")) {
                codes.put(field.getName(), field.getInt(null));
            }
        }
        return codes;
    }
}
