package android.os;

import static bootdroid.testing.internal.Differential.joined;
import static bootdroid.testing.internal.Differential.oneOf;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bootdroid.testing.internal.Differential;

import org.junit.jupiter.api.Test;

class PatternMatcherTest {
    private static Differential comparison() {
        return Differential.of(1, PatternMatcher.class)
                .argument(0, joined(4, "a", "b", ".", ".*", "a*", "\\.", "/"), "new(String, int)")
                .argument(1, oneOf(0, 1, 2, 2, 2, 2, 3, -1), "new(String, int)")
                .values(String.class, joined(5, "a", "b", ".", "/"))
                .leaveOut(RoundTrip.NATIVE_PARCEL, "writeToParcel", "new(Parcel)")
                .check(
                        ours ->
                                RoundTrip.check(
                                        ours,
                                        PatternMatcher.class,
                                        PatternMatcher.CREATOR,
                                        Object::toString))
                .favour(10, "match");
    }

    @Test
    void answersAsAndroidsDoes() {
        comparison().run();
    }

    @Test
    void aComparisonThatNeverReachesAMemberFails() {
        Differential blind = comparison().avoid("on purpose", call -> call.name().equals("match"));
        assertThatThrownBy(blind::run).hasMessageContaining("PatternMatcher.match(String)");
    }

    @Test
    void aDifferenceIsReportedWithItsSeedAndCalls() {
        Differential unfair =
                comparison()
                        .argument(0, oneOf(new Differential.Sides("a", "b")), "new(String, int)");
        assertThatThrownBy(unfair::run)
                .hasMessageContainingAll("seed 1", "ours:", "6.0.1:", "PatternMatcher.new(\"a\"");
    }
}
