package metagen.bridge;

/** Environment variables and system properties. One that a SecurityManager keeps from us counts as not set, and is empty. */
final class Settings {
    private Settings() {
    }

    static String variable(String name) {
        try {
            String value = System.getenv(name);
            return value == null ? "" : value.trim();
        } catch (SecurityException forbidden) {
            return "";
        }
    }

    static String property(String name) {
        try {
            return System.getProperty(name, "");
        } catch (SecurityException forbidden) {
            return "";
        }
    }
}
