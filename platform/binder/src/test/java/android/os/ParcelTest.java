package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

import org.junit.jupiter.api.Test;

import java.util.List;
import java.util.Map;

class ParcelTest {
    @Property(seed = "1", tries = 200)
    void valuesComeBackAsWritten(
            @ForAll String text,
            @ForAll byte[] bytes,
            @ForAll Map<String, List<Long>> map,
            @ForAll double number) {
        Parcel parcel = Parcel.obtain();
        Bundle bundle = new Bundle();
        bundle.putByteArray(text, bytes);
        parcel.writeString(text);
        parcel.writeBundle(bundle);
        parcel.writeValue(map);
        parcel.writeDouble(number);
        parcel.setDataPosition(0);
        assertThat(parcel.readString()).isEqualTo(text);
        assertThat(parcel.readBundle().getByteArray(text)).isEqualTo(bytes);
        assertThat(parcel.readValue(null)).isEqualTo(map);
        assertThat(parcel.readDouble()).isEqualTo(number);
        assertThat(parcel.dataAvail()).isZero();
    }

    @Property(seed = "2", tries = 2000)
    void anyBytesAreReadOrRefusedByName(@ForAll("words") List<Integer> words) {
        Parcel parcel = Parcel.obtain();
        words.forEach(parcel::writeInt);
        parcel.setDataPosition(0);
        try {
            parcel.readValue(null);
            assertThat(parcel.dataPosition()).isLessThanOrEqualTo(4 * words.size());
        } catch (IllegalStateException e) {
            assertThat(e).hasMessageStartingWith("Bad magic number for Bundle");
        } catch (RuntimeException e) {
            assertThat(e).isInstanceOf(BadParcelableException.class);
        }
    }

    @Provide
    Arbitrary<List<Integer>> words() {
        return Arbitraries.oneOf(Arbitraries.integers().between(-1, 27), Arbitraries.integers())
                .list()
                .ofMaxSize(20);
    }

    @Test
    void arraysOfObjectsComeBackAsWritten() {
        Binder token = new Binder();
        Bundle inner = new Bundle();
        inner.putBooleanArray("flags", new boolean[] {true, false});
        Bundle outer = new Bundle();
        outer.putParcelableArray("items", new Bundle[] {inner, null});
        Parcel parcel = Parcel.obtain();
        parcel.writeBinderArray(new IBinder[] {null, token});
        parcel.writeArray(new Object[] {"text", 1L});
        parcel.writeByteArray(new byte[] {1, 2, 3}, 1, 2);
        parcel.writeBundle(outer);

        parcel.setDataPosition(0);
        assertThat(parcel.createBinderArray()).containsExactly(null, token);
        assertThat(parcel.readArray(null)).containsExactly("text", 1L);
        assertThat(parcel.createByteArray()).containsExactly(2, 3);
        Parcelable[] items = parcel.readBundle().getParcelableArray("items");
        assertThat(((Bundle) items[0]).getBooleanArray("flags")).containsExactly(true, false);
        assertThat(items[1]).isNull();
    }

    @Test
    void whatIsCutOffDoesNotComeBack() {
        Parcel parcel = Parcel.obtain();
        parcel.writeInt(7);
        parcel.writeStrongBinder(new Binder());

        parcel.setDataSize(4);
        parcel.setDataSize(8);

        assertThat(parcel.marshall()).containsExactly(7, 0, 0, 0, 0, 0, 0, 0);
        assertThat(parcel.dataPosition()).isEqualTo(4);
    }

    @Test
    void capacityGrowsByHalfAndNeverShrinks() {
        Parcel parcel = Parcel.obtain();
        assertThat(parcel.dataCapacity()).isZero();
        parcel.writeInt(1);
        assertThat(parcel.dataCapacity()).isEqualTo(6);
        parcel.writeLong(1);
        assertThat(parcel.dataCapacity()).isEqualTo(18);
        parcel.setDataCapacity(1000);
        parcel.setDataCapacity(4);
        assertThat(parcel.dataCapacity()).isEqualTo(1000);
        assertThat(parcel.dataSize()).isEqualTo(12);
    }

    @Test
    void beyondTheEndAReadFindsNothingAndAWriteLeavesZeros() {
        Parcel parcel = Parcel.obtain();
        parcel.writeInt(-1);
        parcel.setDataPosition(800);
        assertThat(parcel.dataSize()).isEqualTo(800);
        assertThat(parcel.dataAvail()).isZero();
        assertThat(parcel.readLong()).isZero();
        assertThat(parcel.readString()).isNull();
        assertThat(parcel.createByteArray()).isEmpty();

        parcel.setDataPosition(8);
        parcel.writeInt(2);
        assertThat(parcel.marshall()).containsExactly(-1, -1, -1, -1, 0, 0, 0, 0, 2, 0, 0, 0);
    }

