package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** A client that speaks adb's wire protocol by hand. */
final class RawAdb implements AutoCloseable {
    record Message(String command, int arg0, String text) {}

    private final Socket mSocket;
    private final int mVersion;
    private final Message mChallenge;

    RawAdb(int port, int version) throws IOException {
        mSocket = new Socket("127.0.0.1", port);
        mVersion = version;
        mChallenge = ask("CNXN", version, 4096, "host::");
    }

    void authenticate(Path privateKey) throws Exception {
        byte[] key =
                Base64.getMimeDecoder()
                        .decode(Files.readString(privateKey).replaceAll("-----.*-----", ""));
        Signature rsa = Signature.getInstance("NONEwithRSA");
        rsa.initSign(KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(key)));
        rsa.update(HexFormat.of().parseHex("3021300906052b0e03021a05000414"));
        rsa.update(mChallenge.text().getBytes(StandardCharsets.ISO_8859_1));
        send("AUTH", 2, 0, rsa.sign());
        assertThat(read())
                .extracting(Message::command, Message::arg0)
                .containsExactly("CNXN", mVersion);
    }

    Message ask(String command, int arg0, int arg1, String text) throws IOException {
        send(command, arg0, arg1, text.getBytes(UTF_8));
        return read();
    }

    void send(String command, int arg0, int arg1, byte[] data) throws IOException {
        int sum =
                mVersion > 0x01000000
                        ? 0
                        : IntStream.range(0, data.length).map(i -> data[i] & 0xff).sum();
        writeHeader(command, arg0, arg1, data.length, sum);
        mSocket.getOutputStream().write(data);
    }

    void announce(int size) throws IOException {
        writeHeader("WRTE", 1, 1, size, 0);
    }

    Message read() throws IOException {
        ByteBuffer header = ByteBuffer.allocate(24).order(LITTLE_ENDIAN);
        new DataInputStream(mSocket.getInputStream()).readFully(header.array());
        return new Message(
                new String(header.array(), 0, 4, UTF_8),
                header.getInt(4),
                new String(
                        mSocket.getInputStream().readNBytes(header.getInt(12)),
                        StandardCharsets.ISO_8859_1));
    }

    @Override
    public void close() throws IOException {
        mSocket.close();
    }

    private void writeHeader(String command, int arg0, int arg1, int size, int sum)
            throws IOException {
        ByteBuffer header =
                ByteBuffer.allocate(24)
                        .order(LITTLE_ENDIAN)
                        .put(command.getBytes(UTF_8))
                        .putInt(arg0)
                        .putInt(arg1)
                        .putInt(size)
                        .putInt(sum);
        mSocket.getOutputStream().write(header.putInt(~header.getInt(0)).array());
    }
}
