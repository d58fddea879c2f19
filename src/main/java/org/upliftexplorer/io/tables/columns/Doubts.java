package org.upliftexplorer.io.tables.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Column.Status;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Question;
import org.upliftexplorer.io.tables.mapping.Remarks;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.Unit;

/** Takes the user's answers about columns, asks for those that are needed, and words the notes. */
public final class Doubts {
  private final Remarks remarks;
  private final Map<Column, Table> tableOf = new HashMap<>();

  /** One way to answer, and what it makes of each column in question. */
  record Answer(String label, Function<Column, Meaning> meaning) {
    static Answer of(String label, Meaning meaning) {
      return new Answer(label, column -> meaning);
    }

    static Answer leaveOut(List<Column> columns) {
      return of(columns.size() == 1 ? "Leave it out" : "Leave them out", Meaning.IGNORED);
    }

    static Answer inUnit(Unit unit) {
      return new Answer("In " + unit.label(), column -> column.meaning().in(unit));
    }

    /** One column keeps its meaning, and the others are left out. */
    static Answer only(Column kept) {
      return new Answer(
          "Use " + kept.head().quoted(),
          column -> column.equals(kept) ? column.meaning() : Meaning.IGNORED);
    }
  }

  public Doubts(Remarks remarks) {
    this.remarks = remarks;
  }

  /** Gives a table's columns the meanings that the user has chosen. */
  public void applyAnswers(Table table) {
    for (Column column : table.columns()) {
      tableOf.put(column, table);
      List<String> answers =
          column.keys().stream().flatMap(key -> remarks.answer(key).stream()).toList();
      if (!answers.isEmpty()
          && !table.kind().roles().isEmpty()
          && column.status() == Status.UNDECIDED) {
        try {
          Meaning meaning = parse(answers.get(0), table.kind());
          boolean namesUnit = answers.get(0).matches("(?s)[^@]*:.*");
          column.set(
              namesUnit ? meaning : meaning.in(column.heading().unitAs(meaning.role())),
              Status.CHOSEN);
        } catch (CaseException e) {
          remarks.problem(table.describe(column) + ": " + e.getMessage());
        }
      }
    }
  }

  /** A role that the table could have only under its former kind leaves the column out. */
  private static Meaning parse(String answer, TableKind kind) throws CaseException {
    String id = answer.split("[:@]", 2)[0].strip();
    return kind.inFormatOne().roles().stream()
            .anyMatch(role -> !role.suits(kind) && role.id().equalsIgnoreCase(id))
        ? Meaning.IGNORED
        : Meaning.parse(answer, kind);
  }

  void ask(List<Column> columns, String doubt, Answer... answers) {
    ask(columns, doubt, List.of(answers));
  }

  /**
   * Asks about some columns, unless the user has decided them all. Until there is an answer, the
   * first is taken, so that the preview can show what it would give.
   */
  void ask(List<Column> columns, String doubt, List<Answer> answers) {
    if (columns.stream().allMatch(Column::isChosen)) {
      return;
    }
    List<Question.Option> options = new ArrayList<>();
    for (Answer answer : answers) {
      Map<String, String> choices = new LinkedHashMap<>();
      for (Column column : columns) {
        Meaning meaning = answer.meaning.apply(column);
        choices.put(column.key(), meaning.ownedBy(Mapping.slug(meaning.owner())).answer());
      }
      options.add(new Question.Option(answer.label, new Mapping(choices)));
    }
    remarks.ask(
        new Question(
            describe(columns) + ": " + doubt, options, columns.stream().map(Column::key).toList()));
    List<Meaning> likely = columns.stream().map(answers.get(0).meaning).toList();
    for (int k = 0; k < likely.size(); k++) {
      columns.get(k).set(likely.get(k), Status.ASKED);
    }
  }

  /** Asks whether a table is of another kind. */
  void askKind(Table table, String doubt, String answer, TableKind kind) {
    remarks.ask(
        table.columns().get(0).head().where() + ": " + doubt,
        List.of(
            new Question.Option(
                answer,
                Mapping.NONE.with(table.key(), kind.id() + (table.across() ? ":across" : ""))),
            new Question.Option(
                "Leave the table out", Mapping.NONE.with(table.key(), TableKind.IGNORED.id()))));
  }

  void note(List<Column> columns, String fact) {
    if (!columns.isEmpty()) {
      remarks.note(describe(columns) + ": " + fact);
    }
  }

  void note(Column column, String fact) {
    note(List.of(column), fact);
  }

  void problem(Column column, String cause) {
    remarks.problem(describe(List.of(column)) + ": " + cause);
  }

  /** A note for each reason for which a table has columns left out, and one on converted units. */
  public void account(Table table, String currency) {
    if (table.kind() == TableKind.IGNORED || table.kind() == TableKind.SETTINGS) {
      return;
    }
    table.columns().stream()
        .filter(column -> column.role() == Role.IGNORE && column.status() != Status.ASKED)
        .filter(column -> column.isChosen() || !column.reason().isEmpty())
        .collect(Collectors.groupingBy(Column::reason, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (reason, columns) ->
                note(columns, "left out (" + (reason.isEmpty() ? "as chosen" : reason) + ")."));
    table.columns().stream()
        .filter(
            column ->
                column.status() != Status.ASKED
                    && column.meaning().unit() != column.role().units().get(0))
        .collect(
            Collectors.groupingBy(
                column -> column.meaning().unit(), LinkedHashMap::new, Collectors.toList()))
        .forEach((unit, columns) -> note(columns, "converted from " + unit.label(currency) + "."));
  }

  private String describe(List<Column> columns) {
    Map<String, List<Column>> byTable = new LinkedHashMap<>();
    for (Column column : columns) {
      Table table = Objects.requireNonNull(tableOf.get(column));
      byTable
          .computeIfAbsent(table.columns().get(0).head().where(), any -> new ArrayList<>())
          .add(column);
    }
    return byTable.values().stream()
        .map(same -> Optional.ofNullable(tableOf.get(same.get(0))).orElseThrow().describe(same))
        .collect(Collectors.joining("; "));
  }
}
