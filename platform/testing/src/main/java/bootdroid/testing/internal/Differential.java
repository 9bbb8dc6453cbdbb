package bootdroid.testing.internal;

import org.jspecify.annotations.Nullable;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Makes the same random calls on our classes and on 6.0.1's, and compares each result or type of
 * exception, and what the call leaves of its receiver and arguments.
 *
 * <pre>{@code
 * Differential.of(1, ContentUris.class)
 *         .using(Uri.class, "parse")
 *         .values(String.class, oneOf("content://a/1", "a:b"))
 *         .leaveOut("6.0.1's Parcel is native", "writeToParcel")
 *         .run();
 * }</pre>
 *
 * <p>A member is named as {@code put}, {@code put(String, int)} or {@code new(int)}, with {@code
 * Class.} before it if need be. Each public one that is not left out must return normally on both
 * sides at least once. {@code -Ddifferential.seed=N} tries other calls.
 */
public final class Differential {
    private static final int CALLS_PER_SEQUENCE = 25;

    /** A call that is about to be made, with our side's objects. A constructor is {@code new}. */
    public record Call(String name, @Nullable Object receiver, List<@Nullable Object> arguments) {}

    /** What a maker of values returns where the sides need objects of their own classes. */
    public record Sides(Object ours, Object theirs) {}

    final Map<Class<?>, Function<Random, ?>> values = new HashMap<>();

    /** What a sequence picks its calls from. A member may be here more than once. */
    final List<Member> choices = new ArrayList<>();

    Consumer<Object> check = ours -> {};

    private final long mSeed;
    private final List<Class<?>> mClasses = new ArrayList<>();
    private final List<Member> mRequired = new ArrayList<>();
    private final List<Predicate<Call>> mAvoided = new ArrayList<>();
    private final Map<Member, Map<Integer, Function<Random, ?>>> mArguments = new HashMap<>();
    private final Map<Class<?>, List<Member>> mMakers = new HashMap<>();
    private int mSequences = 300;

    private Differential(long seed) {
        mSeed = Long.getLong("differential.seed", seed);
    }

    public static Differential of(long seed, Class<?>... classes) {
        Differential plan = new Differential(seed);
        for (Class<?> type : classes) {
            plan.mClasses.add(type);
            plan.mRequired.addAll(Member.allOf(type));
        }
        plan.choices.addAll(plan.mRequired);
        return plan;
    }

    /** Also calls these members of another class, to have its objects as arguments. */
    public Differential using(Class<?> type, String... members) {
        mClasses.add(type);
        choices.addAll(named(Member.allOf(type), members));
        return this;
    }

    /** Never calls these members. {@code reason} is for the test's reader. */
    public Differential leaveOut(String reason, String... members) {
        if (reason.isBlank()) throw new IllegalArgumentException("give a reason");
        List<Member> left = named(choices, members);
        choices.removeAll(left);
        mRequired.removeAll(left);
        return this;
    }

    /** Skips the calls in which we differ on purpose. */
    public Differential avoid(String reason, Predicate<Call> calls) {
        if (reason.isBlank()) throw new IllegalArgumentException("give a reason");
        mAvoided.add(calls);
        return this;
    }

    /** Calls these members {@code times} as often as the others. */
    public Differential favour(int times, String... members) {
        List<Member> favoured = named(choices, members);
        for (int i = 1; i < times; i++) choices.addAll(favoured);
        return this;
    }

    /** Replaces the pool of a type. One argument in ten is still null. */
    public Differential values(Class<?> type, Function<Random, ?> maker) {
        values.put(MethodType.methodType(type).wrap().returnType(), maker);
        return this;
    }

    /** Takes one parameter of these members from {@code maker} alone. */
    public Differential argument(int index, Function<Random, ?> maker, String... members) {
        for (Member member : named(choices, members)) {
            mArguments.computeIfAbsent(member, key -> new HashMap<>()).put(index, maker);
        }
        return this;
    }

    /** Runs a further check on each object of ours that a sequence has left. */
    public Differential check(Consumer<Object> assertion) {
        check = assertion;
        return this;
    }

    public Differential sequences(int count) {
        mSequences = count;
        return this;
    }

    /** Throws an AssertionError with the seed and the calls that lead to the first difference. */
    public void run() {
        if (mRequired.isEmpty()) throw new AssertionError("there is nothing to compare");
        Random seeds = new Random(mSeed);
        Set<Member> compared = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < mSequences; i++) {
            String title = "seed " + mSeed + ", sequence " + i;
            new Sequence(this, title, new Random(seeds.nextLong()), compared)
                    .run(CALLS_PER_SEQUENCE);
        }
        List<Member> missed = mRequired.stream().filter(each -> !compared.contains(each)).toList();
        if (!missed.isEmpty()) {
            throw new AssertionError("seed " + mSeed + ": no call returned from " + missed);
        }
    }

    public static Function<Random, @Nullable Object> oneOf(@Nullable Object... choices) {
        return random -> choices[random.nextInt(choices.length)];
    }

    /** Makes a string of up to {@code max} pieces. */
    public static Function<Random, String> joined(int max, String... pieces) {
        return random -> {
            StringBuilder text = new StringBuilder();
            for (int left = random.nextInt(max + 1); left > 0; left--) {
                text.append(pieces[random.nextInt(pieces.length)]);
            }
            return text.toString();
        };
    }

    @Nullable Function<Random, ?> argumentOf(Member member, int index) {
        return mArguments.getOrDefault(member, Map.of()).get(index);
    }

    boolean avoids(Call call) {
        return mAvoided.stream().anyMatch(avoided -> avoided.test(call));
    }

    boolean knows(@Nullable Object ours) {
        return mClasses.stream().anyMatch(type -> type.isInstance(ours));
    }

    /** The members that return a {@code type}, and need no such object to be called on. */
    List<Member> makersOf(Class<?> type) {
        return mMakers.computeIfAbsent(
                type,
                key ->
                        choices.stream()
                                .filter(each -> mClasses.contains(each.resultType()))
                                .filter(each -> type.isAssignableFrom(each.resultType()))
                                .filter(
                                        each ->
                                                !each.needsReceiver()
                                                        || !type.isAssignableFrom(each.owner()))
                                .toList());
    }

    private static List<Member> named(List<Member> members, String... names) {
        List<Member> found = new ArrayList<>();
        for (String name : names) {
            List<Member> matches =
                    members.stream().filter(each -> each.isNamed(name)).distinct().toList();
            if (matches.isEmpty()) throw new IllegalArgumentException("there is no member " + name);
            found.addAll(matches);
        }
        return found;
    }
}
