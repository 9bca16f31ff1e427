package org.groverscope.support;

/**
 * Input that cannot be used. The message is for the user: it names the value and the cure, and is
 * shown as it is, at a field in the window or on the command line's error stream.
 */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }

  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The user's message of any exception, or its type where it has none. */
  public static String reason(Throwable failure) {
    String message = failure.getMessage();
    return message == null ? failure.getClass().getSimpleName() : message;
  }
}
