package bootdroid.text;

import bootdroid.internal.DeviceSettings;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Puts a failure into words for a user. */
public final class Causes {
    private Causes() {}

    /** For a file of the device, as C's tools would: its path there, and the reason. */
    public static String of(Exception failure) {
        if (failure instanceof UncheckedIOException unchecked
                && unchecked.getCause() instanceof FileSystemException cause) {
            return of(cause);
        }
        if (!(failure instanceof FileSystemException e)) {
            return Objects.toString(failure.getMessage(), failure.toString());
        }
        String reason = Objects.toString(e.getReason(), "failed");
        if (e instanceof NoSuchFileException) reason = "No such file or directory";
        if (e instanceof AccessDeniedException) reason = "Permission denied";
        if (e instanceof FileAlreadyExistsException) reason = "File exists";
        if (e instanceof DirectoryNotEmptyException) reason = "Directory not empty";
        if (e instanceof NotDirectoryException) reason = "Not a directory";
        String root = DeviceSettings.root().toString();
        String file = String.valueOf(e.getFile());
        return (file.equals(root) ? "/" : file.replace(root + "/", "/")) + ": " + reason;
    }
}
