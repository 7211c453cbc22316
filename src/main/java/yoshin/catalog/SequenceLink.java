package yoshin.catalog;

import yoshin.base.Internal;

/** What selected events keep of the sequence that they were selected for. */
@Internal
public interface SequenceLink {
  Event mainshock();

  /** The sequence's own completeness, for any selection that is derived from its events. */
  Coverage coverage(Catalog catalog, Selection selection);
}
