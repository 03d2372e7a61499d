package org.jssp.solver.internal.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a file of numbers, and tells by its content which layout each instance has. */
final class NumbersReader {
    private NumbersReader() {}

    static List<NamedInstance> read(TextFile file, String stem, @Nullable Format format) {
        List<Section> sections = Section.split(NumberScanner.scan(file));
        List<NamedInstance> instances = new ArrayList<>();
        for (Section section : sections) {
            String name = sections.size() == 1 ? stem : section.name().orElse(stem + "#" + (instances.size() + 1));
            instances.add(
                    format == null
                            ? detect(section, name)
                            : format == Format.TAILLARD
                                    ? TaillardLayout.read(section, name)
                                    : PairsLayout.read(section, name));
        }
        return instances;
    }

    private static NamedInstance detect(Section section, String name) {
        if (OtherShops.hasTheirWording(section)) {
            throw section.fault(OtherShops.OPEN + ". If the second matrix does hold routes, set 'format: taillard'");
        }
        if (TaillardLayout.isLabelled(section)) {
            return TaillardLayout.read(section, name);
        }
        if (section.rows().width(section.headerRow()) == 3 && OtherShops.isFlexible(section)) {
            throw section.fault(OtherShops.FLEXIBLE);
        }
        NamedInstance asPairs;
        try {
            asPairs = PairsLayout.read(section, name);
        } catch (InputException notPairs) {
            if (TaillardLayout.fits(section) || TaillardLayout.resembles(section)) {
                return TaillardLayout.read(section, name);
            }
            if (OtherShops.isFlexible(section)) {
                throw section.fault(OtherShops.FLEXIBLE);
            }
            throw OtherShops.isOneMatrix(section) ? section.fault(OtherShops.OPEN) : notPairs;
        }
        if (TaillardLayout.fits(section)) {
            throw section.fault(
                    "the numbers are valid both as machine/duration pairs and as two matrices. Say which with 'format: pairs' or 'format: taillard'");
        }
        return asPairs;
    }
}
