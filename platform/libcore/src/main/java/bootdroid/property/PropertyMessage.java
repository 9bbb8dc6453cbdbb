package bootdroid.property;

import static bootdroid.property.PropertyArea.MAX_NAME;
import static bootdroid.property.PropertyArea.MAX_VALUE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A request to init to set a property: Android's {@code prop_msg}, one for each connection. */
public record PropertyMessage(String name, String value) {
    public static final String SOCKET = "property_service";
    public static final int SIZE = Integer.BYTES + MAX_NAME + 1 + MAX_VALUE + 1;

    private static final int PROP_MSG_SETPROP = 1;

    public static PropertyMessage decode(byte[] bytes) throws IOException {
        if (bytes.length != SIZE) throw new IOException("a message of " + bytes.length + " bytes");
        ByteBuffer message = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int command = message.getInt();
        if (command != PROP_MSG_SETPROP) throw new IOException("unknown command " + command);
        return new PropertyMessage(
                CString.decode(message, Integer.BYTES, MAX_NAME),
                CString.decode(message, Integer.BYTES + MAX_NAME + 1, MAX_VALUE));
    }

    public byte[] encode() {
        return ByteBuffer.allocate(SIZE)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(PROP_MSG_SETPROP)
                .put(CString.encode(name, MAX_NAME))
                .put(CString.encode(value, MAX_VALUE))
                .array();
    }
}
