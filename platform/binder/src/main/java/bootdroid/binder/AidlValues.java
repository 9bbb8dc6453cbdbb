package bootdroid.binder;

import static java.util.Objects.requireNonNull;

import android.os.BadParcelableException;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.Parcelable;

import org.jspecify.annotations.Nullable;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The types that an {@link AidlStub}'s methods may use: numbers, text, objects and their
 * interfaces, Parcelables, and arrays and lists of those. The declared type decides how a value is
 * read, so a sender cannot name a class.
 */
public final class AidlValues {
    private static final Map<Class<?>, Collection<Field>> sFields = new ConcurrentHashMap<>();

    private AidlValues() {}

    /** Writes all public fields of a plain Parcelable. */
    public static void writeFields(Parcelable value, Parcel out) {
        try {
            for (Field field : fieldsOf(value.getClass())) {
                write(out, field.getGenericType(), field.get(value), 0);
            }
        } catch (IllegalAccessException e) {
            throw new BadParcelableException(e);
        }
    }

    /** Fills {@code value} with what {@link #writeFields} wrote, and returns it. */
    public static <T extends Parcelable> T readFields(T value, Parcel in) {
        try {
            for (Field field : fieldsOf(value.getClass())) {
                field.set(value, read(in, field.getGenericType()));
            }
            return value;
        } catch (IllegalAccessException e) {
            throw new BadParcelableException(e);
        }
    }

    public static Parcelable.Creator<?> creatorOf(Class<?> type) {
        try {
            if (!Parcelable.class.isAssignableFrom(type)) {
                throw new BadParcelableException(type.getName() + " is not a Parcelable");
            }
            Field creator = type.getField("CREATOR");
            creator.setAccessible(true); // The class itself need not be public.
            if (Modifier.isStatic(creator.getModifiers())
                    && creator.get(null) instanceof Parcelable.Creator<?> found) {
                return found;
            }
        } catch (ReflectiveOperationException e) {
            // The same fault as a field of the wrong kind.
        }
        throw new BadParcelableException(type.getName() + " has no public static CREATOR");
    }

    static void write(Parcel out, Type type, @Nullable Object value, int flags) {
        if (type.equals(void.class)) return;
        if (type.equals(int.class)) {
            out.writeInt((int) requireNonNull(value));
        } else if (type.equals(boolean.class)) {
            out.writeInt((boolean) requireNonNull(value) ? 1 : 0);
        } else if (type.equals(long.class)) {
            out.writeLong((long) requireNonNull(value));
        } else if (type.equals(float.class)) {
            out.writeFloat((float) requireNonNull(value));
        } else if (type.equals(String.class) || type.equals(CharSequence.class)) {
            out.writeString(value == null ? null : value.toString());
        } else if (type.equals(byte[].class)) {
            out.writeByteArray((byte[]) value);
        } else if (type instanceof ParameterizedType list) {
            List<?> items = (List<?>) requireNonNull(value);
            out.writeInt(items.size());
            for (Object item : items) write(out, list.getActualTypeArguments()[0], item, flags);
        } else if (((Class<?>) type).isArray()) {
            int length = value == null ? -1 : Array.getLength(value);
            out.writeInt(length);
            for (int i = 0; i < length; i++) {
                write(out, ((Class<?>) type).getComponentType(), Array.get(value, i), flags);
            }
        } else if (type.equals(IBinder.class)) {
            out.writeStrongBinder((IBinder) value);
        } else if (IInterface.class.isAssignableFrom((Class<?>) type)) {
            out.writeStrongInterface((IInterface) value);
        } else {
            out.writeTypedObject((Parcelable) value, flags);
        }
    }

    static @Nullable Object read(Parcel in, Type type) {
        if (type.equals(void.class)) return null;
        if (type.equals(int.class)) return in.readInt();
        if (type.equals(boolean.class)) return in.readInt() != 0;
        if (type.equals(long.class)) return in.readLong();
        if (type.equals(float.class)) return in.readFloat();
        if (type.equals(String.class) || type.equals(CharSequence.class)) return in.readString();
        if (type.equals(byte[].class)) return in.createByteArray();
        if (type.equals(IBinder.class)) return in.readStrongBinder();
        if (type instanceof ParameterizedType list) {
            List<@Nullable Object> items = new ArrayList<>();
            for (int left = in.readLength(); left > 0; left--) {
                items.add(read(in, list.getActualTypeArguments()[0]));
            }
            return items;
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isArray()) return readArray(in, plain.getComponentType());
        if (!IInterface.class.isAssignableFrom(plain)) return in.readTypedObject(creatorOf(plain));
        return AidlStub.read(in, plain.asSubclass(IInterface.class));
    }

    private static @Nullable Object readArray(Parcel in, Class<?> itemType) {
        int length = in.readLength();
        Object array = length < 0 ? null : Array.newInstance(itemType, length);
        for (int i = 0; i < length; i++) Array.set(array, i, read(in, itemType));
        return array;
    }

    private static Collection<Field> fieldsOf(Class<?> type) {
        Collection<Field> known = sFields.get(type);
        if (known != null) return known;
        SortedMap<String, Field> fields = new TreeMap<>();
        for (Field field : type.getFields()) {
            if (!Modifier.isStatic(field.getModifiers())) fields.put(field.getName(), field);
        }
        sFields.put(type, fields.values());
        return fields.values();
    }
}
