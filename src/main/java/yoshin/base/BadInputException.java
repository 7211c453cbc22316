package yoshin.base;

/** Input that cannot be used. The message is one sentence for the user that names the cause. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** It works for the installed program too, whose launcher takes no options for Java. */
  @Internal
  public static final String MORE_MEMORY =
      "To give Yoshin more, set the environment variable JAVA_TOOL_OPTIONS to -Xmx8g, for 8 GB, and start it again.";

  public BadInputException(String sentence) {
    super(sentence);
  }

  public BadInputException(String sentence, Throwable cause) {
    super(sentence, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** Refuses with the sentence unless the condition holds. */
  public static void require(boolean condition, String sentence) {
    if (!condition) {
      throw new BadInputException(sentence);
    }
  }

  /** A sentence for any failure: its own if it is bad input, and never a stack trace. */
  public static String explain(Throwable failure) {
    if (failure instanceof BadInputException bad) {
      return bad.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory for this work. " + MORE_MEMORY;
    }
    return "Yoshin hit an internal error (" + failure + "); please report it.";
  }
}
