package bootdroid.apk;

import static java.util.Objects.requireNonNull;

import android.os.Build;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads {@code resources.arsc}. An id is {@code 0xPPTTEEEE}: a package, a type in it, and an entry
 * of that type.
 */
final class CompiledResources implements ResourceTable {
    private static final int PACKAGE = 0x0200;
    private static final int TYPE = 0x0201;

    // Of a type's chunk, which holds the entries for one configuration.
    private static final int SPARSE = 1;
    private static final int OFFSET16 = 2;
    private static final int CONFIG = 20;
    private static final int DENSITY = 14;
    private static final int SDK_VERSION = 24;
    private static final int ANY_DENSITY = 0xfffe;

    // Of an entry.
    private static final int COMPLEX = 1;
    private static final int COMPACT = 8;

    private final StringPool mStrings;

    /** By {@code 0xPPTT}. */
    private final Map<Integer, List<Chunk>> mTypes = new HashMap<>();

    private final Map<Integer, Chunk> mPackages = new HashMap<>();

    CompiledResources(byte[] bytes) throws IOException {
        try {
            Chunk table = Chunk.at(ByteBuffer.wrap(bytes), 0);
            mStrings = new StringPool(table);
            for (Chunk pkg : table.children()) {
                for (Chunk type : pkg.type() == PACKAGE ? pkg.children() : List.<Chunk>of()) {
                    if (type.type() == TYPE) {
                        mPackages.put(pkg.i32(8), pkg);
                        mTypes.computeIfAbsent(
                                        pkg.i32(8) << 8 | type.u8(8), key -> new ArrayList<>())
                                .add(type);
                    }
                }
            }
        } catch (IndexOutOfBoundsException e) {
            throw damaged(e);
        }
    }

    @Override
    public @Nullable String valueOf(int id) throws IOException {
        try {
            Chunk best = bestFor(id);
            if (best == null) return null;
            int entry = best.i32(16) + offsetOf(best, id & 0xffff);
            int flags = best.u16(entry + 2);
            if ((flags & COMPACT) != 0) return mStrings.value(flags >> 8, best.i32(entry + 4));
            return (flags & COMPLEX) != 0 ? null : mStrings.value(best, entry + best.u16(entry));
        } catch (IndexOutOfBoundsException e) {
            throw damaged(e);
        }
    }

    @Override
    public @Nullable List<String> itemsOf(int id) throws IOException {
        try {
            Chunk best = bestFor(id);
            if (best == null) return null;
            int entry = best.i32(16) + offsetOf(best, id & 0xffff);
            if ((best.u16(entry + 2) & (COMPLEX | COMPACT)) != COMPLEX) return null;
            List<String> items = new ArrayList<>();
            // Each is a key of four bytes and a value of eight.
            for (int i = 0; i < best.i32(entry + 12); i++) {
                items.add(mStrings.value(best, entry + best.u16(entry) + 12 * i + 4));
            }
            return items;
        } catch (IndexOutOfBoundsException e) {
            throw damaged(e);
        }
    }

    /** Looks through all entries of the type. Names that are damaged match nothing. */
    @Override
    public synchronized int idOf(String name) {
        try {
            for (Map.Entry<Integer, List<Chunk>> chunks : mTypes.entrySet()) {
                Chunk pkg = requireNonNull(mPackages.get(chunks.getKey() >> 8));
                String prefix = new StringPool(pkg).get((chunks.getKey() & 0xff) - 1) + "/";
                if (!name.startsWith(prefix)) continue;
                StringPool keys = new StringPool(pkg, 1);
                for (Chunk type : chunks.getValue()) {
                    int entry = entryNamed(type, keys, name.substring(prefix.length()));
                    if (entry >= 0) return chunks.getKey() << 16 | entry;
                }
            }
            return 0;
        } catch (IndexOutOfBoundsException damaged) {
            return 0;
        }
    }

    private static int entryNamed(Chunk type, StringPool keys, String name) {
        for (int i = 0; i < type.i32(12); i++) {
            int entry = (type.u8(9) & SPARSE) != 0 ? type.u16(type.headerSize() + 4 * i) : i;
            int offset = offsetOf(type, entry);
            if (offset < 0) continue;
            int at = type.i32(16) + offset;
            int key = (type.u16(at + 2) & COMPACT) != 0 ? type.u16(at) : type.i32(at + 4);
            if (keys.get(key).equals(name)) return entry;
        }
        return -1;
    }

    private @Nullable Chunk bestFor(int id) {
        Chunk best = null;
        for (Chunk type : mTypes.getOrDefault(id >>> 16, List.of())) {
            if (offsetOf(type, id & 0xffff) >= 0
                    && (best == null || suitability(type) > suitability(best))) {
                best = type;
            }
        }
        return best;
    }

    /** Returns a negative number if this configuration lacks the entry. */
    private static int offsetOf(Chunk type, int entry) {
        int count = type.i32(12);
        int table = type.headerSize();
        if ((type.u8(9) & SPARSE) != 0) {
            for (int i = 0; i < count; i++) {
                if (type.u16(table + 4 * i) == entry) return 4 * type.u16(table + 4 * i + 2);
            }
            return -1;
        }
        if (entry >= count) return -1;
        if ((type.u8(9) & OFFSET16) == 0) return type.i32(table + 4 * entry);
        int offset = type.u16(table + 2 * entry);
        return offset == 0xffff ? -1 : 4 * offset;
    }

    /** Any qualifier but a density or an API level up to 23 makes a configuration a last resort. */
    private static int suitability(Chunk type) {
        int size = type.i32(CONFIG);
        for (int at = 4; at < size; at += 2) {
            if (at != DENSITY && at != SDK_VERSION && type.u16(CONFIG + at) != 0) return -1;
        }
        int sdk = type.u16(CONFIG + SDK_VERSION);
        int density = type.u16(CONFIG + DENSITY);
        return sdk > Build.VERSION_CODES.M ? -1 : (density >= ANY_DENSITY ? 0 : density) << 8 | sdk;
    }

    private static IOException damaged(Exception cause) {
        return new IOException("resources.arsc is damaged or cut short", cause);
    }
}
