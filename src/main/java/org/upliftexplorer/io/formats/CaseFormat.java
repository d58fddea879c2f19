package org.upliftexplorer.io.formats;

import org.apiguardian.api.API;
import org.upliftexplorer.io.CaseException;

/** Another program's way of writing down a power system. */
@API(status = API.Status.INTERNAL)
public interface CaseFormat {
  /** What users call it, such as "MATPOWER". */
  String name();

  /** Whether a file or folder is in this format, by its content. It need not be valid. */
  boolean recognizes(Source source);

  /**
   * Restates the system as a valid market.
   *
   * @param days only a format that gives its {@link Restated#calendar} heeds them; any other is cut
   *     afterwards
   */
  Restated read(Source source, Days days) throws CaseException;
}
