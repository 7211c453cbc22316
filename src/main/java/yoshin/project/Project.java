package yoshin.project;

import java.util.List;
import yoshin.geo.MapLines;

/**
 * Everything that is open in the window.
 *
 * @param current the place in the list of the catalog on show
 */
public record Project(List<Work> catalogs, int current, List<MapLines> overlays) {}
