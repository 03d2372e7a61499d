package org.jssp.solver.internal.io.table;

import static java.util.stream.Collectors.joining;
import static org.jssp.solver.internal.io.text.Origin.quote;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.text.FileBytes;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Origin;

/**
 * An .xlsx file, transitional or strict. Its XML is read here, as the small libraries for it know neither merged cells,
 * nor ISO dates, nor whether the formulas were calculated.
 */
public final class Workbook {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Takes the elements of a part, each at its start. It may read on to the element's end. */
    interface Visitor {
        boolean wantsMore(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    private final Origin origin;
    private final ZipParts parts;
    private final XMLInputFactory factory = new InputFactoryImpl();
    private final List<Worksheet> sheets = new ArrayList<>();
    final List<String> strings = new ArrayList<>();
    final CellFormats formats = new CellFormats();

    /** Whether the program that wrote it leaves the formulas to the next one. */
    boolean asksForCalculation;

    public Workbook(FileBytes file) {
        origin = file.origin();
        parts = new ZipParts(file);
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        String main = relationsOf("").getOrDefault("officeDocument", "xl/workbook.xml");
        Map<String, String> related = relationsOf(main);
        visit(main, (element, xml) -> {
            asksForCalculation |= isSet(xml, "fullCalcOnLoad");
            formats.countsFrom1904 |= isSet(xml, "date1904");
            String part = related.get(attribute(xml, "id"));
            if (element.equals("sheet") && part != null) {
                boolean isHidden = attribute(xml, "state").matches("hidden|veryHidden");
                sheets.add(new Worksheet(this, new Origin(origin.file(), attribute(xml, "name")), part, isHidden));
            }
            return true;
        });
        Optional.ofNullable(related.get("styles")).filter(parts::has).ifPresent(part -> visit(part, formats::read));
        Optional.ofNullable(related.get("sharedStrings"))
                .filter(parts::has)
                .ifPresent(part -> visit(part, (element, xml) -> !element.equals("si") || strings.add(textIn(xml))));
    }

    /** Returns the parts that one refers to, by their ids and by their types. */
    private Map<String, String> relationsOf(String part) {
        Map<String, String> targets = new HashMap<>();
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        visit(folder + "_rels/" + part.substring(folder.length()) + ".rels", (element, xml) -> {
            String target = attribute(xml, "Target");
            String path = target.startsWith("/") ? target.substring(1) : folder + target;
            targets.put(attribute(xml, "Id"), path);
            targets.put(attribute(xml, "Type").replaceFirst(".*/", ""), path);
            return true;
        });
        return targets;
    }

    /** Returns all sheets, hidden ones too. */
    public List<Sheet> all() {
        return List.copyOf(sheets);
    }

    /** Returns the visible sheets that are not empty, or the one that the user names. */
    public List<Sheet> chosen(@Nullable String wanted) {
        List<Worksheet> chosen = new ArrayList<>(sheets);
        chosen.removeIf(sheet -> wanted == null
                ? sheet.isHidden()
                : !HeadingWord.isSameHeading(wanted, sheet.origin().sheet()));
        if (wanted != null && chosen.isEmpty()) {
            String names = sheets.stream()
                    .limit(50)
                    .map(sheet -> quote(sheet.origin().sheet()))
                    .collect(joining(", "));
            throw origin.fault(0, "has no sheet " + quote(wanted) + ". Its sheets are " + names);
        }
        chosen.removeIf(sheet -> sheet.firstRows().isEmpty());
        if (chosen.isEmpty()) {
            throw origin.fault(0, "has no visible sheet with anything on it. For a hidden one, set 'sheet: NAME'");
        }
        return List.copyOf(chosen);
    }

    private void visit(String part, Visitor visitor) {
        visit(part, origin, visitor);
    }

    void visit(String part, Origin place, Visitor visitor) {
        try (InputStream in = parts.open(part)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            boolean wantsMore = true;
            while (wantsMore && xml.hasNext()) {
                wantsMore =
                        xml.next() != XMLStreamConstants.START_ELEMENT || visitor.wantsMore(xml.getLocalName(), xml);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw place.fault(
                    0, "the workbook is damaged, or is none (" + e.getMessage() + "). Save it again as .xlsx or CSV");
        } catch (OutOfMemoryError e) {
            throw origin.fault(0, "the workbook is past the limit of what fits in memory. Save the sheet as CSV");
        }
    }

    /** Finds an attribute in any namespace, as strict workbooks have their own. Returns empty text for none. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    static boolean isSet(XMLStreamReader xml, String name) {
        return Set.of("1", "true").contains(attribute(xml, name));
    }

    /** Reads a string to its end. It may be in runs, and have a Japanese reading, which is no part of it. */
    static String textIn(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean isPhonetic = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(element)) {
            isPhonetic |= xml.isStartElement() && xml.getLocalName().equals("rPh");
            text.append(
                    xml.isStartElement() && xml.getLocalName().equals("t") && !isPhonetic ? xml.getElementText() : "");
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
