package org.jssp.plugin.internal.report;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jssp.plugin.internal.report.folder.OutputFolder;
import org.jssp.plugin.internal.support.FileNames;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.export.ExportFormat;
import org.jssp.solver.internal.model.NamedInstance;

/** Writes instances into a folder, a file for each, in place of the files of an earlier export. */
public final class InstanceExport {
    private InstanceExport() {}

    /** The list of the written files lies outside the folder, so that the folder holds only instances. */
    public static void write(
            List<NamedInstance> shops, Function<Instance, ExportFormat> formatOf, Path parent, String folder) {
        FileNames names = FileNames.inAnyScript();
        new OutputFolder(parent, "." + folder + ".txt").edit(editor -> {
            editor.clear("");
            for (NamedInstance shop : shops) {
                ExportFormat format = formatOf.apply(shop.instance());
                editor.write(folder + "/" + names.of(shop.name()) + format.extension(), out -> {
                    OutputStream buffered = new BufferedOutputStream(out);
                    format.write(shop, buffered);
                    buffered.flush();
                });
            }
        });
    }
}
