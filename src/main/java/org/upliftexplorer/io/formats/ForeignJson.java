package org.upliftexplorer.io.formats;

import com.fasterxml.jackson.databind.JsonNode;
import org.apiguardian.api.API;
import org.upliftexplorer.io.CaseException;

/** Egret's JSON, which Prescient writes too. It is recognized only to say what to open instead. */
@API(status = API.Status.INTERNAL)
public final class ForeignJson implements CaseFormat {
  @Override
  public String name() {
    return "Egret or Prescient";
  }

  @Override
  public boolean recognizes(Source source) {
    JsonNode root = source.json();
    return !root.has("format")
        && root.path("elements").isObject()
        && (root.path("system").isObject() || root.path("elements").has("generator"));
  }

  @Override
  public Restated read(Source source, Days days) throws CaseException {
    throw new CaseException(
        "this is Egret's JSON (ModelData), which Prescient also writes, and it cannot be opened."
            + " Egret saves no other format, so open what the model was made from: its MATPOWER"
            + " case (.m), its PGLib-UC file, or its folder of RTS-GMLC tables, which is Prescient's"
            + " usual input. Failing that, put its generators and loads in a spreadsheet, and open that");
  }
}
