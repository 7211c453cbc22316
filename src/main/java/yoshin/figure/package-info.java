/** Figures in Java2D: one drawing serves the screen, PNG, SVG and PDF. */
@NullMarked
package yoshin.figure;

import org.jspecify.annotations.NullMarked;
