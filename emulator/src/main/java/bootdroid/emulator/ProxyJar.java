package bootdroid.emulator;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.V17;

import android.content.pm.IPackageManager;
import android.os.IInterface;

import bootdroid.archive.internal.Archives;
import bootdroid.internal.BoundLibC;
import bootdroid.internal.ReadyProxy;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a {@link ReadyProxy} for the C library, and for each Binder interface of the framework.
 */
final class ProxyJar {
    static final String PATH = "/system/framework/proxies.jar";

    private static final Type BASE = Type.getType(ReadyProxy.class);
    private static final Method CONSTRUCTOR =
            Method.getMethod("void <init>(Class, " + InvocationHandler.class.getName() + ")");
    private static final Method DISPATCH = Method.getMethod("Object dispatch(String, Object[])");

    private static final Pattern BINDER_INTERFACE = Pattern.compile(".*/I[A-Z]\\w*\\.class");

    private ProxyJar() {}

    /** The same interfaces always give the same bytes. */
    static byte[] write() throws IOException {
        SortedMap<String, byte[]> classes = new TreeMap<>();
        for (Class<?> type : interfaces()) {
            String name = (ReadyProxy.PREFIX + type.getName()).replace('.', '/');
            classes.put(name + ".class", proxyOf(type, name));
        }
        return Archives.zip(classes);
    }

    private static List<Class<?>> interfaces() throws IOException {
        List<Class<?>> types = new ArrayList<>(List.of(BoundLibC.class));
        for (String file :
                Archives.entries(Archives.containerOf(IPackageManager.class), "").keySet()) {
            if (!BINDER_INTERFACE.matcher(file).matches()) continue;
            try {
                String name = file.replace(".class", "").replace('/', '.');
                Class<?> type = Class.forName(name, false, ProxyJar.class.getClassLoader());
                if (type.isInterface()
                        && Modifier.isPublic(type.getModifiers())
                        && IInterface.class.isAssignableFrom(type)) {
                    types.add(type);
                }
            } catch (ClassNotFoundException e) {
                throw new IOException("the class path lacks " + file, e);
            }
        }
        return types;
    }

    private static byte[] proxyOf(Class<?> type, String name) {
        ClassWriter proxy = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        proxy.visit(
                V17,
                ACC_PUBLIC | ACC_FINAL,
                name,
                null,
                BASE.getInternalName(),
                new String[] {Type.getInternalName(type)});

        GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, CONSTRUCTOR, null, null, proxy);
        code.loadThis();
        code.loadArgs();
        code.invokeConstructor(BASE, CONSTRUCTOR);
        code.returnValue();
        code.endMethod();

        for (Method method : methodsOf(type)) {
            code = new GeneratorAdapter(ACC_PUBLIC, method, null, null, proxy);
            code.loadThis();
            code.push(method.toString());
            code.loadArgArray();
            code.invokeVirtual(BASE, DISPATCH);
            code.unbox(method.getReturnType());
            code.returnValue();
            code.endMethod();
        }
        return proxy.toByteArray();
    }

    private static Set<Method> methodsOf(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(Object.class.getMethods()))
                .filter(each -> (each.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0)
                .map(Method::getMethod)
                .collect(
                        Collectors.toCollection(
                                () -> new TreeSet<>(Comparator.comparing(Method::toString))));
    }
}
