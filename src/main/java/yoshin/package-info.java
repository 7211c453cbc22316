/** The entry point. */
@NullMarked
package yoshin;

import org.jspecify.annotations.NullMarked;
