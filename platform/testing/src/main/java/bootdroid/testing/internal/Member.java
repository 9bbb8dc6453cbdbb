package bootdroid.testing.internal;

import org.jspecify.annotations.Nullable;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A public constructor or method of {@code owner}, which may have inherited it, on both sides. */
record Member(Class<?> owner, Executable ours, Executable theirs, String signature) {
    /** Those that 6.0.1 has too, in an order that is the same in every run. */
    static List<Member> allOf(Class<?> owner) {
        List<Executable> candidates = new ArrayList<>(List.of(owner.getMethods()));
        if (!Modifier.isAbstract(owner.getModifiers())) {
            candidates.addAll(List.of(owner.getConstructors()));
        }
        List<Member> members = new ArrayList<>();
        for (Executable ours : candidates) {
            if (ours.getDeclaringClass() == Object.class || isGenericBridge(ours)) continue;
            Executable theirs = twinOf(owner, ours);
            if (theirs == null) continue;
            ours.trySetAccessible();
            theirs.trySetAccessible();
            String parameters =
                    Arrays.stream(ours.getParameterTypes())
                            .map(Class::getSimpleName)
                            .collect(Collectors.joining(", ", "(", ")"));
            String name = ours instanceof Method ? ours.getName() : "new";
            members.add(new Member(owner, ours, theirs, name + parameters));
        }
        members.sort(Comparator.comparing(Member::signature));
        return members;
    }

    /** The other kind of bridge makes a method of a package-private superclass public. */
    private static boolean isGenericBridge(Executable member) {
        if (!member.isSynthetic()) return false;
        Class<?> parent = member.getDeclaringClass().getSuperclass();
        if (parent == null || Modifier.isPublic(parent.getModifiers())) return true;
        return Arrays.stream(parent.getDeclaredMethods())
                .filter(each -> each.getName().equals(member.getName()))
                .noneMatch(
                        each ->
                                Arrays.equals(
                                        each.getParameterTypes(), member.getParameterTypes()));
    }

    private static @Nullable Executable twinOf(Class<?> owner, Executable ours) {
        Class<?> twin = RunnableAndroid.twinOf(owner);
        try {
            Class<?>[] types =
                    Arrays.stream(ours.getParameterTypes())
                            .map(RunnableAndroid::twinOf)
                            .toArray(Class<?>[]::new);
            return ours instanceof Method
                    ? twin.getMethod(ours.getName(), types)
                    : twin.getConstructor(types);
        } catch (NoSuchMethodException | TypeNotPresentException e) {
            return null;
        }
    }

    /** {@code new} for a constructor. */
    String name() {
        return signature.substring(0, signature.indexOf('('));
    }

    /** Takes {@code put}, {@code put(String, int)}, or either after {@code Class.}. */
    boolean isNamed(String text) {
        String prefix = owner.getSimpleName() + ".";
        String wanted = text.startsWith(prefix) ? text.substring(prefix.length()) : text;
        return wanted.equals(signature) || wanted.equals(name());
    }

    boolean needsReceiver() {
        return ours instanceof Method && !Modifier.isStatic(ours.getModifiers());
    }

    Class<?> resultType() {
        return ours instanceof Method method ? method.getReturnType() : owner;
    }

    static @Nullable Object invoke(
            Executable member, @Nullable Object receiver, @Nullable Object[] arguments)
            throws ReflectiveOperationException {
        return member instanceof Method method
                ? method.invoke(receiver, arguments)
                : ((Constructor<?>) member).newInstance(arguments);
    }

    @Override
    public String toString() {
        return owner.getSimpleName() + "." + signature;
    }
}
