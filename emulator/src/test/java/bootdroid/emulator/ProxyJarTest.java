package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.app.IActivityManager;
import android.content.pm.IPackageManager;
import android.os.RemoteException;
import android.view.IWindowManager;

import bootdroid.archive.internal.Archives;
import bootdroid.internal.BoundLibC;
import bootdroid.internal.ReadyProxy;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

class ProxyJarTest {
    private record Call(Method method, List<Object> args) {}

    @TempDir static Path sTemp;
    private static URLClassLoader sLoader;

    @BeforeAll
    static void writeJar() throws IOException {
        Path jar = Files.write(sTemp.resolve("proxies.jar"), ProxyJar.write());
        sLoader = new URLClassLoader(new URL[] {jar.toUri().toURL()});
    }

    @AfterAll
    static void closeJar() throws IOException {
        sLoader.close();
    }

    private static List<Class<?>> proxies() throws Exception {
        List<Class<?>> proxies = new ArrayList<>();
        for (String file : Archives.entries(sTemp.resolve("proxies.jar"), "").keySet()) {
            proxies.add(sLoader.loadClass(file.replace(".class", "").replace('/', '.')));
        }
        return proxies;
    }

    @Test
    void everyMethodPassesItsArgumentsToTheHandlerAndReturnsItsResult() throws Exception {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> proxy : proxies()) {
            Class<?> type = proxy.getInterfaces()[0];
            types.add(type);
            List<Call> calls = new ArrayList<>();
            Object ready =
                    create(
                            type,
                            (self, method, args) -> {
                                calls.add(new Call(method, Arrays.asList(args)));
                                return sample(method.getReturnType(), 7);
                            });
            for (Method method : type.getMethods()) {
                if (Modifier.isStatic(method.getModifiers())) continue;
                Object[] args = new Object[method.getParameterCount()];
                Arrays.setAll(args, i -> sample(method.getParameterTypes()[i], i));
                calls.clear();

                assertThat(method.invoke(ready, args))
                        .as(method.toString())
                        .isEqualTo(sample(method.getReturnType(), 7));
                assertThat(calls)
                        .containsExactly(
                                new Call(
                                        type.getMethod(
                                                method.getName(), method.getParameterTypes()),
                                        Arrays.asList(args)));
            }
        }
        assertThat(types).contains(BoundLibC.class, IActivityManager.class, IWindowManager.class);
    }

    @Test
    void objectsMethodsAndExceptionsAreTheHandlersToo() throws Exception {
        RemoteException failure = new RemoteException("gone");
        IPackageManager proxy =
                create(
                        IPackageManager.class,
                        (self, method, args) -> {
                            if (method.getDeclaringClass() == Object.class) return method.getName();
                            throw failure;
                        });

        assertThat(proxy).hasToString("toString");
        assertThatThrownBy(proxy::asBinder).isSameAs(failure);
    }

    /** Or each boot after a build would make the boot image again. */
    @Test
    void theSameInterfacesGiveTheSameJar() throws IOException {
        assertThat(sTemp.resolve("proxies.jar")).hasBinaryContent(ProxyJar.write());
    }

    private static <T> T create(Class<T> type, InvocationHandler handler) throws Exception {
        return type.cast(
                sLoader.loadClass(ReadyProxy.PREFIX + type.getName())
                        .getConstructor(Class.class, InvocationHandler.class)
                        .newInstance(type, handler));
    }

    /** A value that differs with {@code seed}, where the type allows. */
    private static Object sample(Class<?> type, int seed) {
        if (type == boolean.class) return seed % 2 == 1;
        if (type == String.class || type == CharSequence.class) return "text " + seed;
        if (type == void.class || !type.isPrimitive()) return null;
        Object box = Array.newInstance(type, 1);
        Array.setByte(box, 0, (byte) seed);
        return Array.get(box, 0);
    }
}
