package bootdroid.binder;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.RemoteException;

import org.jspecify.annotations.Nullable;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Both ends of a Binder interface, by reflection: what the {@code aidl} tool would generate for
 * each. A method's transaction code is its place in the alphabet. {@code ActivityManagerNative}
 * shows the same work written out.
 */
public abstract class AidlStub extends Binder implements IInterface {
    private final Class<?> mType;
    private final List<Method> mMethods;

    @SuppressWarnings("this-escape") // attachInterface only stores the reference.
    protected AidlStub(Class<? extends IInterface> type) {
        mType = type;
        mMethods = methodsOf(type);
        attachInterface(this, type.getName());
    }

    /** Returns the object itself if it is in this process, and otherwise a proxy that calls it. */
    protected static <T extends IInterface> T asInterface(IBinder object, Class<T> type) {
        IInterface local = object.queryLocalInterface(type.getName());
        if (local != null) return type.cast(local);
        List<Method> methods = methodsOf(type);
        InvocationHandler caller =
                (proxy, method, args) -> {
                    if (method.getDeclaringClass() == IInterface.class) return object;
                    if (method.getDeclaringClass() == Object.class) {
                        return method.invoke(object, args);
                    }
                    Parcel data = Parcel.obtain();
                    Parcel reply = Parcel.obtain();
                    data.writeInterfaceToken(type.getName());
                    Type[] types = method.getGenericParameterTypes();
                    for (int i = 0; i < types.length; i++) {
                        AidlValues.write(data, types[i], args[i]);
                    }
                    object.transact(
                            FIRST_CALL_TRANSACTION + methods.indexOf(method), data, reply, 0);
                    reply.readException();
                    return AidlValues.read(reply, method.getGenericReturnType());
                };
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, caller));
    }

    @Override
    public IBinder asBinder() {
        return this;
    }

    @Override
    protected boolean onTransact(int code, Parcel data, Parcel reply, int flags)
            throws RemoteException {
        int index = code - FIRST_CALL_TRANSACTION;
        if (index < 0 || index >= mMethods.size()) {
            return super.onTransact(code, data, reply, flags);
        }
        data.enforceInterface(mType.getName());
        Method method = mMethods.get(index);
        List<@Nullable Object> args = new ArrayList<>();
        for (Type type : method.getGenericParameterTypes()) args.add(AidlValues.read(data, type));
        try {
            Object result = method.invoke(this, args.toArray());
            reply.writeNoException();
            AidlValues.write(reply, method.getGenericReturnType(), result);
            return true;
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException thrown
                    ? thrown
                    : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Method> methodsOf(Class<?> type) {
        List<Method> methods = new ArrayList<>(List.of(type.getDeclaredMethods()));
        methods.sort(Comparator.comparing(Method::getName));
        return methods;
    }
}
