/** The commands, which do what the window does without a display. */
@NullMarked
package yoshin.cli;

import org.jspecify.annotations.NullMarked;
