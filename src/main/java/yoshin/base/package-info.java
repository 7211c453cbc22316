/** What every layer needs: errors, warnings, progress and the spelling of numbers. */
@NullMarked
package yoshin.base;

import org.jspecify.annotations.NullMarked;
