package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
        } catch (RuntimeException e) {
            assertThat(e).isInstanceOf(BadParcelableException.class);
        }
    }

    @Provide
    Arbitrary<List<Integer>> words() {
        return Arbitraries.oneOf(Arbitraries.integers().between(-1, 23), Arbitraries.integers())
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
