package org.aeroir.app.session;

import org.aeroir.plugin.Service;
import org.aeroir.project.StoredRun;
import org.aeroir.run.Plugins;

/** What outlives any one project. */
public record Services(
        Plugins plugins, Tasks tasks, Messages messages, Choosers choosers, ImportPreview importPreview) {
    /** A run as lists and titles name it. */
    public String nameOf(StoredRun run) {
        return "Run " + run.id() + ": "
                + plugins.find(run.packageId()).map(Service::label).orElse(run.packageId());
    }
}
