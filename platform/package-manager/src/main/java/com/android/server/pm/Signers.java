package com.android.server.pm;

import static com.android.server.pm.PackageManagerException.Failure.INSTALL_PARSE_FAILED_NO_CERTIFICATES;

import bootdroid.Mirrors;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.Security;
import java.security.SignatureException;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;

/**
 * Names who has signed an APK: by the SHA-256 of its JAR signatures' certificates. Android refuses
 * an APK with none. Here all such count as having one signer, as if they shared a debug key.
 */
@Mirrors("frameworks/base/core/java/android/content/pm/PackageParser.java")
final class Signers {
    /** Of the packages in the system's directories, which no installed APK can match. */
    static final String PLATFORM = "platform";

    static final String NONE = "none";

    private static final long MAX_INFLATED_BYTES = 4L << 30;
    private static final Pattern SIGNATURE = Pattern.compile("(?i)META-INF/[^/]+\\.(RSA|DSA|EC)");

    private Signers() {}

    /** Throws unless every entry is as its signers left it. */
    static String of(Path apk) throws PackageManagerException {
        try (JarFile jar = new JarFile(apk.toFile())) {
            List<JarEntry> entries = Collections.list(jar.entries());
            if (entries.stream().noneMatch(entry -> SIGNATURE.matcher(entry.getName()).matches())) {
                return NONE;
            }
            Security.setProperty(
                    "jdk.jar.disabledAlgorithms",
                    ""); // Android takes SHA-1, which the JDK would pass over.
            Set<String> signers = new HashSet<>();
            long left = MAX_INFLATED_BYTES;
            byte[] buffer = new byte[1 << 16];
            for (JarEntry entry : entries) {
                if (entry.isDirectory() || entry.getName().startsWith("META-INF/")) continue;
                try (InputStream in = jar.getInputStream(entry)) {
                    for (int count = 0; count >= 0 && left >= 0; count = in.read(buffer)) {
                        left -= count;
                    }
                }
                if (left < 0) throw new IOException("it inflates to more than 4 GiB");
                signers.add(signersOf(entry));
            }
            if (signers.size() != 1) throw new IOException("its entries have different signers");
            return signers.iterator().next();
        } catch (IOException | GeneralSecurityException | SecurityException e) {
            throw INSTALL_PARSE_FAILED_NO_CERTIFICATES.because(
                    "its signature does not hold: " + e.getMessage());
        }
    }

    private static String signersOf(JarEntry entry) throws GeneralSecurityException {
        if (entry.getCodeSigners() == null) {
            throw new SignatureException(entry.getName() + " is not signed");
        }
        Set<String> digests = new TreeSet<>();
        for (CodeSigner signer : entry.getCodeSigners()) {
            byte[] certificate = signer.getSignerCertPath().getCertificates().get(0).getEncoded();
            digests.add(
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(certificate)));
        }
        return String.join(",", digests);
    }
}
