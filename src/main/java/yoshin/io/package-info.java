/** Reading and writing catalog files. */
@NullMarked
package yoshin.io;

import org.jspecify.annotations.NullMarked;
