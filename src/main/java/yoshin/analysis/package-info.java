/**
 * Each analysis described once: its options, its run and its findings. The window builds a pane
 * from that, and the command line a command.
 */
@NullMarked
package yoshin.analysis;

import org.jspecify.annotations.NullMarked;
