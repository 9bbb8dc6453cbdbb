package bootdroid.shell;

import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;

import bootdroid.shell.Command.Streams;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;

/** {@code service} and {@code dumpsys}, which ask each Binder service about itself. */
final class ServiceTools {
    private ServiceTools() {}

    static int service(Arguments args, Streams io) throws RemoteException {
        String verb = args.next("'list'");
        if (!verb.equals("list")) throw Arguments.unknown(verb);
        args.end();
        String[] names = ServiceManager.listServices();
        io.out().println("Found " + names.length + " services:");
        for (int i = 0; i < names.length; i++) {
            IBinder service = ServiceManager.getService(names[i]);
            String descriptor = service == null ? null : service.getInterfaceDescriptor();
            io.out().println(i + "\t" + names[i] + ": [" + Objects.toString(descriptor, "") + "]");
        }
        return 0;
    }

    static int dumpsys(Arguments args, Streams io) throws IOException, RemoteException {
        String wanted = args.nextOr("");
        if (!wanted.isEmpty()) return dump(wanted, args.rest(), io);
        int status = 0;
        for (String name : new TreeSet<>(List.of(ServiceManager.listServices()))) {
            io.out().println("-".repeat(79) + "\nDUMP OF SERVICE " + name + ":");
            status |= dump(name, List.of(), io);
        }
        return status;
    }

    private static int dump(String name, List<String> args, Streams io)
            throws IOException, RemoteException {
        IBinder service = ServiceManager.getService(name);
        if (service == null) {
            io.err().println("Can't find service: " + name);
            return 1;
        }
        try (OutputPipe pipe = new OutputPipe(io.out())) {
            service.dump(pipe.fd(), args.toArray(new String[0]));
        }
        return 0;
    }
}
