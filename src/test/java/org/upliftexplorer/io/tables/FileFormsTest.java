package org.upliftexplorer.io.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.grid.GridFiles;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.testing.Tables;

/** Encodings, workbooks' cells, released exports, and files of kinds that cannot be read. */
class FileFormsTest {
  private static final Path RELEASED = Path.of("src/test/resources/format-1-tables");

  @TempDir Path folder;

  /** These files were written by the release of format 1, and must never be changed. */
  @ParameterizedTest
  @ValueSource(strings = {"every-field.xlsx", "every-field.csv", "every-field", "template.xlsx"})
  void aReleasedExportOpensWithNoQuestionAndNoNote(String name) throws CaseException {
    TableImport tables = TableImport.read(RELEASED.resolve(name), null);
    assertThat(tables.orThrow())
        .isEqualTo(
            name.startsWith("template")
                ? Sample.template()
                : CaseFiles.read(Path.of("src/test/resources/format-1/every-field.json")).market());
    assertThat(tables.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Волга",
    "windows-1251,ТЭЦ-1 ГРЭС",
    "windows-1251,Сургутская Костромская",
    "KOI8-R,Сургутская Костромская",
    "IBM866,Сургутская Костромская",
    "GBK,三峡电厂",
    "GBK,北京",
    "GBK,火电1 水电2",
    "GBK,华能 大唐 国电",
    "GBK,大亚湾 秦山",
    "GBK,机组A 机组B",
    "Big5,台中電廠",
    "Big5,興達 林口 通霄",
    "windows-31j,東京かわさき",
    "windows-31j,柏崎刈羽",
    "windows-31j,横浜 川崎 千葉",
    "windows-31j,ガス 石炭",
    "windows-31j,火力1 水力2",
    "EUC-JP,東京かわさき",
    "EUC-KR,한빛원전",
    "EUC-KR,고리 당진",
    "windows-1253,Αθήνα Λαύριο",
    "windows-1252,Jänschwalde Châtelet",
    "windows-1252,Ålesund Øst Größe"
  })
  void namesSurviveTheirCodePage(String charset, String names) throws Exception {
    TableImport tables = TableImport.read(withNames(names, charset), null);
    assertThat(tables.orThrow().generators())
        .extracting(Generator::name)
        .containsExactly(names.split(" ", -1));
    assertThat(tables.notes()).singleElement().asString().contains(charset);
  }

  @Test
  void oneStrayByteDoesNotGarbleUtf8() throws Exception {
    Path file = withNames("Jänschwalde Größe X", "UTF-8");
    Files.writeString(
        file, Files.readString(file, ISO_8859_1).replace("X,", "\u00eb,"), ISO_8859_1);
    assertThat(TableImport.read(file, null).orThrow().generators())
        .extracting(Generator::name)
        .startsWith("Jänschwalde", "Größe");
  }

  @Test
  void theUserMayNameACodePageThatCannotBeGuessed() throws Exception {
    assertThat(
            Tables.read(
                    List.of(withNames("Bełchatów", "windows-1250")),
                    Mapping.parse("text-encoding=windows-1250"))
                .orThrow()
                .generators())
        .extracting(Generator::name)
        .containsExactly("Bełchatów");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0.305             | 0.0%                    | 30.5%
      30.5              | 0.0"%"                  | 30.5
      0.125             | h:mm                    | 3:00
      1                 | h:mm:ss AM/PM           | 24:00
      1.5               | [h]:mm                  | 36:00
      45474             | dd/mm/yyyy              | 2024-07-01
      45474.34375       | m/d/yy h:mm             | 2024-07-01 08:15
      45474.99999999999 | [$-409]mmm d, yyyy      | 2024-07-02
      1200.5            | [Red]#,##0.00 "days"    | 1200.5
      1200.5            | #,##0.00\\ [$€-407]     | 1200.5
      1200.5            | 0.00E+00                | 1200.5
      """)
  void aCellIsReadAsItsFormatShowsIt(double value, String format, String text) throws Exception {
    Path file = folder.resolve("a.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "test", null)) {
      Worksheet sheet = workbook.newWorksheet("A");
      sheet.value(0, 0, value);
      sheet.style(0, 0).format(format).set();
    }
    assertThat(firstRow(file)).containsExactly(text);
  }

  @Test
  void aWorkbookMayCountFrom1904AndCarryPhoneticGuides() throws Exception {
    Path file =
        zip(
            "a.xlsx",
            Map.of(
                "_rels/.rels",
                    "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='xl/book.xml'/></Relationships>",
                "xl/book.xml",
                    "<workbook><workbookPr date1904='1'/><sheets><sheet name='A' id='s'/><sheet name='Old' state='hidden' id='s'/></sheets></workbook>",
                "xl/_rels/book.xml.rels",
                    "<Relationships><Relationship Id='s' Type='x/worksheet' Target='one.xml'/><Relationship Id='f' Type='x/styles' Target='/xl/styles.xml'/></Relationships>",
                "xl/styles.xml",
                    "<styleSheet><cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "xl/one.xml",
                    "<worksheet><sheetData><row><c s='1'><v>44012</v></c><c t='inlineStr'><is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></is></c>"
                        + "<c><f>1+1</f><v>2</v></c><c><f>A9</f></c><c t='e'><v>#REF!</v></c></row></sheetData></worksheet>"));
    assertThat(firstRow(file)).containsExactly("2024-07-01", "東京", "2", "=A9", "#REF!");
    assertThat(GridFiles.read(List.of(file), null).notes())
        .containsExactly("Sheet \"Old\" is hidden, and is not read.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.pdf     | %PDF-1.7                           | a PDF document
      a.csv     | %PDF-1.7                           | a PDF document
      a.xls     | <html><table>                      | a web page
      a.xml     | <?xml version="1.0"?><case>        | an XML file
      a.json.gz | `\037\213\010x`                      | gzip file is cut short
      a.nc      | \211HDFx                           | export_to_csv_folder
      a.png     | \211PNGx                           | a picture
      a.dat     | set UNITS := 1 2 3                 | plain text
      """)
  void aFileOfAnotherKindIsNamedForWhatItIs(String name, String content, String kind)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), content.replace(" // ", "\n"), ISO_8859_1);
    assertThatThrownBy(() -> open(file))
        .isInstanceOf(CaseException.class)
        .hasMessageContaining(kind);
  }

  @ParameterizedTest
  @CsvSource({
    "a.docx,word/document.xml,a Word",
    "a.zip,units.csv,a ZIP archive",
    "a.ods,content.xml,OpenDocument",
    "a.xlsb,xl/workbook.bin,.xlsb"
  })
  void soIsAnArchiveThatIsNoWorkbook(String name, String part, String kind) throws IOException {
    Path file = zip(name, Map.of(part, "x"));
    assertThatThrownBy(() -> open(file)).hasMessageContaining(kind);
  }

  private static void open(Path file) throws CaseException {
    if (TableImport.recognizes(file)) {
      TableImport.read(file, null);
    } else {
      CaseFiles.read(file);
    }
  }

  private static List<String> firstRow(Path file) throws CaseException {
    return GridFiles.read(List.of(file), null).sheets().get(0).rows().get(0).cells().stream()
        .map(Cell::text)
        .toList();
  }

  private Path withNames(String names, String charset) throws IOException {
    return Files.writeString(
        folder.resolve("a.csv"),
        "Name,Pmax,Cost\n" + names.replace(" ", ",100,20\n") + ",100,20\n\nHour,Load\n1,50\n",
        Charset.forName(charset));
  }

  private Path zip(String name, Map<String, String> parts) throws IOException {
    Path file = folder.resolve(name);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }
}
