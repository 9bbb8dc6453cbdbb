package android.os;

import static android.system.OsConstants.AF_UNIX;
import static android.system.OsConstants.SOCK_STREAM;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.system.Os;

import com.android.servicemanager.ServiceManagerDaemon;

import bootdroid.binder.AidlStub;
import bootdroid.os.Descriptors;
import bootdroid.os.Identity;
import bootdroid.os.UnixSockets;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;

/** Calls between three real processes: this one, servicemanager and a service. */
class BinderTest {
    private static TestDevice sDevice;

    public interface IEcho extends IInterface {
        IBinder echo(IBinder object) throws RemoteException;

        List<String> caller() throws RemoteException;

        void refuse(String why) throws RemoteException;
    }

    public static class Echo extends AidlStub implements IEcho {
        Echo() {
            super(IEcho.class);
        }

        public static void main(String[] args) throws IOException {
            ServiceManager.addService(args[0], new Echo());
            System.out.println("published");
            System.in.read();
        }

        static IEcho find(String name) {
            return asInterface(ServiceManager.getService(name), IEcho.class);
        }

        @Override
        public IBinder echo(IBinder object) {
            return object;
        }

        @Override
        public List<String> caller() {
            return List.of("pid " + getCallingPid(), "uid " + getCallingUid());
        }

        @Override
        public void refuse(String why) {
            throw new SecurityException(why);
        }
    }

    @BeforeAll
    static void start(@TempDir Path temp) throws Exception {
        sDevice = new TestDevice(temp);
        FileDescriptor socket = Os.socket(AF_UNIX, SOCK_STREAM, 0);
        UnixSockets.bind(socket, "/dev/socket/servicemanager");
        Map<String, String> environment =
                Map.of("ANDROID_SOCKET_servicemanager", "" + Descriptors.number(socket));
        sDevice.start(
                sDevice.program(ServiceManagerDaemon.class).keep(socket).environment(environment));
        publish("echo");
    }

    @AfterAll
    static void stop() {
        sDevice.close();
    }

    @Test
    void theServiceLearnsWhoCalls() throws Exception {
        assertThat(Echo.find("echo").caller()).containsExactly("pid " + Os.getpid(), "uid 0");
    }

    @Test
    void anObjectKeepsItsIdentityAbroadAndBackHome() throws Exception {
        IEcho echo = Echo.find("echo");
        Binder token = new Binder();
        assertThat(echo.echo(token)).isSameAs(token);
        assertThat(echo.echo(echo.asBinder())).isSameAs(ServiceManager.getService("echo"));
    }

    @Test
    void anExceptionReachesTheCaller() {
        assertThatThrownBy(() -> Echo.find("echo").refuse("n\u00f6"))
                .isInstanceOf(SecurityException.class)
                .hasMessage("n\u00f6");
    }

    @Test
    void aMegabyteIsTooLarge() {
        assertThatThrownBy(() -> Echo.find("echo").refuse("x".repeat(1 << 19)))
                .isInstanceOf(TransactionTooLargeException.class);
    }

    @Test
    void anObjectThatWasNeverGivenOutCannotBeCalled() throws Exception {
        BinderProxy given = (BinderProxy) ServiceManager.getService("echo");
        assertThatThrownBy(given.owner.proxy(given.id + 1)::getInterfaceDescriptor)
                .isInstanceOf(DeadObjectException.class);
        assertThat(given.getInterfaceDescriptor()).isEqualTo(IEcho.class.getName());
    }

    @Test
    void aDeathIsAnnouncedAndEndsAllCalls() throws Exception {
        int pid = publish("mortal");
        IEcho mortal = Echo.find("mortal");
        CountDownLatch died = new CountDownLatch(1);
        mortal.asBinder().linkToDeath(died::countDown, 0);
        Os.kill(pid, 9);
        died.await();
        assertThatThrownBy(mortal::caller).isInstanceOf(DeadObjectException.class);
        assertThat(ServiceManager.listServices()).containsExactly("mortal", "echo");
    }

    @Test
    void anAppMayNotPublish() throws Exception {
        TestDevice.Child app =
                sDevice.start(
                        sDevice.program(Echo.class, "app")
                                .identity(Identity.of(10001))
                                .environment(Map.of()));
        assertThat(app.out().readLine()).isNull();
        assertThat(ServiceManager.getService("app")).isNull();
    }

    private static int publish(String name) throws Exception {
        TestDevice.Child service = sDevice.start(sDevice.program(Echo.class, name));
        assertThat(service.out().readLine()).isEqualTo("published");
        return service.pid();
    }
}
