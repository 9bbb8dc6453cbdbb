package bootdroid.testing.internal;

import org.jspecify.annotations.Nullable;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/** Makes an argument of a given type for both sides. Each side gets its own array or collection. */
final class Arguments {
    private static final Map<Class<?>, List<?>> POOLS =
            Map.of(
                    String.class, List.of("", "a", "a", "b", "B", "a b", "12", "true", "é"),
                    Integer.class, List.of(0, 0, 1, 1, 2, 3, -1, 7, 300, 1 << 31, ~(1 << 31)),
                    Long.class, List.of(0L, 1L, -1L, 12L, 1L << 40, Long.MIN_VALUE),
                    Short.class, List.of((short) 0, (short) -1, Short.MAX_VALUE),
                    Byte.class, List.of((byte) 0, (byte) 1, Byte.MIN_VALUE),
                    Character.class, List.of('a', 'b', ' ', '\0', 'é'),
                    Boolean.class, List.of(false, true),
                    Float.class, List.of(0f, -1.5f, 1e20f, Float.NaN),
                    Double.class, List.of(0d, 2.5, -1e200, Double.NaN));
    private static final List<Class<?>> PLAIN =
            List.of(String.class, String.class, Integer.class, Long.class, Double.class);

    private final Random mRandom;
    private final Map<Class<?>, Function<Random, ?>> mGiven;
    private final Function<Class<?>, Twin> mObjects;

    /** {@code objects} finds or makes an object of a class that is not the JDK's. */
    Arguments(
            Random random,
            Map<Class<?>, Function<Random, ?>> given,
            Function<Class<?>, Twin> objects) {
        mRandom = random;
        mGiven = given;
        mObjects = objects;
    }

    Twin next(Type generic) {
        Class<?> type = erase(generic);
        if (!type.isPrimitive() && mRandom.nextInt(10) == 0) return Twin.NULL;
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        Function<Random, ?> given = mGiven.get(boxed);
        if (given != null) return given(given);
        List<?> pool = POOLS.get(boxed);
        if (pool != null) return Twin.shared(pool.get(mRandom.nextInt(pool.size())));
        if (type.isArray()) return array(type.componentType());
        if (type == Object.class && mRandom.nextBoolean()) return mObjects.apply(type);
        if (type.isAssignableFrom(String.class)) {
            Class<?> plain = PLAIN.get(mRandom.nextInt(PLAIN.size()));
            return next(type.isAssignableFrom(plain) ? plain : String.class);
        }
        if (type.isAssignableFrom(ArrayList.class) || type == Set.class) return collection(generic);
        return mObjects.apply(type);
    }

    /** Runs the maker twice with the same random numbers, so that the sides share nothing. */
    Twin given(Function<Random, ?> maker) {
        long seed = mRandom.nextLong();
        Object ours = maker.apply(new Random(seed));
        if (ours instanceof Differential.Sides sides) {
            return new Twin(sides.ours(), sides.theirs(), Descriptions.of(sides.ours()));
        }
        return new Twin(ours, maker.apply(new Random(seed)), Descriptions.of(ours));
    }

    private Twin array(Class<?> component) {
        int length = mRandom.nextInt(4);
        Object ours = Array.newInstance(component, length);
        Object theirs = Array.newInstance(RunnableAndroid.twinOf(component), length);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            Twin element = next(component);
            Array.set(ours, i, element.ours());
            Array.set(theirs, i, element.theirs());
            texts.add(element.text());
        }
        return new Twin(ours, theirs, component.getSimpleName() + texts);
    }

    private Twin collection(Type generic) {
        boolean set = erase(generic) == Set.class;
        Collection<@Nullable Object> ours = set ? new LinkedHashSet<>() : new ArrayList<>();
        Collection<@Nullable Object> theirs = set ? new LinkedHashSet<>() : new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (int left = mRandom.nextInt(4); left > 0; left--) {
            Twin element =
                    next(
                            generic instanceof ParameterizedType parameterized
                                    ? parameterized.getActualTypeArguments()[0]
                                    : Object.class);
            ours.add(element.ours());
            theirs.add(element.theirs());
            texts.add(element.text());
        }
        return new Twin(ours, theirs, texts.toString());
    }

    private static Class<?> erase(Type type) {
        if (type instanceof ParameterizedType generic) return erase(generic.getRawType());
        if (type instanceof WildcardType wildcard) return erase(wildcard.getUpperBounds()[0]);
        if (type instanceof TypeVariable<?> variable) return erase(variable.getBounds()[0]);
        if (type instanceof GenericArrayType array) {
            return erase(array.getGenericComponentType()).arrayType();
        }
        return (Class<?>) type;
    }
}
