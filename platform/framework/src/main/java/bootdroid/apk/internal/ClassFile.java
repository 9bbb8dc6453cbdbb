package bootdroid.apk.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.objectweb.asm.ClassReader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The bytes of a class, and what can be told from its constants alone, which is quick. */
final class ClassFile {
    private static final int UTF8_CONSTANT = 1;
    private static final int CLASS_CONSTANT = 7;
    private static final int NAME_AND_TYPE_CONSTANT = 12;

    final byte[] bytes;
    final ClassReader reader;

    /** ASM's failures are unchecked. */
    ClassFile(byte[] bytes) {
        this.bytes = bytes;
        reader = new ClassReader(bytes);
    }

    /** Its superclass and its interfaces. */
    List<String> parents() {
        List<String> parents = new ArrayList<>(Arrays.asList(reader.getInterfaces()));
        if (reader.getSuperName() != null) parents.add(reader.getSuperName());
        return parents;
    }

    /** All its names, descriptors and string literals. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        for (int i = 1; i < reader.getItemCount(); i++) {
            int at = reader.getItem(i);
            if (at > 0 && bytes[at - 1] == UTF8_CONSTANT) {
                words.add(new String(bytes, at + 2, reader.readUnsignedShort(at), UTF_8));
            }
        }
        return words;
    }

    /**
     * The classes that its code and methods name, and perhaps a few words that only look like one.
     */
    Set<String> types() {
        Set<String> types = new HashSet<>();
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int i = 1; i < reader.getItemCount(); i++) {
            int at = reader.getItem(i);
            if (at > 0 && bytes[at - 1] == CLASS_CONSTANT) {
                String name = reader.readUTF8(at, buffer);
                if (!name.startsWith("[")) types.add(name);
            } else if (at > 0 && bytes[at - 1] == NAME_AND_TYPE_CONSTANT) {
                addTypesOf(reader.readUTF8(at + 2, buffer), types);
            }
        }
        for (String word : words()) {
            boolean isDescriptor = word.startsWith("(") || word.startsWith("[");
            if (isDescriptor && word.indexOf('<') < 0) addTypesOf(word, types);
        }
        return types;
    }

    private static void addTypesOf(String descriptor, Set<String> types) {
        int start = descriptor.indexOf('L');
        while (start >= 0) {
            int end = descriptor.indexOf(';', start);
            if (end < 0) return;
            types.add(descriptor.substring(start + 1, end));
            start = descriptor.indexOf('L', end);
        }
    }
}
