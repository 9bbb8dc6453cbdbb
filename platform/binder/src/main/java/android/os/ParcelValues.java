package android.os;

import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;

import bootdroid.Mirrors;
import bootdroid.binder.AidlValues;
import bootdroid.os.AndroidIds;
import bootdroid.os.ProcessTable;

import org.jspecify.annotations.Nullable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Values whose type the reader does not know in advance, as in a Bundle: each follows a tag for its
 * type. They nest at most 64 deep.
 */
@Mirrors("frameworks/base/core/java/android/os/Parcel.java")
final class ParcelValues {
    private static final int MAX_DEPTH = 64;
    private static final int VAL_NULL = -1;
    private static final int PLAIN_TEXT = 1;

    /**
     * A type, with Android's tag for it. A value is written as the first that it is an instance of.
     */
    private enum Kind {
        STRING(0, String.class),
        INTEGER(1, Integer.class),
        MAP(2, Map.class),
        BUNDLE(3, Bundle.class),
        PERSISTABLE_BUNDLE(25, PersistableBundle.class),
        PARCELABLE(4, Parcelable.class),
        SHORT(5, Short.class),
        LONG(6, Long.class),
        FLOAT(7, Float.class),
        DOUBLE(8, Double.class),
        BOOLEAN(9, Boolean.class),
        CHAR_SEQUENCE(10, CharSequence.class),
        LIST(11, List.class),
        SPARSE_ARRAY(12, SparseArray.class),
        BYTE_ARRAY(13, byte[].class),
        STRING_ARRAY(14, String[].class),
        CHAR_SEQUENCE_ARRAY(24, CharSequence[].class),
        BINDER(15, IBinder.class),
        PARCELABLE_ARRAY(16, Parcelable[].class),
        INT_ARRAY(18, int[].class),
        LONG_ARRAY(19, long[].class),
        BYTE(20, Byte.class),
        BOOLEAN_ARRAY(23, boolean[].class),
        SIZE(26, Size.class),
        SIZE_F(27, SizeF.class),
        OBJECT_ARRAY(17, Object[].class),
        SERIALIZABLE(21, Serializable.class);

        static final List<Kind> ALL = List.of(values());

        final int tag;
        final Class<?> type;

        Kind(int tag, Class<?> type) {
            this.tag = tag;
            this.type = type;
        }
    }

    private ParcelValues() {}

    static void write(Parcel out, @Nullable Object value) {
        if (value == null) {
            out.writeInt(VAL_NULL);
            return;
        }
        Kind kind = kindOf(value);
        out.writeInt(kind.tag);
        switch (kind) {
            case STRING -> out.writeString((String) value);
            case CHAR_SEQUENCE -> writeText(out, (CharSequence) value);
            case CHAR_SEQUENCE_ARRAY -> writeTexts(out, (CharSequence[]) value);
            case PERSISTABLE_BUNDLE -> out.writePersistableBundle((PersistableBundle) value);
            case SPARSE_ARRAY -> out.writeSparseArray((SparseArray<?>) value);
            case SIZE -> out.writeSize((Size) value);
            case SIZE_F -> out.writeSizeF((SizeF) value);
            case OBJECT_ARRAY -> out.writeArray((Object[]) value);
            case INTEGER, SHORT, BYTE -> out.writeInt(((Number) value).intValue());
            case MAP -> out.writeMap((Map<?, ?>) value);
            case BUNDLE -> out.writeBundle((Bundle) value);
            case PARCELABLE -> out.writeParcelable((Parcelable) value, 0);
            case LONG -> out.writeLong((Long) value);
            case FLOAT -> out.writeFloat((Float) value);
            case DOUBLE -> out.writeDouble((Double) value);
            case BOOLEAN -> out.writeInt((Boolean) value ? 1 : 0);
            case LIST -> out.writeList((List<?>) value);
            case BYTE_ARRAY -> out.writeByteArray((byte[]) value);
            case STRING_ARRAY -> out.writeStringArray((String[]) value);
            case BINDER -> out.writeStrongBinder((IBinder) value);
            case INT_ARRAY -> out.writeIntArray((int[]) value);
            case LONG_ARRAY -> out.writeLongArray((long[]) value);
            case PARCELABLE_ARRAY -> out.writeParcelableArray((Parcelable[]) value, 0);
            case BOOLEAN_ARRAY -> out.writeBooleanArray((boolean[]) value);
            case SERIALIZABLE -> out.writeSerializable((Serializable) value);
        }
    }

