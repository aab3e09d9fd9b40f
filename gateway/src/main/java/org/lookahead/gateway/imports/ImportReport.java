package org.lookahead.gateway.imports;

import java.util.List;
import java.util.UUID;

/**
 * What became of an upload.
 *
 * @param batch the jobs that mark the new work
 * @param added attempts that were new
 * @param unchanged attempts that an earlier import had brought
 * @param notes how the upload was read, where that could have gone another way
 */
public record ImportReport(
        UUID batch,
        int students,
        int added,
        int unchanged,
        List<NeedsHuman> needsHuman,
        List<SkippedFile> skipped,
        List<String> notes) {

    /** A student whose files may hold more than could be read. */
    public record NeedsHuman(UUID member, String student, String reason) {}

    /** A file or row that is nobody's answer. */
    public record SkippedFile(String file, String reason) {}
}
