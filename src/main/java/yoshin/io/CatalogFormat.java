package yoshin.io;

import java.io.IOException;

/**
 * A kind of catalog file. A new kind implements this and joins the list in {@link CatalogReader}.
 */
interface CatalogFormat {
  /** Decided by the file's first lines, never by its name. */
  boolean recognises(Input input);

  /** Puts the file's events into the intake, and returns the id of the format. */
  String read(Input input, Intake intake) throws IOException;
}