    static @Nullable Object read(Parcel in, @Nullable ClassLoader loader) {
        int tag = in.readInt();
        if (tag == VAL_NULL) return null;
        try {
            if (++in.depth > MAX_DEPTH) {
                throw new BadParcelableException("values are nested deeper than " + MAX_DEPTH);
            }
            return switch (kindOf(tag)) {
                case STRING -> in.readString();
                case CHAR_SEQUENCE -> readText(in);
                case CHAR_SEQUENCE_ARRAY -> readTexts(in);
                case PERSISTABLE_BUNDLE -> in.readPersistableBundle(loader);
                case SPARSE_ARRAY -> in.readSparseArray(loader);
                case SIZE -> in.readSize();
                case SIZE_F -> readSizeF(in);
                case OBJECT_ARRAY -> in.readArray(loader);
                case INTEGER -> in.readInt();
                case SHORT -> (short) in.readInt();
                case BYTE -> in.readByte();
                case MAP -> in.readHashMap(loader);
                case BUNDLE -> in.readBundle(loader);
                case PARCELABLE -> readParcelable(in, loader);
                case LONG -> in.readLong();
                case FLOAT -> in.readFloat();
                case DOUBLE -> in.readDouble();
                case BOOLEAN -> in.readInt() == 1;
                case LIST -> in.readArrayList(loader);
                case BYTE_ARRAY -> in.createByteArray();
                case STRING_ARRAY -> in.createStringArray();
                case BINDER -> in.readStrongBinder();
                case INT_ARRAY -> in.createIntArray();
                case LONG_ARRAY -> in.createLongArray();
                case PARCELABLE_ARRAY -> in.readParcelableArray(loader);
                case BOOLEAN_ARRAY -> in.createBooleanArray();
                case SERIALIZABLE -> readSerializable(in, loader);
            };
        } finally {
            in.depth--;
        }
    }

    /**
     * The sender names the class, so none of its code runs before it is known to be a Parcelable.
     */
    static @Nullable Object readParcelable(Parcel in, @Nullable ClassLoader loader) {
        String name = in.readString();
        if (name == null) return null;
        try {
            Parcelable.Creator<?> creator = AidlValues.creatorOf(load(name, loader));
            return creator instanceof Parcelable.ClassLoaderCreator<?> withLoader
                    ? withLoader.createFromParcel(in, loader)
                    : creator.createFromParcel(in);
        } catch (ClassNotFoundException e) {
            throw new BadParcelableException("ClassNotFoundException when unmarshalling: " + name);
        }
    }

    static void writeSerializable(Parcel parcel, @Nullable Serializable value) {
        parcel.writeString(value == null ? null : value.getClass().getName());
        if (value == null) return;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new BadParcelableException(e);
        }
        parcel.writeByteArray(bytes.toByteArray());
    }

    /**
     * Deserializing runs code that the sender chooses. Android does it anywhere; here no system
     * process does.
     */
    static @Nullable Serializable readSerializable(Parcel parcel, @Nullable ClassLoader loader) {
        byte[] bytes = parcel.readString() == null ? null : parcel.createByteArray();
        if (bytes == null) return null;
        if (ProcessTable.self().uid() < AndroidIds.SHELL) {
            throw new BadParcelableException("a system process reads no Serializable");
        }
        try (ObjectInputStream in =
                new ObjectInputStream(new ByteArrayInputStream(bytes)) {
                    @Override
                    protected Class<?> resolveClass(ObjectStreamClass type)
                            throws IOException, ClassNotFoundException {
                        // Unlike a Parcelable, an app's own class is found without its loader.
                        ClassLoader own = Thread.currentThread().getContextClassLoader();
                        for (ClassLoader next : Arrays.asList(loader, own)) {
                            try {
                                return load(type.getName(), next);
                            } catch (ClassNotFoundException e) {
                                // The next may have it.
                            }
                        }
                        return super.resolveClass(type);
                    }
                }) {
            return (Serializable) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new BadParcelableException(e);
        }
    }

    /** Text has no styles here, so it always follows the mark for plain text. */
    private static void writeText(Parcel out, @Nullable CharSequence text) {
        out.writeInt(PLAIN_TEXT);
        out.writeString(text == null ? null : text.toString());
    }

    private static @Nullable CharSequence readText(Parcel in) {
        in.readInt();
        return in.readString();
    }

    private static void writeTexts(Parcel out, CharSequence[] texts) {
        out.writeInt(texts.length);
        for (CharSequence text : texts) writeText(out, text);
    }

    private static CharSequence @Nullable [] readTexts(Parcel in) {
        int length = in.readLength();
        if (length < 0) return null;
        CharSequence[] texts = new CharSequence[length];
        for (int i = 0; i < length; i++) texts[i] = readText(in);
        return texts;
    }

    private static SizeF readSizeF(Parcel in) {
        try {
            return in.readSizeF();
        } catch (IllegalArgumentException e) {
            throw new BadParcelableException(e);
        }
    }

    private static Class<?> load(String name, @Nullable ClassLoader loader)
            throws ClassNotFoundException {
        return Class.forName(name, false, loader != null ? loader : Parcel.class.getClassLoader());
    }

    private static Kind kindOf(Object value) {
        for (Kind kind : Kind.ALL) {
            // Any other array of objects is serialized, which keeps its type.
            if (kind == Kind.OBJECT_ARRAY && value.getClass() != kind.type) continue;
            if (kind.type.isInstance(value)) return kind;
        }
        throw new RuntimeException("Parcel: unable to marshal value " + value);
    }

    private static Kind kindOf(int tag) {
        for (Kind kind : Kind.ALL) {
            if (kind.tag == tag) return kind;
        }
        throw new BadParcelableException("Unmarshalling unknown type code " + tag);
    }
}
