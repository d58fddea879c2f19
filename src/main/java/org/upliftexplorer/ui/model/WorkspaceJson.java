package org.upliftexplorer.ui.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.ChangesJson;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;

/**
 * A workspace as JSON, with every cell as it was typed. Unlike a case file, it can hold mistakes.
 */
final class WorkspaceJson {
  /**
   * Version 2 adds the inputs of case format 2, 3 the coordinates of buses, 4 the variants of rules
   * and the choice of prices, and 5 scenarios' changes. An earlier reader would drop them.
   */
  private static final int VERSION = 5;

  private WorkspaceJson() {}

  static byte[] write(Recovery.Work work) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    Workspace workspace = work.workspace();
    ObjectNode root =
        mapper
            .createObjectNode()
            .put("version", VERSION)
            .put("file", work.file().map(Path::toString).orElse(""))
            .put("current", workspace.current())
            .put("baseline", workspace.baseline());
    Sweep sweep = workspace.sweep();
    if (sweep != null) {
      root.putObject("sweep")
          .put("input", sweep.input().id())
          .put("from", sweep.from())
          .put("to", sweep.to())
          .put("points", sweep.points());
    }
    workspace.notes().forEach(root.putArray("notes")::add);
    ArrayNode variants = root.putArray("scenarios");
    for (Variant variant : workspace.variants()) {
      CaseDraft draft = variant.draft();
      ObjectNode node =
          variants.addObject().put("name", variant.name()).put("periods", draft.periods());
      variant
          .changes()
          .ifPresent(
              changes -> node.set("changes", mapper.valueToTree(ChangesJson.write(changes))));
      for (Section section : Section.values()) {
        ArrayNode rows = node.putArray(section.name());
        for (Map<Field, Entry> row : draft.rows(section)) {
          ObjectNode cells = rows.addObject();
          row.forEach(
              (field, entry) ->
                  cells.set(
                      field.key(),
                      mapper.valueToTree(entry.perPeriod() ? entry.texts() : entry.at(0))));
        }
      }
    }
    return mapper.writeValueAsBytes(root);
  }

  /** Nothing if the bytes are damaged, or from a later version. */
  static Optional<Recovery.Work> read(byte[] bytes) throws IOException {
    JsonNode root = new ObjectMapper().readTree(bytes);
    List<Variant> variants =
        root.path("scenarios")
            .valueStream()
            .map(node -> new Variant(node.path("name").asText(), draft(node)))
            .toList();
    int current = root.path("current").asInt();
    int baseline = root.path("baseline").asInt();
    if (root.path("version").asInt() < 1
        || root.path("version").asInt() > VERSION
        || Math.min(current, baseline) < 0
        || Math.max(current, baseline) >= variants.size()
        || variants.stream()
            .anyMatch(
                variant ->
                    Stream.of(Section.CASE, Section.DPA)
                        .anyMatch(section -> variant.draft().rowCount(section) != 1))) {
      return Optional.empty();
    }
    JsonNode sweep = root.path("sweep");
    return Optional.of(
        new Recovery.Work(
            new Workspace(
                withChanges(variants, root.path("scenarios")),
                current,
                baseline,
                sweep.isObject()
                    ? new Sweep(
                        new SweepInput(sweep.path("input").asText()),
                        sweep.path("from").asDouble(),
                        sweep.path("to").asDouble(),
                        sweep.path("points").asInt())
                    : null,
                root.path("notes").valueStream().map(JsonNode::asText).toList()),
            Optional.of(root.path("file").asText()).filter(name -> !name.isEmpty()).map(Path::of)));
  }

  /** If the first scenario has a mistake, the others keep their tables and no longer follow it. */
  private static List<Variant> withChanges(List<Variant> whole, JsonNode nodes) throws IOException {
    CheckedDraft base = new CheckedDraft(whole.get(0).draft());
    List<Variant> variants = new ArrayList<>(whole);
    for (int k = 1; k < whole.size() && base.market().isPresent(); k++) {
      if (nodes.get(k).has("changes")) {
        String name = whole.get(k).name();
        try {
          variants.set(
              k,
              Variant.following(name, ChangesJson.read(nodes.get(k).get("changes")), base)
                  .with(name, whole.get(k).draft()));
        } catch (CaseException e) {
          throw new IOException(e);
        }
      }
    }
    return variants;
  }

  private static CaseDraft draft(JsonNode node) {
    Map<Section, List<Map<Field, Entry>>> sections = new EnumMap<>(Section.class);
    for (Section section : Section.values()) {
      sections.put(
          section,
          node.path(section.name()).valueStream().map(cells -> row(section, cells)).toList());
    }
    return new CaseDraft(
        sections, Math.max(1, Math.min(node.path("periods").asInt(), MarketValidator.MAX_PERIODS)));
  }

  private static Map<Field, Entry> row(Section section, JsonNode cells) {
    Map<Field, Entry> row = new EnumMap<>(Field.class);
    for (Field field : Field.of(section)) {
      JsonNode cell = cells.path(field.key());
      row.put(
          field,
          cell.isEmpty()
              ? Entry.of(cell.asText())
              : new Entry(cell.valueStream().map(JsonNode::asText).toList(), true));
    }
    return row;
  }
}
