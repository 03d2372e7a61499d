package org.jssp.solver.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a file of numbers, and tells by its content which layout each instance has. */
final class TextInstanceReader implements InstanceReader {

    @Override
    public Optional<List<NamedInstance>> read(TextFile file, String stem, @Nullable InstanceFormat format) {
        List<InstanceBlock> blocks = InstanceBlock.split(NumberScanner.scan(file));
        List<NamedInstance> instances = new ArrayList<>();
        for (InstanceBlock block : blocks) {
            String name = blocks.size() == 1 ? stem : block.name().orElse(stem + "#" + (instances.size() + 1));
            instances.add(readBlock(block, name, format));
        }
        return Optional.of(instances);
    }

    private static NamedInstance readBlock(InstanceBlock block, String name, @Nullable InstanceFormat format) {
        if (format == null) {
            return detect(block, name);
        }
        return format == InstanceFormat.TAILLARD ? TaillardLayout.read(block, name) : PairsLayout.read(block, name);
    }

    private static NamedInstance detect(InstanceBlock block, String name) {
        if (UnsupportedShops.hasTheirWording(block)) {
            throw block.fault(
                    UnsupportedShops.OPEN + ". If the second matrix does hold routes, set 'format: taillard'");
        }
        if (TaillardLayout.isLabelled(block)) {
            return TaillardLayout.read(block, name);
        }
        if (block.rows().width(block.headerRow()) == 3 && UnsupportedShops.isFlexible(block)) {
            throw block.fault(UnsupportedShops.FLEXIBLE);
        }
        NamedInstance asPairs;
        try {
            asPairs = PairsLayout.read(block, name);
        } catch (InputException notPairs) {
            if (TaillardLayout.fits(block) || TaillardLayout.resembles(block)) {
                return TaillardLayout.read(block, name);
            }
            if (UnsupportedShops.isFlexible(block)) {
                throw block.fault(UnsupportedShops.FLEXIBLE);
            }
            throw UnsupportedShops.isOneMatrix(block) ? block.fault(UnsupportedShops.OPEN) : notPairs;
        }
        if (TaillardLayout.fits(block)) {
            throw block.fault(
                    "the numbers are valid both as machine/duration pairs and as two matrices. Say which with 'format: pairs' or 'format: taillard'");
        }
        return asPairs;
    }
}
