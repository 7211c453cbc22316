/** Saved work, its rerun, and reports. */
@NullMarked
package yoshin.project;

import org.jspecify.annotations.NullMarked;
