package bootdroid.binder;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.RemoteException;

import bootdroid.binder.internal.Code;
import bootdroid.internal.ReadyProxy;

import org.jspecify.annotations.Nullable;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Both ends of a Binder interface, by reflection: what the {@code aidl} tool would generate for
 * each. A service extends this and implements its interface. A method's transaction code is its
 * place in the alphabet, from 1, except in the system's interfaces, which state 6.0.1's codes.
 * {@code ActivityManagerNative} shows the same work written out.
 *
 * <p>A method that does not declare {@link RemoteException} throws it inside a RuntimeException.
 * That is for system services, whose death is their callers' too.
 */
public abstract class AidlStub extends Binder implements IInterface {
    private static final Map<Class<?>, Methods> sMethods = new ConcurrentHashMap<>();

    private record Methods(Map<Integer, Method> byCode, Map<String, Integer> codes) {}

    private final Class<?> mType = interfaceOf(getClass());

    @SuppressWarnings("this-escape") // attachInterface only stores the reference.
    protected AidlStub() {
        attachInterface(this, mType.getName());
    }

    /** Returns the object itself if it is in this process, and otherwise a proxy that calls it. */
    public static <T extends IInterface> T asInterface(IBinder object, Class<T> type) {
        IInterface local = object.queryLocalInterface(type.getName());
        if (type.isInstance(local)) return type.cast(local);
        return ReadyProxy.of(type, new Caller(object, type));
    }

    public static <T extends IInterface> @Nullable T read(Parcel in, Class<T> type) {
        IBinder object = in.readStrongBinder();
        return object == null ? null : asInterface(object, type);
    }

    @Override
    public IBinder asBinder() {
        return this;
    }

    @Override
    protected boolean onTransact(int code, Parcel data, Parcel reply, int flags)
            throws RemoteException {
        Method method = methodsOf(mType).byCode().get(code);
        if (method == null) return super.onTransact(code, data, reply, flags);
        data.enforceInterface(mType.getName());
        List<@Nullable Object> args = new ArrayList<>();
        for (Type type : method.getGenericParameterTypes()) args.add(AidlValues.read(data, type));
        try {
            Object result = method.invoke(this, args.toArray());
            reply.writeNoException();
            AidlValues.write(
                    reply,
                    method.getGenericReturnType(),
                    result,
                    Parcelable.PARCELABLE_WRITE_RETURN_VALUE);
            return true;
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) throw error;
            throw e.getCause() instanceof RuntimeException thrown
                    ? thrown
                    : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Class<?> interfaceOf(Class<?> stub) {
        for (Class<?> at = stub; at != AidlStub.class; at = at.getSuperclass()) {
            for (Class<?> type : at.getInterfaces()) {
                if (IInterface.class.isAssignableFrom(type)) return type;
            }
        }
        throw new IllegalStateException(stub.getName() + " implements no Binder interface");
    }

    private static Methods methodsOf(Class<?> type) {
        Methods known = sMethods.get(type);
        if (known != null) return known;
        SortedMap<String, Method> methods = new TreeMap<>();
        for (Method method : type.getDeclaredMethods()) {
            if (methods.put(method.getName(), method) != null) {
                throw new IllegalStateException("AIDL has no overloads: " + method);
            }
        }
        Methods table = new Methods(new HashMap<>(), new HashMap<>());
        for (Method method : methods.values()) {
            Code stated = method.getAnnotation(Code.class);
            int code =
                    stated != null ? stated.value() : FIRST_CALL_TRANSACTION + table.codes().size();
            if (table.byCode().put(code, method) != null) {
                throw new IllegalStateException("another method has the code of " + method);
            }
            table.codes().put(method.getName(), code);
        }
        sMethods.put(type, table);
        return table;
    }

    private record Caller(IBinder remote, Class<?> type) implements InvocationHandler {
        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object[] args)
                throws ReflectiveOperationException, RemoteException {
            if (method.getDeclaringClass() == IInterface.class) return remote;
            if (method.getName().equals("equals")) {
                return args[0] instanceof IInterface other && remote.equals(other.asBinder());
            }
            if (method.getDeclaringClass() == Object.class) return method.invoke(remote, args);
            Parcel data = Parcel.obtain();
            Parcel reply = Parcel.obtain();
            try {
                data.writeInterfaceToken(type.getName());
                Type[] types = method.getGenericParameterTypes();
                for (int i = 0; i < types.length; i++) AidlValues.write(data, types[i], args[i], 0);
                int code = methodsOf(type).codes().getOrDefault(method.getName(), 0);
                remote.transact(
                        code,
                        data,
                        reply,
                        method.isAnnotationPresent(Oneway.class) ? FLAG_ONEWAY : 0);
                reply.readException();
                return AidlValues.read(reply, method.getGenericReturnType());
            } catch (RemoteException e) {
                if (method.getExceptionTypes().length > 0) throw e;
                throw new RuntimeException(
                        type.getSimpleName()
                                + "."
                                + method.getName()
                                + " failed: "
                                + e.getMessage(),
                        e);
            } finally {
                data.recycle();
                reply.recycle();
            }
        }
    }
}
