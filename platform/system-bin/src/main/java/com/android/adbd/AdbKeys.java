package com.android.adbd;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;
import bootdroid.os.Vm;
import bootdroid.text.Causes;
import bootdroid.text.TextFiles;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.RSAPublicKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;

/**
 * The keys that adbd trusts: the booting user's, and those in {@code /adb_keys} and {@code
 * /data/misc/adb/adb_keys}. They are read at each attempt.
 */
@Mirrors("system/core/adb/adb_auth_client.cpp")
public final class AdbKeys {
    /**
     * The system property with the host's paths at which the booting user's {@code adbkey.pub} may
     * be, a line each.
     */
    public static final String HOST_KEYS_PROPERTY = Vm.SETTING_PREFIX + "adbkeys";

    /** A copy of those, made at boot, for an isolated device, which cannot reach them. */
    public static final String HOST_KEYS_COPY = "/dev/adb_keys";

    static final int TOKEN_SIZE = 20;

    private static final int MODULUS_SIZE = 256;

    /**
     * A key is two words, the modulus, a number of the same size that speeds up small devices, and
     * the exponent.
     */
    private static final int KEY_SIZE = 8 + 2 * MODULUS_SIZE + 4;

    /** adb signs the token as if it were a SHA-1 digest, so this ASN.1 stands before it. */
    private static final byte[] DIGEST_INFO =
            HexFormat.of().parseHex("3021300906052b0e03021a05000414");

    private AdbKeys() {}

    static boolean verify(byte[] token, byte[] signature) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String path : List.of("/adb_keys", "/data/misc/adb/adb_keys", HOST_KEYS_COPY)) {
            files.add(DevicePaths.resolve(path));
        }
        System.getProperty(HOST_KEYS_PROPERTY, "")
                .lines()
                .forEach(path -> files.add(Path.of(path)));
        for (Path file : files) {
            try {
                if (Files.isRegularFile(file)
                        && TextFiles.read(file, file.toString())
                                .lines()
                                .anyMatch(line -> signs(line, token, signature))) {
                    return true;
                }
            } catch (IOException e) {
                Log.w(Adbd.TAG, "Cannot read keys: " + Causes.of(e));
            }
        }
        return false;
    }

    private static boolean signs(String line, byte[] token, byte[] signature) {
        try {
            ByteBuffer key =
                    ByteBuffer.wrap(Base64.getDecoder().decode(line.strip().split("[\\s\0]", 2)[0]))
                            .order(LITTLE_ENDIAN);
            if (key.capacity() != KEY_SIZE) return false;
            byte[] modulus = new byte[MODULUS_SIZE];
            for (int i = 0; i < MODULUS_SIZE; i++) modulus[i] = key.get(8 + MODULUS_SIZE - 1 - i);
            Signature rsa = Signature.getInstance("NONEwithRSA");
            rsa.initVerify(
                    KeyFactory.getInstance("RSA")
                            .generatePublic(
                                    new RSAPublicKeySpec(
                                            new BigInteger(1, modulus),
                                            BigInteger.valueOf(key.getInt(KEY_SIZE - 4)))));
            rsa.update(DIGEST_INFO);
            rsa.update(token);
            return rsa.verify(signature);
        } catch (GeneralSecurityException | IllegalArgumentException noKey) {
            return false;
        }
    }
}
