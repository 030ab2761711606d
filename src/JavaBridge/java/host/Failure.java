package metagen.bridge;

import java.lang.reflect.InvocationTargetException;

/** A problem whose message is written for the user. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String message) {
        super(message);
    }

    /** One line on what was thrown and where. */
    static String describe(Throwable problem) {
        if (problem instanceof InvocationTargetException || problem instanceof ExceptionInInitializerError) {
            return describe(problem.getCause());
        }
        if (problem instanceof Failure) {
            return problem.getMessage();
        }
        for (StackTraceElement frame : problem.getStackTrace()) {
            if (!frame.getClassName().matches("(java|jdk|sun)\\..*")) {
                return problem.toString().replaceAll("\\s+", " ") + " at " + frame;
            }
        }
        return problem.toString().replaceAll("\\s+", " ");
    }
}