    @Test
    void rangesAreChecked() {
        Parcel parcel = Parcel.obtain();
        parcel.writeInt(1);
        assertThatIllegalArgumentException().isThrownBy(() -> parcel.setDataPosition(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> parcel.setDataSize(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> parcel.setDataCapacity(-1));
        for (int[] range : new int[][] {{-1, 1}, {0, -1}, {0, 5}, {4, 1}, {1, Integer.MAX_VALUE}}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> parcel.appendFrom(parcel, range[0], range[1]));
            assertThatThrownBy(() -> parcel.writeByteArray(new byte[4], range[0], range[1]))
                    .isInstanceOf(ArrayIndexOutOfBoundsException.class);
            assertThatThrownBy(() -> parcel.unmarshall(new byte[4], range[0], range[1]))
                    .isInstanceOf(ArrayIndexOutOfBoundsException.class);
        }
        assertThat(parcel.marshall()).containsExactly(1, 0, 0, 0);
    }

    @Test
    void aParcelCanBeAppendedToItselfWithItsObjects() {
        Binder token = new Binder();
        Parcel parcel = Parcel.obtain();
        parcel.writeStrongBinder(token);
        parcel.appendFrom(parcel, 0, parcel.dataSize());
        parcel.setDataPosition(4);
        assertThat(parcel.readStrongBinder()).isSameAs(token);
    }

    @Test
    void anArrayThatCannotFitIsNullAndOneOfAnotherLengthIsRefused() {
        Parcel parcel = Parcel.obtain();
        parcel.writeIntArray(new int[] {1, 2});
        parcel.setDataPosition(0);
        assertThat(parcel.createLongArray()).isNull();
        parcel.setDataPosition(0);
        assertThatThrownBy(() -> parcel.readIntArray(new int[3])).hasMessage("bad array lengths");
        assertThat(parcel.dataPosition()).isEqualTo(4);
    }

    @Test
    void aBundleIsTheSameBytesWhicheverWayItIsWritten() {
        Bundle bundle = new Bundle();
        bundle.putInt("k", 7);
        Parcel parcel = Parcel.obtain();
        bundle.writeToParcel(parcel, 0);
        parcel.writeBundle(bundle);
        parcel.writeBundle(null);
        parcel.writeBundle(new Bundle());

        parcel.setDataPosition(0);
        assertThat(parcel.readBundle().getInt("k")).isEqualTo(7);
        assertThat(Bundle.CREATOR.createFromParcel(parcel).getInt("k")).isEqualTo(7);
        assertThat(Bundle.CREATOR.createFromParcel(parcel)).isNull();
        assertThat(parcel.readBundle()).hasToString("Bundle[EMPTY_PARCEL]");
        assertThat(parcel.dataAvail()).isZero();
    }

    @Test
    void everyKindOfValueKeepsItsType() {
        SparseArray<Object> sparse = new SparseArray<>();
        sparse.put(3, "three");
        PersistableBundle persistable = new PersistableBundle();
        persistable.putLong("k", 1);
        for (Object value :
                List.of(
                        sparse,
                        new Size(1, 2),
                        new SizeF(1, 2),
                        new Object[] {1, "a"},
                        new CharSequence[] {"a", null},
                        (short) 1,
                        (byte) 1)) {
            assertThat(sent(value))
                    .hasSameClassAs(value)
                    .usingRecursiveComparison()
                    .ignoringFields("mKeys", "mValues")
                    .isEqualTo(value);
        }
        assertThat(sent(sparse)).hasToString("{3=three}");
        assertThat(((PersistableBundle) sent(persistable)).getLong("k")).isEqualTo(1);
        assertThat(sent(new StringBuilder("text"))).isEqualTo("text");
    }

    @Test
    void aCreatorIsGivenTheLoaderIfItAsks() {
        Parcel parcel = Parcel.obtain();
        parcel.writeParcelable(new Loaded(null), 0);
        parcel.setDataPosition(0);
        ClassLoader loader = new ClassLoader(getClass().getClassLoader()) {};
        assertThat(parcel.<Loaded>readParcelable(loader).loader()).isSameAs(loader);
    }

    @Test
    void aCreatorThatIsNotStaticIsRefusedByName() {
        assertThatThrownBy(() -> sent(new Careless()))
                .isInstanceOf(BadParcelableException.class)
                .hasMessageContaining("Careless has no public static CREATOR");
    }

    @Test
    void onlyAnExceptionWithACodeIsWritten() {
        Parcel parcel = Parcel.obtain();
        parcel.writeException(new SecurityException());
        parcel.setDataPosition(0);
        assertThatThrownBy(parcel::readException)
                .isInstanceOf(SecurityException.class)
                .hasMessage(null);
        assertThatThrownBy(() -> parcel.writeException(new ArithmeticException()))
                .isInstanceOf(ArithmeticException.class);
    }

    private static Object sent(Object value) {
        Parcel parcel = Parcel.obtain();
        parcel.writeValue(value);
        parcel.setDataPosition(0);
        return parcel.readValue(null);
    }

    record Loaded(ClassLoader loader) implements Parcelable {
        public static final Creator<Loaded> CREATOR =
                new ClassLoaderCreator<>() {
                    @Override
                    public Loaded createFromParcel(Parcel source, ClassLoader loader) {
                        return new Loaded(loader);
                    }

                    @Override
                    public Loaded createFromParcel(Parcel source) {
                        return new Loaded(null);
                    }

                    @Override
                    public Loaded[] newArray(int size) {
                        return new Loaded[size];
                    }
                };

        @Override
        public void writeToParcel(Parcel dest, int flags) {}
    }

    static class Careless implements Parcelable {
        public final Creator<Loaded> CREATOR = Loaded.CREATOR;

        @Override
        public void writeToParcel(Parcel dest, int flags) {}
    }

    @Test
    void nestingIsLimited() {
        Object value = "leaf";
        for (int i = 0; i < 64; i++) value = List.of(value);
        Parcel parcel = Parcel.obtain();
        parcel.writeValue(value);
        parcel.setDataPosition(0);
        assertThatThrownBy(() -> parcel.readValue(null))
                .hasMessageContaining("nested deeper than 64");
    }
}
