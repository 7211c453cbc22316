/** Alarms from the η-value and from swarms, and their scores. */
@NullMarked
package yoshin.alarm;

import org.jspecify.annotations.NullMarked;
