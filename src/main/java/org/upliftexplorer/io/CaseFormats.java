package org.upliftexplorer.io;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.upliftexplorer.io.formats.CaseFormat;
import org.upliftexplorer.io.formats.ForeignJson;
import org.upliftexplorer.io.formats.Source;
import org.upliftexplorer.io.formats.matpower.MatpowerFormat;
import org.upliftexplorer.io.formats.pglib.PglibReader;
import org.upliftexplorer.io.formats.pypsa.PypsaFormat;
import org.upliftexplorer.io.formats.rts.RtsGmlcFormat;
import org.upliftexplorer.io.formats.ucjl.UnitCommitmentJlFormat;

/** The other programs' formats that can be opened. */
@API(status = API.Status.INTERNAL)
public final class CaseFormats {
  private static final List<CaseFormat> ALL =
      List.of(
          new PglibReader(),
          new UnitCommitmentJlFormat(),
          new ForeignJson(),
          new MatpowerFormat(),
          new RtsGmlcFormat(),
          new PypsaFormat());

  private CaseFormats() {}

  /** The format that a file or folder is in, if it is one of these. */
  public static Optional<CaseFormat> of(Source source) {
    return ALL.stream().filter(format -> format.recognizes(source)).findFirst();
  }
}
