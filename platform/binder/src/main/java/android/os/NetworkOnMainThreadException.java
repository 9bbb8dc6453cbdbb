package android.os;

/** What Android throws when the main thread uses the network. Here only an app's own code does. */
public class NetworkOnMainThreadException extends RuntimeException {}
