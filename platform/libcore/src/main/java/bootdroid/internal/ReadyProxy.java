package bootdroid.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The base of the proxy classes in {@code proxies.jar}, which the bootdroid command writes. They do
 * the work of the JDK's {@link Proxy}, whose classes each process would have to generate anew.
 *
 * <p>Unlike the JDK's, they let through whatever the handler throws.
 */
public abstract class ReadyProxy {
    /** With an interface's name after it, this is the name of its proxy class. */
    public static final String PREFIX = "bootdroid.proxies.";

    /** By interface, and then by name and descriptor. Handlers may compare methods by identity. */
    private static final Map<Class<?>, Map<String, Method>> sMethods = new ConcurrentHashMap<>();

    private final Class<?> mType;
    private final Map<String, Method> mMethods;
    private final InvocationHandler mHandler;

    protected ReadyProxy(Class<?> type, InvocationHandler handler) {
        sMethods.putIfAbsent(type, new ConcurrentHashMap<>());
        mType = type;
        mMethods = requireNonNull(sMethods.get(type));
        mHandler = handler;
    }

    /** Returns an object whose methods call the handler. It is the JDK's if none is ready. */
    public static <T> T of(Class<T> type, InvocationHandler handler) {
        ClassLoader loader = type.getClassLoader();
        try {
            if (loader == ReadyProxy.class.getClassLoader()) {
                Class<?> ready = Class.forName(PREFIX + type.getName());
                return type.cast(
                        ready.getConstructor(Class.class, InvocationHandler.class)
                                .newInstance(type, handler));
            }
        } catch (ClassNotFoundException none) {
            // As in a module's tests.
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot make a proxy of " + type.getName(), e);
        }
        return type.cast(Proxy.newProxyInstance(loader, new Class<?>[] {type}, handler));
    }

    /** Each generated method calls this, with its own name and descriptor as the signature. */
    protected final @Nullable Object dispatch(String signature, Object... args) throws Throwable {
        if (!mMethods.containsKey(signature)) mMethods.putIfAbsent(signature, find(signature));
        return mHandler.invoke(this, mMethods.get(signature), args);
    }

    private Method find(String signature) throws NoSuchMethodException {
        int split = signature.indexOf('(');
        String name = signature.substring(0, split);
        Class<?>[] parameters =
                MethodType.fromMethodDescriptorString(
                                signature.substring(split), mType.getClassLoader())
                        .parameterArray();
        try {
            return mType.getMethod(name, parameters);
        } catch (NoSuchMethodException ofObject) {
            return Object.class.getMethod(name, parameters);
        }
    }
}
