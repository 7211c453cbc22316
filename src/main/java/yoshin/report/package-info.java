/** Results as tables and sentences, worded once for the window and the command line. */
@NullMarked
package yoshin.report;

import org.jspecify.annotations.NullMarked;
