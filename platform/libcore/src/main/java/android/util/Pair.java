package android.util;

import org.jspecify.annotations.Nullable;

import java.util.Objects;

/** Two values. Pairs are equal if both their values are. */
public class Pair<F extends @Nullable Object, S extends @Nullable Object> {
    public final F first;
    public final S second;

    public Pair(F first, S second) {
        this.first = first;
        this.second = second;
    }

    public static <A extends @Nullable Object, B extends @Nullable Object> Pair<A, B> create(
            A a, B b) {
        return new Pair<>(a, b);
    }

    @Override
    public boolean equals(@Nullable Object o) {
        return o instanceof Pair<?, ?> other
                && Objects.equals(other.first, first)
                && Objects.equals(other.second, second);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(first) ^ Objects.hashCode(second);
    }
}
