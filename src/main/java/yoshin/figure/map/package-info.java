/** Maps: the view, the coastlines and the layers over them. */
@NullMarked
package yoshin.figure.map;

import org.jspecify.annotations.NullMarked;
