/** The window. It holds no analysis of its own, and its thread never computes or reads files. */
@NullMarked
package yoshin.ui;

import org.jspecify.annotations.NullMarked;
