package bootdroid.dex.internal;

import bootdroid.apk.Apk;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Lists the classes in a dex file, and tells which use an instruction that enjarify lacks. */
public final class DexClasses {
    /**
     * {@code name} is as in a class file, and {@code obstacle} says why it cannot be translated.
     */
    public record DexClass(String name, @Nullable String obstacle) {}

    public static final int MAX_MEBIBYTES = 64;

    private static final int CODE_SIZE = 12;

    /** Each instruction's length in 16-bit units, by its opcode, up to those of dex 038. */
    private static final String LENGTHS =
            "1123123123111111"
                    + "1112322352232112"
                    + "2122333112333222"
                    + "2222222222222211"
                    + "1111222222222222"
                    + "2222222222222222"
                    + "2222222222222233"
                    + "3331333331111111"
                    + "1111111111111111"
                    + "2222222222222222"
                    + "2222222222222222"
                    + "1111111111111111"
                    + "1111111111111111"
                    + "2222222222222222"
                    + "2221111111111111"
                    + "1111111111";

    private final DexFile mFile;
    private final ByteBuffer mDex;

    private DexClasses(DexFile file) {
        mFile = file;
        mDex = file.bytes;
    }

    /** The entries that Android loads: classes.dex, classes2.dex and so on, up to the first gap. */
    public static List<String> filesIn(Apk apk) {
        List<String> files = new ArrayList<>();
        String name = "classes.dex";
        while (apk.has(name)) {
            files.add(name);
            name = "classes" + (files.size() + 1) + ".dex";
        }
        return files;
    }

    /** Reads a file that errors call {@code name}. */
    public static List<DexClass> read(byte[] dex, String name) throws IOException {
        return DexFile.read(dex, name, file -> new DexClasses(file).classes());
    }

    private List<DexClass> classes() throws IOException {
        List<DexClass> classes = new ArrayList<>();
        for (int i = 0; i < mFile.count(DexFile.CLASS_DEFS); i++) {
            int definition = mFile.itemOf(DexFile.CLASS_DEFS, i, DexFile.CLASS_DEF_SIZE);
            String type = mFile.type(mDex.getInt(definition));
            int data = mDex.getInt(definition + DexFile.CLASS_DATA);
            classes.add(
                    new DexClass(
                            type.substring(1, type.length() - 1),
                            data == 0 ? null : obstacleInClass(data)));
        }
        return classes;
    }

    private @Nullable String obstacleInClass(int data) throws IOException {
        mDex.position(data);
        long fields = (long) mFile.number() + mFile.number();
        long methods = (long) mFile.number() + mFile.number();
        for (long i = 0; i < 2 * fields; i++) mFile.number();
        for (long i = 0; i < methods; i++) {
            mFile.number(); // Which method.
            mFile.number(); // Its flags.
            int code = mFile.number();
            String obstacle = code == 0 ? null : obstacleInCode(code);
            if (obstacle != null) return obstacle;
        }
        return null;
    }

    /**
     * enjarify takes an opcode that it lacks for a nop, and does not always fail on what follows.
     */
    private @Nullable String obstacleInCode(int code) throws IOException {
        int at = code + CODE_SIZE + Integer.BYTES;
        long end = at + 2L * mDex.getInt(code + CODE_SIZE);
        while (at < end) {
            mFile.spend();
            int opcode = mDex.getChar(at) & 0xff;
            if (opcode >= LENGTHS.length()) {
                return switch (opcode) {
                    case 0xfa, 0xfb -> "it calls a method handle (invoke-polymorphic)";
                    case 0xfc, 0xfd ->
                            "it uses invoke-custom, as a lambda does unless it is desugared";
                    default -> "it has a method handle or type as a constant";
                };
            }
            long units = lengthAt(at);
            if (units < 1 || units > mDex.limit()) throw new IOException();
            at += 2 * (int) units;
        }
        return null;
    }

    /** The tables of switches and arrays lie among the instructions, each behind a special nop. */
    private long lengthAt(int at) {
        int unit = mDex.getChar(at);
        return switch (unit) {
            case 0x100 -> 4 + 2L * mDex.getChar(at + 2);
            case 0x200 -> 2 + 4L * mDex.getChar(at + 2);
            case 0x300 -> 4 + ((long) mDex.getChar(at + 2) * mDex.getInt(at + 4) + 1) / 2;
            default -> LENGTHS.charAt(unit & 0xff) - '0';
        };
    }
}
