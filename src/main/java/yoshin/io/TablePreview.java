package yoshin.io;

import java.util.List;

/**
 * The start of a table, and the roles that its columns would get.
 *
 * @param names empty text where a column has no name
 */
public record TablePreview(List<String> names, List<ColumnRole> roles, List<List<String>> rows) {}
